import { callerOf } from '@resultdoc/core/internal';

/** What the caller of a run has asked of its threads. */
export interface Threading {
  jobs: number | undefined;
  /** Whether even a small transformation must leave the calling thread free. */
  neverInline: boolean;
}

/**
 * No timer can fire while the calling thread transforms. So a run that has a signal is moved to other threads, unless
 * that signal comes from the terminal, which can interrupt the calling thread.
 */
export function threadingFor(options: { jobs?: number | undefined; signal?: AbortSignal | undefined }): Threading {
  return { jobs: options.jobs, neverInline: options.signal !== undefined && !callerOf(options).hasTerminalSignal };
}
