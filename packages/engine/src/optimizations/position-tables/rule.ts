// For `count(preceding-sibling::item)`, the engine goes through the siblings each time, and for `preceding::note[1]` it may go
// through the whole document. We find the node's place in a list of all the items, or all the notes, instead.
import type { Call, Expression } from '@resultdoc/xpath';
import { call } from '../../rewrite/calls.js';
import type { Editing, NodeRewrite, Rule } from '../../rewrite/rule.js';
import { type Box, boxed, inBox, unboxed } from '../../run/items.js';
import { type RuntimeFunctions, runtimeName } from '../../runtime-names.js';
import type { EngineNode } from '../../saxon-types.js';
import { FN, standard, XS } from '../../stylesheet/names.js';
import { inBrackets } from '../../workarounds/patterns/position-predicate-is-misread/in-expressions.js';
import { countOfMatches } from '../equality-index/filters.js';
import { isSettled } from '../loop-invariants/invariants.js';
import { runsOnce } from '../loop-invariants/repetition.js';
import { isTested } from '../nearest-is-enough.js';
import { canBeOptimized, hasEffects, mayCount, mayFail, predicatesOf } from '../operands.js';
import { countOnAxis, nearestOnAxis, nodesOnAxis } from './axes.js';
import { keptList, sidewaysStepOf } from './sideways.js';

const nodesIn = (list: Box): EngineNode[] => unboxed(list) as EngineNode[];

const runtime = {
  CountOnAxis: (axis: string, node: EngineNode, list: Box) => countOnAxis(axis, node, nodesIn(list)),
  NearestOnAxis: (axis: string, node: EngineNode, list: Box) => nearestOnAxis(axis, node, nodesIn(list)),
  NodesOnAxis: (axis: string, node: EngineNode, list: Box) => inBox(nodesOnAxis(axis, node, nodesIn(list))),
} satisfies RuntimeFunctions;

/** XPath that asks the list about what a step selects from the context node. Undefined if no list can hold that. */
function askList(question: keyof typeof runtime, filtered: Expression, editing: Editing): string | undefined {
  const step = sidewaysStepOf(filtered);
  const predicates = predicatesOf(filtered);
  const fitsList = (predicate: Expression): boolean =>
    isSettled(predicate, filtered, editing) && !mayCount(predicate, editing) && !mayFail(predicate, editing);
  if (!step || !predicates.every(fitsList) || runsOnce(filtered, editing)) return undefined;
  const list = boxed(keptList(step, predicates, editing));
  return call(runtimeName<typeof runtime>(question), [`'${step.axis}'`, 'self::node()', list]);
}

function count({ args: [counted, ...more] }: Call, editing: Editing): string | undefined {
  if (!counted || more.length > 0) return undefined;
  const isPath = counted.kind === 'path' && counted.operator === '/';
  const [start, step] = isPath ? [counted.left, counted.right] : [undefined, counted];
  if (!step || (isPath && (!start || hasEffects(start, editing)))) return undefined;
  const inList = askList('CountOnAxis', step, editing);
  if (inList && !start) return `${XS}integer(${inList})`;
  const quick = inList ?? (runsOnce(step, editing) ? undefined : countOfMatches(step, editing));
  if (!quick) return undefined;
  const { expression } = editing;
  const fromOne = start ? `(${expression.textOf(start)})[last() = 1]/${quick}` : quick;
  return `${XS}integer((${fromOne}, ${FN}count(${expression.textOf(counted)}))[1])`;
}

const isFirst = (predicate: Expression): boolean =>
  predicate.kind === 'literal' && predicate.type === 'integer' && predicate.value === '1';

/** The engine is quick enough among siblings, and to find the nearest of any name. */
function search(node: Expression, editing: Editing): string | undefined {
  const step = sidewaysStepOf(node);
  const { parent } = editing.positionOf(node);
  const hasName = step?.test.kind === 'name-test' && step.test.name.local !== '*';
  if (!hasName || step.axis.endsWith('-sibling') || (parent?.kind === 'filter' && parent.base === node))
    return undefined;
  const nearestOf = node.kind === 'filter' && isFirst(node.predicate) ? node.base : isTested(node, editing) && node;
  const nearest = nearestOf && askList('NearestOnAxis', nearestOf, editing);
  if (nearest) return nearest;
  const all = askList('NodesOnAxis', node, editing);
  if (all) return `(${all}(0))`;
  const named = askList('NodesOnAxis', step, editing);
  const predicates = predicatesOf(node);
  const filters = predicates.map((predicate) => inBrackets(predicate, editing)).join('');
  const countsBackwards = step.axis === 'preceding' && predicates.some((predicate) => mayCount(predicate, editing));
  return named && (countsBackwards ? `${FN}reverse(${FN}reverse(${named}(0))${filters})` : `(${named}(0)${filters})`);
}

const COUNT = standard('count');

const expressions: NodeRewrite = (node, editing) => {
  if (!canBeOptimized(node, editing)) return undefined;
  return node.kind === 'call' && editing.code.isCallOf(node, COUNT) ? count(node, editing) : search(node, editing);
};

export const positionTables: Rule = {
  name: 'position-tables',
  // An index is better.
  after: ['equality-index'],
  runtime,
  expressions,
};
