import type { DocumentSource, ResultDocument, SerializedDocument } from '../contract/document.js';
import { ResultDocError } from '../contract/reports-and-errors.js';
import { contentFrom, makersOf } from '../documents/content.js';

/**
 * Makes a document from text, bytes, a tree or a raw value. Its other forms are worked out when they are read. The
 * encoding is the one given here, or else the one that the document declares, or else that of the result it becomes.
 */
export function createDocument(source: DocumentSource): SerializedDocument {
  const { text, bytes, node, value } = source ?? {};
  const isUsable =
    typeof text === 'string' ||
    bytes instanceof Uint8Array ||
    typeof node?.nodeType === 'number' ||
    value !== undefined;
  if (!isUsable) throw new ResultDocError('RDOP0002', 'createDocument needs one of text, bytes, node and value');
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

export function bytesOf(document: ResultDocument): Uint8Array {
  const data = dataOf(document);
  return typeof data === 'string' ? Buffer.from(data) : data;
}
