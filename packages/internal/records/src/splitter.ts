import type { RecordLocation } from '@resultdoc/core';
import type { Parser, XmlReader, XmlSource } from '@resultdoc/xml';
import { statingEntityBase, tagStart, tooLarge, type XmlElement, type XmlHandler, XmlWriter } from '@resultdoc/xml';
import type { Census } from './census.js';
import type { Collector } from './field.js';
import type { XmlRecord } from './record.js';
import { MATCH, type PathState, type RecordPath } from './record-path.js';
import type { Surroundings } from './surroundings.js';
import type { Numbers } from './xpath/contract.js';

const PATHS_SHOWN = 20;

export interface RecordSource extends XmlSource {
  /** Whether the text of a record is to say which external entity each element has come from. */
  statesEntityBases?: boolean | undefined;
}

/** Cuts the elements that a path matches out of a stream of events. One inside another stays inside. */
export class Splitter implements XmlHandler {
  readonly parser: Parser;
  /** How many records have ended. */
  count = 0;
  readonly #reader: XmlReader;
  readonly #path: RecordPath;
  readonly #fields: readonly Collector[];
  readonly #inner: readonly Collector[];
  readonly #surroundings: Surroundings;
  readonly #census: Census | undefined;
  readonly #toCopy: (element: XmlElement) => XmlElement;
  readonly #states: PathState[];
  readonly #seen = new Set<string>();
  #ready: XmlRecord[] = [];
  #earlierDocuments = 0;
  /** How deep in the current record the stream is, or -1 outside one, and the line of that record. */
  #depth = -1;
  #line = 0;
  #numbers: Numbers | undefined;
  /** Used when the text as written would not stand alone. Otherwise it is copied, which is much faster. */
  #writer: XmlWriter | undefined;

  constructor(
    reader: XmlReader,
    source: RecordSource,
    path: RecordPath,
    fields: readonly Collector[],
    surroundings: Surroundings,
    census: Census | undefined,
  ) {
    this.#census = census;
    this.#toCopy = source.statesEntityBases ? statingEntityBase : (element) => element;
    this.#reader = reader;
    this.#path = path;
    this.#states = [path.start];
    this.#fields = fields;
    this.#inner = fields.filter((field) => field.looksInside);
    this.#surroundings = surroundings;
    this.parser = reader.parser(source, this);
  }

  /** The records finished since the last call. */
  take(): XmlRecord[] {
    const records = this.#ready;
    this.#ready = [];
    return records;
  }

  /** The record that the stream is in. */
  get groupId(): RecordLocation | undefined {
    return this.#depth < 0 ? undefined : { position: this.count + 1, line: this.#line };
  }

  /** Some paths of the elements before the first record. */
  get seen(): string {
    return [...this.#seen].join(', ') + (this.#seen.size === PATHS_SHOWN ? ' and more' : '');
  }

  open(element: XmlElement): void {
    if (this.#depth >= 0) {
      this.#depth++;
      this.#census?.open(element, true);
      this.#writer?.open(this.#toCopy(element));
      for (const field of this.#inner) field.open(element, this.#depth);
      return;
    }
    const outside = this.#outside();
    this.#census?.open(element, false);
    const state = this.#path.enter(this.#states.at(-1) as PathState, element);
    if (state === MATCH) {
      this.#begin(element);
      return;
    }
    this.#states.push(state);
    this.#census?.startSearches(element);
    outside.open(this.#toCopy(element));
    if (this.count === 0 && this.#seen.size < PATHS_SHOWN && outside.elements.length < 8) {
      this.#seen.add(outside.elements.map(({ name }) => `/${name}`).join(''));
    }
  }

  close(element: XmlElement): void {
    this.#census?.close();
    if (this.#depth < 0) {
      this.#states.pop();
      this.#surroundings.close(element);
      return;
    }
    const { limits } = this.#reader;
    this.#writer?.close(element);
    if (this.#writer && this.#writer.output.length > limits.documentBytes) throw tooLarge(limits);
    for (const field of this.#inner) field.close(this.#depth);
    this.#depth--;
    if (this.#depth < 0) this.#finish(element);
  }

  text(text: string): void {
    this.#census?.text(text);
    if (this.#depth < 0) {
      this.#surroundings.text(text);
      return;
    }
    this.#writer?.text(text);
    for (const field of this.#inner) field.text(text);
  }

  cdata(text: string): void {
    this.#census?.text(text);
    if (this.#depth < 0) {
      this.#surroundings.cdata(text);
      return;
    }
    this.#writer?.cdata(text);
    for (const field of this.#inner) field.text(text);
  }

  comment(text: string): void {
    (this.#depth < 0 ? this.#outside() : this.#writer)?.comment(text);
    this.#census?.leaf('comment');
  }

  instruction(target: string, data: string): void {
    (this.#depth < 0 ? this.#outside() : this.#writer)?.instruction(target, data);
    this.#census?.leaf('processing-instruction', target);
  }

  /** The surroundings, which are told first if another document has begun. */
  #outside(): Surroundings {
    if (this.parser.earlierDocuments > this.#earlierDocuments) {
      this.#earlierDocuments = this.parser.earlierDocuments;
      this.#surroundings.endDocument();
    }
    return this.#surroundings;
  }

  #begin(element: XmlElement): void {
    this.#depth = 0;
    this.#line = this.parser.line;
    this.#numbers = this.#census?.current?.numbers;
    for (const field of this.#fields) field.begin(element, this.#surroundings.elements);
    if (this.parser.changesText || this.#reader.xinclude) {
      this.#writer = new XmlWriter(this.#surroundings.scope);
      this.#writer.open(this.#toCopy(element));
    } else this.parser.mark();
  }

  #finish(element: XmlElement): void {
    let written = this.#writer?.output;
    if (written === undefined) {
      const rest = this.parser.take();
      written = tagStart(element, this.#surroundings.scope) + (rest ? `>${rest}` : '/>');
    }
    this.#writer = undefined;
    const { parent, slot, text, inherited } = this.#surroundings.addRecord(element, written);
    this.#ready.push({
      position: ++this.count,
      line: this.#line,
      name: element.name,
      parent,
      slot,
      text,
      inherited,
      version: this.parser.isXml11 ? '1.1' : '1.0',
      values: this.#fields.map((field) => field.value),
      numbers: this.#numbers,
    });
  }
}
