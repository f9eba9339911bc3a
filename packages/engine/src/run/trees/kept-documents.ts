// A document that is kept for the next transformation still has the engine's key indexes, and its rank in the order of
// documents.
import { evaluate, saxon } from '../../saxon.js';
import type { EngineDocument } from '../../saxon-types.js';

/** Gives a document the next rank in the order of all trees, unless it has one. */
export function rank(document: EngineDocument): EngineDocument {
  if (document._saxonDocumentNumber === undefined) evaluate('generate-id()', {}, document);
  return document;
}

/** Makes a document as new for the next transformation, so that what ran before on this thread cannot show. */
export function refresh(document: EngineDocument, sharesIndexes: boolean): void {
  // Its rank among other documents, which it gets again when it is first read.
  document._saxonDocumentNumber = undefined;
  // The engine never frees an index.
  if (!sharesIndexes) saxon().resetIndexes(document);
}
