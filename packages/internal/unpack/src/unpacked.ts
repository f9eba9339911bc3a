import { ResultDocError } from '@resultdoc/core';
import { type Chunks, DataAfterZeros, lacksMemory, NO_MEMORY, unreadable } from '@resultdoc/xml';
import { type Packing, peek } from './detect.js';
import { Meter, PIECE_BYTES } from './meter.js';
import { UnsupportedFormat } from './unsupported-format.js';

type Bytes = AsyncIterable<Uint8Array>;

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
    const isExplained = error instanceof UnsupportedFormat || error instanceof DataAfterZeros;
    const why = isExplained ? error.message : `its ${packing} data is damaged or cut off`;
    throw new ResultDocError('RDIN0001', `Cannot read ${name}: ${why}`, { cause: error });
  }
}

function* pieces(chunk: Uint8Array | string, size: number): Generator<Uint8Array | string> {
  for (let at = 0; at < chunk.length; at += size)
    yield typeof chunk === 'string' ? chunk.slice(at, at + size) : chunk.subarray(at, at + size);
}

/**
 * The content of a stream, which is decompressed if its first bytes call for that. It comes in small pieces, which keep the
 * records of one piece, and so memory, bounded.
 */
export async function* unpacked(from: Chunks, name: string, meter = new Meter()): AsyncGenerator<Uint8Array | string> {
  // A decoder may take much before it gives anything, so what it has taken is shared among the pieces that it then gives.
  let taken = 0;
  async function* counted(stored: Chunks): AsyncGenerator<Uint8Array | string> {
    for await (const chunk of stored) {
      for (const piece of pieces(chunk, meter.step)) {
        taken += piece.length;
        yield piece;
      }
    }
  }
  try {
    const { packing, chunks } = await peek(from);
    for await (const chunk of packing ? decompressed(counted(chunks), packing, name) : counted(chunks)) {
      const stored = taken;
      const size = Math.min(PIECE_BYTES, Math.ceil((chunk.length * meter.step) / Math.max(stored, meter.step)));
      if (chunk.length > 0) taken = 0;
      for (const piece of pieces(chunk, size)) {
        meter.add((stored * piece.length) / chunk.length);
        yield piece;
      }
    }
    meter.add(taken);
  } catch (error) {
    throw unreadable(name, error);
  }
}
