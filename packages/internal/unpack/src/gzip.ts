import { createGunzip, type Gunzip } from 'node:zlib';
import { checkOnlyZeros, DataAfterZeros } from '@resultdoc/xml';

const CHUNK_BYTES = 1 << 16;

/** Resolves when the stream has taken what it will of a chunk. */
function write(stream: Gunzip, chunk: Uint8Array): Promise<void> {
  return new Promise((resolve) => {
    stream.once('close', resolve);
    stream.write(chunk, () => {
      stream.off('close', resolve);
      resolve();
    });
  });
}

/** zlib stops at zeros after a member, and would drop whatever follows them. So this reads on, to see that nothing does. */
async function feed(stream: Gunzip, from: AsyncIterable<Uint8Array>): Promise<void> {
  let offset = 0;
  for await (const chunk of from) {
    if (stream.bytesWritten === offset) await write(stream, chunk);
    if (stream.destroyed && !stream.readableEnded) return;
    checkOnlyZeros(chunk.subarray(Math.max(0, stream.bytesWritten - offset)));
    offset += chunk.length;
  }
  stream.end();
}

/** Decompresses gzip, of one member or several. */
export async function* gunzip(from: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const stream = createGunzip({ chunkSize: CHUNK_BYTES });
  const feeding = feed(stream, from);
  // Once zlib has stopped, its output is still to be read, and the fault comes after that.
  feeding.catch((error) => error instanceof DataAfterZeros || stream.destroy(error));
  yield* stream;
  await feeding;
}
