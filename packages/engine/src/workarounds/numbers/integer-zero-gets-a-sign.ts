// The engine keeps integers as doubles, so a zero from a product, from idiv or from a cast can have a sign. That shows once it becomes
// a double.

import type { Expression } from '@resultdoc/xpath';
import { type OwnFunction, ownCall } from '../../rewrite/own-functions.js';
import type { NodeRewrite, Rule } from '../../rewrite/rule.js';
import { XS } from '../../stylesheet/names.js';
import { mayBeExact } from '../../stylesheet/types.js';

const PRODUCT: OwnFunction = {
  name: 'product',
  cannotFail: true,
  params: { value: `${XS}anyAtomicType?` },
  as: `${XS}anyAtomicType?`,
  body: `if ($value instance of ${XS}integer and not($value)) then 0 else $value`,
};

const isPositive = (node: Expression): boolean => node.kind === 'literal' && Number(node.value) > 0;

/** Adding zero would do the same, but the engine overflows its stack on a long integer. */
export const withUnsignedZero = (integer: string): string => `((${integer}) ! (if (.) then . else 0))`;

const ofTruncation: NodeRewrite = (node, { code, expression, typeOf }) => {
  const isCast = node.kind === 'call' && code.functionName(node.name) === `${XS}integer` && node.args.length === 1;
  const truncates = isCast
    ? typeOf(node.args[0] as Expression).numbers === 'double'
    : node.kind === 'binary' && node.operator === 'idiv';
  return truncates && !code.setting.compatible ? withUnsignedZero(expression.keeping(node)) : undefined;
};

const ofProduct: NodeRewrite = (node, { context, expression, typeOf }) => {
  if (node.kind !== 'binary' || node.operator !== '*' || context.compatible) return undefined;
  const operands = [node.left, node.right];
  const types = operands.map((operand) => typeOf(operand));
  if (!types.every(mayBeExact) || types.every(({ numbers }) => numbers === 'count')) return undefined;
  if (operands.some(isPositive)) return undefined;
  const product = operands.map((operand) => `(${expression.textOf(operand)})`).join(' * ');
  return `(${ownCall(PRODUCT, [product], context)})`;
};

export const integerZeroGetsASign: Rule = {
  name: 'integer-zero-gets-a-sign',
  after: ['division-loses-digits'],
  expressions: (node, editing) => ofProduct(node, editing) ?? ofTruncation(node, editing),
};
