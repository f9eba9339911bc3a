import { pathToFileURL } from 'node:url';
import type { RunReport } from '@resultdoc/core';
import { readKey } from '@resultdoc/core/internal';
import { clearPartials, displayName, tryStat } from '@resultdoc/disk';
import type { Memory } from '@resultdoc/runtime';
import type { Job, Sources } from '@resultdoc/runtime/jobs';
import type { Probe } from '@resultdoc/xml';
import type { Copies } from './copy.js';
import { Digests } from './digests.js';
import { refuseEmptyRun } from './empty-run.js';
import { BuildMemory } from './incremental/build-memory.js';
import { Entries, NO_ENTRIES } from './incremental/entries.js';
import { Freshness } from './incremental/freshness.js';
import { changeIn, type Setup, setupOf } from './incremental/setup.js';
import { Ledger } from './ledger.js';
import type { BuildOptions, Explanation } from './options.js';
import { Standing } from './ownership/standing.js';
import type { Inheritance } from './ownership/succession.js';
import { prune } from './prune.js';
import { cannotKeepRecord } from './record/folder.js';
import { type BuildRecord, type KnownRecord, readRecord, writeRecord } from './record/format.js';
import { homeOf } from './record/home.js';
import { Journal } from './record/journal.js';
import { removePacksExcept } from './record/packs.js';
import { UnaskedInputs } from './unasked-inputs.js';

const EMPTY: BuildRecord = { ...NO_ENTRIES, setup: {}, files: [], stamps: [] };

/** The records that a watcher has written after whole runs, by their folders. It need not parse them again. */
export type KnownRecords = ReadonlyMap<string, KnownRecord>;

/** One run of a build, from the record that it finds to the record that it leaves. */
export class BuildRun {
  readonly digests: Digests;
  readonly ledger: Ledger;
  readonly ran: Explanation[] = [];
  readonly pruned: string[] = [];
  /** The URIs of the files that it has read, and all else that its inputs depend on. */
  readonly reads = new Set<string>();
  readonly probes: Probe[] = [];
  /** The record that it has left after a whole run, and the folder of that. */
  written: [folder: string, record: KnownRecord] | undefined;
  readonly #folder: string;
  readonly #options: BuildOptions;
  readonly #warn: (text: string) => void;
  readonly #journal: Journal;
  readonly #standing: Standing;
  /** Why there is no record, if there is none. */
  readonly #lack: 'missing' | 'damaged' | undefined;
  readonly #isWatched: boolean;
  readonly #earlierSetup: Setup;
  #setup: Setup;
  #entries: Entries;
  #memory: BuildMemory | undefined;

  constructor(folder: string, options: BuildOptions, warn: (text: string) => void, known: KnownRecords | undefined) {
    const latest = known?.get(folder);
    const found = readRecord(folder, latest);
    const record = typeof found === 'string' ? EMPTY : found;
    this.#folder = folder;
    this.#options = options;
    this.#warn = warn;
    this.#isWatched = known !== undefined;
    this.#lack = typeof found === 'string' ? found : undefined;
    this.#journal = new Journal(folder);
    this.#standing = new Standing(folder, options);
    this.#earlierSetup = record.setup;
    this.#setup = record.setup;
    this.#entries = new Entries(record);
    this.digests = new Digests(record.stamps);
    const checkClash = this.#standing.clashCheck(warn);
    this.ledger = new Ledger(record.files, this.digests, this.#journal, options.dryRun ?? false, checkClash);
    if (found === 'damaged')
      warn(
        `The record in ${displayName(folder)} is damaged, or of a later release. So all is built, and nothing pruned`,
      );
  }

  memoryFor(job: Job, sources: Sources): Memory {
    const { incremental = false, dryRun = false, limit, onExplain } = this.#options;
    const setup = setupOf(job, sources, this.#options, homeOf(this.#folder));
    const reasonForAll = this.#reasonForAll(setup, sources);
    if (reasonForAll) this.#entries = new Entries(NO_ENTRIES);
    this.#setup = setup;
    for (const uri of Object.keys(sources ?? {})) this.reads.add(uri);
    if (!sources) this.#noteProbe(['unseen', 'the stylesheet reads files or the clock while it compiles']);
    this.#memory = new BuildMemory({
      recordFolder: this.#folder,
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
    return this.#memory;
  }

  /** To be called after a run with no failure. */
  checkReads(): void {
    this.#standing.checkReads(this.#usedTest());
  }

  /** To be called after a run with no failure. */
  prune(report: RunReport, copies: Copies): void {
    if (this.#lack === 'damaged') return;
    const copied = new Set(copies.files.map(({ file }) => displayName(file)));
    const { inherited, others } = this.#standing.survey({
      setup: this.#setup,
      made: new Map([...this.ledger.recentSources()].filter(([, source]) => !copied.has(source))),
      inputs: new Set(this.#options.inputs === undefined ? [''] : report.inputs.map(({ source }) => source)),
    });
    const unasked = new UnaskedInputs(this.#options, report, this.digests);
    prune({
      ledger: this.ledger,
      inherited,
      others,
      isUsed: this.#usedTest(),
      isSpared: (file, from) => unasked.sourceOf(file, from?.record.setup ?? this.#earlierSetup) !== undefined,
      approve: (doomed) => {
        if (!this.#options.allowEmpty) refuseEmptyRun(this.#options, report, copies, doomed);
      },
      warn: this.#warn,
      onPruned: (file) => this.pruned.push(file),
    });
    if (this.#lack === 'missing') for (const each of inherited) this.#warnOfLeftovers(each);
  }

  /** `report` is undefined if the run did not begin. */
  async save(report: RunReport | undefined): Promise<void> {
    this.#journal.close();
    if (!report || this.#options.dryRun) return;
    const entries = this.#entries.byName;
    const isWhole = report.ok && this.#options.limit === undefined;
    const unasked = new UnaskedInputs(this.#options, report, this.digests);
    const isGone = (name: string): boolean => !this.#memory?.names.has(name) && !unasked.has(name, this.#earlierSetup);
    if (isWhole) for (const name of entries.keys()) if (isGone(name)) entries.delete(name);
    try {
      const written = writeRecord(this.#folder, {
        setup: this.#setup,
        ...this.#entries.toStored(),
        files: this.ledger.toStored(
          (stale) => unasked.sourceOf(stale, this.#earlierSetup) ?? (isWhole ? null : stale[2]),
        ),
        stamps: this.digests.stamps(!isWhole),
      });
      this.#standing.save();
      // Only a whole run has checked all the stamps in its record.
      if (isWhole) this.written = [this.#folder, written];
      this.#journal.remove();
      removePacksExcept(this.#folder, new Set(Array.from(entries.values(), ({ pack }) => pack?.[0] ?? '')));
      clearPartials(this.#folder);
    } catch (error) {
      throw cannotKeepRecord(this.#folder, error);
    }
    await this.digests.settled();
  }

  /** Gives the test of whether this run has read a file, or looked for it. */
  #usedTest(): (file: string) => boolean {
    const sought = new Set(this.probes.map(([, file]) => file));
    return (file) => sought.has(file) || this.reads.has(readKey(pathToFileURL(file)));
  }

  #warnOfLeftovers({ from, files }: Inheritance): void {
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
    if (this.#lack)
      return this.#lack === 'missing' ? 'there is no record of an earlier build' : 'the record is damaged';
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
