// The items of a sequence, by the values of their keys. A table only narrows down the items that the user's own comparison
// is then applied to. Where that could fail, or follows rules that a table does not know, the table gives no answer.
import { once } from '@resultdoc/core/internal';
import { type Kind, kindOfAtom } from '../../run/atoms.js';
import type { Item } from '../../saxon-types.js';

/** The operator `=`, the same in XSLT 1.0, and `eq`. */
export type Comparison = 'general' | 'compatible' | 'value';

const FINITE = /^[ \t\r\n]*[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?[ \t\r\n]*$/;

export const finiteNumberOf = (text: string): number | undefined => (FINITE.test(text) ? Number(text) : undefined);

function positionsBy<Key>(keys: readonly Item[][], convert: (text: string) => Key): Map<Key, number[]> {
  const table = new Map<Key, number[]>();
  for (const [position, atoms] of keys.entries())
    for (const atom of atoms) {
      const key = convert(String(atom));
      const positions = table.get(key);
      if (!positions) table.set(key, [position]);
      else if (positions.at(-1) !== position) positions.push(position);
    }
  return table;
}

export interface Matches {
  /** They count from 0, and are in order. For one value, it is the same array each time. */
  positions: readonly number[];
  /** Numbers are looked up as doubles, so some that differ may be among the matches. */
  isExact: boolean;
}

const NONE: readonly number[] = [];

export class Table {
  readonly hasOneKeyEach: boolean;
  readonly #comparison: Comparison;
  readonly #kinds = new Set<Kind>();
  readonly #byText: () => Map<string, number[]>;
  /** Under `undefined` are the items with a key that is no finite number. */
  readonly #byNumber: () => Map<number | undefined, number[]>;

  /** `keys` has the atomic values of each item's key. */
  constructor(keys: readonly Item[][], comparison: Comparison) {
    this.#comparison = comparison;
    this.hasOneKeyEach = keys.every((atoms) => atoms.length === 1);
    for (const atoms of keys) {
      if (comparison === 'value' && atoms.length > 1) this.#kinds.add('other');
      for (const atom of atoms) this.#kinds.add(this.#kindOf(atom));
    }
    this.#byText = once(() => positionsBy(keys, String));
    this.#byNumber = once(() => positionsBy(keys, finiteNumberOf));
  }

  /** The items with a key that may equal one of the values. Undefined if any item might. */
  find(values: readonly Item[]): Matches | undefined {
    if (this.#kinds.has('other') || (this.#comparison === 'value' && values.length > 1)) return undefined;
    const all: Matches[] = [];
    for (const value of values) {
      const matches = this.#findOne(value);
      if (!matches) return undefined;
      all.push(matches);
    }
    if (all.length === 1) return all[0];
    const positions = [...new Set(all.flatMap((each) => each.positions))].sort((a, b) => a - b);
    return { positions, isExact: all.every((each) => each.isExact) };
  }

  #kindOf(atom: Item): Kind {
    const kind = kindOfAtom(atom);
    if (kind === 'boolean') return 'other';
    return kind === 'untyped' && this.#comparison === 'value' ? 'string' : kind;
  }

  #findOne(value: Item): Matches | undefined {
    const kind = this.#kindOf(value);
    if (kind === 'other') return undefined;
    const hasNumbers = this.#kinds.has('number');
    if (kind !== 'number' && !hasNumbers)
      return { positions: this.#byText().get(String(value)) ?? NONE, isExact: true };
    const number = finiteNumberOf(String(value));
    const meetsText = kind !== 'number' && this.#kinds.size > 1;
    if (number === undefined || meetsText) return undefined;
    // Only in XSLT 1.0 is a string made a number, and text that is none is then no error.
    const mayFail =
      kind === 'string' || this.#kinds.has('string') || (this.#kinds.has('untyped') && this.#byNumber().has(undefined));
    if (mayFail && this.#comparison !== 'compatible') return undefined;
    return { positions: this.#byNumber().get(number) ?? NONE, isExact: false };
  }
}
