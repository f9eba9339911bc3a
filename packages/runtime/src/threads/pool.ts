// The threads of this process, which all its runs share. They stay warm from one call to the next. A library for
// pools would start its threads from a file of its own, which a bundle loses. A thread works for one run at a time, so
// an abort can end it without harming other runs.
import os from 'node:os';
import { abortError } from '@resultdoc/core/internal';
import type { Hear, Task, TaskResult, Threads } from '@resultdoc/engine-saxonjs';
import { type Client, type Submission, Thread } from './thread.js';

/** More than one keeps a thread fed while the calling thread is busy writing. */
const SUBMISSIONS_A_THREAD = 2;
/** There may be more threads than cores, so that a few slow runs do not hold up all the others. */
const THREADS_A_CORE = 2;
const IDLE_MS = 60_000;

/** A thread has the tasks of one run at a time, so that stopping it costs no other run its work. */
export class Pool {
  readonly #engine: Threads;
  #threads: Thread[] = [];
  #waiting: Submission[] = [];
  readonly #idleTimer = setTimeout(() => this.#endIdleThreads(), IDLE_MS).unref();

  constructor(engine: Threads) {
    this.#engine = engine;
  }

  run(client: Client, tasks: Task[], hear: Hear | undefined): Promise<TaskResult[]> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ client, tasks, hear, resolve, reject });
      this.#dispatch();
    });
  }

  /** Ends what a run still has under way. */
  release(client: Client): void {
    const dropped = this.#waiting.filter((submission) => submission.client === client);
    this.#waiting = this.#waiting.filter((submission) => submission.client !== client);
    for (const submission of dropped) submission.reject(abortError());
    for (const thread of this.#threads) {
      if (thread.submissions[0]?.client === client) thread.end(abortError());
      else thread.forget(client);
    }
  }

  #dispatch(): void {
    this.#threads = this.#threads.filter((thread) => !thread.hasEnded);
    this.#waiting = this.#waiting.filter((submission) => !this.#start(submission));
    this.#idleTimer.refresh();
  }

  /** False if the task must wait. */
  #start(submission: Submission): boolean {
    try {
      const thread = this.#chooseThread(submission.client);
      thread?.run(submission);
      return thread !== undefined;
    } catch (error) {
      submission.reject(error);
      return true;
    }
  }

  #chooseThread(client: Client): Thread | undefined {
    const own = this.#threads.filter(({ submissions }) => submissions[0]?.client === client);
    if (own.length < client.threads) {
      const idle = this.#threads.filter(({ submissions }) => submissions.length === 0);
      const free = idle.find((thread) => thread.knows(client)) ?? idle[0] ?? this.#newThread(client);
      if (free) return free;
    }
    // Otherwise a run that always has another task ready would keep its threads for ever, while a new run waits for its
    // first.
    const isAwaited = this.#waiting.some(
      (submission) => !this.#threads.some(({ submissions }) => submissions[0]?.client === submission.client),
    );
    return isAwaited ? undefined : own.find(({ submissions }) => submissions.length < SUBMISSIONS_A_THREAD);
  }

  #newThread(client: Client): Thread | undefined {
    if (this.#threads.length >= Math.max(client.threads, THREADS_A_CORE * os.availableParallelism())) return undefined;
    const thread = new Thread(this.#engine, () => this.#dispatch());
    this.#threads.push(thread);
    return thread;
  }

  #endIdleThreads(): void {
    for (const thread of this.#threads) if (thread.submissions.length === 0) thread.end();
  }
}
