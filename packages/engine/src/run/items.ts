// What kind of item the engine has given us, and what is in it.

import { once } from '@resultdoc/core/internal';
import { evaluate, saxon } from '../saxon.js';
import type { EngineArray, EngineMap, Item } from '../saxon-types.js';
import { XS } from '../stylesheet/names.js';

export const isMap = (item: Item): item is EngineMap => 'containsKey' in item;
export const isArray = (item: Item): item is EngineArray => item instanceof saxon().XdmArray;
export const isAtom = (item: Item): boolean => item instanceof saxon().XdmAtomicValue;
export const isNode = (item: Item): boolean => 'nodeType' in item;

export const membersOf = (array: EngineArray): Item[][] =>
  Array.from({ length: array.size() }, (_, index) => array.get(index + 1));

/** What a run-time function gets for a map. It can give that back, or have `unboxed` open it. */
export interface Box {
  value: EngineMap;
}

/**
 * The engine converts the arguments of a run-time function to JavaScript's types, but for a map. So items that are to
 * stay as they are go as the one entry of a map, with the key 0.
 */
export const boxed = (xpath: string): string => `map { 0: (${xpath}) }`;
const zero = once(() => saxon().atom('0', 'integer'));

/** For a variable, it is the very same array each time. Nobody may change it. */
export const unboxed = ({ value }: Box): Item[] => value.get(zero());

/** XPath reads the items with `(0)`. That takes constant time, whereas the engine converts each member of an array. */
export function inBox(items: readonly Item[]): EngineMap {
  const map = new (saxon().XdmMap)();
  map.inSituPut(zero(), items);
  return map;
}

const EXPANDED = `if (. instance of ${XS}QName) then 'Q{' || namespace-uri-from-QName(.) || '}' || local-name-from-QName(.) else string(.)`;

/** Atomic values as text, and a QName as `Q{namespace}local`. */
export const textsOf = (items: Item[]): string[] =>
  items.length === 0 ? [] : evaluate(`$items ! (${EXPANDED})`, { items }).map(String);

/** The entries of an XDM map, with their keys as text. */
export function entriesOf(items: Item[]): Array<[string, Item[]]> {
  const map = items[0] as EngineMap | undefined;
  const keys = map?.keys() ?? [];
  return textsOf(keys).map((name, index) => [name, map?.get(keys[index] as Item) ?? []]);
}

/** For a map of the engine's that has one entry. */
export const itemsInEntry = (map: EngineMap): Item[] => map.get(map.keys()[0] as Item);
