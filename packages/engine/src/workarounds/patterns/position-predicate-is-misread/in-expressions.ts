// A number in a predicate stands for a position. The engine knows that only if the compiler can tell the type, or if the
// predicate is one variable. So in row[$map?index] or row[f:index()], it would take the number for true.

import type { Expression } from '@resultdoc/xpath';
import type { NodeRewrite } from '../../../rewrite/rule.js';
import type { Code } from '../../../stylesheet/code.js';
import { standard } from '../../../stylesheet/names.js';
import { mayBe } from '../../../stylesheet/types.js';
import { withNumberTest } from './predicates.js';

const NUMERIC_FUNCTIONS = standard('last position count number string-length index-of');

function isKnownToEngine(predicate: Expression, code: Code): boolean {
  if (predicate.kind === 'binary') return predicate.operator === '+' || predicate.operator === '-';
  return predicate.kind === 'literal' || predicate.kind === 'variable' || code.isCallOf(predicate, NUMERIC_FUNCTIONS);
}

export const inExpressions: NodeRewrite = (node, { code, expression, typeOf }) => {
  if (node.kind !== 'filter' || !mayBe(typeOf(node.predicate), 'number') || isKnownToEngine(node.predicate, code))
    return undefined;
  return `${expression.textOf(node.base)}[${withNumberTest(expression.textOf(node.predicate))}]`;
};
