import { ResultDocError } from '@resultdoc/core';
import type { Parser, XmlReader, XmlSource } from '@resultdoc/xml';
import { NO_SCOPE, tagStart, tooLarge, type XmlElement, type XmlHandler, XmlWriter } from '@resultdoc/xml';
import type { Field } from './field.js';
import { RecordPath } from './record-path.js';

export interface XmlRecord {
  position: number;
  line: number;
  element: XmlElement;
  /** Outermost first. Records with the same parent share the array. */
  ancestors: readonly XmlElement[];
  /** The element as text that needs no DTD, and declares every namespace in scope. */
  text: string;
  version: '1.0' | '1.1';
  /** One for each field. */
  values: Array<string | undefined>;
}

const PATHS_SHOWN = 20;

/** Cuts the elements that a path matches out of a stream of events. One inside another stays inside. */
export class Splitter implements XmlHandler {
  readonly parser: Parser;
  readonly #reader: XmlReader;
  readonly #path: RecordPath;
  readonly #fields: readonly Field[];
  readonly #inner: readonly Field[];
  readonly #states = [RecordPath.START];
  readonly #open: XmlElement[] = [];
  readonly #seen = new Set<string>();
  #ancestors: readonly XmlElement[] | undefined;
  #ready: XmlRecord[] = [];
  #count = 0;
  /** Of the current record: how deep in it the stream is, or -1 outside one, and its line. */
  #depth = -1;
  #line = 0;
  /** Used when the text as written would not stand alone. Otherwise it is copied, which is much faster. */
  #writer: XmlWriter | undefined;

  constructor(reader: XmlReader, source: XmlSource, path: RecordPath, fields: readonly Field[]) {
    this.#reader = reader;
    this.#path = path;
    this.#fields = fields;
    this.#inner = fields.filter((field) => field.looksInside);
    this.parser = reader.parser(source, this);
  }

  /** The records finished since the last call. */
  take(): XmlRecord[] {
    const records = this.#ready;
    this.#ready = [];
    return records;
  }

  /** The record that the stream is in. */
  get place(): { position: number; line: number } | undefined {
    return this.#depth < 0 ? undefined : { position: this.#count + 1, line: this.#line };
  }

  checkMatched(): void {
    if (this.#count > 0) return;
    const seen = [...this.#seen].join(', ') + (this.#seen.size === PATHS_SHOWN ? ' and more' : '');
    throw new ResultDocError('RDIN0005', `No element matches "${this.#path.text}". The input has ${seen}`);
  }

  open(element: XmlElement): void {
    if (this.#depth >= 0) {
      this.#depth++;
      this.#writer?.open(element);
      for (const field of this.#inner) field.open(element, this.#depth);
      return;
    }
    const state = this.#path.enter(this.#states.at(-1) as number, element);
    if (this.#path.matches(state)) {
      this.#begin(element);
      return;
    }
    this.#states.push(state);
    this.#open.push(element);
    this.#ancestors = undefined;
    if (this.#count === 0 && this.#seen.size < PATHS_SHOWN && this.#open.length < 8) {
      this.#seen.add(this.#open.map(({ name }) => `/${name}`).join(''));
    }
  }

  close(element: XmlElement): void {
    if (this.#depth < 0) {
      this.#states.pop();
      this.#open.pop();
      this.#ancestors = undefined;
      return;
    }
    const { limits } = this.#reader;
    this.#writer?.close(element);
    if (this.#writer && this.#writer.output.length > limits.documentBytes) throw tooLarge(limits);
    for (const field of this.#inner) field.close(this.#depth);
    if (this.#depth-- === 0) this.#finish(element);
  }

  text(text: string): void {
    if (this.#depth < 0) return;
    this.#writer?.text(text);
    for (const field of this.#inner) field.text(text);
  }

  comment(text: string): void {
    this.#writer?.comment(text);
  }

  instruction(target: string, data: string): void {
    this.#writer?.instruction(target, data);
  }

  #begin(element: XmlElement): void {
    this.#depth = 0;
    this.#line = this.parser.line;
    for (const field of this.#fields) field.begin(element, this.#open);
    if (this.parser.dtd || this.#reader.xinclude) {
      this.#writer = new XmlWriter();
      this.#writer.open(element);
    } else this.parser.mark();
  }

  #finish(element: XmlElement): void {
    let text = this.#writer?.output;
    if (text === undefined) {
      const rest = this.parser.take();
      text = tagStart(element, NO_SCOPE) + (rest ? `>${rest}` : '/>');
    }
    this.#writer = undefined;
    this.#ancestors ??= [...this.#open];
    this.#ready.push({
      position: ++this.#count,
      line: this.#line,
      element,
      ancestors: this.#ancestors,
      text,
      version: this.parser.isXml11 ? '1.1' : '1.0',
      values: this.#fields.map((field) => field.value),
    });
  }
}
