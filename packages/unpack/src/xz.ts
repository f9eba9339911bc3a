import { CUT, cutBefore } from '@resultdoc/xml';
import { requireXz } from '#xz';

const STREAM_START = Buffer.from('fd377a585a00', 'hex');
const STREAM_END = 'YZ';

/** The last bytes so far, without the zeros that may follow a stream. */
function endingOf(before: string, chunk: Uint8Array): string {
  const end = chunk.findLastIndex((byte) => byte !== 0) + 1;
  return (before + String.fromCharCode(...chunk.subarray(Math.max(0, end - 2), end))).slice(-2);
}

/** Decompresses xz. The library stops at the end of a stream, so each stream of a file gets a decoder of its own. */
export async function* unxz(from: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const { XzReadableStream } = requireXz();
  const pieces = cutBefore(STREAM_START, from);
  let ending = '';

  /** The next bytes of the current stream. Undefined at its end. */
  let current: Awaited<ReturnType<typeof pieces.next>>;
  async function read(): Promise<Uint8Array | undefined> {
    if (current.done || current.value === CUT) return undefined;
    const chunk = current.value;
    ending = endingOf(ending, chunk);
    current = await pieces.next();
    return chunk;
  }

  try {
    for (current = await pieces.next(); !current.done; ) {
      // Past the cut that each stream begins with.
      current = await pieces.next();
      const stream = new ReadableStream<Uint8Array>(
        {
          async pull(controller) {
            const chunk = await read();
            if (chunk) controller.enqueue(chunk);
            else controller.close();
          },
        },
        { highWaterMark: 0 },
      );
      yield* new XzReadableStream(stream);
      while (await read());
      if (ending !== STREAM_END) throw new Error('What follows a stream is no stream');
    }
  } finally {
    pieces.return(undefined).catch(() => {});
  }
}
