import { createDocument, type ResultDocument } from '@resultdoc/core';
import { Spool } from '@resultdoc/disk';

/** How much waits in memory, for all texts together, before it goes to the spool. */
const MEMORY_BYTES = 16 << 20;
/** One text goes there sooner, so that it can be read back in small steps. */
const STRETCH_BYTES = 256 << 10;
/** What a piece costs beyond its bytes. */
const PIECE_COST = 100;
/** A longer text stays in the spool until its document is read. */
const SHORT_BYTES = 1 << 20;

export interface GrowingText {
  size: number;
  /** The offset and the length of each stretch of it in the spool. */
  stored: number[];
  waiting: Buffer[];
  waitingBytes: number;
}

export const emptyText = (): GrowingText => ({ size: 0, stored: [], waiting: [], waitingBytes: 0 });

/** Any number of texts that grow at once, in bounded memory and one temporary file. */
export class Texts {
  readonly #spool = new Spool();
  readonly #unsaved = new Set<GrowingText>();
  #waitingBytes = 0;
  #isStillNeeded = false;

  append(text: GrowingText, piece: string): void {
    const bytes = Buffer.from(piece);
    text.waiting.push(bytes);
    text.size += bytes.length;
    this.#unsaved.add(text);
    text.waitingBytes += bytes.length + PIECE_COST;
    this.#waitingBytes += bytes.length + PIECE_COST;
    if (text.waitingBytes > STRETCH_BYTES) this.#save(text);
    if (this.#waitingBytes > MEMORY_BYTES) for (const unsaved of this.#unsaved) this.#save(unsaved);
  }

  /** A text that has stopped growing, as a document. */
  documentOf({ size, stored, waiting }: GrowingText, end: string): ResultDocument {
    const spool = this.#spool;
    function* chunks(): Generator<string> {
      for (let index = 0; index < stored.length; index += 2)
        yield spool.read(stored[index] as number, stored[index + 1] as number).toString();
      yield Buffer.concat(waiting).toString() + end;
    }
    if (size <= SHORT_BYTES) return createDocument({ text: [...chunks()].join('') });
    this.#isStillNeeded = true;
    return createDocument({ chunks });
  }

  /** A resolver may keep a document and read it after the run. Then the spool goes when it is collected. */
  close(): void {
    if (!this.#isStillNeeded) this.#spool.close();
  }

  #save(text: GrowingText): void {
    const bytes = Buffer.concat(text.waiting);
    text.stored.push(this.#spool.append(bytes), bytes.length);
    this.#unsaved.delete(text);
    this.#waitingBytes -= text.waitingBytes;
    text.waiting = [];
    text.waitingBytes = 0;
  }
}
