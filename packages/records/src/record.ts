import type { ErrorData, RecordPlace } from '@resultdoc/core';

/** Where a child element stands in its parent's `others`, with the white space before it. */
export type ChildSpan = [expandedName: string, start: number, end: number];

/** An element that holds records, or the document around it all, as text. */
export interface Ancestor {
  /** Undefined for the document. */
  readonly parent: Ancestor | undefined;
  /** How many characters of its parent's `others` stand before it. */
  readonly slot: number;
  /** The number of its path from the root. See groups.ts. */
  readonly place: number;
  readonly start: string;
  /** Its children that hold no records, if the envelope is kept. This, `spans` and `end` are final once it is closed. */
  others: string;
  spans: ChildSpan[];
  end: string;
  isClosed: boolean;
}

export interface XmlRecord extends RecordPlace {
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
  /** Why the filter could not judge it. */
  readonly error?: ErrorData | undefined;
}

export const placeOf = ({ position, line }: XmlRecord): RecordPlace => ({ position, line });

/** A copy that does not keep the chunk of input alive that it was cut from, as a slice would. */
export const detached = (text: string): string => Buffer.from(text).toString();
