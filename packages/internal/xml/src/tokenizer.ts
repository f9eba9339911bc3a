import { type Declaration, parseDeclaration } from './declaration.js';
import { doctypeEnd, IGNORING_ADVICE } from './doctype.js';
import { Fault } from './fault.js';
import { ignoredDoctypeEnd } from './ignored-doctype.js';
import { nameEnd } from './names.js';
import type { SourceText } from './source-text.js';

const LT = 60;
const GT = 62;
const SLASH = 47;
const BANG = 33;
const QUESTION = 63;
const EQUALS = 61;
const QUOTE = 34;
const APOSTROPHE = 39;
/** Is told of each construct that the tokenizer finds. */
export interface TokenHandler {
  readonly ignoresDtd: boolean;
  /** Called before a declaration that is not at the start. Throws, unless another document may begin there. */
  lateDeclaration(): void;
  declaration(declaration: Declaration): void;
  doctype(text: string, line: number): void;
  /** `written` begins with the name of each of `count` attributes, then its value as it stands in the text. */
  open(name: string, written: readonly string[], count: number): void;
  close(name: string): void;
  text(text: string): void;
  section(text: string): void;
  comment(text: string): void;
  instruction(target: string, data: string): void;
  /** Deals with the reference at `start`, and gives the index past it. */
  reference(text: string, start: number): number;
}

/** A construct that has begun, and whose end is in a chunk still to come. */
const UNFINISHED = -1;

/** The end of the text, if `sought` does not come again. */
function nextIndex(text: string, sought: string, from: number): number {
  const index = text.indexOf(sought, from);
  return index < 0 ? text.length : index;
}

function skipSpace(text: string, from: number): number {
  let at = from;
  for (let code = text.charCodeAt(at); code === 32 || code === 10 || code === 9 || code === 13; ) {
    code = text.charCodeAt(++at);
  }
  return at;
}

/**
 * Finds the tags, text and other constructs of a document or an entity. A tag cannot hold "<", so all
 * before the last "<" can be scanned without waiting, and only comments and their like can be unfinished.
 */
export class Tokenizer {
  /** Where the current construct starts, or the fault in it lies, and where it ends. */
  start = 0;
  end = 0;
  readonly #source: SourceText;
  readonly #out: TokenHandler;
  #first = true;
  #final = false;
  /** The next "&" and "]]>", so that text without them is not searched again and again. */
  #ampersand = -1;
  #sectionEnd = -1;
  /** Serves one start tag after another. */
  readonly #written: string[] = [];

  constructor(source: SourceText, out: TokenHandler) {
    this.#source = source;
    this.#out = out;
  }

  /** Scans what it can, and drops that from the source. `beforeTag` says that "<" is what comes next. */
  scan(final: boolean, beforeTag = false): void {
    const { text } = this.#source;
    const limit = final || beforeTag ? text.length : text.lastIndexOf('<');
    let at = 0;
    this.#final = final;
    this.#ampersand = this.#sectionEnd = -1;
    try {
      while (at < limit) {
        this.start = at;
        const next = text.charCodeAt(at) === LT ? this.#markup(text, at) : this.#characters(text, at);
        if (next === UNFINISHED) break;
        at = next;
        this.#first = false;
      }
    } catch (error) {
      throw this.#source.locate(error, this.start);
    }
    this.#source.drop(at);
  }

