import type { Flags } from '../flags.js';

/** A command line that has been read. A command takes one, and gives the exit status. */
export interface Invocation {
  flags: Flags;
  operands: string[];
  /** Fires on Ctrl-C. */
  signal: AbortSignal;
}
