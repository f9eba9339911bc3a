import { type Content, createDocument, type RecordSpan, ResultDocError } from '@resultdoc/core';
import { createContent, makersOf } from '@resultdoc/core/internal';
import { contentOfXml } from '@resultdoc/xml';
import { Frame } from './frame.js';
import { type Ancestor, locateRecord, type XmlRecord } from './record.js';

export interface ChunkLimits {
  records: number | undefined;
  bytes: number | undefined;
}

/** Records as one document. */
export interface Chunk {
  first: XmlRecord;
  count: number;
  content: Content;
}

/** Text waits until there is this much, and then becomes bytes. Those are off the heap, and keep no input alive. */
const PIECE_LENGTH = 1 << 18;

const sizes = new WeakMap<Ancestor, number>();

/** All of an ancestor's own text is in each chunk that has a record of it. */
function sizeOf(ancestor: Ancestor): number {
  const { start, others, end } = ancestor;
  if (!sizes.has(ancestor)) sizes.set(ancestor, Buffer.byteLength(start + others + end));
  return sizes.get(ancestor) as number;
}

function ancestorsOf({ parent }: XmlRecord): Ancestor[] {
  const ancestors: Ancestor[] = [];
  for (let ancestor: Ancestor | undefined = parent; ancestor; ancestor = ancestor.parent) ancestors.push(ancestor);
  return ancestors;
}

/** By how many bytes a chunk grows that ends in `last`. */
function growth(last: XmlRecord, next: XmlRecord): number {
  let bytes = Buffer.byteLength(next.text);
  if (last.parent === next.parent) return bytes;
  const open = new Set(ancestorsOf(last));
  for (const ancestor of ancestorsOf(next)) if (!open.has(ancestor)) bytes += sizeOf(ancestor);
  return bytes;
}

const spanOf = (record: XmlRecord, end: number): RecordSpan => ({
  start: end - record.text.length,
  end,
  record: locateRecord(record),
});

interface OpenChunk {
  first: XmlRecord;
  last: XmlRecord;
  frame: Frame;
  count: number;
  /** With all that will close it. Counted only if there is a limit. */
  bytes: number;
  pieces: Buffer[];
  text: string;
  /** How many characters the pieces have. */
  piecesLength: number;
  spans: RecordSpan[];
}

/** Gathers the records of an input into documents of at most so many records, and so many bytes. */
export class Chunker {
  readonly #records: number;
  readonly #bytes: number | undefined;
  readonly #isWrapped: boolean;
  #open: OpenChunk | undefined;

  constructor({ records, bytes }: ChunkLimits, isWrapped: boolean) {
    this.#records = records ?? Number.POSITIVE_INFINITY;
    this.#bytes = bytes;
    this.#isWrapped = isWrapped;
  }

  /** Gives the chunks that this record completes. Throws, and changes nothing, if no chunk could hold it. */
  add(record: XmlRecord): Chunk[] {
    const frame = new Frame(record, this.#isWrapped);
    const done: Chunk[] = [];
    if (!this.#extend(record, frame)) {
      const begun = this.#begin(record, frame);
      done.push(...this.finish());
      this.#open = begun;
    }
    if (this.#open?.count === this.#records) done.push(...this.finish());
    return done;
  }

  /** How many records are in the chunk that is under way. */
  get waiting(): number {
    return this.#open?.count ?? 0;
  }

  /** Gives the chunk that is under way, if there is one. */
  finish(): Chunk[] {
    if (!this.#open) return [];
    const { first, count, pieces, text, frame, spans } = this.#open;
    this.#open = undefined;
    const rest = text + frame.end();
    const content =
      pieces.length === 0
        ? contentOfXml(rest, { recordSpans: spans })
        : createContent({ ...makersOf(createDocument({ chunks: () => [...pieces, rest] })), recordSpans: spans });
    return [{ first, count, content }];
  }

  #begin(record: XmlRecord, frame: Frame): OpenChunk {
    const text = frame.lead(undefined) + record.text;
    const bytes = this.#bytes === undefined ? 0 : Buffer.byteLength(text + frame.end());
    if (this.#bytes !== undefined && bytes > this.#bytes) {
      const reason = `A file with only this record would have ${bytes} bytes, and \`chunkSize\` allows ${this.#bytes}`;
      throw new ResultDocError('RDIN0003', reason);
    }
    return {
      first: record,
      last: record,
      frame,
      count: 1,
      bytes,
      pieces: [],
      text,
      piecesLength: 0,
      spans: [spanOf(record, text.length)],
    };
  }

  /** Whether the record could join the open chunk. */
  #extend(record: XmlRecord, frame: Frame): boolean {
    const chunk = this.#open;
    if (!chunk || chunk.last.version !== record.version) return false;
    if (this.#bytes !== undefined) {
      const bytes = chunk.bytes + growth(chunk.last, record);
      if (bytes > this.#bytes) return false;
      chunk.bytes = bytes;
    }
    chunk.text += frame.lead(chunk.frame) + record.text;
    chunk.spans.push(spanOf(record, chunk.piecesLength + chunk.text.length));
    chunk.last = record;
    chunk.frame = frame;
    chunk.count++;
    if (chunk.text.length > PIECE_LENGTH) {
      chunk.pieces.push(Buffer.from(chunk.text));
      chunk.piecesLength += chunk.text.length;
      chunk.text = '';
    }
    return true;
  }
}
