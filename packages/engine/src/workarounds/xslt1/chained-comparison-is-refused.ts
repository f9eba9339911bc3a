// XPath 1.0 allows `a = b = c` and `a = b < c`. Later versions want parentheses, and so does the engine in XSLT 1.0.
// `a < b < c` is left for it to refuse, as with parentheses it would compare booleans where XPath 1.0 compares numbers.
import { COMPARISONS, type Expression } from '@resultdoc/xpath';
import type { Rule } from '../../rewrite/rule.js';

const isComparison = (node: Expression): boolean => node.kind === 'binary' && COMPARISONS.includes(node.operator);

export const chainedComparisonIsRefused: Rule = {
  name: 'chained-comparison-is-refused',
  // That rule parenthesizes the operands of != itself.
  after: ['nan-is-never-unequal'],

  servesWhileCompiling: true,
  expressions(node, { expression }) {
    if (node.kind !== 'binary' || !['=', '!='].includes(node.operator) || ![node.left, node.right].some(isComparison))
      return undefined;
    return `(${expression.textOf(node.left)}) ${node.operator} (${expression.textOf(node.right)})`;
  },
};
