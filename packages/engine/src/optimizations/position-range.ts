// For `following-sibling::item[position() < 10]`, the engine tests the position of every sibling. subsequence() stops at the last
// one that is wanted, and in a variable it also goes straight to the first.

import { type Expression, unfiltered } from '@resultdoc/xpath';
import { call } from '../rewrite/calls.js';
import type { Editing, NodeRewrite, Rule } from '../rewrite/rule.js';
import { ownName, type RuntimeFunctions, runtimeName } from '../runtime-names.js';
import { FN, standard } from '../stylesheet/names.js';
import { inBrackets } from '../workarounds/patterns/position-predicate-is-misread/in-expressions.js';
import { finiteNumberOf } from './equality-index/table.js';
import { runsOnce } from './loop-invariants/repetition.js';
import { canBeOptimized, conjunctsOf, hasEffects, isSameForEachItem, mayBeLong } from './operands.js';

const POSITION = standard('position');
const SIGNS: Record<string, string> = { lt: '<', le: '<=', gt: '>', ge: '>=' };
const MIRRORED: Record<string, string> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };
const FORWARD_AXES = ['child', 'descendant', 'following-sibling', 'following'];

/** The start and the length. `bounds` has a sign and a value in turn. Null unless each value is one finite number. */
function range(...bounds: unknown[]): number[] | null {
  let [first, last] = [1, Number.MAX_SAFE_INTEGER];
  for (let index = 0; index < bounds.length; index += 2) {
    const [sign, value] = bounds.slice(index);
    const limit = typeof value === 'number' || typeof value === 'string' ? finiteNumberOf(String(value)) : undefined;
    if (limit === undefined) return null;
    if (sign === '<' || sign === '<=') last = Math.min(last, sign === '<' ? Math.ceil(limit) - 1 : Math.floor(limit));
    else first = Math.max(first, sign === '>' ? Math.floor(limit) + 1 : Math.ceil(limit));
  }
  return [first, Math.max(0, last - first + 1)];
}

const runtime = { Range: range } satisfies RuntimeFunctions;

/** It says that the position is `sign` the value. */
interface Bound {
  sign: string;
  value: Expression;
}

function boundOf(node: Expression, editing: Editing): Bound | undefined {
  if (node.kind !== 'binary') return undefined;
  const sign = SIGNS[node.operator] ?? node.operator;
  const mirrored = MIRRORED[sign];
  const isFirst = editing.code.isCallOf(node.left, POSITION);
  if (!mirrored || !(isFirst || editing.code.isCallOf(node.right, POSITION))) return undefined;
  const bound = isFirst ? { sign, value: node.right } : { sign: mirrored, value: node.left };
  return isSameForEachItem(bound.value, editing) ? bound : undefined;
}

const expressions: NodeRewrite = (node, editing) => {
  if (node.kind !== 'filter' || !canBeOptimized(node, editing) || runsOnce(node, editing)) return undefined;
  const { base, predicate } = node;
  const first = unfiltered(base);
  if (first.kind === 'step' ? !FORWARD_AXES.includes(first.axis) : !mayBeLong(base, editing)) return undefined;
  const bounds = conjunctsOf(predicate).map((each) => boundOf(each, editing));
  if (!bounds.every((bound) => bound !== undefined) || !bounds.some(({ sign }) => sign.startsWith('<')))
    return undefined;
  const { expression } = editing;
  const items = expression.textOf(base);
  const literals = bounds.flatMap(({ sign, value }) => [
    sign,
    value.kind === 'literal' && value.type !== 'string' && value.value,
  ]);
  const fixed = range(...literals);
  if (fixed) return call(`${FN}subsequence`, [`(${items})`, ...fixed.map(String)]);
  if (hasEffects(base, editing)) return undefined;
  const args = bounds.flatMap(({ sign, value }) => [`'${sign}'`, `${FN}data(${expression.textOf(value)})`]);
  const found = `$${ownName('range')}`;
  // With no items, the bounds are not evaluated, and so cannot fail.
  return `(if (empty(${items})) then () else let ${found} := ${call(runtimeName<typeof runtime>('Range'), args)}
    return if (empty(${found})) then ${items}${inBrackets(predicate, editing)} else ${FN}subsequence(${items}, ${found}[1], ${found}[2]))`;
};

export const positionRange: Rule = { name: 'position-range', runtime, expressions };
