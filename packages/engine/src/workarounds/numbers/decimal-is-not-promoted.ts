// To be compared with a double, a decimal must first become one. The engine compares all its digits.

import { type Binary, COMPARISONS, type Expression } from '@resultdoc/xpath';
import type { Editing, NodeRewrite, Rule } from '../../rewrite/rule.js';
import { XS } from '../../stylesheet/names.js';
import { isExact, isOnly, mayBeExact } from '../../stylesheet/types.js';

/** The two operands of a comparison, made comparable. Undefined if they are so already. */
export function comparableOperands({ left, right }: Binary, { expression, typeOf }: Editing): string[] | undefined {
  const mayBeLong = (each: Expression): boolean =>
    each.kind !== 'literal' && isExact(typeOf(each)) && typeOf(each).numbers === 'exact';
  const isDouble = (each: Expression): boolean => isOnly(typeOf(each), 'number', 'node') && !mayBeExact(typeOf(each));
  const operands = [left, right];
  if (!operands.some(mayBeLong) || !operands.some(isDouble)) return undefined;
  return operands.map((each) => `(${expression.textOf(each)})${mayBeLong(each) ? ` ! ${XS}double(.)` : ''}`);
}

const expressions: NodeRewrite = (node, editing) => {
  if (node.kind !== 'binary' || !COMPARISONS.includes(node.operator) || editing.context.compatible) return undefined;
  const operands = comparableOperands(node, editing);
  return operands && `(${operands.join(` ${node.operator} `)})`;
};

export const decimalIsNotPromoted: Rule = {
  name: 'decimal-is-not-promoted',
  // Those rules answer for some comparisons, and the first of them promotes its operands too.
  after: ['nan-is-never-unequal', 'chained-comparison-is-refused'],
  expressions,
};
