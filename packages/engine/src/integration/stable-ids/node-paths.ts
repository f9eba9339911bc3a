// What generate-id() adds to the ID of a tree's root, spelled as the engine spells it, in a time that does not grow
// with the number of a node's siblings.
import { saxon } from '../../saxon.js';
import type { EngineAttribute, EngineNode } from '../../saxon-types.js';

/** Up to this many siblings, counting them is quicker than keeping a table of their positions. */
const FEW = 16;
const LETTERS = 26;

const positionsIn = new WeakMap<EngineNode, Map<EngineNode, number>>();

/** Starts at 1. */
function positionOf(node: EngineNode, parent: EngineNode): number {
  let child = parent.firstChild;
  for (let position = 1; child && position <= FEW; position++, child = child.nextSibling)
    if (child === node) return position;
  let positions = positionsIn.get(parent);
  if (!positions?.has(node)) {
    positions = new Map();
    for (child = parent.firstChild; child; child = child.nextSibling) positions.set(child, positions.size + 1);
    positionsIn.set(parent, positions);
  }
  return positions.get(node) as number;
}

/** As the columns of a spreadsheet are named: a to z, then aa. */
function inLetters(position: number): string {
  let letters = '';
  for (let rest = position; rest > 0; rest = Math.floor((rest - 1) / LETTERS))
    letters = String.fromCharCode(0x61 + ((rest - 1) % LETTERS)) + letters;
  return letters;
}

/** The case changes from one level to the next, which tells them apart. */
function pathOfChild(node: EngineNode): string {
  const steps: string[] = [];
  for (let child = node; child.parentNode; child = child.parentNode)
    steps.push(inLetters(positionOf(child, child.parentNode)));
  return steps
    .reverse()
    .map((step, depth) => (depth % 2 === 0 ? step.toUpperCase() : step))
    .join('');
}

/** `node` is not the root of its tree. */
export function pathBelowRoot(node: EngineNode | EngineAttribute): string {
  if (!(node instanceof saxon().XdmAttributeNode)) return pathOfChild(node as EngineNode);
  const name = `Q{${node.namespaceURI ?? ''}}${node.localName}`;
  return `${pathOfChild(node.parent as EngineNode)}A${name.replace(/[^A-Za-z]/g, (sign) => `0${sign.charCodeAt(0)}`)}`;
}
