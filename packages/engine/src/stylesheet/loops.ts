// How many loops there are around an expression, and around the place where a variable gets its value.
import type { Expression } from '@resultdoc/xpath';
import type { Binder } from './code.js';
import type { Entry, Stylesheet } from './model.js';
import { type Position, positionsOf } from './positions.js';
import { isXsl } from './xslt-tree.js';

const LOOPS = ['for-each', 'for-each-group', 'iterate', 'analyze-string', 'merge', 'key'];

/** Whether a node evaluates its child once for each of several items. */
function repeats(parent: Expression, child: Expression): boolean {
  if (parent.kind === 'filter') return child === parent.predicate;
  if (parent.kind === 'path') return child === parent.right;
  if (parent.kind === 'binary') return parent.operator === '!' && child === parent.right;
  if (parent.kind === 'binding') return parent.keyword !== 'let' && child !== parent.clauses[0]?.value;
  return parent.kind === 'inline-function';
}

const loopsAbove = ({ parent }: Entry): number =>
  parent ? loopsAbove(parent) + Number(isXsl(parent.element, ...LOOPS)) : 0;

/** It counts within one declaration. */
export function loopsAround(node: Expression, stylesheet: Stylesheet): number {
  const { parent, entry, attribute } = stylesheet.once(positionsOf).get(node) as Position;
  if (parent) return loopsAround(parent, stylesheet) + Number(repeats(parent, node));
  if (!entry) return 0;
  const isForEachItem = isXsl(entry.element, 'sort') || (isXsl(entry.element, ...LOOPS) && attribute !== 'select');
  return loopsAbove(entry) + Number(isForEachItem);
}

/** Whether a local variable keeps its value while the innermost loop around a node runs. */
export function isBoundOutsideLoop(binder: Binder, node: Expression, stylesheet: Stylesheet): boolean {
  const loops = loopsAround(node, stylesheet);
  if (binder.kind === 'local') return loopsAbove(stylesheet.entryOf(binder.element)) < loops;
  return 'value' in binder && loopsAround(binder.value, stylesheet) + Number(binder.kind === 'each') < loops;
}
