// For `. intersect $nodes`, the engine sorts all the nodes each time. And for the pattern `item[position() mod 2 = 0]`, it
// counts the siblings of each node. Both ask whether a node is in a long list, which a set can tell at once.
import { type Expression, type Filter, holds, unfiltered } from '@resultdoc/xpath';
import type { Editing, NodeRewrite, Rule } from '../rewrite/rule.js';
import { type Box, boxed, inBox, unboxed } from '../run/items.js';
import { type RuntimeFunctions, runtimeName } from '../runtime-names.js';
import type { EngineAttribute, Item } from '../saxon-types.js';
import { usesFocus } from '../stylesheet/focus.js';
import { FN, standard, XS } from '../stylesheet/names.js';
import { inBrackets } from '../workarounds/patterns/position-predicate-is-misread/in-expressions.js';
import { find, MANY_ITEMS, store } from './loop-invariants/cache.js';
import { isSettled } from './loop-invariants/invariants.js';
import { kept, siteOf } from './loop-invariants/kept.js';
import { isSearchedAgain } from './loop-invariants/repetition.js';
import { canBeOptimized, hasEffects, mayFail, predicatesOf } from './operands.js';

/** An attribute is a new object each time, so it goes by its element. */
const ownerOf = (item: Item): Item => (item as Partial<EngineAttribute>).parent ?? item;

function byOwner(items: readonly Item[]): Map<Item, Item[]> {
  const groups = new Map<Item, Item[]>();
  for (const item of items) groups.set(ownerOf(item), [...(groups.get(ownerOf(item)) ?? []), item]);
  return groups;
}

const runtime = {
  /** Those of a list that may be among the sought nodes. */
  NodesAmong(site: string, list: Box, sought: Box) {
    const items = unboxed(list);
    const known = find(site, [items]) as { groups?: Map<Item, Item[]> } | undefined;
    if (!known && items.length >= MANY_ITEMS) store(site, [items], {});
    if (!known) return list;
    known.groups ??= byOwner(items);
    return inBox(unboxed(sought).flatMap((item) => known.groups?.get(ownerOf(item)) ?? []));
  },
} satisfies RuntimeFunctions;

const among = (list: string, sought: string, editing: Editing): string =>
  `(${runtimeName<typeof runtime>('NodesAmong')}(${siteOf(`set ${list}`, [], editing)}, ${boxed(list)}, ${boxed(sought)})(0))`;

function aroundExpressions(text: string, node: Expression, editing: Editing): string | undefined {
  const { parent } = canBeOptimized(node, editing) ? editing.positionOf(node) : {};
  if (parent?.kind !== 'binary' || !['intersect', 'except'].includes(parent.operator)) return undefined;
  const { left, right, operator } = parent;
  const list = (operator === 'except' ? [right] : [right, left]).find((each) => isSearchedAgain(each, editing));
  const other = node === left ? right : left;
  return node === list && !hasEffects(other, editing)
    ? among(text, editing.expression.textOf(other), editing)
    : undefined;
}

const COUNT = standard('count');

/** XSLT 1.0 has no `intersect`, and asks `count(. | $nodes) = count($nodes)`. */
const expressions: NodeRewrite = (node, editing) => {
  const [union] = node.kind === 'call' && editing.code.isCallOf(node, COUNT) ? node.args : [];
  if (union?.kind !== 'binary' || union.operator !== '|' || !canBeOptimized(node, editing)) return undefined;
  const list = [union.right, union.left].find((each) => each.kind === 'variable' && isSearchedAgain(each, editing));
  const other = list === union.left ? union.right : union.left;
  if (!list || hasEffects(other, editing)) return undefined;
  const [all, some] = [list, other].map((each) => editing.expression.textOf(each)) as [string, string];
  const size = kept(`${FN}count(${all} | ${all})`, { anchor: list, parts: [], scans: 'level' }, editing);
  return `(${XS}integer(${size}) + ${FN}count((${some}) except ${among(all, some, editing)}))`;
};

const OF_THE_POSITION = standard('position last');

/** A predicate for the base of a filter in a pattern, which passes the nodes that the filter selects among their siblings. */
export function isInKeptList(filter: Filter, editing: Editing): string | undefined {
  const { code, context, expression } = editing;
  const readsItem = (node: Expression): boolean =>
    ['step', 'context-item', 'path', 'lookup', 'call'].includes(node.kind) &&
    !code.isCallOf(node, OF_THE_POSITION) &&
    usesFocus(node, code);
  // The failure of one sibling must not reach the others.
  const fitsList = (predicate: Expression): boolean =>
    isSettled(predicate, predicate, editing) && !(mayFail(predicate, editing) && holds(predicate, readsItem));
  const [step, predicates] = [unfiltered(filter), predicatesOf(filter)];
  const isOn = context.rules.includes(nodeSets) && canBeOptimized(filter.predicate, editing);
  if (!isOn || step.kind !== 'step' || step.axis !== 'child' || !predicates.every(fitsList)) return undefined;
  const text = `../${expression.asWritten(step)}${predicates.map((each) => inBrackets(each, editing)).join('')}`;
  const list = kept(text, { anchor: '..', parts: predicates, scans: 'level' }, editing);
  return `${FN}exists(. intersect ${among(list, '.', editing)})`;
}

export const nodeSets: Rule = {
  name: 'node-sets',
  // It takes the list as that rule has kept it.
  after: ['loop-invariants'],
  runtime,
  expressions,
  aroundExpressions,
};
