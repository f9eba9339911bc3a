// The library reads one stream, knows no SHA-256, refuses a large dictionary, and does not say why it fails. The libraries
// that do all that need a native build. So we walk the container ourselves, and give it each block as a stream of its own.
import { createHash } from 'node:crypto';
import { lacksMemory } from '@resultdoc/xml';
import { requireXz } from '#own-copies';
import { unsupported } from '../unsupported-format.js';
import { ByteReader } from './byte-reader.js';
import {
  type BlockSizes,
  CHECKS,
  checkBytes,
  LARGEST_DICTIONARY,
  paddingAfter,
  readBlockHeader,
  readChunk,
  readStreamHeader,
  streamEnd,
  streamHeader,
} from './container.js';

type Library = ReturnType<typeof requireXz>;

/** What is learnt of a block as it is read. */
interface Block extends BlockSizes {
  check: Buffer;
  /** Set if the file itself could not be read on, as opposed to the library refusing it. */
  fault?: unknown;
}

/** The next block, as a whole stream. The library verifies a CRC, and does not get a SHA-256. */
async function* asStream(reader: ByteReader, header: Buffer, check: number, block: Block): AsyncGenerator<Uint8Array> {
  const passedCheck = check === CHECKS.sha256 ? CHECKS.none : check;
  yield Buffer.concat([streamHeader(passedCheck), header]);
  let length = header.length;
  for (let isLast = false; !isLast; ) {
    const { bytes, unpacked } = await readChunk(reader);
    length += bytes.length;
    block.unpacked += unpacked;
    isLast = unpacked === 0;
    yield bytes;
  }
  await reader.expect(paddingAfter(length));
  block.check = await reader.read(checkBytes(check));
  block.stored = length + block.check.length;
  const passed = block.check.subarray(0, checkBytes(passedCheck));
  const end = streamEnd(passedCheck, [{ stored: length + passed.length, unpacked: block.unpacked }]);
  yield Buffer.concat([paddingAfter(length), passed, end]);
}

function readable(pieces: AsyncIterator<Uint8Array>, onFault: (error: unknown) => void): ReadableStream<Uint8Array> {
  async function pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    try {
      const { done, value } = await pieces.next();
      if (done) controller.close();
      else controller.enqueue(value);
    } catch (error) {
      onFault(error);
      throw error;
    }
  }
  return new ReadableStream({ pull }, { highWaterMark: 0 });
}

async function* unpackBlock(
  library: Library,
  reader: ByteReader,
  check: number,
): AsyncGenerator<Uint8Array, BlockSizes> {
  const { header, isNarrowed } = await readBlockHeader(reader);
  const block: Block = { stored: 0, unpacked: 0, check: Buffer.alloc(0) };
  const hash = check === CHECKS.sha256 ? createHash('sha256') : undefined;
  const stream = readable(asStream(reader, header, check, block), (error) => {
    block.fault = error;
  });
  try {
    for await (const bytes of new library.XzReadableStream(stream)) {
      hash?.update(bytes);
      yield bytes;
    }
  } catch (error) {
    // A narrowed dictionary is enough until the data refers further back than it reaches.
    const mayReachFurther = isNarrowed && block.unpacked > LARGEST_DICTIONARY.bytes;
    if (!mayReachFurther || block.fault || lacksMemory(error)) throw error;
    throw unsupported('its xz data seems to use more than 64 MB of its dictionary', 'xz');
  }
  if (hash && !hash.digest().equals(block.check)) throw new Error('The SHA-256 of a block is wrong');
  return { stored: block.stored, unpacked: block.unpacked };
}

/** Decompresses xz, of one stream or several. */
export async function* unxz(from: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const library = requireXz();
  const reader = new ByteReader(from);
  try {
    while ((await reader.peek()) !== undefined) {
      const check = await readStreamHeader(reader);
      const blocks: BlockSizes[] = [];
      // The index begins with a zero, which a block never does.
      while (await reader.peek()) blocks.push(yield* unpackBlock(library, reader, check));
      await reader.expect(streamEnd(check, blocks));
      while ((await reader.peek()) === 0) await reader.read(1);
    }
  } finally {
    reader.close();
  }
}
