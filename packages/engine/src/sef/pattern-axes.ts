// When the engine first uses a pattern such as row[2]/cell, it changes the first axis in the SEF from child to self, so that
// a row with no parent can match too. But on the self axis every row is at position 1. Each later use of the pattern, in
// the same transformation or the next, would match the wrong nodes. So an axis with a positional predicate ignores that change.
import type { SefNode } from '../saxon-types.js';

const isPositional = ({ N, flags }: SefNode): boolean => N === 'subscript' || (N === 'filter' && /p/.test(flags ?? ''));

/** The step that a row of predicates applies to. */
function stepUnder(node: SefNode): SefNode {
  const [filtered] = node.N === 'subscript' || node.N === 'filter' ? (node.C ?? []) : [];
  return filtered ? stepUnder(filtered) : node;
}

function fixAxis(step: SefNode): void {
  const { N, name } = step;
  if (N === 'axis') Object.defineProperty(step, 'name', { enumerable: true, get: () => name, set() {} });
}

function fixAxesBelow(node: SefNode, isInPattern: boolean): void {
  if (isInPattern && isPositional(node)) fixAxis(stepUnder(node));
  for (const child of node.C ?? []) fixAxesBelow(child, isInPattern || node.N === 'p.genNode');
}

/** Parses a SEF, ready to be run any number of times. */
export function parseForRuns(text: string): SefNode {
  const sef: SefNode = JSON.parse(text);
  fixAxesBelow(sef, false);
  return sef;
}
