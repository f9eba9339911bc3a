import os from 'node:os';
import { setImmediate } from 'node:timers';
import type { WriteStatus } from '@resultdoc/core';
import type { WriteBatch } from './write-thread.js';
import { type Waiter, WriteWorker } from './write-worker.js';

/** A run that writes fewer new files than this would be over before a thread had repaid its start. */
const FILES_BEFORE_THREAD = 1000;
const BATCH_FILES = 128;
/** A caller that waits for each file, such as a wrapper with a low concurrency, is faster without a thread. */
const TINY_BATCH = 8;
const TINY_BATCHES_IN_A_ROW = 64;
/** A large file gains nothing from a thread. */
const LARGEST_BYTES = 1 << 16;
/** A name from data may be too long for the disk. The caller writes such a file, so that the error shows at once. */
const LONGEST_NAME = 80;

/** If this many files wait for the threads, the caller writes the next one itself, which is better than to stand idle. */
const MOST_WAITING = 4 * BATCH_FILES;

/** With one more than that, the caller gets the chance to. */
export const WRITES_AT_ONCE = MOST_WAITING + 1;

/**
 * Leaves the system calls for small new files to threads, in batches, while the caller makes the next ones.
 * Node's own asynchronous calls are several times slower, as each is a trip to its pool and back.
 */
export class WriteBehind {
  readonly #workers: WriteWorker[] = [];
  /** On two cores, a second thread would only take turns with the caller. */
  #mayAddSecondWorker = os.availableParallelism() > 2;
  #offered = 0;
  /** In a row, while the threads are behind. */
  #writtenByCaller = 0;
  #tinyBatches = 0;
  #batch: WriteBatch = [];
  #waiters: Waiter[] = [];
  /** The last write of each batch that is under way. */
  readonly #lasts = new Set<Promise<unknown>>();
  #last: Promise<unknown> | undefined;

  /** Undefined if the caller should write the file itself. */
  offer(file: string, nameLength: number, data: string | Uint8Array): Promise<WriteStatus> | undefined {
    if (++this.#offered === FILES_BEFORE_THREAD) this.#addWorker();
    if (!this.#workers[0]?.ready || this.#tinyBatches >= TINY_BATCHES_IN_A_ROW) return undefined;
    if (data.length > LARGEST_BYTES || nameLength > LONGEST_NAME) return undefined;
    if (this.#isCallersTurn()) return undefined;
    const written = new Promise<WriteStatus>((resolve, reject) => this.#waiters.push({ resolve, reject }));
    this.#last = written;
    // The data is copied, because a Buffer is a view of a larger pool, all of which would be sent to the thread.
    this.#batch.push(file, typeof data === 'string' ? data : new Uint8Array(data));
    if (this.#waiters.length === 1) setImmediate(() => this.#send());
    if (this.#waiters.length === BATCH_FILES) this.#send();
    return written;
  }

  /** Undefined if every file that was taken is on disk already. */
  settled(): Promise<unknown> | undefined {
    this.#send();
    return this.#lasts.size > 0 ? Promise.all(this.#lasts) : undefined;
  }

  async close(): Promise<void> {
    await this.settled();
    await Promise.all(this.#workers.map((worker) => worker.close()));
  }

  /** The caller writes a batch at most. Then it has to wait, or it might never hear that the threads have caught up. */
  #isCallersTurn(): boolean {
    const waiting = this.#workers.reduce((sum, worker) => sum + worker.backlog, this.#waiters.length);
    if (waiting < MOST_WAITING || this.#writtenByCaller === BATCH_FILES) {
      this.#writtenByCaller = 0;
      return false;
    }
    if (this.#mayAddSecondWorker) this.#addWorker();
    this.#mayAddSecondWorker = false;
    this.#writtenByCaller++;
    return true;
  }

  #send(): void {
    if (this.#waiters.length === 0) return;
    this.#tinyBatches = this.#waiters.length < TINY_BATCH ? this.#tinyBatches + 1 : 0;
    const [worker] = this.#workers.filter(({ ready }) => ready).sort((a, b) => a.backlog - b.backlog);
    if (worker) worker.send(this.#batch, this.#waiters);
    else for (const waiter of this.#waiters) waiter.reject(new Error('the writing thread has died'));
    const forget = (): unknown => this.#lasts.delete(last);
    const last: Promise<unknown> = Promise.resolve(this.#last).then(forget, forget);
    this.#lasts.add(last);
    this.#batch = [];
    this.#waiters = [];
  }

  #addWorker(): void {
    try {
      this.#workers.push(new WriteWorker());
    } catch {
      // Where a thread cannot start, the caller goes on writing.
    }
  }
}
