import { FORBIDDEN, isAllowed, numberOf, referenceAt } from './references.js';

/** What becomes of a character that XML forbids: nothing, or U+FFFD. */
export type BadCharacters = 'drop' | 'replace';

export interface Location {
  line: number;
  column: number;
}

const LOW_SURROGATE = /&#(?:x0*[dD][c-fC-F][\da-fA-F]{2}|0*5[67]\d{3});/y;

const isBetween = (code: number, least: number, most: number): boolean => code >= least && code <= most;

/** Repairs the characters of one file, and keeps count. */
export class Repairs {
  readonly #replacement: string;
  readonly #here: () => Location;
  #count = 0;
  /** Characters are repaired ahead of the references, so either kind may come first in the text. */
  readonly #firsts = new Map<'character' | 'reference', Location>();

  /** `here` gives the location that the parser has reached. */
  constructor(policy: BadCharacters, here: () => Location) {
    this.#replacement = policy === 'drop' ? '' : '\ufffd';
    this.#here = here;
  }

  /** Repairs the characters that are written as themselves. `locationAfter` says where a start of the text ends. */
  text(text: string, locationAfter: (start: string) => Location = this.#here): string {
    return text.replace(FORBIDDEN, (_, index: number) => {
      this.#note('character', () => locationAfter(text.slice(0, index)));
      return this.#replacement;
    });
  }

  /** What stands for the reference at `start`, and where that ends. Undefined if the reference needs no repair. */
  reference(text: string, start: number, allowsControls: boolean): { character: string; end: number } | undefined {
    if (text[start + 1] !== '#') return undefined;
    const name = referenceAt(text, start);
    const code = numberOf(name);
    if (isAllowed(code, allowsControls)) return undefined;
    this.#note('reference', this.#here);
    const end = start + name.length + 2;
    LOW_SURROGATE.lastIndex = end;
    const low = LOW_SURROGATE.test(text) ? numberOf(referenceAt(text, end)) : 0;
    if (isBetween(code, 0xd800, 0xdbff) && isBetween(low, 0xdc00, 0xdfff))
      return { character: String.fromCharCode(code, low), end: LOW_SURROGATE.lastIndex };
    return { character: this.#replacement, end };
  }

  /** Undefined if nothing was repaired. */
  warning(file: string): string | undefined {
    const [first] = [...this.#firsts.values()].sort((a, b) => a.line - b.line || a.column - b.column);
    if (!first) return undefined;
    const place = `${file}:${first.line}:${first.column}`;
    return this.#count === 1
      ? `1 character that XML forbids was repaired, at ${place}`
      : `${this.#count} characters that XML forbids were repaired. The first is at ${place}`;
  }

  #note(kind: 'character' | 'reference', place: () => Location): void {
    this.#count++;
    if (!this.#firsts.has(kind)) this.#firsts.set(kind, place());
  }
}
