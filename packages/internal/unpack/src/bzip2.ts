// The stream of unbzip2-stream knows no back-pressure, and misses a cut between two streams. This drives its decoder.
import bitIterator from 'unbzip2-stream/lib/bit_iterator.js';
import bzip2 from 'unbzip2-stream/lib/bzip2.js';

const LARGEST_BLOCK = 900_000;
/** The decoder cannot wait for input, so more than any compressed block must be at hand. */
const READ_AHEAD = 2 * LARGEST_BLOCK;

/** Zeros and line ends, as tapes and careless scripts add them. */
const PADDING = [0, 0x0a, 0x0d];

/** Takes the decoder's output a byte at a time. A block with long runs can give 46 MB. */
class Output {
  #bytes = Buffer.allocUnsafe(LARGEST_BLOCK);
  #length = 0;

  readonly put = (byte: number): void => {
    if (this.#length === this.#bytes.length) this.#bytes = Buffer.concat([this.#bytes], 2 * this.#length);
    this.#bytes[this.#length++] = byte;
  };

  take(): Uint8Array {
    const taken = Buffer.from(this.#bytes.subarray(0, this.#length));
    this.#length = 0;
    return taken;
  }
}

/** The bits, with a byte in front that has been read already. */
function afterByte(byte: number, bits: (count: number) => number): (count: number) => number {
  const held = [byte];
  return (count) => (held.length > 0 ? ((held.pop() as number) << (count - 8)) | bits(count - 8) : bits(count));
}

/** Decompresses bzip2, of one stream or several. */
export async function* bunzip2(from: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const waiting: Uint8Array[] = [];
  const work = new Int32Array(LARGEST_BLOCK);
  const output = new Output();
  let bits: ReturnType<typeof bitIterator> | undefined;
  let received = 0;
  /** Null between streams. */
  let checksum: number | null = null;
  let blockSize = 0;

  /** Decodes while more than `reserve` bytes are unread. The decoder throws if it runs out. */
  function* blocks(reserve: number): Generator<Uint8Array> {
    bits ??= bitIterator(() => waiting.shift());
    while (received - bits.bytesRead > reserve) {
      if (checksum === null) {
        const first = bits(8);
        if (PADDING.includes(first)) continue;
        blockSize = bzip2.header(afterByte(first, bits)) * 100_000;
        checksum = 0;
      }
      checksum = bzip2.decompress(bits, output.put, work, blockSize, checksum);
      yield output.take();
    }
  }

  for await (const chunk of from) {
    if (chunk.length === 0) continue;
    waiting.push(chunk);
    received += chunk.length;
    yield* blocks(READ_AHEAD);
  }
  yield* blocks(0);
  if (checksum !== null) throw new Error('The last stream has no end');
}
