import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { BranchResult, RecordPlace } from '@resultdoc/core';
import type { Ending, Memory, Recollection, ResolvedInput } from '@resultdoc/runtime';
import type { UnitResult } from '@resultdoc/runtime/jobs';
import type { Dependency, Probe } from '@resultdoc/xml';
import { DependencyTracker } from '@resultdoc/xml';
import { type Digests, isDigest } from '../digests.js';
import type { Ledger } from '../ledger.js';
import type { Explanation } from '../options.js';
import { cannotKeepRecord } from '../record/folder.js';
import { Draft } from './draft.js';
import type { Entries, Entry } from './entries.js';
import type { Freshness } from './freshness.js';
import { recalledUnits } from './recalled-units.js';

export interface MemorySettings {
  recordFolder: string;
  entries: Entries;
  freshness: Freshness;
  digests: Digests;
  /** Gives the ledger if the run's resolver has said that it need not be asked about files that are up to date. */
  directLedger(): Ledger | undefined;
  /** Why every input must run, if all must. */
  reasonForAll: string | undefined;
  /** Whether what inputs give is to be kept. */
  keeps: boolean;
  onRun(explanation: Explanation): void;
  /** Told once of each thing that an input depends on, whether it ran, failed or was recalled. */
  onProbe(probe: Probe): void;
}

/** Gives the scheduler what fresh inputs gave before, and keeps what the others give now. */
export class BuildMemory implements Memory {
  readonly tracker = new DependencyTracker();
  /** The inputs that this run has come to. */
  readonly names = new Set<string>();
  readonly #settings: MemorySettings;
  readonly #drafts = new Map<string, Draft>();
  readonly #fresh = new WeakSet<ResolvedInput>();
  readonly #probes = new Set<string>();

  constructor(settings: MemorySettings) {
    this.#settings = settings;
  }

  isFresh(input: ResolvedInput, baseUri: URL | undefined): boolean {
    if (!this.#fresh.has(input) && this.#reasonToRun(input, baseUri) === undefined) this.#fresh.add(input);
    return this.#fresh.has(input);
  }

  recall(input: ResolvedInput | undefined, baseUri: URL | undefined): Recollection | undefined {
    const { entries, freshness, recordFolder, keeps, onRun } = this.#settings;
    const name = input?.name ?? '';
    this.names.add(name);
    const reason = input && this.#fresh.has(input) ? undefined : this.#reasonToRun(input, baseUri);
    if (reason === undefined) return this.#recollectionOf(input?.name, entries.byName.get(name) as Entry);
    entries.byName.delete(name);
    const identity = keeps ? freshness.identityOf(input, baseUri) : undefined;
    if (identity?.content) this.#drafts.set(name, new Draft(identity, entries, recordFolder));
    else if (identity) this.#settings.onProbe(['unseen', `${name} is read from a stream`]);
    onRun({ source: input?.name, reason });
    return undefined;
  }

  remember(
    source = '',
    record: RecordPlace | undefined,
    result: UnitResult,
    results: BranchResult[] | undefined,
  ): void {
    this.#newProbes(result.dependencies ?? []);
    if (!results) this.noteFailure(source);
    else this.#writing(source, (draft) => draft.add(record, result, results));
  }

  noteFailure(source = ''): void {
    this.#drafts.delete(source);
  }

  finish(source = '', ending: Ending | undefined, dependencies: Dependency[]): void {
    const { entries, digests } = this.#settings;
    this.#newProbes(dependencies);
    if (ending) this.#writing(source, (draft) => entries.byName.set(source, draft.end(ending, dependencies, digests)));
    this.#drafts.delete(source);
  }

  #reasonToRun(input: ResolvedInput | undefined, baseUri: URL | undefined): string | undefined {
    const { reasonForAll, freshness, entries } = this.#settings;
    const name = input?.name ?? '';
    return reasonForAll ?? freshness.reasonToRun(name, freshness.identityOf(input, baseUri), entries.byName.get(name));
  }

  #writing(source: string, action: (draft: Draft) => void): void {
    const draft = this.#drafts.get(source);
    try {
      if (draft) action(draft);
    } catch (error) {
      this.#drafts.delete(source);
      throw cannotKeepRecord(this.#settings.recordFolder, error);
    }
  }

  /** Reports the dependencies that this run has not met yet, and gives the URIs of the files among them. */
  #newProbes(dependencies: Dependency[]): string[] {
    const files: string[] = [];
    for (const [key, answer] of dependencies) {
      if (this.#probes.has(key)) continue;
      this.#probes.add(key);
      const probe: Probe = JSON.parse(key);
      this.#settings.onProbe(probe);
      if (probe[0] === 'file' && isDigest(answer)) files.push(pathToFileURL(probe[1]).href);
    }
    return files;
  }

  #recollectionOf(source: string | undefined, { units, pack, dependencies, warnings, summary }: Entry): Recollection {
    const { recordFolder, entries, directLedger } = this.#settings;
    const packFile = path.join(recordFolder, pack?.[0] ?? '');
    const recalling = { source, packFile, properties: entries.properties.items, ledger: directLedger() };
    return { units: recalledUnits(units, recalling), reads: this.#newProbes(dependencies), warnings, summary };
  }
}
