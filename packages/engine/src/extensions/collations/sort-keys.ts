// Intl gives no sort keys, so each new string gets a key between those of its neighbours. A key is a row of digits to the base 2³².
import { countWhile } from '../../binary-search.js';
import type { Compare } from './comparisons.js';

const BASE = 2 ** 32;
/** A longer block is cut in two, so that adding a string moves few others. */
const BLOCK = 512;

/** One string of a class of equal strings. */
interface Known {
  text: string;
  digits: number[];
  /** It is higher for a class that came later. */
  serial: number;
}

/** Strings often come nearly in order. So the key goes close to the newer neighbour, which leaves room for the next ones. */
function digitsBetween(before: Known | undefined, after: Known | undefined): number[] {
  const ascends = (before?.serial ?? -1) >= (after?.serial ?? -1);
  const digits: number[] = [];
  let upper = after?.digits;
  for (let index = 0; ; index++) {
    const [low, high] = [before?.digits[index] ?? 0, upper?.[index] ?? BASE];
    const step = Math.floor(Math.sqrt(high - low));
    if (high - low > 1) return [...digits, ascends ? low + step : high - step];
    digits.push(low);
    if (high > low) upper = undefined;
  }
}

export class SortKeys {
  readonly #compare: Compare;
  /** All the classes, in order. */
  readonly #blocks: Known[][] = [[]];
  readonly #keys = new Map<string, string>();

  constructor(compare: Compare) {
    this.#compare = compare;
  }

  of(text: string): string {
    const hex = (digit: number): string => digit.toString(16).padStart(8, '0');
    const key = this.#keys.get(text) ?? this.#classOf(text).digits.map(hex).join('');
    this.#keys.set(text, key);
    return key;
  }

  #classOf(text: string): Known {
    const blocks = this.#blocks;
    const isBefore = (known: Known | undefined): boolean => this.#compare((known as Known).text, text) < 0;
    const at = countWhile(blocks.length - 1, (index) => isBefore(blocks[index]?.at(-1)));
    const block = blocks[at] as Known[];
    const place = countWhile(block.length, (index) => isBefore(block[index]));
    const after = block[place];
    if (after && this.#compare(after.text, text) === 0) return after;
    const known = {
      text,
      digits: digitsBetween(block[place - 1] ?? blocks[at - 1]?.at(-1), after),
      serial: this.#keys.size,
    };
    block.splice(place, 0, known);
    if (block.length > BLOCK) blocks.splice(at + 1, 0, block.splice(BLOCK / 2));
    return known;
  }
}
