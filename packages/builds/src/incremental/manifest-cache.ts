import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { BranchResult, RecordLocation } from '@resultdoc/core';
import type { BuildCache, CacheEntry, InputSummary, ResolvedInput } from '@resultdoc/runtime';
import type { TaskResult } from '@resultdoc/runtime/jobs';
import type { Dependency, Probe } from '@resultdoc/xml';
import { DependencyTracker } from '@resultdoc/xml';
import { type Digests, isDigest } from '../digests.js';
import type { Ledger } from '../ledger.js';
import { cannotKeepManifest } from '../manifest/folder.js';
import type { Explanation } from '../options.js';
import { cachedTasks } from './cached-tasks.js';
import type { Entries, Entry } from './entries.js';
import type { Freshness } from './freshness.js';
import { PendingEntry } from './pending-entry.js';

export interface CacheSettings {
  manifestFolder: string;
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
  /** Called once for each thing that an input depends on, whether the input ran, failed or was found in the cache. */
  onProbe(probe: Probe): void;
}

/** Gives the scheduler what fresh inputs gave before, and keeps what the others give now. */
export class ManifestCache implements BuildCache {
  readonly tracker = new DependencyTracker();
  /** The inputs that this run has come to. */
  readonly names = new Set<string>();
  readonly #settings: CacheSettings;
  readonly #pending = new Map<string, PendingEntry>();
  readonly #fresh = new WeakSet<ResolvedInput>();
  readonly #probes = new Set<string>();

  constructor(settings: CacheSettings) {
    this.#settings = settings;
  }

  isFresh(input: ResolvedInput, baseUri: URL | undefined): boolean {
    if (!this.#fresh.has(input) && this.#reasonToRun(input, baseUri) === undefined) this.#fresh.add(input);
    return this.#fresh.has(input);
  }

  lookUp(input: ResolvedInput | undefined, baseUri: URL | undefined): CacheEntry | undefined {
    const { entries, freshness, manifestFolder, keeps, onRun } = this.#settings;
    const name = input?.name ?? '';
    this.names.add(name);
    const reason = input && this.#fresh.has(input) ? undefined : this.#reasonToRun(input, baseUri);
    if (reason === undefined) return this.#cacheEntryOf(input?.name, entries.byName.get(name) as Entry);
    entries.byName.delete(name);
    const identity = keeps ? freshness.identityOf(input, baseUri) : undefined;
    if (identity?.content) this.#pending.set(name, new PendingEntry(identity, entries, manifestFolder));
    else if (identity) this.#settings.onProbe(['unseen', `${name} is read from a stream`]);
    onRun({ source: input?.name, reason });
    return undefined;
  }

  store(
    source = '',
    record: RecordLocation | undefined,
    result: TaskResult,
    results: BranchResult[] | undefined,
  ): void {
    this.#newProbes(result.dependencies ?? []);
    if (!results) this.noteFailure(source);
    else this.#writing(source, (pending) => pending.add(record, result, results));
  }

  noteFailure(source = ''): void {
    this.#pending.delete(source);
  }

  finish(source = '', ending: InputSummary | undefined, dependencies: Dependency[]): void {
    const { entries, digests } = this.#settings;
    this.#newProbes(dependencies);
    if (ending)
      this.#writing(source, (pending) => entries.byName.set(source, pending.end(ending, dependencies, digests)));
    this.#pending.delete(source);
  }

  #reasonToRun(input: ResolvedInput | undefined, baseUri: URL | undefined): string | undefined {
    const { reasonForAll, freshness, entries } = this.#settings;
    return reasonForAll ?? freshness.reasonToRun(input, baseUri, entries.byName.get(input?.name ?? ''));
  }

  #writing(source: string, action: (pending: PendingEntry) => void): void {
    const pending = this.#pending.get(source);
    try {
      if (pending) action(pending);
    } catch (error) {
      this.#pending.delete(source);
      throw cannotKeepManifest(this.#settings.manifestFolder, error);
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

  #cacheEntryOf(source: string | undefined, { units, pack, dependencies, warnings, summary }: Entry): CacheEntry {
    const { manifestFolder, entries, directLedger } = this.#settings;
    const packFile = path.join(manifestFolder, pack?.[0] ?? '');
    const cachedSource = { source, packFile, properties: entries.properties.items, ledger: directLedger() };
    return { tasks: cachedTasks(units, cachedSource), reads: this.#newProbes(dependencies), warnings, summary };
  }
}
