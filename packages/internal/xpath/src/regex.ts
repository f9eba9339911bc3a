// The regular expressions of XPath: those of XML Schema, with what section 5.6.1 of Functions and Operators adds.
import { type Span, XPathSyntaxError } from './tree.js';

export interface CharacterClass extends Span {
  kind: 'class';
  isNegated: boolean;
  members: RegexNode[];
  /** The class after a hyphen, as in `[a-z-[aeiou]]`. */
  subtracted: CharacterClass | undefined;
}

export type RegexNode =
  | CharacterClass
  | (Span &
      (
        | { kind: 'character'; value: string }
        // An escape that stands for a set of characters, such as \s or \p{L}.
        | { kind: 'set'; letter: string; name?: string }
        | { kind: 'range'; from: string; to: string }
        | { kind: 'group'; isCapturing: boolean; members: RegexNode[] }
        | { kind: 'back-reference'; group: number }
        // A quantifier, an anchor, a dot or a bar, without any white space that does not count.
        | { kind: 'sign'; text: string }
      ));

const SINGLE_ESCAPES = new Map([...'\\|.?*+(){}$-[]^'].map((sign) => [sign, sign]))
  .set('n', '\n')
  .set('r', '\r')
  .set('t', '\t');

class RegexParser {
  readonly #text: string;
  /** With the flag x, white space counts only inside a class. */
  readonly #ignoresSpace: boolean;
  #classDepth = 0;
  #groups = 0;
  #at = 0;

  constructor(text: string, flags: string) {
    this.#text = text;
    this.#ignoresSpace = flags.includes('x');
  }

  whole(): RegexNode[] {
    const members = this.#members();
    if (this.#peek() !== '') throw this.#fault('a ")" has no "(" before it');
    return members;
  }

  #fault(message: string): XPathSyntaxError {
    return new XPathSyntaxError(message, this.#at);
  }

  /** The next character, or the empty string at the end. */
  #peek(): string {
    if (this.#ignoresSpace && this.#classDepth === 0) while (/[ \t\r\n]/.test(this.#text.charAt(this.#at))) this.#at++;
    const code = this.#text.codePointAt(this.#at);
    return code === undefined ? '' : String.fromCodePoint(code);
  }

  #next(): string {
    const character = this.#peek();
    if (character === '') throw this.#fault('it ends too soon');
    this.#at += character.length;
    return character;
  }

  #take(character: string): boolean {
    return this.#peek() === character && this.#next() === character;
  }

  /** Takes `close` too, and gives what stands before it. */
  #upTo(close: string): string {
    let text = '';
    while (!this.#take(close)) text += this.#next();
    return text;
  }

  #members(): RegexNode[] {
    const members: RegexNode[] = [];
    while (this.#peek() !== '' && this.#peek() !== ')') members.push(this.#member());
    return members;
  }

  #member(): RegexNode {
    const start = this.#at;
    const character = this.#next();
    if (character === '\\') return this.#escape(start);
    if (character === '[') return this.#class(start);
    if (character === '(') {
      const isCapturing = !(this.#take('?') && this.#take(':'));
      if (isCapturing) this.#groups++;
      const members = this.#members();
      this.#next();
      return { kind: 'group', isCapturing, members, start, end: this.#at };
    }
    const text = character === '{' ? `{${this.#upTo('}')}}` : character;
    const span = { start, end: this.#at };
    return '{?*+|^$.'.includes(character)
      ? { kind: 'sign', text, ...span }
      : { kind: 'character', value: character, ...span };
  }

  /** It takes as many digits as name a group that has begun. */
  #backReference(start: number, first: string): RegexNode {
    let digits = first;
    while (/\d/.test(this.#peek()) && Number(digits + this.#peek()) <= this.#groups) digits += this.#next();
    return { kind: 'back-reference', group: Number(digits), start, end: this.#at };
  }

  #escape(start: number): RegexNode {
    const letter = this.#next();
    const value = SINGLE_ESCAPES.get(letter);
    if (value !== undefined) return { kind: 'character', value, start, end: this.#at };
    if (/[1-9]/.test(letter) && this.#classDepth === 0) return this.#backReference(start, letter);
    if (!/[sicdwp]/i.test(letter)) throw this.#fault(`there is no escape \\${letter}`);
    if (letter !== 'p' && letter !== 'P') return { kind: 'set', letter, start, end: this.#at };
    const name = this.#upTo('}').slice(1);
    return { kind: 'set', letter, name, start, end: this.#at };
  }

  /** What follows the opening bracket. */
  #class(start: number): CharacterClass {
    this.#classDepth++;
    const isNegated = this.#take('^');
    const members: RegexNode[] = [];
    while (this.#peek() !== ']' && !this.#text.startsWith('-[', this.#at)) members.push(this.#rangeOrSingle());
    if (members.length === 0) throw this.#fault('a class is empty');
    const subtracted = this.#take('-') && this.#take('[') ? this.#class(this.#at - 1) : undefined;
    if (!this.#take(']')) throw this.#fault('a class goes on after its subtraction');
    this.#classDepth--;
    return { kind: 'class', isNegated, members, subtracted, start, end: this.#at };
  }

  #single(): RegexNode {
    const start = this.#at;
    const value = this.#next();
    if (value === '[') throw this.#fault('a "[" in a class needs a backslash');
    return value === '\\' ? this.#escape(start) : { kind: 'character', value, start, end: this.#at };
  }

  /** A hyphen that cannot make a range stands for itself, as in XML Schema 1.1. */
  #rangeOrSingle(): RegexNode {
    const first = this.#single();
    const isRange = first.kind === 'character' && /^-[^[\]]/.test(this.#text.slice(this.#at, this.#at + 2));
    if (!isRange || this.#text.startsWith('--[', this.#at)) return first;
    this.#next();
    const last = this.#single();
    if (last.kind !== 'character') throw this.#fault('a range must end in one character');
    return { kind: 'range', from: first.value, to: last.value, start: first.start, end: this.#at };
  }
}

/** It checks what is needed to find the parts. Quantifiers and the names of categories are left to the engine. */
export function parseRegex(text: string, flags: string): RegexNode[] {
  return new RegexParser(text, flags).whole();
}
