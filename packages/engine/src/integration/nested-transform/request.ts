import { entriesOf, textsOf } from '../../run/items.js';
import { evaluate } from '../../saxon.js';
import type { Item } from '../../saxon-types.js';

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
