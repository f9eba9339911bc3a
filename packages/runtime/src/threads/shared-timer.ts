// Node starts a thread for each script that has a time limit, which takes longer than a small transformation. So the
// transformations that come up in one turn of the event loop, as a busy server's do, run under one limit.
import { setImmediate } from 'node:timers';
import { interruptible } from './interruptible.js';

/** How far from its own limit a piece of work may be stopped. */
const SLACK_MS = 50;

interface Waiting {
  limitMs: number;
  run(): void;
  reject(error: unknown): void;
}

const waiting: Waiting[] = [];

/** Runs the first that waits, and those after it that its limit still suits. One leaves the list when it has ended. */
function runSome(): void {
  const { limitMs } = waiting[0] as Waiting;
  const deadline = performance.now() + limitMs;
  const suits = (next: Waiting | undefined): boolean =>
    next !== undefined && Math.abs(deadline - performance.now() - next.limitMs) < SLACK_MS;
  try {
    interruptible(() => {
      do {
        waiting[0]?.run();
        waiting.shift();
      } while (suits(waiting[0]));
    }, limitMs);
  } catch (error) {
    waiting.shift()?.reject(error);
  }
  if (waiting.length > 0) setImmediate(runSome);
}

/** As `interruptible`, but a moment later. */
export function underSharedTimer<T>(work: () => T, limitMs: number): Promise<T> {
  return new Promise((resolve, reject) => {
    if (waiting.length === 0) setImmediate(runSome);
    waiting.push({ limitMs, run: () => resolve(work()), reject });
  });
}
