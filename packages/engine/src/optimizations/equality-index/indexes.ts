// Writes the XPath that gives the index of a sequence.
import { type Binary, type Expression, holds } from '@resultdoc/xpath';
import { type OwnFunction, ownCall } from '../../rewrite/own-functions.js';
import type { Editing } from '../../rewrite/rule.js';
import { boxed } from '../../run/items.js';
import { OWN_FUNCTION, ownName, runtimeName } from '../../runtime-names.js';
import { CODEPOINT } from '../../stylesheet/collation-uris.js';
import { asksForPosition } from '../../stylesheet/focus.js';
import { FN, READING_OUTSIDE } from '../../stylesheet/names.js';
import { isSelfContained } from '../loop-invariants/invariants.js';
import { siteOf } from '../loop-invariants/kept.js';
import { freeVariablesOf } from '../operands.js';
import type { runtime } from './runtime.js';
import type { Comparison } from './table.js';

export const js = runtimeName<typeof runtime>;

/** The plain code might never come to an item whose key fails. Such a sequence gets no table. */
const KEYS: OwnFunction = {
  name: 'keys-of-items',
  params: { items: 'item()*', key: 'item()*' },
  body: `$items ! ${boxed('data(if (empty($key)) then . else $key(.))')}`,
  onError: '()',
};

const INDEX: OwnFunction = {
  name: 'index-of-items',
  cannotFail: true,
  params: { site: 'item()*', comparison: 'item()*', items: 'item()*', key: 'item()*' },
  body: `if (empty($items)) then () else (${js('Index')}($site, ${boxed('$items')}),
    ${js('IndexWithKeys')}($site, ${boxed('$items')}, ${boxed(`${OWN_FUNCTION}${KEYS.name}($items, $key)`)}, $comparison))[1]`,
};

/** What an item is looked up by. */
export interface Key {
  /** XPath for a function of the item. */
  text: string;
  /** The user's expressions in it. */
  parts: Expression[];
}

export const ITEM_ITSELF: Key = { text: '()', parts: [] };

export function keyFromFocus(text: string, parts: Expression[]): Key {
  const item = `$${ownName('item')}`;
  return text === '.' ? ITEM_ITSELF : { text: `function(${item}) { ${item} ! (${text}) }`, parts };
}

/** Whether it depends on nothing that changes but the item, which is its focus or the variable `bound`. */
export function canBeKey(node: Expression, editing: Editing, bound?: Expression): boolean {
  const { code } = editing;
  const isFixed = (reference: Expression): boolean => {
    const binder = code.binders.get(reference);
    return binder?.kind === 'global' || (binder?.kind === 'each' && binder.value === bound);
  };
  if (!freeVariablesOf(node, editing).every(isFixed) || asksForPosition(node, code)) return false;
  return isSelfContained(node, editing) && !holds(node, (part) => code.isCallOf(part, READING_OUTSIDE));
}

export const isEquality = (node: Expression, { code }: Editing): node is Binary =>
  node.kind === 'binary' && ['=', 'eq'].includes(node.operator) && code.setting.collation === CODEPOINT;

export function comparisonOf({ operator }: Pick<Binary, 'operator'>, { code }: Editing): Comparison {
  if (operator === 'eq') return 'value';
  return code.setting.compatible ? 'compatible' : 'general';
}

/** Gives nothing if there are no `items`. */
export function indexOf(items: string, key: Key, comparison: Comparison, editing: Editing): string {
  ownCall(KEYS, [], editing.context);
  const site = siteOf(`${comparison} ${key.text} ${items}`, key.parts, editing);
  return ownCall(INDEX, [site, `'${comparison}'`, items, key.text], editing.context);
}

/** The argument of a run-time function that has the values to look up. */
export const sought = (values: string): string => boxed(`${FN}data(${values})`);

/** The operands that are narrowed down by the other side of their comparison, each with the text of all its items. */
export const narrowedOperands = (): Map<Expression, string> => new Map();

/** The text of one side of an equality, for use without the other. */
export function operandText(node: Expression, { context, expression }: Editing): string {
  const text = expression.textOf(node);
  return context.stylesheet.once(narrowedOperands).get(node) ?? text;
}
