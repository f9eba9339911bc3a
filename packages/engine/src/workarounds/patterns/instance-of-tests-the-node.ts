// In a pattern, the engine takes a predicate such as [$value instance of xs:string] for a test of the node itself.

import { ungrouped } from '@resultdoc/xpath';
import type { NodeRewrite, Rule } from '../../rewrite/rule.js';

const patterns: NodeRewrite = (node, { expression, pattern }) => {
  const test = node.kind === 'filter' ? ungrouped(node.predicate) : undefined;
  if (node.kind !== 'filter' || test?.kind !== 'type-test' || test.operator !== 'instance') return undefined;
  return test.operand.kind === 'context-item'
    ? undefined
    : `${pattern.textOf(node.base)}[${expression.textOf(node.predicate)} and true()]`;
};

export const instanceOfTestsTheNode: Rule = {
  name: 'instance-of-tests-the-node',
  after: ['position-predicate-is-misread'],
  patterns,
};
