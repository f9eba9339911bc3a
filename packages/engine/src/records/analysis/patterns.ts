// Which regions a pattern may match. Its predicates are analysed on the way.
import { alternativesOf, type Expression, type NodeTest, stepsOf, unfiltered, ungrouped } from '@resultdoc/xpath';
import type { Code } from '../../stylesheet/code.js';
import type { Evaluator } from './expressions.js';
import type { Match, Region } from './regions.js';
import { ANY_NODE, testOf } from './steps.js';
import { type Focus, INNER } from './values.js';

const ORDER: Match[] = ['no', 'maybe', 'yes'];

const both = (a: Match, b: Match): Match => ORDER[Math.min(ORDER.indexOf(a), ORDER.indexOf(b))] as Match;
const any = (matches: Match[]): Match => ORDER.findLast((match) => matches.includes(match)) ?? 'no';

/** What the node that an alternative of a pattern matches must pass. */
export function lastTestOf(alternative: Expression, code: Code): NodeTest {
  const last = unfiltered(stepsOf(alternative).at(-1) ?? alternative);
  return last.kind === 'step' ? testOf(last, code) : ANY_NODE;
}

export const lastTestsOf = (code: Code): NodeTest[] =>
  code.trees.flatMap(alternativesOf).map((alternative) => lastTestOf(alternative, code));

/** Whether each alternative is one step, with no predicate. */
export const isOneStep = ({ trees }: Code): boolean =>
  trees.flatMap(alternativesOf).every((each) => each.kind === 'step' && each.axis === 'child');

/** By section 6.5 of XSLT 3.0. */
export function defaultPriority(alternative: Expression, code: Code): number {
  if (unfiltered(alternative).kind === 'context-item') return alternative.kind === 'filter' ? 1 : -1;
  if (alternative.kind === 'path' && !alternative.right) return -0.5;
  if (alternative.kind !== 'step') return 0.5;
  const { local, uri } = testOf(alternative, code);
  if (local === undefined && uri === undefined) return -0.5;
  return local === undefined || uri === undefined ? -0.25 : 0;
}

export function analyzeMatch(pattern: Expression, region: Region, focus: Focus, evaluator: Evaluator): Match {
  const { regions } = evaluator.analysis;
  const inner = { ...focus, regions: [region], floor: INNER };
  const node = ungrouped(pattern);
  switch (node.kind) {
    case 'context-item':
      return 'yes';
    case 'step': {
      const isDocument = region.kind === 'ancestor' && region.level === 0;
      const test = testOf(node, evaluator.code);
      // node() matches neither a document nor an attribute.
      if (test.kind === 'node' && node.axis === 'child' && (isDocument || region.kind === 'attribute')) return 'no';
      return regions.match(region, test);
    }
    case 'filter': {
      if (analyzeMatch(node.base, region, focus, evaluator) === 'no') return 'no';
      const kept = evaluator.predicateOnChild(node.predicate, lastTestOf(node, evaluator.code), [region], inner, node);
      return kept.length > 0 ? 'maybe' : 'no';
    }
    case 'binary': {
      const [left, right] = [node.left, node.right].map((each) => analyzeMatch(each, region, focus, evaluator)) as [
        Match,
        Match,
      ];
      return node.operator === '|' ? any([left, right]) : both(left, 'maybe');
    }
    case 'path': {
      const document = (each: Region): Match => regions.match(each, { kind: 'document-node' });
      if (!node.right) return document(region);
      const own = analyzeMatch(node.right, region, focus, evaluator);
      if (own === 'no') return own;
      const last = unfiltered(node.right);
      const isDeep = node.operator === '//' || last.kind !== 'step' || !['child', 'attribute'].includes(last.axis);
      const above = regions.along(isDeep ? 'ancestor' : 'parent', [region]);
      const { left } = node;
      const outer = any(above.map((each) => (left ? analyzeMatch(left, each, focus, evaluator) : document(each))));
      const isKnown = region.kind === 'ancestor' || region.kind === 'record';
      return both(both(own, outer), isKnown ? 'yes' : 'maybe');
    }
    default:
      evaluator.value(node, inner);
      return 'maybe';
  }
}
