import { EntryNames } from './entry-names.js';
import { directoryRecord, type Entry, endRecords, packEntry } from './format.js';
import type { Sink } from './sinks.js';

const ENTRIES_A_PAGE = 4096;

/** One archive being written. Calls must not overlap. */
export class Archive {
  readonly #sink: Sink;
  /** The directory so far, in pages off the heap, and the entries not yet on a page. */
  readonly #pages: Buffer[] = [];
  readonly #names = new EntryNames();
  #entries: Entry[] = [];
  #mimetype: { entry: Entry; data: Buffer } | undefined;
  #size = 0;
  /** After a failed write, the bytes that are out are unknown. */
  broken = false;
  count = 0;

  constructor(sink: Sink) {
    this.#sink = sink;
  }

  async add(name: string, bytes: Uint8Array): Promise<void> {
    this.#names.add(name);
    const isMimetype = name === 'mimetype';
    const packed = packEntry(name, bytes, !isMimetype);
    try {
      await (isMimetype ? this.#sink.prepend(packed.data) : this.#sink.append(packed.data));
    } catch (error) {
      this.broken = true;
      throw error;
    }
    this.count++;
    if (isMimetype) {
      this.#mimetype = packed;
      return;
    }
    this.#entries.push({ ...packed.entry, offset: this.#size });
    this.#size += packed.data.length;
    if (this.#entries.length === ENTRIES_A_PAGE) this.#turnPage();
  }

  async finish(): Promise<void> {
    this.#turnPage();
    const shift = this.#mimetype?.data.length ?? 0;
    let size = 0;
    const list = async (entries: Entry[]): Promise<void> => {
      const data = Buffer.concat(entries.map(directoryRecord));
      size += data.length;
      await this.#sink.append(data);
    };
    if (this.#mimetype) await list([this.#mimetype.entry]);
    for (const page of this.#pages) {
      await list((JSON.parse(page.toString()) as Entry[]).map((entry) => ({ ...entry, offset: entry.offset + shift })));
    }
    await this.#sink.append(endRecords(this.count, this.#size + shift, size));
    await this.#sink.finish();
  }

  abandon(): void {
    this.#sink.abandon();
  }

  #turnPage(): void {
    this.#pages.push(Buffer.from(JSON.stringify(this.#entries)));
    this.#entries = [];
  }
}
