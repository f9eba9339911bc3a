import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { BranchResult, RecordPlace, SerializationProperties } from '@resultdoc/core';
import type { Dependency, UnitResult } from '@resultdoc/engine-saxonjs';
import { DependencyTracker } from '@resultdoc/engine-saxonjs/dependencies';
import type { Ending, Input, Memory, RecalledUnit, Recollection } from '@resultdoc/scheduler';
import type { Probe } from '@resultdoc/xml';
import { type Digests, isDigest } from '../digests.js';
import type { Explanation } from '../options.js';
import { cannotKeepRecord } from '../record/folder.js';
import { storedContent } from '../record/packs.js';
import { Draft } from './draft.js';
import type { Entries, Entry } from './entries.js';
import type { Freshness } from './freshness.js';

export interface MemorySettings {
  recordFolder: string;
  entries: Entries;
  freshness: Freshness;
  digests: Digests;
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
  readonly #probes = new Set<string>();

  constructor(settings: MemorySettings) {
    this.#settings = settings;
  }

  isFresh(input: Input, baseUri: URL | undefined): boolean {
    return this.#reasonToRun(input, baseUri) === undefined;
  }

  recall(input: Input | undefined, baseUri: URL | undefined): Recollection | undefined {
    const { entries, freshness, recordFolder, keeps, onRun } = this.#settings;
    const name = input?.name ?? '';
    this.names.add(name);
    const reason = this.#reasonToRun(input, baseUri);
    if (reason === undefined) return this.#recollectionOf(entries.byName.get(name) as Entry);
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

  #reasonToRun(input: Input | undefined, baseUri: URL | undefined): string | undefined {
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

  /** Passes on those that this run has not met yet, and gives the URIs of the files among them. */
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

  #recollectionOf({ units, pack, dependencies, warnings, summary }: Entry): Recollection {
    const { recordFolder, entries } = this.#settings;
    const file = path.join(recordFolder, pack?.[0] ?? '');
    function* recalled(): Generator<RecalledUnit> {
      for (const { record, documents } of units) {
        yield {
          record,
          documents: documents.map(([href, principal, number, offset, length, digest]) => {
            const properties = entries.properties.items[number] as SerializationProperties;
            const content = storedContent(file, [offset, length], properties, digest ?? undefined);
            return { href, principal, properties, content };
          }),
        };
      }
    }
    return { units: recalled(), reads: this.#newProbes(dependencies), warnings, summary };
  }
}
