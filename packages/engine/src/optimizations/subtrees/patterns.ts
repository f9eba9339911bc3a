// Tells from the names in a pattern which nodes it cannot match. Namespaces and predicates are ignored.
import { alternativesOf, type Expression, type Step, stepsOf, unfiltered } from '@resultdoc/xpath';
import type { RuleNames } from '../../compiled.js';

const LEAVES: Record<string, string> = { comment: '#comment', 'processing-instruction': '#instruction' };

/** Undefined if it is not a plain step on the child or the attribute axis. */
function plainStep(filtered: Expression): Step | undefined {
  const step = unfiltered(filtered);
  if (step.kind !== 'step' || (step.axis !== 'child' && step.axis !== 'attribute')) return undefined;
  const { test } = step;
  return test.kind === 'name-test' || ['text', 'node', ...Object.keys(LEAVES)].includes(test.of) ? step : undefined;
}

const nameOf = ({ test }: Step): string | undefined =>
  test.kind === 'name-test' && test.name.local !== '*' ? test.name.local : undefined;

/** Adds what a path can match. False if that could be any node. */
function addPath(path: Expression, names: RuleNames): boolean {
  const steps = stepsOf(path).map(plainStep);
  if (!steps.every((step) => step !== undefined)) return false;
  const last = steps.at(-1);
  if (!last) return true;
  const leaf = last.test.kind === 'kind-test' ? LEAVES[last.test.of] : undefined;
  const named = steps.findLast(nameOf);
  if (named === last) names.matched.push(`${last.axis === 'attribute' ? '@' : ''}${nameOf(last)}`);
  else if (leaf) names.matched.push(leaf);
  else if (named?.axis === 'child') names.enclosing.push(nameOf(named) as string);
  else return false;
  return true;
}

/** Undefined if one of the patterns could match a node of any name. */
export function namesIn(patterns: readonly Expression[]): RuleNames | undefined {
  const names: RuleNames = { matched: [], enclosing: [] };
  return patterns.flatMap(alternativesOf).every((path) => addPath(path, names)) ? names : undefined;
}
