// The threads of this process, which all its runs share. They stay warm from one call to the next.
import os from 'node:os';
import { abortError } from '@resultdoc/core/internal';
import type { Threads, Unit, UnitResult } from '@resultdoc/engine-saxonjs';
import { type Client, type Task, Thread } from './thread.js';

/** More than one keeps a thread fed while the calling thread is busy writing. */
const TASKS_A_THREAD = 2;
/** There may be more threads than cores, so that a few slow runs do not hold up all the others. */
const THREADS_A_CORE = 2;
const IDLE_MS = 60_000;

/** A thread has the tasks of one run at a time, so that stopping it costs no other run its work. */
export class Pool {
  readonly #engine: Threads;
  #threads: Thread[] = [];
  #waiting: Task[] = [];
  readonly #idleTimer = setTimeout(() => this.#endIdleThreads(), IDLE_MS).unref();

  constructor(engine: Threads) {
    this.#engine = engine;
  }

  run(client: Client, units: Unit[]): Promise<UnitResult[]> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ client, units, resolve, reject });
      this.#dispatch();
    });
  }

  /** Ends what a run still has under way. */
  release(client: Client): void {
    const dropped = this.#waiting.filter((task) => task.client === client);
    this.#waiting = this.#waiting.filter((task) => task.client !== client);
    for (const task of dropped) task.reject(abortError());
    for (const thread of this.#threads) {
      if (thread.tasks[0]?.client === client) thread.end(abortError());
      else thread.forget(client);
    }
  }

  #dispatch(): void {
    this.#threads = this.#threads.filter((thread) => !thread.hasEnded);
    this.#waiting = this.#waiting.filter((task) => !this.#start(task));
    this.#idleTimer.refresh();
  }

  /** False if the task must wait. */
  #start(task: Task): boolean {
    try {
      const thread = this.#threadFor(task.client);
      thread?.run(task);
      return thread !== undefined;
    } catch (error) {
      task.reject(error);
      return true;
    }
  }

  #threadFor(client: Client): Thread | undefined {
    const own = this.#threads.filter(({ tasks }) => tasks[0]?.client === client);
    if (own.length < client.threads) {
      const idle = this.#threads.filter(({ tasks }) => tasks.length === 0);
      const free = idle.find((thread) => thread.knows(client)) ?? idle[0] ?? this.#newThread(client);
      if (free) return free;
    }
    // Otherwise a run that always has another task ready would keep its threads for ever, while a new run waits for its
    // first.
    const isAwaited = this.#waiting.some(
      (task) => !this.#threads.some(({ tasks }) => tasks[0]?.client === task.client),
    );
    return isAwaited ? undefined : own.find(({ tasks }) => tasks.length < TASKS_A_THREAD);
  }

  #newThread(client: Client): Thread | undefined {
    if (this.#threads.length >= Math.max(client.threads, THREADS_A_CORE * os.availableParallelism())) return undefined;
    const thread = new Thread(this.#engine, () => this.#dispatch());
    this.#threads.push(thread);
    return thread;
  }

  #endIdleThreads(): void {
    for (const thread of this.#threads) if (thread.tasks.length === 0) thread.end();
  }
}
