// Joins, such as `/doc/item[@code = current()/@ref]`. The predicates stay as they are, and see only the candidates.

import { type Binary, type Expression, type Path, type Step, unfiltered } from '@resultdoc/xpath';
import { call } from '../../rewrite/calls.js';
import type { Editing, NodeRewrite } from '../../rewrite/rule.js';
import { boxed } from '../../run/items.js';
import { runtimeName } from '../../runtime-names.js';
import { usesFocus } from '../../stylesheet/focus.js';
import { scansAxis } from '../../stylesheet/long-sequences.js';
import { FN } from '../../stylesheet/names.js';
import { inBrackets } from '../../workarounds/patterns/position-predicate-is-misread/in-expressions.js';
import { type Invariant, invariantOf, isSettled } from '../loop-invariants/invariants.js';
import { coveredNodes, kept } from '../loop-invariants/kept.js';
import { runsOnce } from '../loop-invariants/repetition.js';
import { keptSelection, selectionOf } from '../loop-invariants/selections.js';
import { isTested } from '../nearest-is-enough.js';
import {
  conjunctsOf,
  freeVariablesOf,
  hasEffects,
  isSameForEachItem,
  mayBeLong,
  mayCount,
  mayFail,
  predicatesOf,
} from '../operands.js';
import { keptList, sidewaysStepOf } from '../position-tables/sideways.js';
import { canBeKey, comparisonOf, indexOf, isEquality, js, keyFromFocus, operandText, sought } from './indexes.js';

interface Join {
  equality: Binary;
  key: Expression;
  value: Expression;
  /** The conditions that come before the equality, and may be there to guard it. */
  guards: Expression[];
  predicates: Expression[];
}

/** The first equality in the predicates of `filtered` that compares a key with a value which changes. */
function joinOf(filtered: Expression, whole: Expression, editing: Editing): Join | undefined {
  const predicates = predicatesOf(filtered);
  const guards: Expression[] = [];
  for (const predicate of predicates) {
    if (mayCount(predicate, editing) || hasEffects(predicate, editing)) return undefined;
    for (const equality of conjunctsOf(predicate)) {
      if (isEquality(equality, editing)) {
        const { left, right } = equality;
        const [key, value] = usesFocus(left, editing.code) ? [left, right] : [right, left];
        const isJoin = usesFocus(key, editing.code) && canBeKey(key, editing) && isSameForEachItem(value, editing);
        if (isJoin && changes(value, whole, editing)) return { equality, key, value, guards, predicates };
      }
      guards.push(equality);
    }
  }
  return undefined;
}

/** A global variable changes from one transformation to the next, which an index outlives. */
const changes = (value: Expression, whole: Expression, editing: Editing): boolean =>
  !isSettled(value, whole, editing) || (runsOnce(whole, editing) && freeVariablesOf(value, editing).length > 0);

function indexFor(items: string, { equality, key }: Join, editing: Editing): string {
  const text = operandText(key, editing);
  return indexOf(items, keyFromFocus(text, [key]), comparisonOf(equality, editing), editing);
}

/** The value is evaluated only if the plain code would: if one of the `items` passes the guards. */
function guardedValue(items: string, { guards, value }: Join, editing: Editing): string {
  const filters = guards.map((guard) => `[${FN}boolean(${editing.expression.textOf(guard)})]`).join('');
  return sought(`${items}${filters}[1] ! (${operandText(value, editing)})`);
}

const filtersOf = ({ predicates }: Join, editing: Editing): string =>
  predicates.map((predicate) => inBrackets(predicate, editing)).join('');

/** XPath for boxes of candidates, from the run-time function of that name. */
function lookUp(name: 'Candidates' | 'CandidatesByParent', items: string, join: Join, editing: Editing): string {
  const isGuarded = join.guards.length > 0;
  const values = isGuarded
    ? guardedValue(`${js('Indexed')}(.)(0)`, join, editing)
    : sought(`(${operandText(join.value, editing)})`);
  return `${indexFor(items, join, editing)} ! ${js(name)}(., ${values})`;
}

