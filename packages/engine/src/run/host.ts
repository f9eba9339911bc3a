import { ResultDocError } from '@resultdoc/core';
import type { StableIds } from '../integration/stable-ids/stable-ids.js';
import type { TaskDocument, TaskMessage } from '../job.js';
import type { Stopwatch } from '../observing/stopwatch.js';
import type { Counts } from '../optimizations/number-tables/counts.js';
import type { RecordTree } from '../records/record-tree.js';
import type { EngineNode } from '../saxon-types.js';
import type { Reading } from './reading.js';
import type { Results } from './results.js';
import type { Shared } from './shared.js';

/** What the file module has been asked to write, by URI. A stylesheet of fn:transform adds to its caller's. */
export interface WrittenFiles {
  documents: Map<string, TaskDocument>;
  folders: Set<string>;
}

/** What the run-time functions ask of the transformation that is running. */
export interface RuntimeHost {
  shared: Shared;
  reading: Reading;
  results: Results;
  ids: StableIds;
  files: WrittenFiles;
  /** The engine's `collations` option, which it reads each time that a collation is named. */
  collations: Record<string, object>;
  /** By the root of each tree that xsl:number has counted in. */
  counts?: WeakMap<EngineNode, Counts>;
  /** The times that are to be compared, by their millisecond, each with its further digits. */
  cutTimes?: Map<number | string, Array<{ need: string; digits: string }>>;
  /** Set for a record whose stylesheet has checks. */
  recordTree?: RecordTree | undefined;
  /** Set if the job asks for a profile. */
  stopwatch?: Stopwatch | undefined;
  /** Counts the messages, and the IDs of temporary trees. A template that adds to it must run each time that it is called. */
  effects?: number;
  /** Set just before an xsl:message that ends the transformation. */
  isTerminating?: boolean;
  say(message: TaskMessage): void;
  /** Fails the transformation, even if a pattern or an xsl:catch passes over what this throws. */
  refuse(error: ResultDocError): never;
}

let host: RuntimeHost;

export const currentHost = (): RuntimeHost => host;

/** Within `withHost`: hands the run-time functions over to the next task of the same call. */
export function replaceHost(next: RuntimeHost): void {
  host = next;
}

/** Runs a transformation with the run-time functions answered by `current`. */
export function withHost<T>(current: RuntimeHost, transform: () => T): T {
  const outer = host;
  host = current;
  try {
    return transform();
  } finally {
    host = outer;
  }
}

/** For a value that the engine would get wrong, and that we cannot correct. */
export const refuseWrongValue = (reason: string): never => host.refuse(new ResultDocError('RDRN0006', reason));

export function noteEffect(): void {
  host.effects = (host.effects ?? 0) + 1;
}
