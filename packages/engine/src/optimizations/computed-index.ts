// In `$table[$a mod 8 + $table[$b]]`, the engine computes the position again for each item of the table. Generated parsers do
// little else. So a position that does not depend on the item is computed first, and the engine then goes straight to it.

import { childrenOf, type Expression } from '@resultdoc/xpath';
import type { NodeRewrite, Rule } from '../rewrite/rule.js';
import { ownName } from '../runtime-names.js';
import { usesFocus } from '../stylesheet/focus.js';
import { mayBe } from '../stylesheet/types.js';

const INDEX = `$${ownName('index')}`;

/** The engine does as well by itself with these. */
function isPlain(node: Expression): boolean {
  if (node.kind === 'binary') return ['+', '-'].includes(node.operator) && childrenOf(node).every(isPlain);
  return node.kind === 'literal' || node.kind === 'variable';
}

const expressions: NodeRewrite = (node, { code, expression, typeOf }) => {
  if (node.kind !== 'filter' || node.base.kind !== 'variable') return undefined;
  const { base, predicate } = node;
  if (isPlain(predicate) || !mayBe(typeOf(predicate), 'number') || usesFocus(predicate, code)) return undefined;
  const table = expression.textOf(base);
  // With no items, the predicate is not evaluated, and so cannot fail.
  return `(if (empty(${table})) then () else let ${INDEX} := (${expression.textOf(predicate)}) return ${table}[${INDEX}])`;
};

export const computedIndex: Rule = { name: 'computed-index', expressions };