const among = (items: string, join: Join, editing: Editing): string =>
  `((${lookUp('Candidates', items, join, editing)}(0))${filtersOf(join, editing)})`;

/** What starts from the source is searched only once where the code runs once. Another document serves many transformations. */
const isWorthAnIndex = ({ anchor }: Invariant, node: Expression, editing: Editing): boolean =>
  !runsOnce(node, editing) || (typeof anchor !== 'string' && ['variable', 'call'].includes(anchor.kind));

function inPath(node: Path, editing: Editing): string | undefined {
  const step = node.right && unfiltered(node.right);
  if (step?.kind !== 'step' || !['child', 'descendant', 'attribute'].includes(step.axis)) return undefined;
  const join = joinOf(node.right as Expression, node, editing);
  const selection = join && selectionOf(node, editing);
  if (!join || !selection?.scans || !isWorthAnIndex(selection, node, editing)) return undefined;
  if (!join.predicates.some((predicate) => mayCount(predicate, editing)))
    return among(keptSelection(node, selection, editing), join, editing);
  if (step.axis !== 'child') return undefined;
  // A position counts among siblings.
  const groups = lookUp('CandidatesByParent', keptSelection(node, selection, editing), join, editing);
  return `((${groups} ! .(0)${filtersOf(join, editing)})/.)`;
}

/** The arguments of the run-time functions that look along an axis. */
function alongAxis(step: Step, join: Join, editing: Editing): string[] {
  const [list, axis] = [keptList(step, [], editing), `'${step.axis}'`];
  const onAxis = (name: string): string => call(runtimeName(name), [axis, '.', boxed(list)]);
  const items = join.guards.length === 0 ? onAxis('NearestOnAxis') : `${onAxis('NodesOnAxis')}(0)`;
  return [indexFor(list, join, editing), guardedValue(items, join, editing), axis, '.'];
}

function inFilter(node: Expression, editing: Editing): string | undefined {
  const join = joinOf(node, node, editing);
  if (!join) return undefined;
  const base = unfiltered(node);
  const sideways = sidewaysStepOf(node);
  if (sideways) {
    const inAxisOrder = `${call(js('CandidatesOnAxis'), alongAxis(sideways, join, editing))}(0)${filtersOf(join, editing)}`;
    return sideways.axis.startsWith('preceding') && !isTested(node, editing)
      ? `${FN}reverse(${inAxisOrder})`
      : `(${inAxisOrder})`;
  }
  const invariant = base.kind === 'step' && !scansAxis(base) ? undefined : invariantOf(base, editing, true);
  if (!invariant || !isWorthAnIndex(invariant, node, editing) || invariant.parts.some((part) => mayFail(part, editing)))
    return undefined;
  if (!invariant.scans)
    return mayBeLong(base, editing) ? among(editing.expression.textOf(base), join, editing) : undefined;
  editing.context.stylesheet.once(coveredNodes).add(base);
  return among(kept(editing.expression.textOf(base), invariant, editing), join, editing);
}

export const joins: NodeRewrite = (node, editing) => {
  if (node.kind === 'path') return inPath(node, editing);
  const { parent } = editing.positionOf(node);
  const isInner = parent?.kind === 'filter' && parent.base === node;
  return node.kind === 'filter' && !isInner ? inFilter(node, editing) : undefined;
};

/** XPath that counts what a step such as `preceding-sibling::*[name() = $name]` selects. It may give nothing. */
export function countOfMatches(filtered: Expression, editing: Editing): string | undefined {
  const step = sidewaysStepOf(filtered);
  const join = step && joinOf(filtered, filtered, editing);
  if (!step || !join || join.predicates.flatMap(conjunctsOf).length > 1) return undefined;
  return call(js('CountOfMatches'), alongAxis(step, join, editing));
}

/** XPath for those of some `items` that pass the predicates of `filtered`. Undefined if no index can find them. */
export function joined(items: string, filtered: Expression, editing: Editing): string | undefined {
  const join = joinOf(filtered, filtered, editing);
  return join?.predicates.every((predicate) => !mayCount(predicate, editing)) ? among(items, join, editing) : undefined;
}
