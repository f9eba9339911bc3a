import type { RunContext } from '@resultdoc/core';

/** What the caller of a run has asked of its threads. */
export interface Threading {
  jobs: number | undefined;
  /** Whether even a small transformation must leave the calling thread free. */
  neverInline: boolean;
}

const fromTheTerminal = new WeakSet<AbortSignal>();
const byRun = new WeakMap<RunContext, Threading>();

/**
 * Marks a signal that fires only on Ctrl-C and the like. Those can interrupt the calling thread, so the work may stay
 * on it.
 */
export function markAsFromTheTerminal(signal: AbortSignal): void {
  fromTheTerminal.add(signal);
}

/** No timer can fire while the calling thread transforms. So a run that has a signal is moved to other threads. */
export function threadingFor({
  jobs,
  signal,
}: {
  jobs?: number | undefined;
  signal?: AbortSignal | undefined;
}): Threading {
  return { jobs, neverInline: signal !== undefined && !fromTheTerminal.has(signal) };
}

export function setThreading(run: RunContext, threading: Threading): void {
  byRun.set(run, threading);
}

/** For a further stylesheet in the same run. */
export const threadingOf = (run: RunContext): Threading => byRun.get(run) ?? { jobs: undefined, neverInline: false };
