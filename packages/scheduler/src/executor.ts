import os from 'node:os';
import { ResultDocError } from '@resultdoc/core';
import { abortError, messageOf, systemCode } from '@resultdoc/core/internal';
import { createTransformer, type Job, type Transformer, type Unit, type UnitResult } from '@resultdoc/engine-saxonjs';
import type { Piscina } from 'piscina';
import { interruptible, isTimeout } from './interruptible.js';
import { Placement } from './placement.js';
import { startPool } from './pool.js';

const STACK_MB = 64;
const YOUNG_GENERATION_MB = 96;

const memoryMb = (): number =>
  Math.min(os.totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY) / 2 ** 20;

/** Gives the results of some units. Called once, and in the order that the units were submitted. */
export type Pending = () => Promise<UnitResult[]>;

/** Runs units where their placement says, and again elsewhere if a thread could not finish them. */
export class Executor {
  readonly job: Job;
  readonly placement: Placement;
  #inline: Promise<Transformer> | undefined;
  #pool: Promise<Piscina> | undefined;
  #solo: Promise<Piscina> | undefined;
  #closed = false;

  /** `neverInline` keeps the calling thread free, even of a single small unit. */
  constructor(job: Job, jobs: number | undefined, neverInline = false) {
    this.job = job;
    this.placement = new Placement(job.compiled, jobs, neverInline);
  }

  /** How many submissions are worth having under way. */
  get window(): number {
    return this.#pool ? this.placement.threads * 4 : 1;
  }

  submit(units: Unit[], bytes: number, isOnly = false): Pending {
    const place = this.placement.place(bytes, isOnly);
    if (place === 'inline') return () => this.#runInline(units, bytes);
    if (place === 'alone') return () => this.#eachAlone(units);
    this.#pool ??= this.#startPool(this.placement.threads, {});
    // If a thread dies, each of its units runs again alone, so that only the one at fault fails.
    const results = this.#pool.then((pool) => pool.run(units) as Promise<UnitResult[]>).catch(() => undefined);
    return async () => (await results) ?? this.#eachAlone(units);
  }

  async close(): Promise<void> {
    this.#closed = true;
    await Promise.all([this.#pool, this.#solo].map(async (pool) => (await pool)?.destroy()));
  }

  async #runInline(units: Unit[], bytes: number): Promise<UnitResult[]> {
    this.#inline ??= createTransformer(this.job);
    const transformer = await this.#inline;
    const start = performance.now();
    const limit = this.placement.inlineLimitMs(bytes);
    const results = await transformer
      .run(units, (work) => interruptible(work, limit))
      .catch((error: unknown) => (isTimeout(error) ? undefined : Promise.reject(error)));
    this.placement.ranInline(performance.now() - start, !results);
    if (!results) return this.#eachAlone(units);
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
    return startPool(this.job, threads, sizes);
  }
}
