// The decoder of zstddec never frees its window if it is left before the end, and hides zstd's error codes. So we take only
// its WebAssembly, and call zstd's own streaming functions. That is not its public entry, so its version is pinned.
import { probeWebAssembly } from '@resultdoc/xml';
import { importZstd } from '#own-copies';
import { UnsupportedFormat, unsupported } from './unsupported-format.js';

interface Zstd {
  memory: { buffer: ArrayBuffer };
  malloc(size: number): number;
  free(address: number): void;
  ZSTD_createDCtx(): number;
  ZSTD_freeDCtx(context: number): void;
  /** Gives 0 at the end of a frame, and a negative code for an error. */
  ZSTD_decompressStream(context: number, output: number, input: number): number;
}

const BUFFER_BYTES = 1 << 17;
/** zstd describes a buffer by three words: its address, its size and a position in it. */
const DESCRIPTOR_BYTES = 12;
const ERRORS = { windowTooLarge: -16, needsDictionary: -32, noMemory: -64 };

let loading: Promise<Zstd> | undefined;

async function load(): Promise<Zstd> {
  probeWebAssembly();
  const { ZSTDDecoder } = await importZstd();
  const decoder = new ZSTDDecoder();
  const start = decoder._init;
  let zstd: unknown;
  decoder._init = (result) => {
    start(result);
    zstd = result.instance.exports;
  };
  await decoder.init();
  if (!zstd) throw new UnsupportedFormat('this bundle uses the library zstddec itself, so resultdoc cannot');
  return zstd as Zstd;
}

function toDecoderError(code: number): Error {
  if (code === ERRORS.windowTooLarge)
    return unsupported('its zstd data has a window of more than 128 MB', 'zstd --long=31');
  if (code === ERRORS.needsDictionary) return unsupported('its zstd data needs a dictionary', 'zstd -D DICTIONARY');
  if (code === ERRORS.noMemory)
    return new UnsupportedFormat('there is not enough memory for the window of its zstd data');
  return new Error(`zstd gives the error ${-code}`);
}

class Decoder {
  /** False in the middle of a frame. */
  isBetweenFrames = true;
  readonly #zstd: Zstd;
  readonly #context: number;
  /** The descriptors of the input and the output, and then their buffers. */
  readonly #block: number;

  constructor(zstd: Zstd) {
    this.#zstd = zstd;
    this.#context = zstd.ZSTD_createDCtx();
    this.#block = zstd.malloc(2 * DESCRIPTOR_BYTES + 2 * BUFFER_BYTES);
    if (this.#context !== 0 && this.#block !== 0) return;
    this.close();
    throw toDecoderError(ERRORS.noMemory);
  }

  /** Takes at most `BUFFER_BYTES`. */
  *decode(bytes: Uint8Array): Generator<Uint8Array> {
    // A view of the memory is void once that has grown, so none is kept.
    const { memory, ZSTD_decompressStream } = this.#zstd;
    const descriptor = (address: number): Uint32Array => new Uint32Array(memory.buffer, address, 3);
    const [input, output] = [this.#block, this.#block + DESCRIPTOR_BYTES];
    const inputBuffer = output + DESCRIPTOR_BYTES;
    const outputBuffer = inputBuffer + BUFFER_BYTES;
    new Uint8Array(memory.buffer).set(bytes, inputBuffer);
    descriptor(input).set([inputBuffer, bytes.length, 0]);
    for (let hasMore = true; hasMore; ) {
      descriptor(output).set([outputBuffer, BUFFER_BYTES, 0]);
      const code = ZSTD_decompressStream(this.#context, output, input);
      if (code < 0) throw toDecoderError(code);
      const made = descriptor(output)[2] as number;
      this.isBetweenFrames = code === 0;
      hasMore = descriptor(input)[2] !== bytes.length || (made === BUFFER_BYTES && code !== 0);
      yield new Uint8Array(memory.buffer, outputBuffer, made).slice();
    }
  }

  close(): void {
    this.#zstd.ZSTD_freeDCtx(this.#context);
    this.#zstd.free(this.#block);
  }
}

/** Decompresses zstd, of one frame or several. */
export async function* unzstd(from: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  loading ??= load();
  const decoder = new Decoder(await loading);
  try {
    for await (const chunk of from)
      for (let at = 0; at < chunk.length; at += BUFFER_BYTES)
        yield* decoder.decode(chunk.subarray(at, at + BUFFER_BYTES));
    if (!decoder.isBetweenFrames) throw new Error('The last frame has no end');
  } finally {
    decoder.close();
  }
}
