import { performance } from 'node:perf_hooks';
import type { WriteStatus } from '@resultdoc/core';
import { Lane, type Waiter } from './lane.js';
import type { WriteBatch } from './write-thread.js';

/** A run that writes fewer new files than this would be over before a thread had repaid its start. */
const FILES_BEFORE_THREAD = 1000;
/**
 * A second thread starts if batches queue for the first while the caller is busy for less than this share of its time.
 * That is judged each time that a few more batches have had to wait.
 */
const BUSY_SHARE = 0.7;
const WAITS_A_JUDGEMENT = 8;
const BATCH_FILES = 128;
/** A caller that waits for each file, such as a wrapper with a low concurrency, is faster without a thread. */
const TINY_BATCH = 8;
const TINY_BATCHES_IN_A_ROW = 64;
/** A large file gains nothing from a thread. */
const LARGEST_BYTES = 1 << 16;
/** A name from data may be too long for the disk. The caller writes such a file, so that the error shows at once. */
const LONGEST_NAME = 80;

/** How many writes may be under way, so that each thread has a batch to turn to. */
export const WRITES_AT_ONCE = 4 * BATCH_FILES;

/**
 * Leaves the system calls for small new files to threads, in batches, while the caller makes the next ones.
 * Node's own asynchronous calls are several times slower, as each is a trip to its pool and back.
 */
export class WriteBehind {
  readonly #lanes: Lane[] = [];
  #offered = 0;
  #waits = 0;
  #tinyBatches = 0;
  #load = performance.eventLoopUtilization();
  #batch: WriteBatch = [];
  #waiters: Waiter[] = [];
  /** The last write of each batch that is under way. */
  readonly #lasts = new Set<Promise<unknown>>();
  #last: Promise<unknown> | undefined;

  /** Undefined if the caller should write the file itself. */
  offer(file: string, nameLength: number, data: string | Uint8Array): Promise<WriteStatus> | undefined {
    if (++this.#offered === FILES_BEFORE_THREAD) this.#addLane();
    if (!this.#lanes[0]?.ready || this.#tinyBatches >= TINY_BATCHES_IN_A_ROW) return undefined;
    if (data.length > LARGEST_BYTES || nameLength > LONGEST_NAME) return undefined;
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
    await Promise.all(this.#lanes.map((lane) => lane.close()));
  }

  #send(): void {
    if (this.#waiters.length === 0) return;
    this.#tinyBatches = this.#waiters.length < TINY_BATCH ? this.#tinyBatches + 1 : 0;
    const [lane] = this.#lanes.filter(({ ready }) => ready).sort((a, b) => a.backlog - b.backlog);
    if (this.#lanes.length === 1 && lane && lane.backlog > 1) this.#considerSecondLane();
    if (lane) lane.send(this.#batch, this.#waiters);
    else for (const waiter of this.#waiters) waiter.reject(new Error('the writing thread has died'));
    const forget = (): unknown => this.#lasts.delete(last);
    const last: Promise<unknown> = Promise.resolve(this.#last).then(forget, forget);
    this.#lasts.add(last);
    this.#batch = [];
    this.#waiters = [];
  }

  #considerSecondLane(): void {
    this.#waits++;
    if (this.#waits % WAITS_A_JUDGEMENT !== 0) return;
    const { utilization } = performance.eventLoopUtilization(this.#load);
    this.#load = performance.eventLoopUtilization();
    if (utilization < BUSY_SHARE) this.#addLane();
  }

  #addLane(): void {
    try {
      this.#lanes.push(new Lane());
    } catch {
      // Where a thread cannot start, the caller goes on writing.
    }
  }
}
