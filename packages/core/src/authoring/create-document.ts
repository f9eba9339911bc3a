import type {
  DocumentPart,
  DocumentSource,
  RecordSpan,
  ResultDocument,
  SerializedDocument,
} from '../contract/document.js';
import { ResultDocError } from '../contract/reports-and-errors.js';
import { contentFrom, makersOf } from '../documents/content.js';

/**
 * Makes a document from text, bytes, a tree or a raw value. Its other forms are worked out when they are read. The
 * encoding is the one given here, or else the one that the document declares, or else that of the result it becomes.
 */
export function createDocument(source: DocumentSource): SerializedDocument {
  const { text, bytes, node, value, chunks } = source ?? {};
  const isUsable =
    typeof text === 'string' ||
    bytes instanceof Uint8Array ||
    typeof node?.nodeType === 'number' ||
    typeof chunks === 'function' ||
    value !== undefined;
  if (!isUsable)
    throw new ResultDocError('RDOP0002', 'createDocument needs one of text, bytes, node, value and chunks');
  return contentFrom({ ...source }).as('serialized');
}

/**
 * What to store for a document: its text where that is to be stored as UTF-8, which Node writes fastest, and
 * otherwise its bytes. Unlike `document.bytes`, it also sees an edit that was made by spreading the document.
 */
export function dataOf(document: ResultDocument): string | Uint8Array {
  const current = makersOf(document) ? document : (document.as?.('serialized') ?? document);
  const makers = makersOf(current);
  return makers && !makers.bytes ? current.text : current.bytes;
}

/** The bytes of a document that was made from chunks, piece by piece and as often as they are asked for. Else undefined. */
export function chunksOf(document: ResultDocument): Iterable<Uint8Array> | undefined {
  const chunks = makersOf(document)?.chunks;
  return chunks && { [Symbol.iterator]: () => chunks()[Symbol.iterator]() };
}

/** A record that `split` made a document of, as a part. Undefined for any other document, and for an edited one. */
export const partOf = (document: ResultDocument): DocumentPart | undefined => makersOf(document)?.part;

/** The records in a chunk that `split` made. Undefined for any other document, and for an edited one. */
export const recordSpansOf = (document: ResultDocument): readonly RecordSpan[] | undefined =>
  makersOf(document)?.recordSpans;

export function bytesOf(document: ResultDocument): Uint8Array {
  const data = dataOf(document);
  return typeof data === 'string' ? Buffer.from(data) : data;
}
