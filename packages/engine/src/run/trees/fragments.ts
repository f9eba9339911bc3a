import type { EngineDocument, EngineNode } from '../../saxon-types.js';

/** A document that takes over the children of an element. Moving them one by one would take the engine's DOM quadratic time. */
export function fragmentOf(element: EngineNode, base: string): EngineDocument {
  const { firstChild, lastChild, childNodes, ownerDocument } = element;
  const fragment = Object.assign(ownerDocument.createDocumentFragment(), { firstChild, lastChild, childNodes });
  for (let child = firstChild; child; child = child.nextSibling) child.parentNode = fragment;
  if (base) fragment._saxonBaseUri = base;
  return fragment;
}
