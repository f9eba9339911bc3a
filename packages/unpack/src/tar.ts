import { ResultDocError } from '@resultdoc/core';
import type { Chunks } from '@resultdoc/xml';
import type { ReadEntry } from 'tar';
import { withoutCompression } from './file-names.js';
import { type Member, segmentsOf } from './members.js';

/** PubMed Central has files that end in .nxml, and Project Gutenberg ones that end in .rdf. */
const isXml = (name: string): boolean => /\.(?:xml|nxml|rdf)$/i.test(withoutCompression(name));

const PLAIN_FILES = ['File', 'OldFile', 'ContiguousFile'];

/** The start of a file, a piece of its content, or its end. */
type TarEvent = ReadEntry | Buffer | 'end';

const ZERO_BLOCK = Buffer.alloc(512);

function afterZeros(bytes: Buffer, from: number): number {
  let at = from;
  while (bytes[at] === 0) at++;
  return at;
}

/** Cuts a chunk wherever one tar may end and the next begin, which is after zeros. */
function* stretchesOf(chunk: Buffer): Generator<Buffer> {
  for (let start = 0; start < chunk.length; ) {
    const zeros = chunk[start] === 0 ? start : chunk.indexOf(ZERO_BLOCK, start);
    const end = zeros < 0 ? chunk.length : afterZeros(chunk, zeros);
    yield chunk.subarray(start, end);
    start = end;
  }
}

/** The library is told each chunk, and calls back with all that it finds in it. So no more than a chunk is ever held. */
async function* eventsOf(chunks: Chunks, name: string): AsyncGenerator<TarEvent> {
  const { Parser } = await import('tar/parse');
  const events: Array<TarEvent | Error> = [];
  /** How many of the two blocks that end a tar have come. */
  let zeroBlocks = 0;

  function newParser(): InstanceType<typeof Parser> {
    zeroBlocks = 0;
    const parser = new Parser({ strict: true, brotli: false, zstd: false });
    parser.on('entry', (entry: ReadEntry) => {
      zeroBlocks = 0;
      events.push(entry);
      entry.on('end', () => events.push('end')).on('data', (piece) => events.push(piece));
    });
    parser.on('ignoredEntry', (entry: ReadEntry) => events.push(entry, 'end'));
    parser.on('error', (error: Error) => events.push(error));
    parser.on('nullBlock', () => zeroBlocks++);
    parser.on('eof', () => zeroBlocks++);
    return parser;
  }

  function* found(): Generator<TarEvent> {
    for (const event of events.splice(0)) {
      if (event instanceof Error)
        throw new ResultDocError('RDIN0001', `Cannot read ${name}: the tar is damaged or cut off (${event.message})`);
      yield event;
    }
  }

  let parser = newParser();
  for await (const chunk of chunks) {
    for (const stretch of stretchesOf(Buffer.from(chunk as Uint8Array))) {
      // The library would drop a second tar that follows the first.
      if (zeroBlocks >= 2 && stretch[0] !== 0) parser = newParser();
      parser.write(stretch);
    }
    yield* found();
  }
  parser.end();
  if (zeroBlocks === 0) events.push(new Error('it lacks the zeros that end one'));
  yield* found();
}

/** The XML files of a tar, in the order that it has them. Each can be read only until the next is asked for. */
export async function* membersOfTar(
  chunks: Chunks,
  name: string,
  warn: (text: string) => void,
): AsyncGenerator<Member> {
  const events = eventsOf(chunks, name);
  let current: ReadEntry | undefined;
  // A decoder may read on after its reader has given up. It must not take what belongs to the next file.
  async function* contentOf(entry: ReadEntry): AsyncGenerator<Uint8Array> {
    while (current === entry) {
      const { value } = await events.next();
      if (!(value instanceof Uint8Array)) return;
      yield value;
    }
  }
  let count = 0;
  for await (const event of events) {
    if (event === 'end' || event instanceof Uint8Array) continue;
    const segments = segmentsOf(event.path);
    if (!segments || event.type === 'Directory' || !isXml(event.path)) continue;
    if (PLAIN_FILES.includes(event.type)) {
      count++;
      current = event;
      yield { segments, size: event.size, chunks: contentOf(event) };
      current = undefined;
    } else warn(`${[name, ...segments].join('/')} is left out, as it is a link, or no plain file`);
  }
  if (count === 0)
    throw new ResultDocError(
      'RDIN0001',
      `There is no *.xml, *.nxml or *.rdf file in ${name}. For other names, unpack it`,
    );
}
