import { pathToFileURL } from 'node:url';
import type { RunReport } from '@resultdoc/core';
import { readKey } from '@resultdoc/core/internal';
import { clearPartials, displayName, tryStat } from '@resultdoc/disk';
import type { BuildCache } from '@resultdoc/runtime';
import type { Job, Sources } from '@resultdoc/runtime/jobs';
import type { Probe } from '@resultdoc/xml';
import type { Copies } from './copy.js';
import { Digests } from './digests.js';
import { refuseEmptyRun } from './empty-run.js';
import { Entries, NO_ENTRIES } from './incremental/entries.js';
import { Freshness } from './incremental/freshness.js';
import { ManifestCache } from './incremental/manifest-cache.js';
import { changeIn, describeSetup, type Setup } from './incremental/setup.js';
import { Ledger } from './ledger.js';
import { cannotKeepManifest } from './manifest/folder.js';
import { type KnownManifest, type Manifest, readManifest, writeManifest } from './manifest/format.js';
import { homeOf } from './manifest/home.js';
import { Journal } from './manifest/journal.js';
import { removePacksExcept } from './manifest/packs.js';
import { OmittedInputs } from './omitted-inputs.js';
import type { BuildOptions, Explanation } from './options.js';
import type { Migration } from './ownership/migration.js';
import { Ownership } from './ownership/ownership.js';
import { prune } from './prune.js';

const EMPTY: Manifest = { ...NO_ENTRIES, setup: {}, files: [], stamps: [] };

/** The manifests that a watcher has written after whole runs, by their folders. It need not parse them again. */
export type KnownManifests = ReadonlyMap<string, KnownManifest>;

/** One run of a build, from the manifest that it finds to the manifest that it leaves. */
export class BuildRun {
  readonly digests: Digests;
  readonly ledger: Ledger;
  readonly ran: Explanation[] = [];
  readonly pruned: string[] = [];
  /** The URIs of the files that it has read, and all else that its inputs depend on. */
  readonly reads = new Set<string>();
  readonly probes: Probe[] = [];
  /** The URIs of the files that its stylesheet was compiled from. */
  modules: string[] = [];
  /** The manifest that it has left after a whole run, and the folder of that. */
  written: [folder: string, record: KnownManifest] | undefined;
  readonly #folder: string;
  readonly #options: BuildOptions;
  readonly #warn: (text: string) => void;
  readonly #journal: Journal;
  readonly #ownership: Ownership;
  /** Why there is no manifest, if there is none. */
  readonly #missingBecause: 'missing' | 'damaged' | undefined;
  readonly #isWatched: boolean;
  readonly #earlierSetup: Setup;
  #setup: Setup;
  #entries: Entries;
  #cache: ManifestCache | undefined;

