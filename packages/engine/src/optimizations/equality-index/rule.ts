// The engine tests each item of a sequence each time that it is searched for a value, so a join takes quadratic time. A
// sequence that is searched again gets an index instead, as if the user had declared an xsl:key.
import type { Rule } from '../../rewrite/rule.js';
import { canBeOptimized } from '../operands.js';
import { joins } from './filters.js';
import { searches } from './membership.js';
import { runtime } from './runtime.js';

export const equalityIndex: Rule = {
  name: 'equality-index',
  // It takes the sequence as that rule has kept it.
  after: ['loop-invariants'],
  runtime,
  expressions: (node, editing) => (canBeOptimized(node, editing) ? joins(node, editing) : undefined),
  aroundExpressions: (text, node, editing) =>
    canBeOptimized(node, editing) ? searches(text, node, editing) : undefined,
};
