// What a stylesheet needs of an input depends on where its records stand. So the input is read up to the first record, and
// then once more from its start.
import { Spool } from '@resultdoc/disk';
import { type Chunks, IGNORE, type XmlElement, type XmlHandler, type XmlReader, type XmlSource } from '@resultdoc/xml';
import type { Cutting } from './cutting.js';
import { feed } from './feed.js';
import { Names } from './left-out.js';
import { MATCH, type PathState, type RecordPath } from './record-path.js';
import type { RecordShape } from './xpath/contract.js';

type Chunk = Uint8Array | string;

export const shapeOf = (ancestors: readonly XmlElement[], path: RecordPath, outside: Names): RecordShape => ({
  ancestors: ancestors.map(({ local, uri }) => ({ local, uri })),
  records: path.recordNames(ancestors),
  headerNames: outside.all,
});

/** A stream that can be begun twice. What the first reader has taken waits in a spool. */
class Rewindable {
  readonly #spool = new Spool();
  readonly #taken: Array<{ offset: number; length: number; isText: boolean }> = [];
  readonly #rest: AsyncGenerator<Chunk>;
  #failure: { error: unknown } | undefined;

  constructor(data: Chunks) {
    this.#rest = (async function* () {
      yield* data;
    })();
  }

  async *first(): AsyncGenerator<Chunk> {
    try {
      for (let next = await this.#rest.next(); !next.done; next = await this.#rest.next()) {
        const isText = typeof next.value === 'string';
        // UTF-16 keeps a surrogate whose partner is in the next chunk.
        const bytes = isText ? Buffer.from(next.value as string, 'utf16le') : next.value;
        this.#taken.push({ offset: this.#spool.append(bytes), length: bytes.length, isText });
        yield next.value;
      }
    } catch (error) {
      this.#failure = { error };
    }
  }

  async *again(): AsyncGenerator<Chunk> {
    try {
      for (const { offset, length, isText } of this.#taken) {
        const bytes = this.#spool.read(offset, length);
        yield isText ? bytes.toString('utf16le') : bytes;
      }
      this.#spool.close();
      if (this.#failure) throw this.#failure.error;
      yield* this.#rest;
    } finally {
      await this.close();
    }
  }

  async close(): Promise<void> {
    this.#spool.close();
    await this.#rest.return(undefined);
  }
}

export interface Peeked {
  /** Undefined if the input ends, or has a fault, before its first record. */
  shape: RecordShape | undefined;
  /** All of the input. Either this is read, or `close` is called. */
  data: Chunks;
  close(): Promise<void>;
}

export async function peekAtRecords(
  reader: XmlReader,
  { name, uri }: XmlSource,
  cutting: Cutting,
  data: Chunks,
): Promise<Peeked> {
  const { path, multiDocument } = cutting;
  const stream = new Rewindable(data);
  const ancestors: XmlElement[] = [];
  const states = [path.start];
  const outside = new Names();
  let shape: RecordShape | undefined;
  const handler: XmlHandler = {
    ...IGNORE,
    open(element) {
      const state = path.enter(states.at(-1) as PathState, element);
      if (state === MATCH) {
        shape = shapeOf(ancestors, path, outside);
        throw new Error('The first record has been found');
      }
      states.push(state);
      ancestors.push(element);
    },
    close(element) {
      states.pop();
      ancestors.pop();
      outside.add(element);
    },
  };
  try {
    for await (const _ of feed(
      reader.parser({ name, uri, multiDocument }, handler),
      stream.first(),
      reader,
      multiDocument,
    ));
  } catch {
    // The second reading meets any fault again, and reports it in its turn.
  }
  return { shape, data: stream.again(), close: () => stream.close() };
}
