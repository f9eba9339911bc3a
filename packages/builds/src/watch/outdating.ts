// Tells when a save has outdated the rebuild that is under way. It asks the files themselves, as a first build has no watcher yet.
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { toPath, tryStat } from '@resultdoc/disk';
import type { CompileProgress } from '@resultdoc/runtime/jobs';
import type { BuildRun } from '../build-run.js';

const POLL_MS = 100;
/** A change to any further file waits for the end of the rebuild. */
const MOST_FILES = 1000;

export class Outdating {
  readonly #controller = new AbortController();
  readonly #start = Date.now();
  readonly #code: Set<string>;
  readonly #runs: readonly BuildRun[];
  readonly #graceMs: number;
  readonly #timer = setInterval(() => this.#check(), POLL_MS).unref();

  /**
   * `code` has the config. It and the modules of stylesheets count at once. Other files count only after `graceMs`, so
   * that one which changes all the time cannot keep every rebuild from its end.
   */
  constructor(code: Set<string>, runs: readonly BuildRun[], graceMs: number) {
    this.#code = code;
    this.#runs = runs;
    this.#graceMs = graceMs;
    subscribe('resultdoc:compile', this.#onCompile);
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** Gives the grace for the next rebuild. */
  end(): number {
    clearInterval(this.#timer);
    unsubscribe('resultdoc:compile', this.#onCompile);
    return this.signal.aborted ? Math.max(this.#graceMs, 2 * (Date.now() - this.#start)) : 0;
  }

  readonly #onCompile = (progress: unknown): void => {
    for (const uri of (progress as CompileProgress).files ?? [])
      if (uri.startsWith('file:')) this.#code.add(toPath(uri));
  };

  #filesRead(): string[] {
    const files: string[] = [];
    for (const { reads } of this.#runs) {
      for (const uri of reads) {
        if (files.length === MOST_FILES) return files;
        if (uri.startsWith('file:')) files.push(toPath(uri));
      }
    }
    return files;
  }

  #check(): void {
    const modules = this.#runs.flatMap((run) =>
      run.modules.filter((uri) => uri.startsWith('file:')).map((uri) => toPath(uri)),
    );
    const data = Date.now() - this.#start >= this.#graceMs ? this.#filesRead() : [];
    const changed = [...this.#code, ...modules, ...data].filter((file) => {
      const stats = tryStat(file);
      return stats?.isFile() && stats.ctimeMs > this.#start && stats.ctimeMs <= Date.now();
    });
    if (changed.length === 0) return;
    const written = new Set(this.#runs.flatMap(({ ledger }) => [...ledger.paths()]));
    if (changed.some((file) => !written.has(file))) this.#controller.abort();
  }
}
