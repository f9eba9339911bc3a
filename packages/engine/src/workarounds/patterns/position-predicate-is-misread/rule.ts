// Predicates that select by position, which the engine by itself gets wrong with no error.
import type { Rule } from '../../../rewrite/rule.js';
import { inExpressions } from './in-expressions.js';
import { inPatterns } from './in-patterns.js';

export const positionPredicateIsMisread: Rule = {
  name: 'position-predicate-is-misread',
  // The first takes the whole of a path, with its predicates. What the others write is read rightly.
  after: ['local-variable-is-refused', 'computed-position', 'equality-index', 'position-tables'],
  expressions: inExpressions,
  patterns: inPatterns,
};
