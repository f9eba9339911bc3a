import { toError } from '@resultdoc/core';
import type { Chunks, XmlReader } from '@resultdoc/xml';
import { Census, type SpaceRule } from './census.js';
import type { Cutting } from './cutting.js';
import { EnvelopeTrimmer } from './envelope-trimmer.js';
import { feed } from './feed.js';
import type { Field } from './field.js';
import { shapeOf } from './first-record.js';
import type { OutsideRecords } from './left-out.js';
import type { XmlRecord } from './record.js';
import { type RecordSource, Splitter } from './splitter.js';
import { Surroundings } from './surroundings.js';
import { WaitingRecords } from './waiting-records.js';
import type { RecordNeeds, RecordShape } from './xpath/contract.js';

/** What there is to say about an input that was read to its end. Plain data. */
export interface StreamSummary {
  input: string;
  /** How many elements the path matched, and how many of them the filter kept. */
  matched: number;
  kept: number;
  /** If none matched, some paths that the input has. */
  seen: string;
  /** Some names of what is in no record and no envelope. */
  leftOut: string[];
  emptyGroups: OutsideRecords['emptyGroups'];
}

export interface StreamOptions {
  /** The input's file name, for `stem()`. */
  stem: string;
  /** What follows each record, and each tag around it. */
  gap: string;
  fields: readonly Field[];
  /** What the code that runs on the records needs beside them, apart from the filter. */
  needs: readonly RecordNeeds[];
  /** The local names of the children of ancestors that are to be in each record's document, if it has no envelope. */
  header?: readonly string[] | undefined;
  strips?: SpaceRule | undefined;
  /** Reading stops when this many records have been kept. It may be infinite. */
  limit: number;
}

/** The records of one input. */
export class RecordStream {
  /** How many records the filter has kept. A record on which it failed does not count. */
  kept = 0;
  readonly #reader: XmlReader;
  readonly #cutting: Cutting;
  readonly #name: string;
  readonly #stem: string;
  readonly #surroundings: Surroundings;
  readonly #splitter: Splitter;
  readonly #hasCondition: boolean;
  readonly #limit: number;
  readonly #header: readonly string[];
  readonly #gap: string;
  /** Whether no record can be given before all the input has been read. */
  readonly #waits: boolean;
  /** How many records wait for their envelope. It is infinite until all have been read. */
  #waiting = 0;
  #failed = 0;

  constructor(reader: XmlReader, source: RecordSource, cutting: Cutting, options: StreamOptions) {
    const { stem, gap, fields, header = [], strips, limit } = options;
    const { path, filter, envelope, multiDocument } = cutting;
    this.#reader = reader;
    this.#cutting = cutting;
    this.#name = source.name;
    this.#stem = stem;
    this.#limit = limit;
    const needs = filter?.needs ? [...options.needs, filter.needs] : options.needs;
    const census =
      needs.length > 0
        ? new Census(
            needs.flatMap(({ counted }) => counted),
            strips,
          )
        : undefined;
    const kept = envelope ? ['*'] : needs.flatMap((each) => each.header);
    this.#header = header;
    this.#gap = gap;
    this.#waits = envelope || needs.some(({ needsTotals }) => needsTotals);
    this.#surroundings = new Surroundings({ gap, kept, envelopeBytes: reader.limits.envelopeBytes }, census);
    const condition = filter?.newCondition();
    this.#hasCondition = condition !== undefined;
    const allFields = condition ? [...fields, condition] : fields;
    this.#splitter = new Splitter(reader, { ...source, multiDocument }, path, allFields, this.#surroundings, census);
  }

  get summary(): StreamSummary {
    const { count, seen } = this.#splitter;
    const { envelope, emptyGroups } = this.#surroundings.outsideRecords;
    const isGiven = (name: string): boolean =>
      this.#header.includes('*') || this.#header.includes(name.slice(name.indexOf(':') + 1));
    const leftOut = this.#cutting.envelope ? [] : envelope.filter((name) => !isGiven(name));
    return {
      input: this.#name,
      matched: count,
      kept: this.kept + this.#failed,
      seen: count === 0 ? seen : '',
      leftOut,
      emptyGroups,
    };
  }

