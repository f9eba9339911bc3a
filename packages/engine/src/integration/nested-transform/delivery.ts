// Gives a result of fn:transform the form that its delivery-format asks for.
import { ResultDocError } from '@resultdoc/core';
import { evaluate } from '../../saxon.js';
import type { Item } from '../../saxon-types.js';
import { type Chosen, parseAttributes } from '../../serialize/attributes.js';
import type { Format } from '../../serialize/forms.js';
import { entriesOf, type TransformRequest, textsOf } from './request.js';

export function serializationOf(request: TransformRequest): Chosen {
  const entries = request.entries('serialization-params').filter(([, value]) => value.length > 0);
  const attributes = Object.fromEntries(
    entries.filter(([name]) => name !== 'use-character-maps').map(([name, value]) => [name, textsOf(value).join(' ')]),
  );
  const chosen = parseAttributes(attributes, { namespaces: {}, characterMaps: new Map() }, 'FOXT0002');
  const [, map] = entries.find(([name]) => name === 'use-character-maps') ?? [];
  if (map)
    chosen.useCharacterMaps = Object.fromEntries(entriesOf(map).map(([character, text]) => [character, text.join('')]));
  return chosen;
}

export function asText(items: Item[], format: Format): Item[] {
  const { serialized } = format.render(items, ['serialized']).payload;
  if (serialized === undefined)
    throw new ResultDocError('FOXT0002', 'fn:transform cannot give a binary result as a string');
  return evaluate('string($text)', { text: serialized });
}
