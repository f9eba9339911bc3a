import { evaluate } from '../../saxon.js';
import type { EngineMap, Item } from '../../saxon-types.js';
import { XS } from '../../stylesheet/names.js';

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

/** The options of a call of fn:transform. */
export class TransformRequest {
  readonly #options: Map<string, Item[]>;

  constructor(options: unknown) {
    this.#options = new Map(entriesOf(evaluate('$options', { options })));
  }

  has(name: string): boolean {
    return this.items(name).length > 0;
  }

  items(name: string): Item[] {
    return this.#options.get(name) ?? [];
  }

  text(name: string): string | undefined {
    return textsOf(this.items(name))[0];
  }

  /** An option whose value is a map. */
  entries(name: string): Array<[string, Item[]]> {
    return entriesOf(this.items(name));
  }
}
