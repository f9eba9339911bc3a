// Predicates that select by position, which the engine by itself gets wrong with no error.
import type { StandIn } from '../../rewrite/stand-in.js';
import { inExpressions } from './in-expressions.js';
import { inPatterns } from './in-patterns.js';

export const positions: StandIn = { expressions: inExpressions, patterns: inPatterns };
