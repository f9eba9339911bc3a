// Equality among floats, decimals and doubles is not transitive. So a number joins the group of the first one that it equals.
import type { Box } from '../../../run/items.js';
import type { RuntimeFunctions } from '../../../runtime-names.js';

type NumberType = 'float' | 'double' | 'decimal';

interface Seen {
  type: NumberType;
  text: string;
  value: number;
  /** Has the item as its one entry. */
  entry: Box;
}

/** By their value as floats, which all numbers that are equal have in common. */
type Groups = Map<number, Seen[]>;

function areEqual(a: Seen, b: Seen): boolean {
  if (a.type === 'double' || b.type === 'double') return a.value === b.value;
  return a.type === 'float' || b.type === 'float' || a.text === b.text;
}

function firstEqual(groups: Groups, type: NumberType, text: string, value: number, entry: Box): Box {
  const own = { type, text, value, entry };
  const near = groups.get(Math.fround(value)) ?? [];
  const first = near.find((each) => areEqual(each, own));
  if (!first) groups.set(Math.fround(value), [...near, own]);
  return (first ?? own).entry;
}

export const runtime = { NewGroups: (): Groups => new Map(), FirstEqual: firstEqual } satisfies RuntimeFunctions;
