import type { AnyResolver, Awaitable, FileLedger, ResultDocument, WriteStatus } from '@resultdoc/core';
import { ResultDocError } from '@resultdoc/core';
import { makersOf } from '@resultdoc/core/internal';
import { displayName, realLocation } from '@resultdoc/disk';
import { type Digests, digestOfDocument } from './digests.js';
import type { StoredFile } from './manifest/format.js';
import type { Journal } from './manifest/journal.js';
import type { ClashCheck } from './ownership/clashes.js';

/** The files that a build has written, in earlier runs and in this one. */
export class Ledger implements FileLedger {
  readonly dryRun: boolean;
  /** The folders that this run's resolvers write in. */
  readonly folders = new Set<string>();
  /** The resolvers that need not be asked about a file that is up to date. */
  readonly direct = new Set<AnyResolver>();
  readonly #digests: Digests;
  readonly #journal: Journal;
  readonly #earlier = new Map<string, StoredFile>();
  readonly #earlierBySource = new Map<string | null, StoredFile[]>();
  /** Undefined for a file that a result was meant for, but that was skipped. */
  readonly #current = new Map<string, StoredFile | undefined>();
  /** The source of each file that was kept without the resolver, which therefore cannot know that it is taken. */
  readonly #keptDirectly = new Map<string, string | undefined>();
  /** The files that this run may have written, each with its source, and those that it has removed, with null. */
  readonly #changed = new Map<string, string | null>();
  readonly #checkClash: ClashCheck | undefined;

  constructor(
    files: readonly StoredFile[],
    digests: Digests,
    journal: Journal,
    dryRun: boolean,
    checkClash: ClashCheck | undefined,
  ) {
    this.#checkClash = checkClash;
    this.dryRun = dryRun;
    this.#digests = digests;
    this.#journal = journal;
    for (const file of files) {
      const [path, , source] = file;
      this.#earlier.set(path, file);
      if (!this.#earlierBySource.has(source)) this.#earlierBySource.set(source, []);
      this.#earlierBySource.get(source)?.push(file);
    }
    // A killed run may or may not have got as far as the write.
    for (const [path, digest] of journal.read())
      if (digests.of(path) === digest) this.#earlier.set(path, [path, digest, null]);
  }

  /** How many results of this run were meant for files. */
  get count(): number {
    return this.#current.size;
  }

  addFolder(folder: string, direct?: AnyResolver): void {
    if (direct) this.direct.add(direct);
    try {
      this.folders.add(realLocation(folder));
    } catch {
      // The resolver says what is wrong with it, when it has a result to write.
    }
  }

  holds(file: string, document: ResultDocument, source: string | undefined): boolean {
    const digest = makersOf(document)?.digest;
    if (digest === undefined || this.#digests.of(file) !== digest) return false;
    this.#current.set(file, [file, digest, source ?? '']);
    return true;
  }

  /**
   * Does what `holds` does, for a file that the resolver is not asked about. It gives false for a path that leads
   * through a link.
   */
  keeps(file: string, digest: string | null, source: string | undefined): boolean {
    const earlier = this.#earlier.get(file);
    if (earlier?.[1] !== digest || this.#current.has(file) || this.#digests.of(file) !== digest) return false;
    this.#current.set(file, earlier[2] === (source ?? '') ? earlier : [file, digest, source ?? '']);
    this.#keptDirectly.set(file, source);
    return true;
  }

  track(
    file: string,
    document: ResultDocument,
    source: string | undefined,
    write: () => Awaitable<WriteStatus>,
  ): Awaitable<WriteStatus> {
    if (this.#keptDirectly.has(file) && this.#keptDirectly.get(file) !== source)
      throw new ResultDocError('XTDE1490', `${displayName(file)} has two names here, and this run writes both`);
    this.#current.set(file, undefined);
    this.#changed.set(file, source ?? '');
    if (this.dryRun) return write();
    const digest = digestOfDocument(document);
    this.#checkClash?.(file, digest);
    if (this.#earlier.get(file)?.[1] !== digest) this.#journal.add(file, digest);
    const note = (status: WriteStatus): WriteStatus => {
      if (status === 'skipped') return status;
      this.#digests.noteWritten(file, digest);
      this.#current.set(file, [file, digest, source ?? '']);
      return status;
    };
    const outcome = write();
    return typeof outcome === 'string' ? note(outcome) : outcome.then(note);
  }

  /** A file that came from this input, and is no longer as it was written. */
  alteredResultOf(source: string): string | undefined {
    return this.#earlierBySource.get(source)?.find(([path, digest]) => this.#digests.of(path) !== digest)?.[0];
  }

  /** Whether a result of this run was meant for a file. */
  has(file: string): boolean {
    return this.#current.has(file);
  }

  /** The source of each result of this run and of the one before it, by its file. */
  recentSources(): Map<string, string> {
    const files = [...this.#earlier.values(), ...this.#current.values()].filter((file) => file !== undefined);
    const sources = new Map<string, string>();
    for (const [path, , source] of files) if (source !== null) sources.set(path, source);
    for (const [path, source] of this.#changed) if (source !== null) sources.set(path, source);
    return sources;
  }

  /** What earlier runs wrote and this one did not. */
  stale(): StoredFile[] {
    return [...this.#earlier.values()].filter(([path]) => !this.#current.has(path));
  }

  forget(file: string): void {
    this.#earlier.delete(file);
    this.#changed.set(file, null);
  }

  paths(): string[] {
    return [...this.#earlier.keys(), ...this.#current.keys()];
  }

  /** Stale files stay, so that a later run can prune them. `sourceOf` says which input each still belongs to. */
  toStored(sourceOf: (stale: StoredFile) => string | null): StoredFile[] {
    const files = [...this.#current.values()].filter((file) => file !== undefined);
    for (const stale of this.#earlier.values())
      if (!this.#current.get(stale[0])) files.push([stale[0], stale[1], sourceOf(stale)]);
    return files;
  }
}
