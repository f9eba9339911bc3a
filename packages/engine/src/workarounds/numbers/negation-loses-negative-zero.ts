// The engine negates a double by taking it from zero, so there is never a negative zero. XPath 1.0 does not show one.

import { Argument } from '../../rewrite/argument.js';
import { type OwnFunction, ownCall } from '../../rewrite/own-functions.js';
import type { NodeRewrite, Rule } from '../../rewrite/rule.js';
import { XS } from '../../stylesheet/names.js';
import { isExact } from '../../stylesheet/types.js';

const NEGATED: OwnFunction = {
  name: 'minus',
  cannotFail: true,
  params: { value: `${XS}numeric?` },
  as: `${XS}numeric?`,
  body: `if ($value instance of ${XS}double) then $value * -1 else -$value`,
};

const expressions: NodeRewrite = (node, { context, expression, typeOf }) => {
  if (node.kind !== 'unary' || node.operator !== '-' || context.compatible) return undefined;
  const { operand } = node;
  if (operand.kind === 'literal' || isExact(typeOf(operand))) return undefined;
  return `(${ownCall(NEGATED, [new Argument(expression.textOf(operand), operand, typeOf(operand))], context)})`;
};

export const negationLosesNegativeZero: Rule = { name: 'negation-loses-negative-zero', expressions };
