import { constants, crc32, deflateRawSync } from 'node:zlib';

/** Says deflate, with no name and no time. */
const HEADER = Buffer.from('1f8b0800000000000003', 'hex');

/**
 * Compresses piece by piece, and without waiting, which Node's own gzip cannot. Each piece is flushed to the end of a
 * byte, so that they join into one gzip member. Several members would be simpler, but some readers stop after the first.
 */
export function* gzipChunks(chunks: Iterable<Uint8Array>): Generator<Uint8Array> {
  let checksum = 0;
  let size = 0;
  yield HEADER;
  for (const chunk of chunks) {
    if (chunk.length === 0) continue;
    checksum = crc32(chunk, checksum);
    size += chunk.length;
    yield deflateRawSync(chunk, { finishFlush: constants.Z_SYNC_FLUSH });
  }
  const trailer = Buffer.alloc(8);
  trailer.writeUInt32LE(checksum);
  trailer.writeUInt32LE(size % 2 ** 32, 4);
  yield Buffer.concat([deflateRawSync(''), trailer]);
}
