import os from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, ResultDocError } from '@resultdoc/core';
import { abortError } from '@resultdoc/core/internal';
import { systemCode } from '@resultdoc/disk';
import {
  type AskProgram,
  type CallFunction,
  type Compiled,
  createTransformer,
  type Hear,
  type Job,
  loadThreads,
  type Task,
  type TaskResult,
  type Transformer,
} from '@resultdoc/engine-saxonjs';
import { interruptible, isTimeout, killable } from './interruptible.js';
import { Placement } from './placement.js';
import { Pool } from './pool.js';
import { type Client, Thread } from './thread.js';
import type { Threading } from './threading.js';

const memoryMb = (): number =>
  Math.min(os.totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY) / 2 ** 20;

/** Gives the results of some tasks. Called once, and in the order that the tasks were submitted. */
export type Pending = () => Promise<TaskResult[]>;

export interface Submitting {
  /** Whether no other work will overlap with this. */
  isOnly?: boolean;
  /** It takes the place of the job's stylesheet. */
  compiled?: Compiled | undefined;
  hear?: Hear | undefined;
}

let pool: Pool | undefined;

/** Runs tasks where their placement says, and again elsewhere if a thread could not finish them. */
export class Executor {
  readonly job: Job;
  readonly placement: Placement;
  readonly #client: Client;
  readonly #wantsToBeFree: boolean;
  readonly #isInTerminal: boolean;
  /** For each stylesheet that takes the place of the job's. */
  readonly #others = new Map<Compiled, Executor>();
  readonly #executorOf: (compiled: Compiled) => Executor;
  #inline: Promise<Transformer> | undefined;
  #usesPool = false;
  /** A thread with all the memory, for one task at a time. */
  #solo: Thread | undefined;
  #closed = false;
  /** It ends the run. In the stylesheet it would look like a missing document, which doc-available() passes over. */
  #faultOfRead: unknown;

  /** `callFunction` answers for the job's functions that only this thread has. `ask` is the program's `read`. */
  constructor(job: Job, threading: Threading, callFunction?: CallFunction, ask?: AskProgram, placement?: Placement) {
    this.job = job;
    // Only another thread can wait for the program's answer.
    this.placement = placement ?? new Placement(job, ask ? { ...threading, neverInline: true } : threading);
    this.#executorOf = (compiled) => new Executor({ ...job, compiled }, threading, callFunction, ask, this.placement);
    const read: AskProgram = async (uri) =>
      ask?.(uri).catch((error: unknown) => {
        this.#faultOfRead ??= error;
        return undefined;
      });
    this.#client = { job, threads: this.placement.threads, callFunction, read };
    this.#wantsToBeFree = threading.neverInline;
    this.#isInTerminal = threading.isInTerminal === true;
  }

  /** How many submissions are worth having under way. */
  get window(): number {
    return this.#usesPool || [...this.#others.values()].some((each) => each.#usesPool) ? this.placement.threads * 4 : 1;
  }

  submit(tasks: Task[], bytes: number, { isOnly = false, compiled, hear }: Submitting = {}): Pending {
    if (compiled && compiled !== this.job.compiled && !this.#closed) {
      const executor = this.#others.get(compiled) ?? this.#executorOf(compiled);
      this.#others.set(compiled, executor);
      return executor.submit(tasks, bytes, { isOnly, hear });
    }
    const target = this.placement.chooseTarget(bytes, isOnly);
    if (target === 'inline') return () => this.#runInline(tasks, bytes, hear);
    this.#usesPool ||= target === 'pool';
    const pending = target === 'pool' ? this.#onPool(tasks, hear) : () => this.#eachAlone(tasks, hear);
    return async () => {
      const results = await pending();
      if (this.#faultOfRead) throw this.#faultOfRead;
      return results;
    };
  }

  /** Stops whatever is under way. */
  close(): void {
    this.#closed = true;
    for (const executor of this.#others.values()) executor.close();
    pool?.release(this.#client);
    this.#solo?.end(abortError());
  }

  #onPool(tasks: Task[], hear?: Hear): Pending {
    const results = loadThreads().then((engine) => {
      if (this.#closed) throw abortError();
      pool ??= new Pool(engine);
      return pool.run(this.#client, tasks, hear);
    });
    results.catch(() => {});
    // If a thread dies, each of its tasks runs again alone, so that only the one at fault fails.
    return () =>
      results.catch((error) =>
        error instanceof ResultDocError ? Promise.reject(error) : this.#eachAlone(tasks, hear),
      );
  }

  async #runInline(tasks: Task[], bytes: number, hear?: Hear): Promise<TaskResult[]> {
    this.#inline ??= createTransformer(this.job, this.#client.callFunction);
    const transformer = await this.#inline;
    const limit = this.placement.inlineLimitMs(bytes);
    // The limit could stop a program's own listener half way. That hears of short work at its end, and of long work from a thread.
    const isSafeToHear = this.#isInTerminal || limit === undefined;
    const isUnguarded = this.#isInTerminal && limit === undefined;
    const start = performance.now();
    const results = await transformer
      .run(tasks, isSafeToHear ? hear : undefined, (work) =>
        isUnguarded ? killable(() => interruptible(work, limit)) : interruptible(work, limit),
      )
      .catch((error: unknown) => (isTimeout(error) ? undefined : Promise.reject(error)));
    this.placement.ranInline(performance.now() - start, !results);
    // A time limit that passed meanwhile must be seen before the results are delivered.
    if (this.#wantsToBeFree) await sleep(0);
    if (!results) return this.#onPool(tasks, hear)();
    for (const [index, { error }] of results.entries()) {
      // The calling thread's stack is small, and results must not depend on where they were made.
      if (error?.code === 'RDRN0003')
        [results[index]] = (await this.#onPool([tasks[index] as Task], hear)()) as [TaskResult];
    }
    return results;
  }

  async #eachAlone(tasks: Task[], hear?: Hear): Promise<TaskResult[]> {
    const results: TaskResult[] = [];
    for (const task of tasks) results.push(await this.#alone(task, hear));
    return results;
  }

  async #alone(task: Task, hear?: Hear): Promise<TaskResult> {
    const engine = await loadThreads();
    if (this.#closed) throw abortError();
    if (!this.#solo || this.#solo.hasEnded)
      this.#solo = new Thread(engine, () => {}, { maxOldGenerationSizeMb: Math.floor(memoryMb() * 0.75) });
    const solo = this.#solo;
    try {
      const results = await new Promise<TaskResult[]>((resolve, reject) =>
        solo.run({ client: this.#client, tasks: [task], hear, resolve, reject }),
      );
      return results[0] as TaskResult;
    } catch (error) {
      if (error instanceof ResultDocError) throw error;
      const reason =
        systemCode(error) === 'ERR_WORKER_OUT_OF_MEMORY'
          ? 'The transformation ran out of memory. If the input is a list of records, stream it with `at`'
          : `The worker thread died: ${messageOf(error)}`;
      return { documents: [], messages: [], reads: [], error: new ResultDocError('RDRN0002', reason).toJSON() };
    }
  }
}