  #fail(at: number, reason: string): never {
    this.start = Math.min(at, this.#source.text.length);
    throw new Fault(at >= this.#source.text.length ? 'The file ends in the middle of a tag' : reason);
  }

  #characters(text: string, start: number): number {
    const next = text.indexOf('<', start);
    const end = next < 0 ? text.length : next;
    if (this.#sectionEnd < start) this.#sectionEnd = nextIndex(text, ']]>', start);
    if (this.#sectionEnd < end) this.#fail(this.#sectionEnd, '"]]>" is not allowed in text: write "]]&gt;"');
    if (this.#ampersand < start) this.#ampersand = nextIndex(text, '&', start);

    let at = start;
    while (this.#ampersand < end) {
      const reference = this.#ampersand;
      if (reference > at) this.#out.text(text.slice(at, reference));
      this.start = reference;
      this.end = reference + 1;
      at = this.#out.reference(text, reference);
      this.#ampersand = nextIndex(text, '&', at);
    }
    if (at < end) this.#out.text(text.slice(at, end));
    return end;
  }

  #markup(text: string, start: number): number {
    const code = text.charCodeAt(start + 1);
    if (code === SLASH) return this.#endTag(text, start);
    if (code === QUESTION) return this.#instruction(text, start);
    if (code !== BANG) return this.#startTag(text, start);
    if (text.startsWith('<!--', start)) return this.#comment(text, start);
    if (text.startsWith('<![CDATA[', start)) {
      const end = this.#find(text, ']]>', start + 9, 'CDATA section');
      if (end === UNFINISHED) return end;
      this.#out.section(text.slice(start + 9, end));
      return end + 3;
    }
    if (!text.startsWith('<!DOCTYPE', start)) this.#fail(start, '"<!" must begin a comment, CDATA or a DOCTYPE');
    const end = this.#out.ignoresDtd ? ignoredDoctypeEnd(text, start, this.#final) : doctypeEnd(text, start);
    if (end >= 0) this.#out.doctype(text.slice(start, end), this.#source.lineAt(start));
    else if (this.#final)
      throw new Fault(`This DOCTYPE is never closed${this.#out.ignoresDtd ? '' : `. ${IGNORING_ADVICE}`}`);
    return end;
  }

  #startTag(text: string, start: number): number {
    let at = nameEnd(text, start + 1);
    if (at === start + 1) this.#fail(at, 'A name must follow "<". In text, write "&lt;"');
    const name = text.slice(start + 1, at);
    for (let count = 0; ; count++) {
      const next = skipSpace(text, at);
      const code = text.charCodeAt(next);
      const empty = code === SLASH && text.charCodeAt(next + 1) === GT;
      if (code === GT || empty) {
        this.end = next + (empty ? 2 : 1);
        this.#out.open(name, this.#written, count);
        if (empty) this.#out.close(name);
        return this.end;
      }
      if (next === at) this.#fail(at, `The tag <${name}> needs white space or ">" here`);
      at = this.#attribute(text, next, count);
    }
  }

  /** Notes the name and the value as written, and gives where the attribute ends. */
  #attribute(text: string, start: number, index: number): number {
    const end = nameEnd(text, start);
    if (end === start) this.#fail(start, 'An attribute, or the ">" that ends the tag, was expected');
    const name = text.slice(start, end);
    const equals = skipSpace(text, end);
    if (text.charCodeAt(equals) !== EQUALS) this.#fail(equals, `The attribute ${name} needs "=" and a value`);
    const open = skipSpace(text, equals + 1);
    const quote = text.charCodeAt(open);
    if (quote !== QUOTE && quote !== APOSTROPHE) this.#fail(open, `The value of ${name} must be in quotes`);
    let close = open + 1;
    for (let code = text.charCodeAt(close); code !== quote; code = text.charCodeAt(++close)) {
      if (code === LT || close >= text.length)
        this.#fail(close, `The value of ${name} holds "<", which must be written "&lt;", or lacks its closing quote`);
    }
    this.#written[2 * index] = name;
    this.#written[2 * index + 1] = text.slice(open + 1, close);
    return close + 1;
  }

  #endTag(text: string, start: number): number {
    const end = nameEnd(text, start + 2);
    const close = skipSpace(text, end);
    if (text.charCodeAt(close) !== GT) this.#fail(close, 'An end tag is "</", a name and ">"');
    this.end = close + 1;
    this.#out.close(text.slice(start + 2, end));
    return close + 1;
  }

  #find(text: string, terminator: string, from: number, what: string): number {
    const end = text.indexOf(terminator, from);
    if (end < 0 && this.#final) throw new Fault(`This ${what} is never closed`);
    return end;
  }

  #comment(text: string, start: number): number {
    const end = this.#find(text, '--', start + 4, 'comment');
    if (end === UNFINISHED || (end + 2 === text.length && !this.#final)) return UNFINISHED;
    if (text.charCodeAt(end + 2) !== GT) this.#fail(end, '"--" is not allowed inside a comment');
    this.#out.comment(text.slice(start + 4, end));
    return end + 3;
  }

  #instruction(text: string, start: number): number {
    const end = this.#find(text, '?>', start + 2, 'processing instruction');
    if (end === UNFINISHED) return end;
    const targetEnd = nameEnd(text, start + 2);
    const dataStart = skipSpace(text, targetEnd);
    const target = text.slice(start + 2, targetEnd);
    if (target === '' || target.includes(':') || (dataStart === targetEnd && dataStart !== end)) {
      this.#fail(start, 'A processing instruction begins with a name that has no colon');
    }
    const data = text.slice(dataStart, end);
    if (target.length !== 3 || target.toLowerCase() !== 'xml') this.#out.instruction(target, data);
    else {
      if (!this.#first) this.#out.lateDeclaration();
      this.#out.declaration(parseDeclaration(target, data));
    }
    return end + 2;
  }
}