  /**
   * The shape of the records whose parent has this group ID, with all that has been seen outside the records so far.
   */
  shapeAt(groupId: number): RecordShape {
    const { groups, names } = this.#surroundings;
    return shapeOf(groups.pathTo(groupId), this.#cutting.path, names);
  }

  /**
   * The first of these names that is not among the header's children in the records' documents, though it may be in the
   * input.
   */
  lacking(header: readonly string[]): string | undefined {
    if (this.#cutting.envelope || this.#header.includes('*')) return undefined;
    const { groups, names } = this.#surroundings;
    const seen = names.all;
    const isInInput = (name: string): boolean =>
      name === '*' ? seen.length > 0 : seen.includes(name) && !groups.has(name);
    return header.find((name) => !this.#header.includes(name) && isInInput(name));
  }

  /**
   * Gives records a few at a time, and perhaps none. Those before a fault are given before it is thrown, unless they
   * wait for the end of the input.
   */
  async *read(data: Chunks): AsyncGenerator<XmlRecord[]> {
    if (this.#waits) yield* this.#afterWaiting(data);
    else yield* this.#chosen(this.#cut(data), false);
  }

  /** What share these records, which `read` has just given, are of those that have been read and were not given before. */
  shareOf({ length }: readonly XmlRecord[]): number {
    return this.#waiting === 0 ? 1 : length / (length + this.#waiting);
  }

  async *#afterWaiting(data: Chunks): AsyncGenerator<XmlRecord[]> {
    const filtersLater = this.#cutting.filter?.needs !== undefined;
    const waiting = new WaitingRecords();
    try {
      let count = 0;
      this.#waiting = Number.POSITIVE_INFINITY;
      for await (const records of filtersLater ? this.#cut(data) : this.#chosen(this.#cut(data), true)) {
        waiting.add(records);
        count += records.length;
        yield [];
      }
      this.#waiting = count;
      yield* filtersLater ? this.#chosen(this.#trimmed(waiting), false) : this.#trimmed(waiting);
    } finally {
      waiting.close();
    }
  }

  *#trimmed(waiting: WaitingRecords): Generator<XmlRecord[]> {
    const { groups } = this.#surroundings;
    const toEnvelope = new EnvelopeTrimmer(groups);
    const toHeader = this.#cutting.envelope
      ? undefined
      : new EnvelopeTrimmer(groups, { names: this.#header, gap: this.#gap });
    for (const stored of waiting.batches()) {
      this.#waiting -= stored.length;
      yield stored.map((record) => {
        const inEnvelope = toEnvelope.trim(record);
        return { ...(toHeader?.trim(record) ?? inEnvelope), inEnvelope };
      });
    }
  }

  /** The records that the filter keeps, up to the limit. `readsOn` is for the sake of what follows the last of them. */
  async *#chosen(
    all: AsyncIterable<XmlRecord[]> | Iterable<XmlRecord[]>,
    readsOn: boolean,
  ): AsyncGenerator<XmlRecord[]> {
    for await (const found of all) {
      const records =
        this.kept < this.#limit
          ? ((await this.#cutting.filter?.apply(found, this.#stem, this.#hasCondition)) ?? found)
          : [];
      let count = 0;
      for (; count < records.length && this.kept < this.#limit; count++) {
        if (records[count]?.error) this.#failed++;
        else this.kept++;
      }
      yield count < records.length ? records.slice(0, count) : records;
      if (this.kept >= this.#limit && !readsOn) return;
    }
  }

  async *#cut(data: Chunks): AsyncGenerator<XmlRecord[]> {
    const splitter = this.#splitter;
    try {
      for await (const _ of feed(splitter.parser, data, this.#reader, this.#cutting.multiDocument))
        yield splitter.take();
      this.#surroundings.endDocument();
    } catch (error) {
      yield splitter.take();
      throw toError(error, 'RDIN0001', { record: splitter.groupId });
    }
    yield splitter.take();
  }
}
