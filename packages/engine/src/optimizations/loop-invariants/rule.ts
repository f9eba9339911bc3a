// The engine evaluates `(//b)[1]` or `sum(../item/price)` anew for each item of a loop. So the value of such an expression is
// kept, and serves for as long as its anchor is the same.
import type { Expression } from '@resultdoc/xpath';
import type { Editing, Rule } from '../../rewrite/rule.js';
import { isXsl } from '../../stylesheet/xslt-tree.js';
import { canBeOptimized, mayFail } from '../operands.js';
import { runtime } from './cache.js';
import { type Invariant, invariantOf } from './invariants.js';
import { coveredNodes, kept } from './kept.js';
import { isRepeated } from './repetition.js';

/** Otherwise the engine might stop before an item that fails, whereas all of a value is kept. */
function isReadInFull(node: Expression, { positionOf, typeOf }: Editing): boolean {
  const { parent, entry, attribute } = positionOf(node);
  const isWholeSelect = !parent && attribute === 'select' && entry !== undefined;
  if (isWholeSelect && isXsl(entry.element, 'variable', 'with-param', 'for-each', 'for-each-group', 'apply-templates'))
    return true;
  return (
    typeOf(node).most === 'one' || (node.kind === 'call' && !['data', 'distinct-values'].includes(node.name.local))
  );
}

function worthKeeping(node: Expression, editing: Editing): Invariant | undefined {
  const invariant = invariantOf(node, editing);
  if (!invariant?.scans || !isRepeated(invariant, node, editing)) return undefined;
  return isReadInFull(node, editing) || !invariant.parts.some((part) => mayFail(part, editing)) ? invariant : undefined;
}

/** Whether a larger expression is kept, which starts from this one. */
function isCovered(node: Expression, editing: Editing): boolean {
  const { parent } = editing.positionOf(node);
  if (editing.context.stylesheet.once(coveredNodes).has(node)) return true;
  const outer = parent && invariantOf(parent, editing);
  if (!parent || !outer || outer.parts.includes(node)) return false;
  return worthKeeping(parent, editing) !== undefined || isCovered(parent, editing);
}

function aroundExpressions(text: string, node: Expression, editing: Editing): string | undefined {
  const invariant = canBeOptimized(node, editing) ? worthKeeping(node, editing) : undefined;
  return invariant && !isCovered(node, editing) ? kept(text, invariant, editing) : undefined;
}

export const loopInvariants: Rule = { name: 'loop-invariants', runtime, aroundExpressions };