  constructor(folder: string, options: BuildOptions, warn: (text: string) => void, known: KnownManifests | undefined) {
    const latest = known?.get(folder);
    const found = readManifest(folder, latest);
    const record = typeof found === 'string' ? EMPTY : found;
    this.#folder = folder;
    this.#options = options;
    this.#warn = warn;
    this.#isWatched = known !== undefined;
    this.#missingBecause = typeof found === 'string' ? found : undefined;
    this.#journal = new Journal(folder);
    this.#ownership = new Ownership(folder, options);
    this.#earlierSetup = record.setup;
    this.#setup = record.setup;
    this.#entries = new Entries(record);
    this.digests = new Digests(record.stamps);
    const checkClash = this.#ownership.clashCheck(warn);
    this.ledger = new Ledger(record.files, this.digests, this.#journal, options.dryRun ?? false, checkClash);
    if (found === 'damaged')
      warn(
        `The manifest in ${displayName(folder)} is damaged, or of a later release. So all is built, and nothing pruned`,
      );
  }

  openCache(job: Job, sources: Sources): BuildCache {
    const { incremental = false, dryRun = false, limit, onExplain } = this.#options;
    // A page's own stylesheet is a part of its identity, so that an edit runs only the pages that use it.
    const setup = describeSetup(job, this.#options.render ? {} : sources, this.#options, homeOf(this.#folder));
    const reasonForAll = job.profile || job.logTemplates ? 'it is to be observed' : this.#reasonForAll(setup, sources);
    if (reasonForAll) this.#entries = new Entries(NO_ENTRIES);
    this.#setup = setup;
    this.modules = Object.keys(sources ?? {});
    for (const uri of this.modules) this.reads.add(uri);
    if (!sources) this.#noteProbe(['unseen', 'the stylesheet reads files or the clock while it compiles']);
    this.#cache = new ManifestCache({
      manifestFolder: this.#folder,
      entries: this.#entries,
      freshness: new Freshness(this.#folder, this.digests, this.ledger, this.#isWatched),
      digests: this.digests,
      directLedger: () => (this.ledger.direct.has(this.#options.resolver) ? this.ledger : undefined),
      reasonForAll,
      keeps: incremental && !dryRun && sources !== undefined && limit === undefined,
      onRun: (explanation) => {
        this.ran.push(explanation);
        onExplain?.(explanation);
      },
      onProbe: (probe) => this.#noteProbe(probe),
    });
    return this.#cache;
  }

  /** To be called after a run with no failure. */
  checkReads(): void {
    this.#ownership.checkReads(this.#usedTest());
  }

  /** To be called after a run with no failure. */
  prune(report: RunReport, copies: Copies): void {
    if (this.#missingBecause === 'damaged') return;
    const copied = new Set(copies.files.map(({ file }) => displayName(file)));
    const { migrated, others } = this.#ownership.survey({
      setup: this.#setup,
      made: new Map([...this.ledger.recentSources()].filter(([, source]) => !copied.has(source))),
      inputs: new Set(
        (this.#options.inputs ?? this.#options.render) === undefined ? [''] : report.inputs.map(({ source }) => source),
      ),
    });
    const omitted = new OmittedInputs(this.#options, report, this.digests);
    prune({
      ledger: this.ledger,
      migrated,
      others,
      isUsed: this.#usedTest(),
      isSpared: (file, from) => omitted.sourceOf(file, from?.record.setup ?? this.#earlierSetup) !== undefined,
      approve: (toRemove) => {
        if (!this.#options.allowEmpty) refuseEmptyRun(this.#options, report, copies, toRemove);
      },
      warn: this.#warn,
      onPruned: (file) => this.pruned.push(file),
    });
    if (this.#missingBecause === 'missing') for (const each of migrated) this.#warnOfLeftovers(each);
  }

  /** `report` is undefined if the run did not begin. */
  async save(report: RunReport | undefined): Promise<void> {
    this.#journal.close();
    if (!report || this.#options.dryRun) return;
    const entries = this.#entries.byName;
    const isWhole = report.ok && this.#options.limit === undefined;
    const omitted = new OmittedInputs(this.#options, report, this.digests);
    const isGone = (name: string): boolean => !this.#cache?.names.has(name) && !omitted.has(name, this.#earlierSetup);
    if (isWhole) for (const name of entries.keys()) if (isGone(name)) entries.delete(name);
    try {
      const written = writeManifest(this.#folder, {
        setup: this.#setup,
        ...this.#entries.toStored(),
        files: this.ledger.toStored(
          (stale) => omitted.sourceOf(stale, this.#earlierSetup) ?? (isWhole ? null : stale[2]),
        ),
        stamps: this.digests.stamps(!isWhole),
      });
      this.#ownership.save();
      // Only a whole run has checked all the stamps in its manifest.
      if (isWhole) this.written = [this.#folder, written];
      this.#journal.remove();
      removePacksExcept(this.#folder, new Set(Array.from(entries.values(), ({ pack }) => pack?.[0] ?? '')));
      clearPartials(this.#folder);
    } catch (error) {
      throw cannotKeepManifest(this.#folder, error);
    }
    await this.digests.settled();
  }

  /** Gives the test of whether this run has read a file, or looked for it. */
  #usedTest(): (file: string) => boolean {
    const sought = new Set(this.probes.map(([, file]) => file));
    return (file) => sought.has(file) || this.reads.has(readKey(pathToFileURL(file)));
  }

  #warnOfLeftovers({ from, files }: Migration): void {
    const taken = new Set(files);
    const left = from.record.files.filter((file) => !taken.has(file) && !this.ledger.has(file[0]) && tryStat(file[0]));
    if (left[0] === undefined || from.isRetired) return;
    const others = left.length > 1 ? ` and ${left.length - 1} more` : '';
    this.#warn(
      `This build seems to replace ${from.description}, which also wrote ${displayName(left[0][0])}${others}. ` +
        'As that build may run again, this one does not prune them',
    );
  }

  #reasonForAll(setup: Setup, sources: Sources): string | undefined {
    if (!this.#options.incremental) return 'the build is not incremental';
    if (this.#options.limit !== undefined) return 'the run has a limit';
    if (this.#missingBecause)
      return this.#missingBecause === 'missing'
        ? 'there is no manifest of an earlier build'
        : 'the manifest is damaged';
    return sources ? changeIn(this.#setup, setup) : 'the stylesheet reads files or the clock while it compiles';
  }

  #noteProbe(probe: Probe): void {
    this.probes.push(probe);
    if (!this.#options.incremental) return;
    if (probe[0] === 'time' && !this.#isWatched)
      this.#warn(
        'Some inputs must run every time, as they read the time of day. Set SOURCE_DATE_EPOCH to fix the clock',
      );
    if (probe[0] === 'unseen')
      this.#warn(`Some inputs must run every time, as not all that they depend on can be seen: ${probe[1]}`);
  }
}
