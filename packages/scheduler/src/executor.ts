import os from 'node:os';
import { ResultDocError } from '@resultdoc/core';
import { abortError, messageOf, systemCode, wholeNumber } from '@resultdoc/core/internal';
import {
  callsOwnFunctions,
  createTransformer,
  type Job,
  type Transformer,
  type Unit,
  type UnitResult,
} from '@resultdoc/engine-saxonjs';
import type { Piscina } from 'piscina';
import { interruptible, isTimeout } from './interruptible.js';
import { startPool } from './pool.js';

/** Each thread loads and warms up the engine anew. Shared among the threads, less XML than this does not repay that. */
const SMALL_JOB_BYTES = 32 << 20;
/** With a heavy stylesheet, size says little: threads start once this much time is spent, and as much remains. */
const SMALL_JOB_MS = 1500;
/** The calling thread delivers every document, and cannot keep up with more. */
const MOST_THREADS = 8;
/** A tree can take a hundred times the size of its text. Larger ones are built where running out is survivable. */
const LARGE_BYTES = 16 << 20;
/** On the calling thread, work cannot be aborted and no timer fires. What takes longer than this starts again on another. */
const INLINE_MS = 3000;
const INLINE_BYTES_A_MS = 1000;
/** A compiled stylesheet of this size is likely to take that long. */
const HEAVY_STYLESHEET_BYTES = 1 << 20;
const STACK_MB = 64;
const YOUNG_GENERATION_MB = 96;

const memoryMb = (): number =>
  Math.min(os.totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY) / 2 ** 20;

/** Gives the results of some units. Called once, and in the order that the units were submitted. */
export type Pending = () => Promise<UnitResult[]>;

/** Decides where units run: on the calling thread, on a pool, or alone on a thread with all the memory. */
export class Executor {
  readonly job: Job;
  readonly #threads: number;
  readonly #alwaysThreads: boolean;
  readonly #forced: boolean;
  readonly #staysInline: boolean;
  #isSlow: boolean;
  #inline: Promise<Transformer> | undefined;
  #inlineMs = 0;
  #expectedBytes: number | undefined;
  #submittedBytes = 0;
  #pool: Promise<Piscina> | undefined;
  #solo: Promise<Piscina> | undefined;
  #closed = false;

  /** `alwaysThreads` keeps the calling thread free, even of a single small unit. */
  constructor(job: Job, wanted: number | undefined, alwaysThreads = false) {
    const jobs = wanted ?? (callsOwnFunctions(job.compiled) ? 1 : undefined);
    this.#alwaysThreads = alwaysThreads;
    this.job = job;
    this.#threads = jobs === undefined ? Math.min(os.availableParallelism(), MOST_THREADS) : wholeNumber('jobs', jobs);
    this.#forced = jobs !== undefined;
    this.#staysInline = jobs === 1;
    this.#isSlow = jobs !== 1 && job.compiled.sef.length > HEAVY_STYLESHEET_BYTES;
  }

  /** How many submissions are worth having under way. */
  get window(): number {
    return this.#pool ? this.#threads * 4 : 1;
  }

  /** Tells how much XML is to come, if that is known, so that threads can start at once. */
  expect(bytes: number | undefined): void {
    this.#expectedBytes = bytes;
  }

  submit(units: Unit[], bytes: number, isOnly = false): Pending {
    this.#submittedBytes += bytes;
    const isLarge = bytes > LARGE_BYTES;
    const oneAtATime = isOnly || this.#threads === 1;
    if (isLarge ? oneAtATime || bytes > 4 * LARGE_BYTES : oneAtATime && this.#isSlow)
      return () => this.#eachAlone(units);
    const wantsPool = !oneAtATime && (this.#forced || isLarge || this.#isSlow || this.#isLargeJob());
    if (!wantsPool && !this.#alwaysThreads) return () => this.#runInline(units, bytes);

    this.#pool ??= this.#startPool(this.#threads, {});
    // If a thread dies, each of its units runs again alone, so that only the one at fault fails.
    const results = this.#pool.then((pool) => pool.run(units) as Promise<UnitResult[]>).catch(() => undefined);
    return async () => (await results) ?? this.#eachAlone(units);
  }

  async close(): Promise<void> {
    this.#closed = true;
    await Promise.all([this.#pool, this.#solo].map(async (pool) => (await pool)?.destroy()));
  }

  #isLargeJob(): boolean {
    const expected = this.#expectedBytes ?? 0;
    if (this.#pool || expected > SMALL_JOB_BYTES / this.#threads) return true;
    // Far more than expected means a stream, or a compressed file, whose end is not known.
    const remaining = this.#submittedBytes > 2 * expected ? 1 : expected / this.#submittedBytes - 1;
    return this.#inlineMs * Math.min(1, remaining) > SMALL_JOB_MS;
  }

  async #runInline(units: Unit[], bytes: number): Promise<UnitResult[]> {
    this.#inline ??= createTransformer(this.job);
    const transformer = await this.#inline;
    const start = performance.now();
    const limit = this.#staysInline ? undefined : Math.ceil(INLINE_MS + bytes / INLINE_BYTES_A_MS);
    let results: UnitResult[];
    try {
      results = await transformer.run(units, (work) => interruptible(work, limit));
    } catch (error) {
      if (!isTimeout(error)) throw error;
      this.#isSlow = true;
      return this.#eachAlone(units);
    }
    this.#inlineMs += performance.now() - start;
    for (const [index, { error }] of results.entries()) {
      // The calling thread's stack is small, and results must not depend on where they were made.
      if (error?.code === 'RDRN0003') results[index] = await this.#alone(units[index] as Unit);
    }
    return results;
  }

  async #eachAlone(units: Unit[]): Promise<UnitResult[]> {
    const results: UnitResult[] = [];
    for (const unit of units) results.push(await this.#alone(unit));
    return results;
  }

  async #alone(unit: Unit): Promise<UnitResult> {
    if (this.#closed) throw abortError();
    this.#solo ??= this.#startPool(1, { maxOldGenerationSizeMb: Math.floor(memoryMb() * 0.75) });
    try {
      const [result] = (await (await this.#solo).run([unit])) as [UnitResult];
      return result;
    } catch (error) {
      const reason =
        systemCode(error) === 'ERR_WORKER_OUT_OF_MEMORY'
          ? 'The transformation ran out of memory. If the input is a list of records, stream it with --at'
          : `The worker thread died: ${messageOf(error)}`;
      return { documents: [], messages: [], reads: [], error: new ResultDocError('RDRN0002', reason).toJSON() };
    }
  }

  #startPool(threads: number, limits: { maxOldGenerationSizeMb?: number }): Promise<Piscina> {
    const sizes = { stackSizeMb: STACK_MB, maxYoungGenerationSizeMb: YOUNG_GENERATION_MB, ...limits };
    return startPool({ file: './transform-worker.js', data: this.job, threads, tasksAThread: 2, limits: sizes });
  }
}
