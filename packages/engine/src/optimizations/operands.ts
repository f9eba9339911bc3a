// What the optimizations of XPath ask about the parts of an expression.
import { childrenOf, type Expression, holds, ungrouped, visit } from '@resultdoc/xpath';
import type { Editing } from '../rewrite/rule.js';
import { effectsOf, mayRaise } from '../stylesheet/effects.js';
import { asksForPosition, focusOfUserFunction, usesFocus } from '../stylesheet/focus.js';
import { longSequencesOf } from '../stylesheet/long-sequences.js';
import { positionsOf } from '../stylesheet/positions.js';
import { mayBe } from '../stylesheet/types.js';

/** Not so for a step of a pattern, nor for XPath that is rewritten while a stylesheet runs. */
export function canBeOptimized(node: Expression, { code, context }: Editing): boolean {
  const positions = context.stylesheet.once(positionsOf);
  if (!positions.get(node)?.entry) return false;
  if (code.purpose.role !== 'pattern') return true;
  for (let at = positions.get(node); at?.parent; at = positions.get(at.parent))
    if (at.parent.kind === 'filter' && at.parent.predicate === at.node) return true;
  return false;
}

/** Whether it must be evaluated as often as it is written, and where. */
export const hasEffects = (node: Expression, { code, context }: Editing): boolean =>
  context.stylesheet.once(effectsOf).in(node, code) ||
  holds(node, (part) => focusOfUserFunction(part, code) !== undefined);

export const mayFail = (tree: Expression, { code, context }: Editing): boolean =>
  holds(tree, (node) => mayRaise(node, code, context.stylesheet));

export const mayBeLong = (node: Expression, { context, typeOf }: Editing): boolean =>
  typeOf(node).most === 'many' && context.stylesheet.once(longSequencesOf).has(node);

/** Whether a part of a predicate has the same value for each item, and can be evaluated once for all. */
export const isSameForEachItem = (node: Expression, editing: Editing): boolean =>
  !usesFocus(node, editing.code) && !hasEffects(node, editing);

/** Whether a predicate may select by position. */
export const mayCount = (predicate: Expression, { code, typeOf }: Editing): boolean =>
  mayBe(typeOf(predicate), 'number') || asksForPosition(predicate, code);

/** The operands of `a and b and c`. Anything else is its own only operand. */
export function conjunctsOf(node: Expression): Expression[] {
  const inner = ungrouped(node);
  return inner.kind === 'binary' && inner.operator === 'and' ? childrenOf(inner).flatMap(conjunctsOf) : [inner];
}

/** The predicates of `a[p][q]`, from the left. */
export const predicatesOf = (node: Expression): Expression[] =>
  node.kind === 'filter' ? [...predicatesOf(node.base), node.predicate] : [];

/** The references in an expression to variables that are bound outside it. */
export function freeVariablesOf(tree: Expression, { code }: Editing): Expression[] {
  const free: Expression[] = [];
  visit(tree, (node) => {
    const binder = code.binders.get(node);
    const isOwn = binder && 'value' in binder && binder.value.start >= tree.start && binder.value.end <= tree.end;
    if (binder && !isOwn) free.push(node);
  });
  return free;
}
