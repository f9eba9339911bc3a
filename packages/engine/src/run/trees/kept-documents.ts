// A document that is kept for the next transformation still has the engine's key indexes, and its rank in the order of
// documents.
import { evaluate, saxon } from '../../saxon.js';
import type { EngineDocument } from '../../saxon-types.js';

/** A document's rank in the order of all documents. A document that has no rank yet comes last. */
export function rankAmongDocuments(document: EngineDocument): number {
  if (document._saxonDocumentNumber === undefined) evaluate('generate-id()', {}, document);
  return document._saxonDocumentNumber as number;
}

/** Makes a document as new for the next transformation, so that what ran before on this thread cannot show. */
export function refresh(document: EngineDocument, sharesIndexes: boolean): void {
  // Its rank among other documents, which the engine gives it again when it is first compared.
  document._saxonDocumentNumber = undefined;
  // The engine never frees an index.
  if (!sharesIndexes) saxon().resetIndexes(document);
}
