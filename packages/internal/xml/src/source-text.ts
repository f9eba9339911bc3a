import { ResultDocError } from '@resultdoc/core';
import { Fault } from './fault.js';
import { FORBIDDEN, REPAIR_ADVICE } from './references.js';
import type { Location, Repairs } from './repairs.js';

/** The part of a file's text that is not yet scanned, and where in the file it lies. */
export class SourceText {
  text = '';
  /** Undefined for the text of an internal entity, whose errors get the location of the reference. */
  readonly #file: string | undefined;
  #begun = false;
  #afterReturn = false;
  /** The line at `#counted`, and where that line starts, which may be before the start of `text`. */
  #line = 1;
  #lineStart = 0;
  #counted = 0;
  #nextBreak = -1;
  #mark = -1;
  #marked = '';

  constructor(file: string | undefined) {
    this.#file = file;
  }

  /** Adds text with its line ends normalised, up to a character that XML forbids and that is not repaired. */
  append(chunk: string, repairs?: Repairs): Fault | undefined {
    if (chunk === '') return undefined;
    const skip = this.#begun ? this.#afterReturn && chunk[0] === '\n' : chunk[0] === '\ufeff';
    this.#begun = true;
    this.#afterReturn = chunk.endsWith('\r');
    let text = skip ? chunk.slice(1) : chunk;
    if (text.includes('\r')) text = text.replace(/\r\n?/g, '\n');
    if (repairs) text = repairs.text(text, (before) => this.locationAfter(this.text + before));
    const bad = text.search(FORBIDDEN);
    // join() makes one flat string. With "+", V8 would keep the two parts, and every later read would be slower.
    this.text = [this.text, bad < 0 ? text : text.slice(0, bad)].join('');
    this.#nextBreak = -1;
    if (bad < 0) return undefined;
    const code = text.charCodeAt(bad).toString(16).toUpperCase().padStart(4, '0');
    return new Fault(`The character U+${code} is not allowed in XML. ${REPAIR_ADVICE}`);
  }

  /**
   * The location that follows `start`, which is how `text` begins or will begin. Unlike `lineAt`, it changes nothing.
   */
  locationAfter(start: string): Location {
    const lastBreak = start.lastIndexOf('\n');
    const lineStart = lastBreak < this.#counted ? this.#lineStart : lastBreak + 1;
    return {
      line: this.#line + start.slice(this.#counted).split('\n').length - 1,
      column: start.length - lineStart + 1,
    };
  }

  /** Forgets the text before `index`. */
  drop(index: number): void {
    this.lineAt(index);
    if (this.#mark >= 0) {
      this.#marked += this.text.slice(this.#mark, index);
      this.#mark = 0;
    }
    this.text = this.text.slice(index);
    this.#lineStart -= index;
    this.#counted = 0;
    this.#nextBreak = -1;
  }

  /** Calls must not go backwards. */
  lineAt(index: number): number {
    while (this.#nextBreak < index) {
      if (this.#nextBreak >= 0) {
        this.#line++;
        this.#lineStart = this.#counted = this.#nextBreak + 1;
      }
      const next = this.text.indexOf('\n', this.#counted);
      this.#nextBreak = next < 0 ? Number.POSITIVE_INFINITY : next;
    }
    return this.#line;
  }

  /** Starts to keep the text from `index` on, for `take`. */
  mark(index: number): void {
    this.#mark = index;
  }

  take(end: number): string {
    const taken = this.#marked + this.text.slice(this.#mark, end);
    this.#mark = -1;
    this.#marked = '';
    return taken;
  }

  /** How many characters are in memory. */
  get held(): number {
    return this.text.length + this.#marked.length;
  }

  /** Gives a `Fault` its location. Any other error is left as it is. */
  locate(error: unknown, index: number): unknown {
    if (!(error instanceof Fault) || this.#file === undefined) return error;
    const line = this.lineAt(index);
    return new ResultDocError(error.code, error.reason, {
      file: this.#file,
      line,
      column: index - this.#lineStart + 1,
    });
  }
}
