// The parts of an xz file around its compressed data, as https://tukaani.org/xz/xz-file-format.txt defines them.
import { crc32 } from 'node:zlib';
import { unsupported } from '../unsupported-format.js';
import type { ByteReader } from './byte-reader.js';

export const CHECKS = { none: 0, crc32: 1, crc64: 4, sha256: 10 };

/** The library takes no larger dictionary. The code is how a block's header spells that size. */
export const LARGEST_DICTIONARY = { bytes: 64 << 20, code: 28 };

const MAGIC = Buffer.from('fd377a585a00', 'hex');
const LZMA2 = 0x21;
const LAST_DICTIONARY_CODE = 40;
const FILTERS: Record<number, string> = {
  3: 'delta',
  4: 'x86',
  5: 'PowerPC',
  6: 'IA-64',
  7: 'ARM',
  8: 'ARM-Thumb',
  9: 'SPARC',
  10: 'ARM64',
  11: 'RISC-V',
};

/** What the index of a stream says of a block. `stored` counts its header, its data and its check. */
export interface BlockSizes {
  stored: number;
  unpacked: number;
}

function word(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32LE(value);
  return bytes;
}

const withCrc = (bytes: Buffer): Buffer => Buffer.concat([bytes, word(crc32(bytes))]);

/** Seven bits in each byte, the lowest first. */
function varint(value: number): number[] {
  return value < 0x80 ? [value] : [0x80 + (value % 0x80), ...varint(Math.floor(value / 0x80))];
}

export const paddingAfter = (length: number): Buffer => Buffer.alloc((4 - (length % 4)) % 4);

export const checkBytes = (check: number): number => (check === CHECKS.none ? 0 : 4 << Math.floor((check - 1) / 3));

export const streamHeader = (check: number): Buffer => Buffer.concat([MAGIC, withCrc(Buffer.from([0, check]))]);

/** The index and the footer. */
export function streamEnd(check: number, blocks: BlockSizes[]): Buffer {
  const records = blocks.flatMap(({ stored, unpacked }) => [...varint(stored), ...varint(unpacked)]);
  const list = Buffer.from([0, ...varint(blocks.length), ...records]);
  const index = withCrc(Buffer.concat([list, paddingAfter(list.length)]));
  const fields = Buffer.concat([word(index.length / 4 - 1), Buffer.from([0, check])]);
  return Buffer.concat([index, word(crc32(fields)), fields, Buffer.from('YZ')]);
}

/** Gives the kind of check that the stream's blocks have. */
export async function readStreamHeader(reader: ByteReader): Promise<number> {
  const header = await reader.read(12);
  const check = header[7] as number;
  if (!header.equals(streamHeader(check))) throw new Error('This is no stream');
  if (!Object.values(CHECKS).includes(check)) throw unsupported(`its xz data has a check of type ${check}`, 'xz');
  return check;
}

/** Gives the header with a dictionary that the library takes, and says whether that is smaller than the real one. */
export async function readBlockHeader(reader: ByteReader): Promise<{ header: Buffer; isNarrowed: boolean }> {
  const written = await reader.read((((await reader.peek()) as number) + 1) * 4);
  const fields = written.subarray(0, -4);
  if (!written.equals(withCrc(fields))) throw new Error('The header of a block is damaged');
  const flags = fields[1] as number;
  let at = 2;
  for (const hasSize of [flags & 0x40, flags & 0x80]) if (hasSize) while ((fields[at++] ?? 0) >= 0x80);
  const filter = fields[at] as number;
  if (filter !== LZMA2) throw unsupported(`its xz data uses the filter ${FILTERS[filter] ?? filter}`, 'xz');
  const dictionary = fields[at + 2] as number;
  const isNarrowed = dictionary > LARGEST_DICTIONARY.code && dictionary <= LAST_DICTIONARY_CODE;
  if (isNarrowed) fields[at + 2] = LARGEST_DICTIONARY.code;
  return { header: withCrc(fields), isNarrowed };
}

/** The next chunk of LZMA2 data, with its header, and how much it unpacks to. The last one unpacks to nothing. */
export async function readChunk(reader: ByteReader): Promise<{ bytes: Buffer; unpacked: number }> {
  const control = (await reader.peek()) ?? 0;
  if (control === 0) return { bytes: await reader.read(1), unpacked: 0 };
  const isCompressed = control >= 0x80;
  const hasProperties = control >= 0xc0;
  const header = await reader.read(isCompressed ? 5 + Number(hasProperties) : 3);
  const size = header.readUInt16BE(1) + 1;
  const data = await reader.read(isCompressed ? header.readUInt16BE(3) + 1 : size);
  return { bytes: Buffer.concat([header, data]), unpacked: isCompressed ? ((control & 0x1f) << 16) + size : size };
}
