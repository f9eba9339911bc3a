// What the command knows about a run, and a program has no need to say. It travels with the run's options, under a key
// that is no part of the public API.

import type { ResultDocError } from '../contract/reports-and-errors.js';

export const CALLER: unique symbol = Symbol.for('resultdoc.caller');

/** One of the builds of a config file. The only build of a config that names none has the empty name. */
export interface ConfiguredBuild {
  file: string;
  name: string;
  /** The names of all the builds in the file. */
  names: readonly string[];
  /** Those that this command has run before this one. */
  done: readonly string[];
  /** Those that this command will run after this one. */
  pending: readonly string[];
  /** Whether the user has said what is to happen to a file that exists. */
  hasIfExists: boolean;
}

/** What only a command line in Saxon's style can ask for. */
export interface SaxonHabits {
  /** Keeps white space where a DTD allows only elements. */
  keepsIgnorableSpace: boolean;
  /** Names the principal results of a folder as Saxon for Java does. */
  namesAsJava: boolean;
}

export interface Caller {
  habits?: SaxonHabits | undefined;
  /** Files that were read to set the run up, such as its config. No result may overwrite them. */
  reads?: readonly URL[];
  build?: ConfiguredBuild | undefined;
  /** Whether the inputs are all that the build has, as in a config. Default: whether `build` is set. */
  hasAllInputs?: boolean;
  /** Whether the run's signal fires only on Ctrl-C and the like. */
  hasTerminalSignal?: boolean;
  /** Parameters that other runs get too, so that the stylesheet of this one need not declare them. */
  sharedParams?: readonly string[] | undefined;
  /** Adds what the caller knows to each error of the run. */
  explain?(error: ResultDocError): ResultDocError;
}

export function callerOf(options: object): Caller {
  return (options as { [CALLER]?: Caller })[CALLER] ?? {};
}
