// The json method. The engine writes it, in UTF-8, but is given each node as the text that we make of it.

import type { SerializationProperties } from '@resultdoc/core';
import { isArray, isMap, isNode, membersOf } from '../run/items.js';
import { evaluate, saxon } from '../saxon.js';
import type { EngineMap, Item } from '../saxon-types.js';
import type { Characters } from './characters.js';
import { unmarked } from './marks.js';

const unicodeEscapes = (text: string): string =>
  text.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`);

/** These methods take items that make no document. */
export const isEngineMethod = (method: string | undefined): boolean => method === 'json' || method === 'adaptive';

function withNodesAsText(item: Item, writeNode: (node: Item) => string): Item {
  const changed = (items: Item[]): Item[] | undefined => {
    const all = items.map((each) => withNodesAsText(each, writeNode));
    return all.some((each, index) => each !== items[index]) ? all : undefined;
  };
  if (isNode(item)) return saxon().atom(writeNode(item), 'string');
  let result = item;
  for (const key of isMap(item) ? item.keys() : []) {
    const value = changed((item as EngineMap).get(key));
    if (value) result = evaluate('map:put($map, $key, $value)', { map: [result], key: [key], value })[0] as Item;
  }
  const members = isArray(item) ? membersOf(item) : [];
  const values = members.map(changed);
  if (!values.some(Boolean)) return result;
  const arrays = members.flatMap((member, index) => evaluate('[$value]', { value: values[index] ?? member }));
  return evaluate('array:join($arrays)', { arrays })[0] as Item;
}

export function writeJson(
  items: Item[],
  { indent, allowDuplicateNames = false, useCharacterMaps, normalizationForm = 'none' }: SerializationProperties,
  characters: Characters,
  writeNode: (node: Item) => string,
): string {
  const options = {
    method: 'json',
    indent,
    'allow-duplicate-names': allowDuplicateNames,
    'normalization-form': normalizationForm,
  };
  const value = items.map((item) => withNodesAsText(item, writeNode));
  // Only the XPath function takes character maps.
  const json = useCharacterMaps && JSON.stringify({ ...options, 'use-character-maps': useCharacterMaps });
  const text = json
    ? String(evaluate('serialize($value, parse-json($json))', { value, json })[0])
    : saxon().serialize(value, options);
  return unmarked(text).replace(/[^\0-\x7f]/gu, (character) =>
    characters.holds(character) ? character : unicodeEscapes(character),
  );
}
