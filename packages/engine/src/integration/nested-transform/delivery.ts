// Gives a result of fn:transform the form that its delivery-format asks for.
import { ResultDocError } from '@resultdoc/core';
import { evaluate } from '../../saxon.js';
import type { Item } from '../../saxon-types.js';
import type { Format } from '../../serialize/forms.js';

export function asText(items: Item[], format: Format): Item[] {
  const { serialized } = format.render(items, ['serialized']).payload;
  if (serialized === undefined)
    throw new ResultDocError('FOXT0002', 'fn:transform cannot give a binary result as a string');
  return evaluate('string($text)', { text: serialized });
}
