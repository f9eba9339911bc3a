import { ResultDocError } from '@resultdoc/core';
import { evaluate, saxon } from '../saxon.js';
import { COMMENT, DOCUMENT, ELEMENT, type EngineNode, FRAGMENT, INSTRUCTION, type Item, TEXT } from '../saxon-types.js';

/** A child of a document or an element: a run of text, or any other node. */
export type Piece = string | EngineNode;

function add(pieces: Piece[], piece: Piece): void {
  const next = typeof piece !== 'string' && piece.nodeType === TEXT ? piece.data : piece;
  if (typeof next === 'string' && typeof pieces[pieces.length - 1] === 'string') pieces[pieces.length - 1] += next;
  else if (next !== '') pieces.push(next);
}

const meant = (node: EngineNode): EngineNode => (node.nodeType === COMMENT ? (node.standsFor ?? node) : node);

export function childrenOf(node: EngineNode, pieces: Piece[] = []): Piece[] {
  if (node.spliced) for (const child of node.spliced) add(pieces, meant(child));
  else for (let child = node.firstChild; child; child = child.nextSibling) add(pieces, meant(child));
  return pieces;
}

export function stringValue(piece: Piece): string {
  if (typeof piece === 'string') return piece;
  return piece.nodeType === COMMENT || piece.nodeType === INSTRUCTION
    ? ''
    : childrenOf(piece).map(stringValue).join('');
}

export const isElementPiece = (piece: Piece | undefined): piece is EngineNode =>
  typeof piece === 'object' && piece.nodeType === ELEMENT;

/** Turns a result into the children of one document: what the serialization standard calls sequence normalization. */
export function normalizeSequence(result: Item[], separator: string | undefined): Piece[] {
  const { XdmArray, XdmAtomicValue } = saxon();
  const hasArrays = result.some((item) => item instanceof XdmArray);
  const items = hasArrays
    ? evaluate('Q{http://www.w3.org/2005/xpath-functions/array}flatten($result)', { result })
    : result;
  const pieces: Piece[] = [];
  let afterAtomic = false;
  for (const [index, item] of items.entries()) {
    const isAtomic = item instanceof XdmAtomicValue;
    if (index > 0) add(pieces, separator ?? (isAtomic && afterAtomic ? ' ' : ''));
    afterAtomic = isAtomic;
    const node = item as EngineNode;
    if (isAtomic) add(pieces, String(item));
    else if (node.nodeType === DOCUMENT || node.nodeType === FRAGMENT) childrenOf(node, pieces);
    else if ([ELEMENT, TEXT, COMMENT, INSTRUCTION].includes(node.nodeType)) add(pieces, node);
    else {
      const advice = 'For a map, use method="json" or the raw form';
      throw new ResultDocError(
        'SENR0001',
        `A map, a function, an attribute or a namespace cannot stand at the top of a document. ${advice}`,
      );
    }
  }
  return pieces;
}
