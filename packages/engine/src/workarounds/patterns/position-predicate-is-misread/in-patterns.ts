// The engine gets predicates that select by position wrong in a pattern. It takes a computed number, as in row[$n], for
// true. It overlooks position() and last() inside a call or a condition, as in row[not(position() = 1)]. And where a step
// does not count among siblings, as in descendant::row[2], it counts from the wrong node.

import { childrenOf, type Expression, type Filter, stepsOf, unfiltered } from '@resultdoc/xpath';
import { isInKeptList } from '../../../optimizations/node-sets.js';
import type { Editing, NodeRewrite } from '../../../rewrite/rule.js';
import type { Code } from '../../../stylesheet/code.js';
import { asksForPosition } from '../../../stylesheet/focus.js';
import type { Stylesheet } from '../../../stylesheet/model.js';
import { standard } from '../../../stylesheet/names.js';
import { buildsNodes, isBinder } from '../../../stylesheet/positions.js';
import { mayBe } from '../../../stylesheet/types.js';
import { hasContent, isXsl } from '../../../stylesheet/xslt-tree.js';
import { NUMBER, withNumberTest } from './predicates.js';

const POSITION = standard('position');
const LAST = standard('last');

/** The engine has these right, and is fast with them. */
function isKnownPosition(predicate: Expression, code: Code): boolean {
  const isFixed = (node: Expression): boolean =>
    (node.kind === 'literal' && node.type === 'integer') || code.isCallOf(node, LAST);
  if (predicate.kind !== 'binary') return isFixed(predicate);
  return (
    ['=', 'eq'].includes(predicate.operator) && code.isCallOf(predicate.left, POSITION) && isFixed(predicate.right)
  );
}

/** Whether each node that a step selects is a child of the node that it starts from. */
function startsAtParent(step: Expression): boolean {
  const base = unfiltered(step);
  if (base.kind === 'step') return base.axis === 'child';
  return (base.kind === 'group' || base.kind === 'binary') && childrenOf(base).every(startsAtParent);
}

/** Whether a part of a pattern has a position that is not counted among siblings. */
function countsFromAfar(node: Expression, editing: Editing): boolean {
  if (node.kind !== 'filter')
    return node.kind !== 'call' && childrenOf(node).some((child) => countsFromAfar(child, editing));
  const isPositional = mayBe(editing.typeOf(node.predicate), 'number') || asksForPosition(node.predicate, editing.code);
  return (isPositional && !startsAtParent(node)) || countsFromAfar(node.base, editing);
}

/** A quick test that each node passes which the last step of a path selects. */
function writeGuard(step: Expression, { expression }: Editing): string {
  const base = unfiltered(step);
  if (base.kind === 'context-item') return '.';
  const isElement =
    base.kind === 'step' && base.test.kind === 'name-test' && !['attribute', 'namespace'].includes(base.axis);
  return isElement ? expression.asWritten(base.test) : '(node() | @* | document-node())';
}

/** In a pattern, a first step on the child axis also matches a node that has no parent. This gives the path from there. */
function fromParentless(start: Expression, { expression }: Editing): string | undefined {
  let first = start;
  while (first.kind === 'path' && first.left) first = first.left;
  const step = unfiltered(first);
  if (step.kind !== 'step' || step.axis !== 'child') return undefined;
  // No rule puts anything before the first step of a path.
  const rest = expression.textOf(start).slice(expression.textOf(step).length);
  const isDocument = step.test.kind === 'kind-test' && step.test.of === 'document-node';
  return `root(.)${isDocument ? '' : '[not(self::document-node())]'}/(self::${expression.asWritten(step.test)}${rest})`;
}

/** The start of a path becomes one step, which asks whether that path selects the node, as the standard defines it. */
function byDefinition(start: Expression, last: Expression, editing: Editing): string {
  const path = editing.expression.textOf(start);
  const guard = writeGuard(last, editing);
  if (guard === '.') return `.[exists(${path})]`;
  const selections = [`ancestor-or-self::node()/(${path})`, fromParentless(start, editing) ?? []].flat();
  return `${guard}[exists((${selections.join(', ')}) intersect .)]`;
}

function amongSiblings(filter: Filter, editing: Editing): string | undefined {
  const [{ base, predicate }, { code, expression, typeOf }] = [filter, editing];
  if (isKnownPosition(predicate, code)) return undefined;
  const text = expression.textOf(predicate);
  const isComputed = mayBe(typeOf(predicate), 'number');
  // The engine does see a call at the top.
  if (asksForPosition(predicate, code))
    return isInKeptList(filter, editing) ?? `position() > 0 and ${isComputed ? withNumberTest(text) : `(${text})`}`;
  if (!isComputed) return undefined;
  // With position(), the engine would count the siblings of each node, even if the value turns out to be no number.
  const isAtNumber = `(if (..) then exists((../${expression.textOf(base)})[${NUMBER}] intersect .) else ${NUMBER} = 1)`;
  return withNumberTest(text, isAtNumber);
}

const counted: NodeRewrite = (node, editing) => {
  if (node.kind === 'path')
    return node.right && countsFromAfar(node.right, editing) ? byDefinition(node, node.right, editing) : undefined;
  if (node.kind !== 'filter') return undefined;
  if (countsFromAfar(node, editing)) return byDefinition(node, node, editing);
  const predicate = amongSiblings(node, editing);
  return predicate && `${editing.pattern.textOf(node.base)}[${predicate}]`;
};

function hasPosition(node: Expression, editing: Editing): boolean {
  if (node.kind !== 'filter') return false;
  return (
    mayBe(editing.typeOf(node.predicate), 'number') ||
    asksForPosition(node.predicate, editing.code) ||
    hasPosition(node.base, editing)
  );
}

const COPYING = standard('copy-of analyze-string');

/** Whether it can make an element that has no parent. */
const makesLoneElements = ({ entries, allCode }: Stylesheet): boolean =>
  allCode.some((code) => code.callsAny(COPYING)) ||
  entries.some(
    ({ element }) =>
      (isXsl(element, 'function', 'map-entry') || (isBinder(element) && !buildsNodes(element))) && hasContent(element),
  );

/** An element that has no parent is the first and the last of its kind. The engine finds it at no position. */
export const inPatterns: NodeRewrite = (node, editing) => {
  const text = counted(node, editing);
  const { parent } = editing.positionOf(node);
  const steps = stepsOf(node);
  const isWhole = parent === undefined || parent.kind === 'binary';
  if (!isWhole || !steps[0] || !hasPosition(steps[0], editing) || !editing.context.stylesheet.once(makesLoneElements))
    return text;
  const selection = fromParentless(node, editing);
  if (!selection) return text;
  return `(${text ?? editing.pattern.keeping(node)} | ${writeGuard(steps.at(-1) as Expression, editing)}[exists(${selection} intersect .)])`;
};
