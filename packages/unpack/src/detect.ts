import fs from 'node:fs';
import type { Chunks } from '@resultdoc/xml';

export type Packing = 'gzip' | 'bzip2' | 'xz' | 'zstd' | 'zip';

const HEAD_BYTES = 6;

/** The first bytes, in hex. zstd may begin with a frame that is to be skipped, and an empty zip with its last record. */
const SIGNATURES: Array<[RegExp, Packing]> = [
  [/^1f8b/, 'gzip'],
  [/^425a683[1-9]/, 'bzip2'],
  [/^fd377a585a00/, 'xz'],
  [/^(?:28b52ffd|5.2a4d18)/, 'zstd'],
  [/^504b(?:0304|0506)/, 'zip'],
];

export function packingOf(head: Uint8Array | string): Packing | undefined {
  if (typeof head === 'string') return undefined;
  const hex = Buffer.from(head.subarray(0, HEAD_BYTES)).toString('hex');
  return SIGNATURES.find(([signature]) => signature.test(hex))?.[1];
}

export function packingOfFile(file: URL): Packing | undefined {
  const descriptor = fs.openSync(file, 'r');
  try {
    const head = Buffer.alloc(HEAD_BYTES);
    return packingOf(head.subarray(0, fs.readSync(descriptor, head)));
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Looks at the first bytes of a stream, and gives a stream that still has them. */
export async function peek(from: Chunks): Promise<{ packing: Packing | undefined; chunks: Chunks }> {
  const source = (async function* () {
    yield* from;
  })() as AsyncGenerator<Uint8Array | string>;
  const head: Array<Uint8Array | string> = [];
  for (let length = 0; length < HEAD_BYTES; length += head.at(-1)?.length ?? 0) {
    const next = await source.next();
    if (next.done) break;
    head.push(next.value);
  }
  async function* chunks(): AsyncGenerator<Uint8Array | string> {
    try {
      yield* head.splice(0);
      yield* source;
    } finally {
      // Not awaited: a source that waits for its next chunk would hold up an abort.
      source.return(undefined).catch(() => {});
    }
  }
  const isBinary = head.every((chunk) => typeof chunk !== 'string');
  return { packing: isBinary ? packingOf(Buffer.concat(head, HEAD_BYTES)) : undefined, chunks: chunks() };
}
