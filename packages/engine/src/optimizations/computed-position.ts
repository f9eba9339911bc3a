// For `$items[$i]`, the engine goes through the items before that one. And in `$table[$a mod 8 + $table[$b]]`, it computes the
// position again for each item, which is all that a generated parser does. So the position is computed once, and the item is taken directly.

import type { Expression, Filter } from '@resultdoc/xpath';
import { type OwnFunction, ownCall } from '../rewrite/own-functions.js';
import type { Editing, NodeRewrite, Rule } from '../rewrite/rule.js';
import { boxed } from '../run/items.js';
import { scansAxis } from '../stylesheet/long-sequences.js';
import { FN, standard, XS } from '../stylesheet/names.js';
import { isOnly, mayBe } from '../stylesheet/types.js';
import { invariantOf } from './loop-invariants/invariants.js';
import { coveredNodes, kept } from './loop-invariants/kept.js';
import { runsOnce } from './loop-invariants/repetition.js';
import { canBeOptimized, isSameForEachItem, mayBeLong, mayFail } from './operands.js';

const POSITION = standard('position');
const LAST = standard('last');

const selecting = (name: string, otherwise: string): OwnFunction => ({
  name,
  params: { items: 'item()*', at: 'item()*' },
  body: `if ($at instance of ${XS}numeric) then (if ($at eq floor($at)) then subsequence($items, $at, 1) else ()) else ${otherwise}`,
});

/** For `[$at]`, for `[position() = $at]`, and for the same in XSLT 1.0. */
const BY_PREDICATE = selecting('item-at', 'if ($at) then $items else ()');
const BY_COMPARISON = selecting('items-at', '$items[position() = $at]');
const BY_CONVERSION = selecting(
  'items-at-numbers',
  `if ($at instance of ${XS}boolean) then $items[$at] else let $numbers := $at ! number(.) return $items[position() = $numbers]`,
);

interface Subscript {
  by: OwnFunction;
  /** Gives XPath for the position, from that for the items. */
  at(items: string): string;
}

function subscriptOf(predicate: Expression, editing: Editing): Subscript | undefined {
  const { code, expression, typeOf } = editing;
  const isFree = (node: Expression): boolean => node.kind !== 'literal' && isSameForEachItem(node, editing);
  if (isFree(predicate))
    return mayBe(typeOf(predicate), 'number')
      ? { by: BY_PREDICATE, at: () => expression.textOf(predicate) }
      : undefined;
  if (predicate.kind !== 'binary') return undefined;
  const { operator, left, right } = predicate;
  if (operator === '-' && code.isCallOf(left, LAST) && isFree(right))
    return { by: BY_PREDICATE, at: (items) => `${FN}count(${items}) - (${expression.textOf(right)})` };
  const [position, value] = code.isCallOf(left, POSITION) ? [left, right] : [right, left];
  if (!code.isCallOf(position, POSITION) || !isFree(value)) return undefined;
  const isOneNumber = isOnly(typeOf(value), 'number') && typeOf(value).most === 'one';
  if (operator !== '=' && !(operator === 'eq' && isOneNumber)) return undefined;
  return { by: code.setting.compatible ? BY_CONVERSION : BY_COMPARISON, at: () => expression.textOf(value) };
}

/** XPath for the items, in a form that is quick to evaluate again. */
function keptItems({ base }: Filter, editing: Editing): string | undefined {
  const invariant = runsOnce(base, editing) ? undefined : invariantOf(base, editing, true);
  if (!invariant?.scans || invariant.parts.some((part) => mayFail(part, editing))) return undefined;
  // The other axes count from the context node, and are quick for small positions.
  const [first] = invariant.parts;
  if (
    invariant.anchor === '.' &&
    first?.kind === 'step' &&
    !(scansAxis(first) && /^(?:child|descendant)/.test(first.axis))
  )
    return undefined;
  editing.context.stylesheet.once(coveredNodes).add(base);
  return kept(editing.expression.textOf(base), invariant, editing);
}

/** With no items, the predicate is not evaluated, and so cannot fail. */
const expressions: NodeRewrite = (node, editing) => {
  const subscript = node.kind === 'filter' && canBeOptimized(node, editing) && subscriptOf(node.predicate, editing);
  if (!subscript) return undefined;
  const itemOf = (items: string): string => ownCall(subscript.by, [items, `(${subscript.at(items)})`], editing.context);
  if (node.base.kind === 'variable') {
    if (node.predicate.kind === 'variable' && !mayBeLong(node.base, editing)) return undefined;
    const items = editing.expression.textOf(node.base);
    return `(if (empty(${items})) then () else ${itemOf(items)})`;
  }
  const items = keptItems(node, editing);
  return items && `(${boxed(items)}[exists(.(0))] ! ${itemOf('.(0)')})`;
};

export const computedPosition: Rule = { name: 'computed-position', expressions };
