import os from 'node:os';
import { once, wholeNumber } from '@resultdoc/core/internal';
import { type Compiled, callsOwnFunctions } from '@resultdoc/engine-saxonjs';
import type { Threading } from './threading.js';

/** On the calling thread, on a pool, or alone on a thread with all the memory. */
export type Venue = 'inline' | 'pool' | 'alone';

/** Each thread must load the engine and warm it up. That pays only if the bytes of XML, times the threads, exceed this. */
const SMALL_JOB_BYTES = 32 << 20;
/** A small job may be slow. Threads start when it has taken this long, and at least as much work seems to remain. */
const SMALL_JOB_MS = 1500;
/** The calling thread delivers every document, and cannot keep up with more. */
const MOST_THREADS = 8;
/** On the calling thread, nothing can abort work and no timer fires. What takes longer starts again on another. */
const INLINE_MS = 3000;
const INLINE_BYTES_A_MS = 1000;
/** A compiled stylesheet of this size is likely to take that long. */
const HEAVY_STYLESHEET_BYTES = 1 << 20;
/** Dense markup can take this many times its size, as a source tree and a result. */
const TREE_FACTOR = 250;

const cores = once(os.availableParallelism);

/** The share of a thread's heap that this much XML may need. */
function heapShare(bytes: number): number {
  if (bytes < 1 << 18) return 0;
  const v8 = process.getBuiltinModule('node:v8');
  return (bytes * TREE_FACTOR) / v8.getHeapStatistics().heap_size_limit;
}

/** Decides where the work of a run goes, from what is known of it and how it has gone so far. */
export class Placement {
  readonly threads: number;
  /** How much XML is to come in all, if that is known. */
  expectedBytes: number | undefined;
  readonly #jobs: number | undefined;
  readonly #neverInline: boolean;
  #isSlow: boolean;
  #usesPool: boolean;
  #inlineMs = 0;
  #placedBytes = 0;

  constructor(compiled: Compiled, { jobs, neverInline }: Threading) {
    const needsCaller = (jobs ?? 1) === 1 && callsOwnFunctions(compiled.contents);
    const asked = jobs === undefined ? undefined : wholeNumber('jobs', jobs);
    this.#jobs = needsCaller ? 1 : asked;
    this.threads = this.#jobs ?? Math.min(cores(), MOST_THREADS);
    this.#neverInline = neverInline && !needsCaller;
    this.#isSlow = this.#jobs !== 1 && compiled.sef.length > HEAVY_STYLESHEET_BYTES;
    this.#usesPool = this.#jobs !== undefined;
  }

  /** `isOnly`: no other work will overlap with this. */
  venueFor(bytes: number, isOnly: boolean): Venue {
    this.#placedBytes += bytes;
    // A thread that runs out of memory fails its input. The calling one would take the process with it.
    const share = heapShare(bytes);
    if (share > 4) return 'alone';
    if (this.#neverInline) return 'pool';
    if (isOnly || this.threads === 1) {
      if (share > 1) return 'alone';
      return this.#isSlow ? 'pool' : 'inline';
    }
    this.#usesPool ||= share > 1 || this.#isSlow || this.#isLargeJob();
    return this.#usesPool ? 'pool' : 'inline';
  }

  /** How long this much XML may hold the calling thread. */
  inlineLimitMs(bytes: number): number | undefined {
    return this.#jobs === 1 ? undefined : Math.ceil(INLINE_MS + bytes / INLINE_BYTES_A_MS);
  }

  ranInline(ms: number, timedOut: boolean): void {
    this.#inlineMs += ms;
    this.#isSlow ||= timedOut;
  }

  #isLargeJob(): boolean {
    const expected = this.expectedBytes ?? 0;
    if (expected > SMALL_JOB_BYTES / this.threads) return true;
    // Far more than expected means a stream, or a compressed file, whose end is not known.
    const remaining = this.#placedBytes > 2 * expected ? 1 : expected / this.#placedBytes - 1;
    return this.#inlineMs * Math.min(1, remaining) > SMALL_JOB_MS;
  }
}
