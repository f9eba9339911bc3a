// Predicates that select by position, which the engine by itself gets wrong with no error.
import type { Rule } from '../../../rewrite/rule.js';
import { inExpressions } from './in-expressions.js';
import { inPatterns } from './in-patterns.js';

export const positionPredicateIsMisread: Rule = {
  name: 'position-predicate-is-misread',
  expressions: inExpressions,
  patterns: inPatterns,
};
