import { ZSTDDecoder } from 'zstddec/stream';

/** Decompresses zstd, of one frame or several. */
export async function* unzstd(from: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const decoder = new ZSTDDecoder();
  await decoder.init();

  // The decoder pulls its input and cannot wait, so it is only asked for output while a chunk is at hand.
  let waiting: Uint8Array | undefined;
  let stepsLeft = 0;
  function* input(): Generator<Uint8Array> {
    while (waiting) {
      const chunk = waiting;
      waiting = undefined;
      stepsLeft = chunk.length;
      yield chunk;
    }
  }
  const output = decoder.decodeStreaming(input());

  // On damaged data it gives nothing for ever. A sound step with no output uses up at least one byte.
  function step(): Uint8Array | undefined {
    const { value } = output.next();
    if (value?.length !== 0) return value;
    if (stepsLeft === 0) throw new Error('The decoder makes no progress');
    stepsLeft--;
    return value;
  }

  for await (const chunk of from) {
    waiting = chunk.length > 0 ? chunk : undefined;
    while (waiting) yield step() as Uint8Array;
  }
  for (let bytes = step(); bytes; bytes = step()) yield bytes;
}
