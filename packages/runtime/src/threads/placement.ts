import os from 'node:os';
import type { HeapInfo } from 'node:v8';
import { wholeNumber } from '@resultdoc/core';
import { once } from '@resultdoc/core/internal';
import type { Job } from '@resultdoc/engine-saxonjs';
import { describeStylesheet } from '@resultdoc/engine-saxonjs';
import type { Threading } from './threading.js';

/** On the calling thread, on a pool, or alone on a thread with all the memory. */
export type ExecutionTarget = 'inline' | 'pool' | 'alone';

/** Each thread must load the engine and warm it up. That pays only if the bytes of XML, times the threads, exceed this. */
const SMALL_JOB_BYTES = 32 << 20;
/** A small job may be slow. Threads start when it has taken this long, and at least as much work seems to remain. */
const SMALL_JOB_MS = 1500;
/** The calling thread delivers every document, and cannot keep up with more. */
const MOST_THREADS = 8;
/** On the calling thread, nothing can abort work and no timer fires. What takes longer starts again on another. */
const INLINE_MS = 3000;
const INLINE_BYTES_A_MS = 1000;
/** So much XML is likely to take that long, unless the compiled stylesheet is smaller than this. */
const LONG_WORK = { bytes: 1 << 19, stylesheetBytes: 1 << 16 };
/** Node starts a thread for each time limit, which takes longer than a transformation of less than this. */
const TIMED_BYTES = 1 << 15;
/** A compiled stylesheet of this size is likely to take that long. */
const HEAVY_STYLESHEET_BYTES = 1 << 20;
/** Dense markup can take this many times its size, as a source tree and a result. */
const TREE_FACTOR = 250;

/** Hardly a stylesheet fills the heap faster. */
const HEAP_BYTES_A_MS = 1 << 20;
const LEAST_MS = 100;

const cores = once(os.availableParallelism);
const heap = (): HeapInfo => process.getBuiltinModule('node:v8').getHeapStatistics();

/** The share of a thread's heap that this much XML may need. */
function heapShare(bytes: number): number {
  return bytes < 1 << 18 ? 0 : (bytes * TREE_FACTOR) / heap().heap_size_limit;
}

function msToFillHeap(): number {
  const { heap_size_limit: limit, used_heap_size: used } = heap();
  return Math.max(LEAST_MS, Math.floor((limit - used) / HEAP_BYTES_A_MS));
}

/** Decides where the work of a run goes, from what is known of it and how it has gone so far. */
export class Placement {
  readonly threads: number;
  /** How much XML is to come in all, if that is known. */
  expectedBytes: number | undefined;
  readonly #jobs: number | undefined;
  readonly #neverInline: boolean;
  readonly #hasTimeLimit: boolean;
  readonly #needsLimit: boolean;
  readonly #mostInlineBytes: number;
  #isSlow: boolean;
  #usesPool: boolean;
  #inlineMs = 0;
  #placedBytes = 0;

  constructor({ compiled, functions }: Job, { jobs, neverInline, keepGoing, isInTerminal }: Threading) {
    const { callsGlobalFunctions, size } = describeStylesheet(compiled);
    const needsCaller = (jobs ?? 1) === 1 && callsGlobalFunctions;
    const asked = jobs === undefined ? undefined : wholeNumber('jobs', jobs);
    this.#jobs = needsCaller ? 1 : asked;
    this.threads = this.#jobs ?? Math.min(cores(), MOST_THREADS);
    const mayUseThreads = this.#jobs !== 1 || (isInTerminal === true && !needsCaller);
    // Starting again on a thread would call the user's functions twice.
    this.#hasTimeLimit = mayUseThreads && !functions;
    // With no limit, no SIGTERM is heard, and nothing stops a transformation before it takes all the memory.
    this.#needsLimit = keepGoing === true || isInTerminal === true;
    this.#neverInline = (neverInline || (this.#needsLimit && !this.#hasTimeLimit)) && !needsCaller;
    this.#isSlow = this.#jobs !== 1 && size > HEAVY_STYLESHEET_BYTES;
    const isLong = this.#hasTimeLimit && size > LONG_WORK.stylesheetBytes;
    this.#mostInlineBytes = isLong ? LONG_WORK.bytes : Number.POSITIVE_INFINITY;
    this.#usesPool = this.#jobs !== undefined;
  }

  /** `isOnly`: no other work will overlap with this. */
  chooseTarget(bytes: number, isOnly: boolean): ExecutionTarget {
    this.#placedBytes += bytes;
    // A thread that runs out of memory fails its input. The calling one would take the process with it.
    const share = heapShare(bytes);
    if (share > 4) return 'alone';
    if (this.#neverInline) return 'pool';
    const isSlow = this.#isSlow || bytes > this.#mostInlineBytes;
    if (isOnly || this.threads === 1) {
      if (share > 1) return 'alone';
      return isSlow ? 'pool' : 'inline';
    }
    this.#usesPool ||= share > 1 || isSlow || this.#isLargeJob();
    return this.#usesPool ? 'pool' : 'inline';
  }

  /** How long this much XML may hold the calling thread. */
  inlineLimitMs(bytes: number): number | undefined {
    if (!this.#hasTimeLimit || (bytes < TIMED_BYTES && !this.#needsLimit)) return undefined;
    return Math.min(Math.ceil(INLINE_MS + bytes / INLINE_BYTES_A_MS), msToFillHeap());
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
