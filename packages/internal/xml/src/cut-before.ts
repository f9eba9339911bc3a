export const CUT = Symbol('cut');

/** How many bytes at the end of `bytes` could be the start of the marker. */
function openEnd(bytes: Buffer, marker: Buffer): number {
  for (let length = Math.min(marker.length - 1, bytes.length); length > 0; length--) {
    if (bytes.subarray(-length).equals(marker.subarray(0, length))) return length;
  }
  return 0;
}

/** Passes a stream on, with CUT before each place where its bytes have the marker. Text is passed on as it is. */
export async function* cutBefore<T extends Uint8Array | string>(
  marker: Buffer,
  chunks: AsyncIterable<T> | Iterable<T>,
): AsyncGenerator<T | Uint8Array | typeof CUT, undefined> {
  let held: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    if (typeof chunk === 'string') {
      yield chunk;
      continue;
    }
    const bytes = Buffer.concat([held, chunk]);
    let start = 0;
    for (let at = bytes.indexOf(marker); at >= 0; at = bytes.indexOf(marker, at + marker.length)) {
      if (at > start) yield bytes.subarray(start, at);
      yield CUT;
      start = at;
    }
    const end = bytes.length - openEnd(bytes.subarray(start), marker);
    if (end > start) yield bytes.subarray(start, end);
    held = bytes.subarray(end);
  }
  if (held.length > 0) yield held;
}
