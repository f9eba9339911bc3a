import type { RunOptions } from '@resultdoc/core';
import type { HostOptions } from '../options/options.js';

/** What the caller of a run has asked of its threads. */
export interface Threading {
  jobs: number | undefined;
  /** Whether even a small transformation must leave the calling thread free. */
  neverInline: boolean;
  /** Whether it is the command's, which must hear a signal however long a transformation takes. */
  isInTerminal?: boolean | undefined;
  /** Whether the run is to outlive a transformation that runs out of memory. */
  keepGoing?: boolean | undefined;
}

/**
 * No timer can fire while the calling thread transforms. So a run that has a signal is moved to other threads, unless
 * that signal comes from the terminal, which can interrupt the calling thread.
 */
export function chooseThreading(options: RunOptions & HostOptions & { jobs?: number | undefined }): Threading {
  const { jobs, signal, keepGoing, isTerminalSignal: isInTerminal } = options;
  return { jobs, keepGoing, isInTerminal, neverInline: signal !== undefined && !isInTerminal };
}
