// How a build takes part in a run. The package @resultdoc/builds is the other side.
import type {
  Branch,
  BranchResult,
  Content,
  DocumentReport,
  FileLedger,
  RecordLocation,
  SerializationProperties,
} from '@resultdoc/core';
import type { Run } from '@resultdoc/core/internal';
import type { TaskResult } from '@resultdoc/engine-saxonjs';
import type { StreamSummary } from '@resultdoc/records';
import type { Dependency, Tracker } from '@resultdoc/xml';
import type { Input } from '../inputs/input.js';

export interface BuildHooks {
  files: FileLedger;
  /** Whether files that are no longer results will be removed. */
  prunes: boolean;
  /** Told of each file that the run reads, by each of its names. */
  onRead(uri: string): void;
  /** The URIs of more files that the run is going to read. */
  reads: string[];
  /** If it is set, it gets the results in the place of the resolver, and `finish` is to deliver them. */
  collect?: ((results: readonly BranchResult[]) => void) | undefined;
  /** Delivers what comes after the results of the last input. */
  finish(delivery: Branch, run: Run): Promise<void>;
}

/** What a task gave in an earlier run. */
export interface CachedTask {
  record: RecordLocation | undefined;
  documents(): Array<{ href: string; principal: boolean; properties: SerializationProperties; content: Content }>;
  /** The reports of its documents, if the resolver would find each of them unchanged. This is much faster than to ask. */
  inPlace(baseUri: URL | undefined): DocumentReport[] | undefined;
}

/** What is known of an input once it has been read to its end, beside the results of its tasks. */
export interface InputSummary {
  summary?: StreamSummary | undefined;
  warnings: string[];
}

/** All that an input gave in an earlier run. */
export interface CacheEntry extends InputSummary {
  tasks: Iterable<CachedTask>;
  /** The URIs of the files that it read. */
  reads: string[];
}

/** Keeps what inputs give, so that they need not run again. An undefined input is the run with no source. */
export interface BuildCache {
  /** Tracks what is read on the calling thread. */
  tracker: Tracker & { take(): Dependency[] };
  /** Whether an input is sure not to run. */
  isFresh(input: Input, baseUri: URL | undefined): boolean;
  /**
   * Undefined if the input must run. Then its tasks are passed to `store`, and `finish` follows unless the run stops.
   */
  lookUp(input: Input | undefined, baseUri: URL | undefined): CacheEntry | undefined;
  /** `results` are the documents of `result`, or undefined if the task failed. */
  store(
    source: string | undefined,
    record: RecordLocation | undefined,
    result: TaskResult,
    results: BranchResult[] | undefined,
  ): void;
  /** Says that a part of an input could not be read or judged. */
  noteFailure(source: string | undefined): void;
  finish(source: string | undefined, ending: InputSummary | undefined, dependencies: Dependency[]): void;
}
