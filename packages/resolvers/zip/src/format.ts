// The records of a ZIP file, as PKWARE's APPNOTE lays them out. Written here because the libraries cannot
// move entries that are already out, which a late `mimetype` needs.
import { crc32, deflateRawSync } from 'node:zlib';

export interface Entry {
  name: string;
  method: typeof STORED | typeof DEFLATED;
  crc: number;
  size: number;
  packedSize: number;
  offset: number;
}

const STORED = 0;
const DEFLATED = 8;
const UTF8_NAMES = 0x800;
/** 1980-01-01, the first day that the format has, so that the same results give the same bytes. */
const DATE = 0x21;
const MADE_ON_UNIX = 0x300;
const FILE_MODE = 0o100644 * 0x10000;
const VERSION = 20;
const VERSION_ZIP64 = 45;
const MAX_16 = 0xffff;
const MAX_32 = 0xffffffff;

type Field = [bytes: 2 | 4 | 8, value: number];

function pack(...fields: Field[]): Buffer {
  const buffer = Buffer.alloc(fields.reduce((sum, [bytes]) => sum + bytes, 0));
  let at = 0;
  for (const [bytes, value] of fields) {
    at = bytes === 8 ? buffer.writeBigUInt64LE(BigInt(value), at) : buffer.writeUIntLE(value, at, bytes);
  }
  return buffer;
}

function sharedFields(entry: Entry, version: number, extraBytes: number): Field[] {
  const nameBytes = Buffer.byteLength(entry.name);
  const flags = nameBytes === entry.name.length ? 0 : UTF8_NAMES;
  return [
    [2, version],
    [2, flags],
    [2, entry.method],
    [2, 0],
    [2, DATE],
    [4, entry.crc],
    [4, entry.packedSize],
    [4, entry.size],
    [2, nameBytes],
    [2, extraBytes],
  ];
}

/** An entry's local header and data. A document is under 4 GiB, so only offsets and counts need Zip64. */
export function packEntry(name: string, bytes: Uint8Array, compress: boolean): { entry: Entry; data: Buffer } {
  const deflated = compress ? deflateRawSync(bytes) : bytes;
  const packed = deflated.length < bytes.length ? deflated : bytes;
  const method = packed === bytes ? STORED : DEFLATED;
  const entry: Entry = { name, method, crc: crc32(bytes), size: bytes.length, packedSize: packed.length, offset: 0 };
  const header = pack([4, 0x04034b50], ...sharedFields(entry, VERSION, 0));
  return { entry, data: Buffer.concat([header, Buffer.from(name), packed]) };
}

export function directoryRecord(entry: Entry): Buffer {
  const far = entry.offset >= MAX_32;
  const version = far ? VERSION_ZIP64 : VERSION;
  const extra = far ? pack([2, 1], [2, 8], [8, entry.offset]) : pack();
  const head = pack([4, 0x02014b50], [2, MADE_ON_UNIX | version], ...sharedFields(entry, version, extra.length));
  const tail = pack([2, 0], [2, 0], [2, 0], [4, FILE_MODE], [4, Math.min(entry.offset, MAX_32)]);
  return Buffer.concat([head, tail, Buffer.from(entry.name), extra]);
}

export function endRecords(count: number, offset: number, size: number): Buffer {
  const shortCount: Field = [2, Math.min(count, MAX_16)];
  const end = pack(
    [4, 0x06054b50],
    [2, 0],
    [2, 0],
    shortCount,
    shortCount,
    [4, Math.min(size, MAX_32)],
    [4, Math.min(offset, MAX_32)],
    [2, 0],
  );
  if (count < MAX_16 && offset < MAX_32 && size < MAX_32) return end;
  const end64 = pack(
    [4, 0x06064b50],
    [8, 44],
    [2, MADE_ON_UNIX | VERSION_ZIP64],
    [2, VERSION_ZIP64],
    [4, 0],
    [4, 0],
    [8, count],
    [8, count],
    [8, size],
    [8, offset],
  );
  const locator = pack([4, 0x07064b50], [4, 0], [8, offset + size], [4, 1]);
  return Buffer.concat([end64, locator, end]);
}
