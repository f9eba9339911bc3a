// A number in a predicate stands for a position. The engine knows that only if the compiler can tell the type, or if the
// predicate is one variable. So in row[$map?index] or row[f:index()], it would take the number for true.

import type { Expression } from '@resultdoc/xpath';
import type { Editing, NodeRewrite } from '../../../rewrite/rule.js';
import { standard } from '../../../stylesheet/names.js';
import { mayBe } from '../../../stylesheet/types.js';
import { withNumberTest } from './predicates.js';

const NUMERIC_FUNCTIONS = standard('last position count number string-length index-of');

function isKnownToEngine(predicate: Expression, { code, expression }: Editing): boolean {
  if (predicate.kind === 'binary') return predicate.operator === '+' || predicate.operator === '-';
  const isPlain = ['variable', 'literal'].includes(predicate.kind) || code.isCallOf(predicate, NUMERIC_FUNCTIONS);
  return isPlain && expression.textOf(predicate) === expression.asWritten(predicate);
}

const isMisread = (predicate: Expression, editing: Editing): boolean =>
  mayBe(editing.typeOf(predicate), 'number') && !isKnownToEngine(predicate, editing);

/** A predicate in its brackets, for a rule that writes a filter by itself. */
export function inBrackets(predicate: Expression, editing: Editing): string {
  const text = editing.expression.textOf(predicate);
  return `[${isMisread(predicate, editing) ? withNumberTest(text) : text}]`;
}

export const inExpressions: NodeRewrite = (node, editing) =>
  node.kind === 'filter' && isMisread(node.predicate, editing)
    ? editing.expression.textOf(node.base) + inBrackets(node.predicate, editing)
    : undefined;
