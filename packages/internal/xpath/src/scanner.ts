// XPath has no reserved words, so what a piece of text is depends on where it stands. The parser therefore asks for the
// token that it can use, and there is no list of tokens.
import { type Name, XPathSyntaxError } from './tree.js';

const START = String.raw`A-Za-z_\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C-\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD\u{10000}-\u{EFFFF}`;
const NC_NAME = String.raw`[${START}][${START}\-.0-9\u00B7\u0300-\u036F\u203F\u2040]*`;

export const WORD = new RegExp(NC_NAME, 'uy');
const NAME = new RegExp(String.raw`(?:Q\{([^{}]*)\}|(${NC_NAME}):)?(${NC_NAME})`, 'uy');
const WILDCARD = new RegExp(String.raw`(?:Q\{([^{}]*)\}|(${NC_NAME}):)\*|\*(?::(${NC_NAME}))?`, 'uy');
const SPACE = /[ \t\r\n]*/y;

function nameOf(uri: string | undefined, prefix: string | undefined, local: string): Name {
  if (uri !== undefined) return { uri: uri.trim().replace(/[ \t\r\n]+/g, ' '), local };
  return prefix === undefined ? { local } : { prefix, local };
}

export class Scanner {
  readonly text: string;
  /** Where the next token begins. White space and comments before it have been passed. */
  start = 0;
  /** Where the last token ended. */
  end = 0;

  constructor(text: string, from = 0) {
    this.text = text;
    this.#advance(from);
  }

  get isAtEnd(): boolean {
    return this.start >= this.text.length;
  }

  unexpected(): XPathSyntaxError {
    const token = this.peek(WORD) ?? String.fromCodePoint(this.text.codePointAt(this.start) ?? 0);
    return new XPathSyntaxError(this.isAtEnd ? 'it ends too soon' : `"${token}" is out of place`, this.start);
  }

  /** `pattern` must be sticky. */
  peek(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.start;
    return pattern.exec(this.text)?.[0];
  }

  match(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.start;
    const found = pattern.exec(this.text) ?? undefined;
    if (found) this.#advance(pattern.lastIndex);
    return found;
  }

  /** Whether a sign or a whole word comes next. */
  sees(token: string): boolean {
    if (!this.text.startsWith(token, this.start)) return false;
    return (this.peek(WORD) ?? token) === token;
  }

  take(token: string): boolean {
    const isThere = this.sees(token);
    if (isThere) this.#advance(this.start + token.length);
    return isThere;
  }

  expect(token: string): void {
    if (!this.take(token)) throw this.unexpected();
  }

  /** Calls `read`, and then goes back to where it was. */
  lookAhead<T>(read: () => T): T {
    const { start, end } = this;
    try {
      return read();
    } finally {
      this.start = start;
      this.end = end;
    }
  }

  /** Whether these tokens come next, one after the other. */
  seesAll(...tokens: string[]): boolean {
    return this.lookAhead(() => tokens.every((token) => this.take(token)));
  }

  takeName(): Name | undefined {
    const [, uri, prefix, local] = this.match(NAME) ?? [];
    return local === undefined ? undefined : nameOf(uri, prefix, local);
  }

  expectName(): Name {
    const name = this.takeName();
    if (!name) throw this.unexpected();
    return name;
  }

  takeWildcard(): Name | undefined {
    const [whole, uri, prefix, local = '*'] = this.match(WILDCARD) ?? [];
    if (whole === undefined) return undefined;
    return whole.startsWith('*') ? { prefix: '*', local } : nameOf(uri, prefix, '*');
  }

  /** Reads items with commas between them, up to and with `close`. */
  list<T>(close: string, read: () => T): T[] {
    const items: T[] = [];
    if (this.take(close)) return items;
    do items.push(read());
    while (this.take(','));
    this.expect(close);
    return items;
  }

  /** Takes the brace that ends an expression in a value template. What follows it is not XPath, so it is not looked at. */
  expectLastBrace(): number {
    if (!this.sees('}')) throw this.unexpected();
    return this.start + 1;
  }

  #advance(to: number): void {
    this.end = to;
    for (let at = to; ; at = this.#commentEnd(this.start)) {
      SPACE.lastIndex = at;
      SPACE.test(this.text);
      this.start = SPACE.lastIndex;
      if (!this.text.startsWith('(:', this.start)) return;
    }
  }

  /** Comments nest. */
  #commentEnd(from: number): number {
    const mark = /\(:|:\)/g;
    mark.lastIndex = from + 2;
    for (let depth = 1; depth > 0; ) {
      const found = mark.exec(this.text);
      if (!found) throw new XPathSyntaxError('a comment has no end', from);
      depth += found[0] === '(:' ? 1 : -1;
    }
    return mark.lastIndex;
  }
}
