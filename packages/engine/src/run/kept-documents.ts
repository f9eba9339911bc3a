// A document that is kept for the next transformation still has the engine's key indexes, and its place in the order of
// documents.
import { evaluate, saxon } from '../saxon.js';
import type { EngineDocument } from '../saxon-types.js';

/** An index is stored under the number of its transformation, then that of its key. */
const shared = (name: string | symbol): string | symbol =>
  typeof name === 'string' ? name.replace(/^\d+(?=k)/, '') : name;

const ACROSS_TRANSFORMATIONS: ProxyHandler<object> = {
  get: (indexes, name) => Reflect.get(indexes, shared(name)),
  set: (indexes, name, value) => Reflect.set(indexes, shared(name), value),
  has: (indexes, name) => Reflect.has(indexes, shared(name)),
  deleteProperty: (indexes, name) => Reflect.deleteProperty(indexes, shared(name)),
};

/** Lets each transformation use the key indexes of the one before. The engine would build them for every record. */
export function shareIndexes(document: EngineDocument): void {
  document._saxonIndexes = new Proxy({}, ACROSS_TRANSFORMATIONS);
  document._saxonIndexesBC = new Proxy({}, ACROSS_TRANSFORMATIONS);
}

/** Its place in the order of all documents. One that has none yet comes last. */
export function placeAmongDocuments(document: EngineDocument): number {
  if (document._saxonDocumentNumber === undefined) evaluate('generate-id()', {}, document);
  return document._saxonDocumentNumber as number;
}

/** Makes a document as new for the next transformation, so that what ran before on this thread cannot show. */
export function refresh(document: EngineDocument, sharesIndexes: boolean): void {
  // Its place among other documents, which the engine gives it again when it is first compared.
  document._saxonDocumentNumber = undefined;
  // The engine never frees an index.
  if (!sharesIndexes) saxon().resetIndexes(document);
}
