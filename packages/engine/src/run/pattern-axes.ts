// To match a pattern such as row[2]/cell, the engine also tries it on a row that has no parent. For that it changes the
// first axis in the SEF from child to self, and never changes it back. Each later use of the pattern would then match the
// wrong nodes, in the same transformation or in the next. So these axes ignore what is written to them.
import type { SefNode } from '../saxon-types.js';

function fixName(axis: SefNode): void {
  const { name } = axis;
  Object.defineProperty(axis, 'name', { enumerable: true, get: () => name, set() {} });
}

function fixAxesBelow(node: SefNode, isInPattern: boolean): void {
  if (isInPattern && node.N === 'axis') fixName(node);
  for (const child of node.C ?? []) fixAxesBelow(child, isInPattern || node.N === 'p.genNode');
}

/** Parses a SEF, ready to be run any number of times. */
export function parseForRuns(text: string): SefNode {
  const sef: SefNode = JSON.parse(text);
  if (text.includes('"p.genNode"')) fixAxesBelow(sef, false);
  return sef;
}
