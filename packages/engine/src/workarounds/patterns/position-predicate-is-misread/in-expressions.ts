// A number in a predicate stands for a position. The engine knows that only if the compiler can tell the type, or if the
// predicate is one variable. So in row[$map?index] or row[f:index()], it would take the number for true.

import type { Expression } from '@resultdoc/xpath';
import type { Editing, NodeRewrite } from '../../../rewrite/rule.js';
import { standard } from '../../../stylesheet/names.js';
import { mayBe } from '../../../stylesheet/types.js';
import { withNumberTest } from './predicates.js';

const NUMERIC_FUNCTIONS = standard('last position count number string-length index-of');

function isKnownToEngine(predicate: Expression, { code, expression }: Editing): boolean {
  if (predicate.kind === 'variable') return expression.textOf(predicate) === expression.asWritten(predicate);
  if (predicate.kind === 'binary') return predicate.operator === '+' || predicate.operator === '-';
  return predicate.kind === 'literal' || code.isCallOf(predicate, NUMERIC_FUNCTIONS);
}

export const inExpressions: NodeRewrite = (node, editing) => {
  const { expression, typeOf } = editing;
  if (node.kind !== 'filter' || !mayBe(typeOf(node.predicate), 'number') || isKnownToEngine(node.predicate, editing))
    return undefined;
  return `${expression.textOf(node.base)}[${withNumberTest(expression.textOf(node.predicate))}]`;
};
