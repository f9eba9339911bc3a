// What generate-id() adds to the ID of a tree's root, spelled as the engine spells it, in a time that does not grow
// with the number of a node's siblings.
import { positionAmongSiblings } from '../../run/trees/positions.js';
import { saxon } from '../../saxon.js';
import type { EngineAttribute, EngineNode } from '../../saxon-types.js';

const LETTERS = 26;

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
    steps.push(inLetters(positionAmongSiblings(child)));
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
