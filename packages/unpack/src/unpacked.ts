import { ResultDocError } from '@resultdoc/core';
import { type Chunks, DataAfterZeros, lacksMemory, NO_MEMORY, unreadable } from '@resultdoc/xml';
import { type Packing, peek } from './detect.js';
import { NotDamage } from './not-damage.js';

type Bytes = AsyncIterable<Uint8Array>;

const PIECE_BYTES = 1 << 16;

/** Each library is loaded when an input needs it. */
const DECOMPRESSORS: Record<Exclude<Packing, 'zip'>, (bytes: Bytes) => Promise<Bytes>> = {
  gzip: async (bytes) => (await import('./gzip.js')).gunzip(bytes),
  bzip2: async (bytes) => (await import('./bzip2.js')).bunzip2(bytes),
  xz: async (bytes) => (await import('./xz/unxz.js')).unxz(bytes),
  zstd: async (bytes) => (await import('./zstd.js')).unzstd(bytes),
};

/** Gives a failure of the source its final form, so that it is not taken for damage in the data. */
async function* reading(chunks: Chunks, name: string): AsyncGenerator<Uint8Array> {
  try {
    yield* chunks as Bytes;
  } catch (error) {
    throw unreadable(name, error);
  }
}

async function* decompressed(chunks: Chunks, packing: Packing, name: string): AsyncGenerator<Uint8Array> {
  if (packing === 'zip')
    throw new ResultDocError('RDIN0001', `Cannot read ${name}: it is a zip inside another archive`);
  const bytes = await DECOMPRESSORS[packing](reading(chunks, name));
  try {
    yield* bytes;
  } catch (error) {
    if (error instanceof ResultDocError) throw error;
    if (lacksMemory(error)) throw new ResultDocError('RDRN0002', `Cannot read ${name}: ${NO_MEMORY}`, { cause: error });
    const isExplained = error instanceof NotDamage || error instanceof DataAfterZeros;
    const why = isExplained ? error.message : `its ${packing} data is damaged or cut off`;
    throw new ResultDocError('RDIN0001', `Cannot read ${name}: ${why}`, { cause: error });
  }
}

/** Small pieces keep the records of one chunk, and so memory, bounded. */
function* pieces(chunk: Uint8Array | string): Generator<Uint8Array | string> {
  for (let at = 0; at < chunk.length; at += PIECE_BYTES) {
    yield typeof chunk === 'string' ? chunk.slice(at, at + PIECE_BYTES) : chunk.subarray(at, at + PIECE_BYTES);
  }
}

/** The content of a stream, which is decompressed if its first bytes call for that. */
export async function* unpacked(from: Chunks, name: string): AsyncGenerator<Uint8Array | string> {
  try {
    const { packing, chunks } = await peek(from);
    for await (const chunk of packing ? decompressed(chunks, packing, name) : chunks) yield* pieces(chunk);
  } catch (error) {
    throw unreadable(name, error);
  }
}
