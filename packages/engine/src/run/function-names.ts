// What stands in for one of the engine's functions is an inline function, which has no name. So its name is kept here.
import { evaluate } from '../saxon.js';
import type { Item } from '../saxon-types.js';
import { textsOf } from './items.js';

const names = new WeakMap<Item, string>();

export function nameFunction(item: Item, name: string): void {
  names.set(item, name);
}

/** As `Q{namespace}local`. Undefined for a function that has no name. */
export const nameOfFunction = (item: Item): string | undefined =>
  names.get(item) ?? textsOf(evaluate('function-name($item)', { item: [item] }))[0];
