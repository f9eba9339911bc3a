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

function packingOf(head: Uint8Array | string): Packing | undefined {
  if (typeof head === 'string') return undefined;
  const hex = Buffer.from(head.subarray(0, HEAD_BYTES)).toString('hex');
  return SIGNATURES.find(([signature]) => signature.test(hex))?.[1];
}

const TAR_HEADER_BYTES = 512;
const CHECKSUM = { start: 148, end: 156 };

/** Whether it begins with the header of a tar. The oldest kind has no signature, but every kind has a checksum. */
export function isTar(head: Uint8Array | string): boolean {
  if (typeof head === 'string' || head.length < TAR_HEADER_BYTES) return false;
  const header = Buffer.from(head.subarray(0, TAR_HEADER_BYTES));
  const stated = /^ *([0-7]+)[\0 ]+$/.exec(header.toString('latin1', CHECKSUM.start, CHECKSUM.end))?.[1];
  const sum = (): number => header.fill(' ', CHECKSUM.start, CHECKSUM.end).reduce((total, byte) => total + byte, 0);
  return stated !== undefined && Number.parseInt(stated, 8) === sum();
}

/** A slow stream of XML must not be waited for until it has given a whole header. */
const mayBeTar = (head: Uint8Array): boolean =>
  !/^(?:\xef\xbb\xbf|\xfe\xff|\xff\xfe|\0|\s*<)/.test(Buffer.from(head.subarray(0, 64)).toString('latin1'));

/** Enough of gzip data to give a header, even behind a long name. */
const START_BYTES = 4096;

/** Whether a file or bytes are neither an archive nor compressed with anything but gzip. Only their start is read. */
export function isPlainOrGzip(from: URL | Uint8Array | string): boolean {
  const start = from instanceof URL ? startOf(from) : from;
  if (typeof start === 'string') return true;
  const packing = packingOf(start);
  if (packing !== 'gzip') return packing === undefined && !isTar(start);
  const zlib = process.getBuiltinModule('node:zlib');
  try {
    return !isTar(zlib.gunzipSync(start.subarray(0, START_BYTES), { finishFlush: zlib.constants.Z_SYNC_FLUSH }));
  } catch {
    // Whoever reads it reports the damage.
    return true;
  }
}

function startOf(file: URL): Uint8Array {
  const descriptor = fs.openSync(file, 'r');
  try {
    const start = Buffer.alloc(START_BYTES);
    return start.subarray(0, fs.readSync(descriptor, start));
  } finally {
    fs.closeSync(descriptor);
  }
}

type Head = Uint8Array | string;

/** Reads the start of a stream, until `isEnough`, and gives a stream that still has it. */
async function peekAt(from: Chunks, isEnough: (head: Uint8Array) => boolean): Promise<{ head: Head; chunks: Chunks }> {
  const source = (async function* () {
    yield* from;
  })() as AsyncGenerator<Uint8Array | string>;
  const read: Head[] = [];
  let head: Head = new Uint8Array();
  while (typeof head !== 'string' && !isEnough(head)) {
    const next = await source.next();
    if (next.done) break;
    read.push(next.value);
    head =
      typeof next.value === 'string' ? next.value : Buffer.concat([head, next.value.subarray(0, TAR_HEADER_BYTES)]);
  }
  async function* chunks(): AsyncGenerator<Uint8Array | string> {
    try {
      yield* read.splice(0);
      yield* source;
    } finally {
      // Not awaited: a source that waits for its next chunk would hold up an abort.
      source.return(undefined).catch(() => {});
    }
  }
  return { head, chunks: chunks() };
}

export async function peek(from: Chunks): Promise<{ packing: Packing | undefined; chunks: Chunks }> {
  const { head, chunks } = await peekAt(from, ({ length }) => length >= HEAD_BYTES);
  return { packing: packingOf(head), chunks };
}

/** Looks whether a stream that has been decompressed is a tar. */
export async function peekForTar(from: Chunks): Promise<{ isTar: boolean; chunks: Chunks }> {
  const { head, chunks } = await peekAt(from, (start) => start.length >= TAR_HEADER_BYTES || !mayBeTar(start));
  return { isTar: isTar(head), chunks };
}
