// The engine does not give xsl:evaluate its default collation, so there each comparison names it.

import { stringLiteral } from '../../params.js';
import { call } from '../../rewrite/calls.js';
import type { NodeRewrite } from '../../rewrite/rule.js';
import { runtimeName } from '../../runtime-names.js';
import { CODEPOINT } from '../../stylesheet/collation-uris.js';
import { XS } from '../../stylesheet/names.js';
import { isOnly } from '../../stylesheet/types.js';

const GENERAL = new Map(Object.entries({ '=': 'eq', '!=': 'ne', '<': 'lt', '<=': 'le', '>': 'gt', '>=': 'ge' }));
const isText = (item: string): string =>
  `(${['string', 'untypedAtomic', 'anyURI'].map((type) => `${item} instance of ${XS}${type}`).join(' or ')})`;

export const comparisonInEvaluate: NodeRewrite = (node, { context, expression, typeOf }) => {
  if (!context.isAtRunTime || context.collation === CODEPOINT || node.kind !== 'binary') return undefined;
  const { operator } = node;
  const word = GENERAL.get(operator) ?? [...GENERAL.values()].find((each) => each === operator);
  const operands = [node.left, node.right];
  if (!word || operands.some((each) => isOnly(typeOf(each), 'number', 'boolean'))) return undefined;
  const collation = `${runtimeName('Collation')}(${stringLiteral(context.collation)}, false())`;
  const test = `if (${isText('$a')} and ${isText('$b')}) then compare($a, $b, ${collation}) ${word} 0 else $a ${operator} $b`;
  const lambda = GENERAL.has(operator)
    ? `function($as, $bs) { some $a in $as, $b in $bs satisfies (${test}) }`
    : `function($a, $b) { ${test} }`;
  return `(${call(
    lambda,
    operands.map((each) => `data((${expression.textOf(each)}))`),
  )})`;
};
