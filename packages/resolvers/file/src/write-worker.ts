import fs from 'node:fs';
import type { Worker } from 'node:worker_threads';
import type { WriteBatch, WriteFailures } from './write-thread.js';

export interface Waiter {
  resolve(status: 'written'): void;
  reject(error: unknown): void;
}

/** One writing thread, and the batches that it has been sent. */
export class WriteWorker {
  ready = false;
  readonly #thread: Worker;
  readonly #sent: Waiter[][] = [];
  readonly #exited: Promise<void>;

  /** How many files it has not yet answered for. */
  get backlog(): number {
    return this.#sent.reduce((sum, waiters) => sum + waiters.length, 0);
  }

  constructor() {
    const threads = process.getBuiltinModule('node:worker_threads');
    const program = new URL('./write-thread.js', import.meta.url);
    // Inside a bundle there is no such file.
    fs.accessSync(program);
    const options = { execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: 4 } };
    this.#thread = new threads.Worker(program, options);
    this.#exited = new Promise((exited) => this.#thread.once('exit', () => exited()));
    this.#thread.on('message', (failures: WriteFailures | 'ready') => {
      if (failures === 'ready') this.ready = true;
      // Under `node --watch`, Node sends messages of its own.
      else if (failures instanceof Map) this.#settle(failures);
    });
    this.#thread.on('error', (error) => {
      this.ready = false;
      for (const waiter of this.#sent.splice(0).flat()) waiter.reject(error);
    });
  }

  send(batch: WriteBatch, waiters: Waiter[]): void {
    this.#thread.postMessage(batch);
    this.#sent.push(waiters);
  }

  close(): Promise<void> {
    this.#thread.postMessage([]);
    return this.#exited;
  }

  #settle(failures: WriteFailures): void {
    const waiters = this.#sent.shift() ?? [];
    for (const [index, waiter] of waiters.entries()) {
      const failure = failures.get(index);
      if (failure) waiter.reject(Object.assign(new Error(failure.message), failure));
      else waiter.resolve('written');
    }
  }
}
