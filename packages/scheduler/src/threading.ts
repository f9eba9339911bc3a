import type { RunContext } from '@resultdoc/core';

/** What the caller of a run has asked of its threads. */
export interface Threading {
  jobs: number | undefined;
  /** Whether even a small transformation must leave the calling thread free. */
  neverInline: boolean;
}

const fromTheTerminal = new WeakSet<AbortSignal>();
const byRun = new WeakMap<RunContext, Threading>();

/** Says that a signal fires only on Ctrl-C and the like, which can interrupt the calling thread. */
export function markAsFromTheTerminal(signal: AbortSignal): void {
  fromTheTerminal.add(signal);
}

/** No timer can fire while the calling thread transforms, so a run with a signal is made on others. */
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
