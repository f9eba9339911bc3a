// JSON.parse often does not say where a fault is, and quotes the text, which may be a secret.
import { ResultDocError } from '@resultdoc/core';

const SPACE = /[ \t\r\n]*/y;
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids these in a string
const STRING_PART = /[^"\\\x00-\x1f]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;

/** Finds the first place at which a text stops being JSON. It keeps its own stack, so that no depth is too much. */
class FaultFinder {
  at = 0;
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  /** Gives what was expected at `at`. */
  find(): string {
    const closers: string[] = [];
    for (;;) {
      if (closers.at(-1) === '}') {
        const fault = this.#sign('"') ? this.#restOfString() : 'a name in double quotes';
        if (fault || !this.#sign(':')) return fault ?? '":"';
      }
      let closer: '}' | ']' | undefined;
      if (this.#sign('{')) closer = '}';
      else if (this.#sign('[')) closer = ']';
      if (closer && !this.#sign(closer)) {
        closers.push(closer);
        continue;
      }
      const fault = closer ? undefined : this.#scalar();
      if (fault) return fault;
      while (closers.length > 0 && this.#sign(closers.at(-1) as string)) closers.pop();
      this.#match(SPACE);
      if (closers.length === 0) return 'the end of the text';
      if (!this.#sign(',')) return `"," or "${closers.at(-1)}"`;
    }
  }

  #scalar(): string | undefined {
    if (this.#sign('"')) return this.#restOfString();
    return this.#match(SCALAR) ? undefined : 'a value';
  }

  #restOfString(): string | undefined {
    while (this.#match(STRING_PART));
    if (this.#text[this.at] !== '"') return 'the end of the string, or an escape that JSON has';
    this.at++;
    return undefined;
  }

  #sign(sign: string): boolean {
    this.#match(SPACE);
    if (this.#text[this.at] !== sign) return false;
    this.at++;
    return true;
  }

  #match(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.#text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }
}

/** As JSON.parse, but an error has the file, the line and the column. */
export function parseJson(text: string, file: string, code = 'FOJS0001'): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const finder = new FaultFinder(text);
    const expected = finder.find();
    const lines = text.slice(0, finder.at).split(/\r\n?|\n/);
    const place = { file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
    const reason = finder.at < text.length ? `${expected} was expected here` : `it ends where ${expected} was expected`;
    throw new ResultDocError(code, `This is not JSON: ${reason}`, place);
  }
}
