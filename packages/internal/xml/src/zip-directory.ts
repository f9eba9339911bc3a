// Reads a zip's list of files, and one of the files, without a wait, as a stylesheet needs them. The libraries that can do that
// hold the whole zip in memory, and refuse a jar that has a name twice or a script in front. The format is PKWARE's APPNOTE.

/** Gives fewer bytes only at the end of the zip. */
export type ReadAt = (offset: number, length: number) => Uint8Array;

export interface ZipEntry {
  /** Where its local header is in the file. */
  offset: number;
  compressedSize: number;
  uncompressedSize: number;
  compressionMethod: number;
  /** The CRC-32 of its content. */
  signature: number;
  encrypted: boolean;
}

const END = { signature: 'PK\x05\x06', bytes: 22, longestComment: 0xffff };
const END_64 = { signature: 'PK\x06\x06', bytes: 56, locatorBytes: 20 };
const CENTRAL_HEADER = { signature: 'PK\x01\x02', bytes: 46 };
const LOCAL_HEADER_BYTES = 30;
const EXTRA_64 = 1;
const TOO_LARGE = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];

const zlib = (): typeof import('node:zlib') => process.getBuiltinModule('node:zlib');

const asBuffer = ({ buffer, byteOffset, length }: Uint8Array): Buffer => Buffer.from(buffer, byteOffset, length);

const has = (bytes: Buffer, at: number, signature: string): boolean =>
  at >= 0 && bytes.toString('latin1', at, at + 4) === signature;

/** `shift` is the length of what has been put in front of the zip, which its offsets do not count. */
function findDirectory(read: ReadAt, size: number): { start: number; length: number; shift: number } {
  const tailStart = Math.max(0, size - END.bytes - END.longestComment - END_64.bytes - END_64.locatorBytes);
  const tail = asBuffer(read(tailStart, size - tailStart));
  const end = tail.lastIndexOf(END.signature, -END.bytes, 'latin1');
  if (end < 0) throw new Error('it has no list of files');
  const end64 = end - END_64.locatorBytes - END_64.bytes;
  const [next, length, offset] = has(tail, end64, END_64.signature)
    ? [end64, Number(tail.readBigUInt64LE(end64 + 40)), Number(tail.readBigUInt64LE(end64 + 48))]
    : [end, tail.readUInt32LE(end + 12), tail.readUInt32LE(end + 16)];
  const start = tailStart + next - length;
  if (start < offset) throw new Error('its list of files is not where it should be');
  return { start, length, shift: start - offset };
}

/** A number that is too large for its field is in an extra field. They are in the order of `numbers`. */
function widened(numbers: number[], extra: Buffer): number[] {
  let at = 0;
  while (at + 4 <= extra.length && extra.readUInt16LE(at) !== EXTRA_64) at += 4 + extra.readUInt16LE(at + 2);
  let taken = 0;
  return numbers.map((number) => (number === TOO_LARGE ? Number(extra.readBigUInt64LE(at + 4 + 8 * taken++)) : number));
}

/** By name. Of two entries with one name, the later counts, as in Java. */
export function readZipDirectory(read: ReadAt, size: number): Map<string, ZipEntry> {
  const { start, length, shift } = findDirectory(read, size);
  const directory = asBuffer(read(start, length));
  const entries = new Map<string, ZipEntry>();
  for (let at = 0; at < length; ) {
    if (!has(directory, at, CENTRAL_HEADER.signature)) throw new Error('its list of files is broken');
    const nameEnd = at + CENTRAL_HEADER.bytes + directory.readUInt16LE(at + 28);
    const extraEnd = nameEnd + directory.readUInt16LE(at + 30);
    const numbers = [24, 20, 42].map((field) => directory.readUInt32LE(at + field));
    const [uncompressedSize = 0, compressedSize = 0, offset = 0] = widened(
      numbers,
      directory.subarray(nameEnd, extraEnd),
    );
    entries.set(directory.toString('utf8', at + CENTRAL_HEADER.bytes, nameEnd), {
      offset: offset + shift,
      compressedSize,
      uncompressedSize,
      compressionMethod: directory.readUInt16LE(at + 10),
      signature: directory.readUInt32LE(at + 16),
      encrypted: (directory.readUInt16LE(at + 8) & 1) === 1,
    });
    at = extraEnd + directory.readUInt16LE(at + 32);
  }
  return entries;
}

/** It unpacks no more than the stated size, and tests the checksum. */
export function readZipEntry(read: ReadAt, entry: ZipEntry): Uint8Array {
  const { offset, compressedSize, uncompressedSize, compressionMethod, signature } = entry;
  if (compressionMethod !== STORED && compressionMethod !== DEFLATED)
    throw new Error(`it is packed by method ${compressionMethod}`);
  const header = asBuffer(read(offset, LOCAL_HEADER_BYTES));
  // The header ends with the lengths of the name and of the extra field, which the content follows.
  const stored = read(offset + LOCAL_HEADER_BYTES + header.readUInt16LE(26) + header.readUInt16LE(28), compressedSize);
  const bytes =
    compressionMethod === STORED ? stored : zlib().inflateRawSync(stored, { maxOutputLength: uncompressedSize + 1 });
  if (bytes.length !== uncompressedSize || zlib().crc32(bytes) !== signature) throw new Error('a checksum is wrong');
  return bytes;
}
