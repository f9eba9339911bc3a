// The compiler refuses a pattern that begins with a local variable, or with a predicate after it, matches every node. So such
// a pattern becomes a test of whether the same path, as an expression, selects the node.

import { stepsOf, unfiltered } from '@resultdoc/xpath';
import type { NodeRewrite, Rule } from '../../rewrite/rule.js';

const patterns: NodeRewrite = (node, { code, expression }) => {
  const [first = node] = stepsOf(node);
  if (code.binders.get(unfiltered(first))?.kind !== 'local') return undefined;
  return `(node() | @* | document-node())[exists(. intersect (${expression.textOf(node)}))]`;
};

export const localVariableIsRefused: Rule = { name: 'local-variable-is-refused', patterns };
