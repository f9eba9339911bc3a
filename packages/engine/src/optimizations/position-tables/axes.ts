// Finds which nodes of a list lie on an axis. The list is in document order. It holds children of the node's parent for an
// axis of siblings, and otherwise nodes of its tree.
import { countWhile } from '../../binary-search.js';
import { positionAmongSiblings, positionInTree } from '../../run/trees/positions.js';
import type { EngineAttribute, EngineNode } from '../../saxon-types.js';

export const SIDEWAYS = ['preceding-sibling', 'following-sibling', 'preceding', 'following'];

/** The nodes from `start` to before `end`, without the ancestors among them. */
interface Range {
  start: number;
  end: number;
  ancestors: EngineNode[];
}

function amongSiblings(axis: string, node: EngineNode, list: readonly EngineNode[]): Range {
  const own = positionAmongSiblings(node);
  const upTo = (last: number): number =>
    countWhile(list.length, (index) => positionAmongSiblings(list[index] as EngineNode) <= last);
  const [start, end] = axis === 'preceding-sibling' ? [0, upTo(own - 1)] : [upTo(own), list.length];
  return { start, end, ancestors: [] };
}

function inTree(axis: string, node: EngineNode, isOwner: boolean, list: readonly EngineNode[]): Range {
  const above: EngineNode[] = [];
  for (let parent = node.parentNode; parent; parent = parent.parentNode) above.push(parent);
  const positionOf = (each: EngineNode): number => positionInTree(each, above.at(-1) ?? node) as number;
  const upTo = (last: number): number =>
    countWhile(list.length, (index) => positionOf(list[index] as EngineNode) <= last);
  if (axis === 'preceding') {
    const ancestors = above.filter((each) => list[upTo(positionOf(each)) - 1] === each);
    return { start: 0, end: upTo(positionOf(node) - 1), ancestors };
  }
  // The descendants of an element follow its attributes, but not the element itself.
  let last = node;
  while (!isOwner && last.lastChild) last = last.lastChild;
  return { start: upTo(positionOf(last)), end: list.length, ancestors: [] };
}

function rangeOn(axis: string, node: EngineNode, list: readonly EngineNode[]): Range {
  const owner = (node as Partial<EngineAttribute>).parent;
  const isOfSiblings = axis.endsWith('-sibling');
  if (list.length === 0 || (owner && isOfSiblings)) return { start: 0, end: 0, ancestors: [] };
  return isOfSiblings ? amongSiblings(axis, node, list) : inTree(axis, owner ?? node, Boolean(owner), list);
}

export function countOnAxis(axis: string, node: EngineNode, list: readonly EngineNode[]): number {
  const { start, end, ancestors } = rangeOn(axis, node, list);
  return end - start - ancestors.length;
}

/** In document order. */
export function nodesOnAxis(axis: string, node: EngineNode, list: readonly EngineNode[]): EngineNode[] {
  const { start, end, ancestors } = rangeOn(axis, node, list);
  const range = list.slice(start, end);
  return ancestors.length > 0 ? range.filter((each) => !ancestors.includes(each)) : range;
}

export function nearestOnAxis(axis: string, node: EngineNode, list: readonly EngineNode[]): EngineNode | null {
  const { start, end, ancestors } = rangeOn(axis, node, list);
  let index = axis.startsWith('preceding') ? end - 1 : start;
  while (ancestors.includes(list[index] as EngineNode)) index--;
  return (index >= start && index < end && list[index]) || null;
}
