// Reads a zip that is an input. zip.js streams entries of any size. The parts of a zip behind a jar: URI are read by
// @resultdoc/xml instead, because the engine asks for a document synchronously.
import fs from 'node:fs';
import { messageOf, ResultDocError } from '@resultdoc/core';
import { isXmlFileName, Spool, systemCode } from '@resultdoc/disk';
import { type Chunks, readZipEntry, unreadable, type ZipEntry } from '@resultdoc/xml';
import type { FileEntry } from '@zip.js/zip.js';
import { dtdNamesOf, type Member, noXmlFiles, segmentsOf } from './members.js';

export interface Archive {
  /** Its XML files, in the order of their names. Each can be read until the archive is closed. */
  members: Member[];
  close(): void;
}

type RandomAccess = Pick<Spool, 'size' | 'read' | 'close'>;

function openFile(file: URL): RandomAccess {
  const descriptor = fs.openSync(file, 'r');
  return {
    size: fs.fstatSync(descriptor).size,
    read(offset, length) {
      const bytes = Buffer.alloc(length);
      return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, length, offset));
    },
    close: () => fs.closeSync(descriptor),
  };
}

/** A zip's list of files is at its end, so a stream must be stored before any of it can be read. */
async function spooled(chunks: Chunks, name: string): Promise<RandomAccess> {
  const spool = new Spool();
  try {
    for await (const chunk of chunks) spool.append(chunk);
    return spool;
  } catch (error) {
    spool.close();
    throw unreadable(name, error);
  }
}

function damaged(name: string, error: unknown): ResultDocError {
  if (error instanceof ResultDocError || systemCode(error)?.startsWith?.('E')) return unreadable(name, error);
  const why = `the zip is damaged, cut off or of a kind that is not supported (${messageOf(error)})`;
  return new ResultDocError('RDIN0001', `Cannot read ${name}: ${why}`, { cause: error });
}

const SMALL_BYTES = 1 << 18;

/** The streams of zip.js take longer to set up than a small file takes to transform. Undefined leaves the entry to them. */
function inflatedAtOnce(entry: FileEntry, data: RandomAccess): Uint8Array | undefined {
  if (entry.compressedSize > SMALL_BYTES || entry.uncompressedSize > SMALL_BYTES) return undefined;
  try {
    return readZipEntry((offset, length) => data.read(offset, length), entry as ZipEntry);
  } catch {
    return undefined;
  }
}

async function* readEntry(entry: FileEntry, data: RandomAccess, name: string): AsyncGenerator<Uint8Array> {
  if (entry.encrypted) throw new ResultDocError('RDIN0001', `Cannot read ${name}: it is encrypted`);
  const whole = inflatedAtOnce(entry, data);
  if (whole) return yield whole;
  let fail: (error: unknown) => void;
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>({
    start(controller) {
      fail = (error) => controller.error(error);
    },
  });
  // The checksum is only known at the end, so the stream is not closed before that.
  entry
    .getData(writable, { checkSignature: true, preventClose: true })
    .then(() => writable.close())
    .catch((error) => fail(error));
  try {
    yield* readable;
  } catch (error) {
    throw damaged(name, error);
  }
}

async function listMembers(data: RandomAccess, name: string): Promise<Member[]> {
  const { Reader, ZipReader } = await import('@zip.js/zip.js/lib/zip-core-native.js');
  const reader = Object.assign(new Reader(undefined), {
    size: data.size,
    readUint8Array: async (offset: number, length: number) => new Uint8Array(data.read(offset, length)),
  });
  const members: Member[] = [];
  const entries = await new ZipReader(reader, { useWebWorkers: false }).getEntries({
    // Nothing is extracted, and `segments` cannot lead out of the archive, so any name will do.
    filenameValidation: 'tolerant',
  });
  const dtds = [...new Set(entries.flatMap(({ filename }) => dtdNamesOf(filename)))];
  for (const entry of entries.sort((a, b) => Number(a.filename > b.filename) - Number(a.filename < b.filename))) {
    const segments = segmentsOf(entry.filename);
    if (entry.directory || !isXmlFileName(entry.filename, 'archive') || !segments) continue;
    const chunks = { [Symbol.asyncIterator]: () => readEntry(entry, data, [name, ...segments].join('/')) };
    members.push({ segments, size: entry.uncompressedSize, dtds, chunks });
  }
  if (members.length === 0) throw noXmlFiles(name);
  return members;
}

/** Opens a zip, from a file or a stream. */
export async function openArchive(from: URL | Chunks, name: string): Promise<Archive> {
  const data = from instanceof URL ? openFile(from) : await spooled(from, name);
  try {
    return { members: await listMembers(data, name), close: () => data.close() };
  } catch (error) {
    data.close();
    throw damaged(name, error);
  }
}
