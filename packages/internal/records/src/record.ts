import type { ErrorData, RecordLocation } from '@resultdoc/core';
import type { NodeCounts } from './census.js';
import type { Numbers, RecordCounts } from './xpath/contract.js';

/** Where a child stands in its parent's `others`, with the white space before it. A comment or an instruction has no name. */
export type ChildSpan = [expandedName: string, start: number, end: number];

/** An element that holds records, or the document around it all, as text. */
export interface Ancestor {
  /** Undefined for the document. */
  readonly parent: Ancestor | undefined;
  /** How many characters of its parent's `others` stand before it. */
  readonly slot: number;
  /** The number of its path from the root. See groups.ts. */
  readonly groupId: number;
  readonly start: string;
  /** Its children that hold no records, if the envelope is kept. This, `spans` and `end` are final once it is closed. */
  others: string;
  spans: ChildSpan[];
  end: string;
  isClosed: boolean;
  readonly counts: NodeCounts | undefined;
}

export interface XmlRecord extends RecordLocation {
  readonly name: string;
  readonly parent: Ancestor;
  /** How many characters of its parent's `others` stand before it. */
  readonly slot: number;
  /** As it stands inside its parent, with white space around it. It needs no DTD. */
  readonly text: string;
  /** The namespace declarations that it needs to stand alone. */
  readonly inherited: string;
  readonly version: '1.0' | '1.1';
  /** One for each field. */
  readonly values: ReadonlyArray<string | undefined>;
  readonly numbers: Numbers | undefined;
  /** If it had to wait for the end of its input: the same record, with all that has been kept of its envelope. */
  readonly inEnvelope?: XmlRecord | undefined;
  /** Why the filter could not judge it. */
  readonly error?: ErrorData | undefined;
}

export const locateRecord = ({ position, line }: XmlRecord): RecordLocation => ({ position, line });

/** A copy that does not keep the chunk of input alive that it was cut from, as a slice would. */
export const detached = (text: string): string => Buffer.from(text).toString();

/** The totals of an ancestor are known only for a record that has waited for them. */
export function countsOf(record: XmlRecord): RecordCounts {
  const ancestors: Array<NodeCounts | undefined> = [];
  for (let each: Ancestor | undefined = record.parent; each; each = each.parent) ancestors.unshift(each.counts);
  return {
    numbers: [...ancestors.map((counts) => counts?.numbers ?? {}), record.numbers ?? {}],
    totals: record.inEnvelope && ancestors.map((counts) => counts?.totals ?? {}),
  };
}
