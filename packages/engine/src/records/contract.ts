// What the engine and a stream of records tell each other. docs/architecture.md says how the parts work together.
import type { DownwardPath } from '@resultdoc/xpath';

/** Where the records of an input stand. A level counts from the document node, which is 0. */
export interface RecordShape {
  /** From the root element to the records' parent. A name is undefined if it may be any. */
  ancestors: ReadonlyArray<{ local: string; uri: string } | undefined>;
  /** The local names that the records may have. `*` is any. */
  records: readonly string[];
  /**
   * The local names of what is known to lie outside the records, with `@` before an attribute's. Undefined if they may
   * be any.
   */
  headerNames: readonly string[] | undefined;
}

/** What the stream must gather, beside each record and its ancestors. */
export interface RecordNeeds {
  /** The local names of the ancestors' other children that are read. `*` is all. */
  header: string[];
  /** The paths whose matches must be counted. */
  counted: DownwardPath[];
  /** Whether the counts must be of the whole input, so that no record can run before all has been read. */
  needsTotals: boolean;
}

/** By `numberKey`: which match of that path a node is, from 1. It has no entry for a path that does not select the node. */
export type Numbers = Readonly<Record<string, number>>;

/** What the stream has counted for one record. */
export interface RecordCounts {
  /** For each level, down to that of the record. */
  numbers: Numbers[];
  /** For each level above the record, by the key of a path: how many nodes it selects from there in the whole input. */
  totals: Numbers[] | undefined;
}

/** A record inside its ancestors, as text. */
export interface RecordView extends RecordCounts {
  /** The target of an instruction that stands before the record, and is no part of the input. */
  marker: string;
}
