// Feeds a tar to the library's parser, which calls back with all that it finds. So no more than a chunk is ever held.
import { ResultDocError } from '@resultdoc/core';
import type { Chunks } from '@resultdoc/xml';
import type { Parser, ReadEntry } from 'tar';

/** The start of a file, a piece of its content, or its end. */
export type TarEvent = ReadEntry | Buffer | 'end';

const BLOCK = 512;
const EMPTY = Buffer.alloc(0);
/** In the header of a sparse file of GNU's, and in each block of its map, the byte that says that the map goes on. */
const MAP_GOES_ON = { header: 482, map: 504 };

/** Headers go in one at a time, as the library knows neither the map of a sparse file nor a tar that follows another. */
class TarFeeder {
  readonly events: Array<TarEvent | Error> = [];
  readonly #newParser: () => Parser;
  #parser: Parser;
  /** How many of the two blocks that end a tar have come. */
  #zeroBlocks = 0;
  /** What has come of the next block, unless that is content. */
  #block: Buffer = EMPTY;
  #contentLeft = 0;
  #isInMap = false;

  constructor(newParser: () => Parser) {
    this.#newParser = newParser;
    this.#parser = this.#listenedTo(newParser());
  }

  write(chunk: Buffer): void {
    for (let at = 0; at < chunk.length; ) {
      const isContent = this.#contentLeft > 0 && !this.#isInMap;
      const piece = chunk.subarray(at, at + (isContent ? this.#contentLeft : BLOCK - this.#block.length));
      at += piece.length;
      if (isContent) {
        this.#contentLeft -= piece.length;
        this.#parser.write(piece);
      } else {
        this.#block = Buffer.concat([this.#block, piece]);
        if (this.#block.length === BLOCK) this.#writeBlock();
      }
    }
  }

  end(): void {
    if (this.#block.length > 0) this.#writeBlock();
    this.#parser.end();
    if (this.#zeroBlocks === 0) this.events.push(new Error('it lacks the zeros that end one'));
  }

  #writeBlock(): void {
    const block = this.#block;
    if (this.#zeroBlocks >= 2 && block[0] !== 0) this.#parser = this.#listenedTo(this.#newParser());
    if (this.#isInMap) this.#isInMap = block[MAP_GOES_ON.map] !== 0;
    else this.#parser.write(block);
    this.#block = EMPTY;
  }

  #begin(entry: ReadEntry): void {
    this.#zeroBlocks = 0;
    this.#contentLeft = entry.startBlockSize;
    this.#isInMap = entry.type === 'SparseFile' && this.#block[MAP_GOES_ON.header] !== 0;
    this.events.push(entry);
  }

  #listenedTo(parser: Parser): Parser {
    this.#zeroBlocks = 0;
    parser.on('entry', (entry: ReadEntry) => {
      this.#begin(entry);
      entry.on('end', () => this.events.push('end')).on('data', (piece) => this.events.push(piece));
    });
    parser.on('ignoredEntry', (entry: ReadEntry) => {
      this.#begin(entry);
      this.events.push('end');
    });
    parser.on('error', (error: Error) => this.events.push(error));
    parser.on('nullBlock', () => this.#zeroBlocks++);
    parser.on('eof', () => this.#zeroBlocks++);
    return parser;
  }
}

export async function* readEvents(chunks: Chunks, name: string): AsyncGenerator<TarEvent> {
  const tar = await import('tar/parse');
  const feeder = new TarFeeder(() => new tar.Parser({ strict: true, brotli: false, zstd: false }));

  function* found(): Generator<TarEvent> {
    for (const event of feeder.events.splice(0)) {
      if (event instanceof Error)
        throw new ResultDocError('RDIN0001', `Cannot read ${name}: the tar is damaged or cut off (${event.message})`);
      yield event;
    }
  }

  for await (const chunk of chunks) {
    feeder.write(Buffer.from(chunk as Uint8Array));
    yield* found();
  }
  feeder.end();
  yield* found();
}
