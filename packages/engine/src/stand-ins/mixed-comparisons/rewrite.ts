// To be compared with a double, a decimal must first become one. The engine compares all its digits.

import { COMPARISONS, type Expression } from '@resultdoc/xpath';
import type { NodeRule, StandIn } from '../../rewrite/stand-in.js';
import { XS } from '../../stylesheet/names.js';
import { isExact, isOnly, mayBeExact } from '../../stylesheet/types.js';

const expressions: NodeRule = (node, { context, expression, typeOf }) => {
  if (node.kind !== 'binary' || !COMPARISONS.includes(node.operator) || context.compatible) return undefined;
  const mayBeLong = (each: Expression): boolean =>
    each.kind !== 'literal' && isExact(typeOf(each)) && typeOf(each).numbers === 'exact';
  const isDouble = (each: Expression): boolean => isOnly(typeOf(each), 'number', 'node') && !mayBeExact(typeOf(each));
  const operands = [node.left, node.right];
  if (!operands.some(mayBeLong) || !operands.some(isDouble)) return undefined;
  const texts = operands.map((each) => `(${expression.textOf(each)})${mayBeLong(each) ? ` ! ${XS}double(.)` : ''}`);
  return `(${texts.join(` ${node.operator} `)})`;
};

export const mixedComparisons: StandIn = { expressions };
