// Which new trees may be put in document order together with others.

import type { TreeElement } from '@resultdoc/xml';
import type { Vertex } from '../../../stylesheet/flow.js';
import { type Flow, flowOf } from '../../../stylesheet/flow.js';
import type { Stylesheet } from '../../../stylesheet/model.js';
import { standard } from '../../../stylesheet/names.js';
import type { Position } from '../../../stylesheet/positions.js';
import { calledAround, isBinder } from '../../../stylesheet/positions.js';
import { isXsl } from '../../../stylesheet/xslt-tree.js';

const COMPARING = ['|', 'intersect', 'except', '<<', '>>'];
const LOOPS = ['for-each', 'for-each-group', 'iterate', 'apply-templates'];
const SORTING = standard('innermost outermost');

/** Nodes are "mixed" once they may stand in a sequence with those of another tree. */
function mixes(from: Vertex, to: Vertex, flow: Flow): boolean {
  const target = flow.positionOf(to)?.node;
  if (!target)
    return (
      typeof to === 'string' || typeof from === 'string' || (!flow.positionOf(from) && !isBinder(from as TreeElement))
    );
  if (target.kind === 'binding') return target.keyword === 'for';
  if (target.kind === 'call') return target.name.local === 'insert-before';
  return target.kind === 'sequence' || target.kind === 'binary' || (target.kind === 'path' && target.right === from);
}

function isSorted(position: Position, isMixed: boolean): boolean {
  const { parent, entry, attribute } = position;
  if (parent?.kind === 'binary' && COMPARING.includes(parent.operator)) return true;
  if (!isMixed) return false;
  // The flow does not follow a node that becomes the focus, so a loop is taken to sort.
  if (!parent) return attribute === 'select' && entry !== undefined && isXsl(entry.element, ...LOOPS);
  return parent.kind === 'path' || SORTING.has(calledAround(position) ?? '');
}

/** A step stays in the tree that it starts from. */
function steps(position: Position | undefined): Vertex[] {
  const { node, parent } = position ?? {};
  const isStart =
    (parent?.kind === 'path' || (parent?.kind === 'binary' && parent.operator === '!')) && parent.left === node;
  return isStart ? [parent] : [];
}

/** The vertices from which nodes may get to be sorted: those of one tree, and those that are of several already. */
export function leadingToSorts(stylesheet: Stylesheet): { single: Set<Vertex>; mixed: Set<Vertex> } {
  const flow = stylesheet.once(flowOf);
  const positions = [...flow.positions.values()];
  const before = new Map<Vertex, Vertex[]>();
  const mixingEdges: Array<[Vertex, Vertex]> = [];
  for (const from of flow.vertices) {
    for (const to of [...flow.next(from), ...steps(flow.positionOf(from))]) {
      if (before.has(to)) before.get(to)?.push(from);
      else before.set(to, [from]);
    }
    for (const to of flow.next(from)) if (mixes(from, to, flow)) mixingEdges.push([from, to]);
  }
  const backwards = (ends: Vertex[]): Set<Vertex> => flow.reach(ends, (vertex) => before.get(vertex) ?? []);
  const sorted = (isMixed: boolean): Vertex[] =>
    positions.filter((each) => isSorted(each, isMixed)).map(({ node }) => node);
  const mixed = backwards(sorted(true));
  const mixing = mixingEdges.flatMap(([from, to]) => (mixed.has(to) ? [from] : []));
  return { single: backwards([...sorted(false), ...mixing]), mixed };
}
