import type { SerializationProperties } from '@resultdoc/core';
import { evaluate, saxon } from '../saxon.js';
import type { Item } from '../saxon-types.js';
import type { Characters } from './characters.js';
import { unmarked } from './marks.js';

const unicodeEscapes = (text: string): string =>
  text.replace(/./gs, (task) => `\\u${task.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`);

export const isEngineMethod = (method: string | undefined): boolean => method === 'json' || method === 'adaptive';

/** The json and adaptive methods. The engine writes UTF-8, which is then fitted to the encoding. */
export function serializeItems(items: Item[], properties: SerializationProperties, characters: Characters): string {
  const { method, indent, itemSeparator = '\n', useCharacterMaps, normalizationForm = 'none' } = properties;
  const options = {
    method,
    indent,
    'allow-duplicate-names': properties.allowDuplicateNames ?? false,
    'json-node-output-method': properties.jsonNodeOutputMethod ?? 'xml',
    'normalization-form': normalizationForm,
    'omit-xml-declaration': method === 'json' || (properties.omitXmlDeclaration ?? false),
  };
  const write = (value: Item[]): string => {
    if (!useCharacterMaps) return saxon().serialize(value, options);
    // Only the XPath function takes character maps.
    const json = JSON.stringify({ ...options, 'use-character-maps': useCharacterMaps });
    return String(evaluate('serialize($value, parse-json($json))', { value, json })[0]);
  };
  // The adaptive method is for reading, and may not fail, so it takes references wherever they fall.
  if (method === 'adaptive') {
    const declared = (text: string): string =>
      text.replace(/^(<\?xml [^>]*encoding=")UTF-8/i, `$1${properties.encoding}`);
    return characters.unescaped(items.map((item) => declared(write([item]))).join(itemSeparator));
  }
  return unmarked(write(items)).replace(/[^\0-\x7f]/gu, (character) =>
    characters.holds(character) ? character : unicodeEscapes(character),
  );
}
