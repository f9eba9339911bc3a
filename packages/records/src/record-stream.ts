import { toError } from '@resultdoc/core/internal';
import { type Chunks, CUT, cutBefore, loadLibxml, type XmlReader, type XmlSource } from '@resultdoc/xml';
import type { Cutting } from './cutting.js';
import type { Field } from './field.js';
import { EnvelopeTrimmer } from './groups.js';
import type { OutsideRecords } from './left-out.js';
import type { XmlRecord } from './record.js';
import { Splitter } from './splitter.js';
import { Surroundings } from './surroundings.js';
import { WaitingRecords } from './waiting-records.js';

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
  /** Reading stops when this many records have been kept. It may be infinite. */
  limit: number;
}

const DECLARATION = Buffer.from('<?xml');

/** Looks for a DOCTYPE in any encoding that XML is detected in: UTF-16 and UTF-32 only add zero bytes. */
function asAscii(chunk: Uint8Array | string): string {
  return typeof chunk === 'string' ? chunk : Buffer.from(chunk).toString('latin1').replaceAll('\0', '');
}

/** The records of one input. */
export class RecordStream {
  /** How many records the filter has kept. Those that it has failed on do not count. */
  kept = 0;
  readonly #reader: XmlReader;
  readonly #cutting: Cutting;
  readonly #name: string;
  readonly #stem: string;
  readonly #surroundings: Surroundings;
  readonly #splitter: Splitter;
  readonly #hasCondition: boolean;
  readonly #limit: number;
  /** How many records wait for their envelope. It is infinite until all have been read. */
  #waiting = 0;
  #failed = 0;

  constructor(reader: XmlReader, source: XmlSource, cutting: Cutting, { stem, gap, fields, limit }: StreamOptions) {
    const { path, filter, envelope, multiDocument } = cutting;
    this.#reader = reader;
    this.#cutting = cutting;
    this.#name = source.name;
    this.#stem = stem;
    this.#limit = limit;
    this.#surroundings = new Surroundings({ gap, envelopeBytes: envelope ? reader.limits.envelopeBytes : undefined });
    const condition = filter?.newCondition();
    this.#hasCondition = condition !== undefined;
    const allFields = condition ? [...fields, condition] : fields;
    this.#splitter = new Splitter(reader, { ...source, multiDocument }, path, allFields, this.#surroundings);
  }

  get summary(): StreamSummary {
    const { count, seen } = this.#splitter;
    const { envelope, emptyGroups } = this.#surroundings.outsideRecords;
    const leftOut = this.#cutting.envelope ? [] : envelope;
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
   * Gives records a few at a time, and perhaps none. Those before a fault are given before it is thrown, unless they
   * need their envelope, which is then not known.
   */
  async *read(data: Chunks): AsyncGenerator<XmlRecord[]> {
    if (this.#cutting.envelope) yield* this.#inEnvelopes(data);
    else yield* this.#chosen(this.#cut(data), true);
  }

  /** What share these records, which `read` has just given, are of those that have been read and were not given before. */
  shareOf({ length }: readonly XmlRecord[]): number {
    return this.#waiting === 0 ? 1 : length / (length + this.#waiting);
  }

  async *#inEnvelopes(data: Chunks): AsyncGenerator<XmlRecord[]> {
    const filtersLater = this.#cutting.filter?.looksOutside;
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
    const trimmer = new EnvelopeTrimmer(this.#surroundings.places);
    for (const stored of waiting.batches()) {
      this.#waiting -= stored.length;
      yield stored.map((record) => trimmer.trim(record));
    }
  }

  /** Those that the filter keeps, up to the limit. `isReading` says that the input has not ended yet. */
  async *#chosen(
    all: AsyncIterable<XmlRecord[]> | Iterable<XmlRecord[]>,
    isReading: boolean,
  ): AsyncGenerator<XmlRecord[]> {
    for await (const found of all) {
      const records = (await this.#cutting.filter?.apply(found, this.#stem, this.#hasCondition)) ?? found;
      for (const [index, record] of records.entries()) {
        if (record.error) this.#failed++;
        else this.kept++;
        if (this.kept < this.#limit) continue;
        if (isReading) this.#surroundings.endAfter(record);
        yield records.slice(0, index + 1);
        return;
      }
      yield records;
    }
  }

  async *#cut(data: Chunks): AsyncGenerator<XmlRecord[]> {
    const splitter = this.#splitter;
    const { parser } = splitter;
    const { multiDocument } = this.#cutting;
    let prolog = '';
    try {
      if (this.#reader.xinclude || multiDocument) await loadLibxml();
      for await (const chunk of multiDocument ? cutBefore(DECLARATION, data) : data) {
        if (chunk === CUT) {
          parser.beforeDeclaration();
          continue;
        }
        if (!parser.hasRoot) {
          prolog = prolog.slice(-8) + asAscii(chunk);
          if (prolog.includes('<!DOCTYPE')) await loadLibxml();
        }
        parser.write(chunk);
        yield splitter.take();
      }
      parser.end();
      this.#surroundings.endDocument();
    } catch (error) {
      yield splitter.take();
      throw toError(error, 'RDIN0001', { record: splitter.place });
    }
    yield splitter.take();
  }
}
