// The positions of nodes, among their siblings and in their tree. A table is made when it is first needed.

import type { EngineNode } from '../../saxon-types.js';
import { nextNode } from './document-order.js';

type Table = Map<EngineNode, number>;

/** So many siblings are counted more quickly than a table is made. */
export const FEW_SIBLINGS = 16;

const ofChildren = new WeakMap<EngineNode, Table>();
const ofTrees = new WeakMap<EngineNode, Table>();

function tableOf(
  tables: WeakMap<EngineNode, Table>,
  top: EngineNode,
  next: (node: EngineNode) => EngineNode | null,
): Table {
  let table = tables.get(top);
  if (!table) {
    table = new Map();
    for (let node = top.firstChild; node; node = next(node)) table.set(node, table.size + 1);
    tables.set(top, table);
  }
  return table;
}

/** Counts from 1. */
export function positionAmongSiblings(node: EngineNode): number {
  const known = ofChildren.get(node.parentNode as EngineNode)?.get(node);
  if (known) return known;
  let position = 1;
  for (let before = node.previousSibling; before; before = before.previousSibling)
    if (++position > FEW_SIBLINGS)
      return tableOf(ofChildren, node.parentNode as EngineNode, (each) => each.nextSibling).get(node) as number;
  return position;
}

/** The root is at 0. Undefined for an attribute, and for a node of another tree. */
export const positionInTree = (node: EngineNode, root: EngineNode): number | undefined =>
  node === root ? 0 : tableOf(ofTrees, root, (each) => nextNode(each, root)).get(node);
