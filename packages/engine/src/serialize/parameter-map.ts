import { entriesOf, textsOf } from '../run/items.js';
import type { Item } from '../saxon-types.js';
import type { Chosen } from './attributes.js';
import { parseAttributes } from './attributes.js';
/** Serialization parameters that a stylesheet gives as a map. `code` is the error for a value that is not allowed. */
export function parametersOfMap(parameters: Item[], code: string): Chosen {
  const entries = entriesOf(parameters).filter(([, value]) => value.length > 0);
  const attributes = Object.fromEntries(
    entries.filter(([name]) => name !== 'use-character-maps').map(([name, value]) => [name, textsOf(value).join(' ')]),
  );
  const chosen = parseAttributes(attributes, { namespaces: {}, characterMaps: new Map() }, code);
  const [, map] = entries.find(([name]) => name === 'use-character-maps') ?? [];
  if (map)
    chosen.useCharacterMaps = Object.fromEntries(entriesOf(map).map(([character, text]) => [character, text.join('')]));
  return chosen;
}
