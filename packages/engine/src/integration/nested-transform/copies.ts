// The engine builds no document from items that it has given out, so we copy them into one, node by node.

import { type DomParent, isDeclaration, XMLNS_NAMESPACE } from '@resultdoc/xml';
import { attributesOf } from '../../run/trees/attributes.js';
import { declarationsAt } from '../../run/trees/declarations.js';
import { newDocument } from '../../saxon.js';
import { COMMENT, ELEMENT, type EngineDocument, type EngineNode } from '../../saxon-types.js';
import { childrenOf, isElementPiece, type Piece } from '../../serialize/sequence.js';

/** An element at the top takes along the namespaces that it has inherited. */
function copyOfElement(element: EngineNode, document: EngineDocument, isTop: boolean): DomParent {
  const copy = document.createElementNS(element.namespaceURI ?? '', element.nodeName);
  const add = (uri: string, name: string, value: string): void =>
    void copy.setAttributeNode(
      Object.assign(document.createAttributeNS(uri, name), { value, nodeValue: value }) as never,
    );
  for (const [name, uri] of (isTop && declarationsAt(element)) || []) if (uri !== '') add(XMLNS_NAMESPACE, name, uri);
  for (const attribute of attributesOf(element)) {
    if (!isDeclaration(attribute)) add(attribute.namespaceURI ?? '', attribute.name, attribute.value);
    else if (!isTop) add(XMLNS_NAMESPACE, attribute.name, attribute.value);
  }
  return copy;
}

export function buildDocument(pieces: Piece[], baseUri: string | undefined): EngineDocument {
  const document = newDocument(undefined);
  // The engine's DOM has another kind of node for a document with text at its top, or with several elements.
  const isWellFormed = pieces.filter(isElementPiece).length === 1 && pieces.every((piece) => typeof piece !== 'string');
  const top = isWellFormed ? document : document.createDocumentFragment();
  if (baseUri !== undefined) top._saxonBaseUri = baseUri;
  // The list grows while it is read, so that a deep tree needs no deep stack.
  const waiting: Array<[parent: DomParent, children: Piece[]]> = [[top, pieces]];
  function copyPiece(piece: Piece, isTop: boolean): unknown {
    if (typeof piece === 'string') return document.createTextNode(piece);
    if (piece.nodeType === COMMENT) return document.createComment(piece.data);
    if (piece.nodeType !== ELEMENT) return document.createProcessingInstruction(piece.target, piece.data);
    const copy = copyOfElement(piece, document, isTop);
    waiting.push([copy, childrenOf(piece)]);
    return copy;
  }
  for (const [parent, children] of waiting)
    for (const piece of children) parent.appendChild(copyPiece(piece, parent === top) as never);
  return top;
}
