import fs from 'node:fs';
import type { Gunzip } from 'node:zlib';
import { ResultDocError } from '@resultdoc/core';
import { displayName, fileCause, systemCode } from '@resultdoc/disk';
import { type Limits, tooLarge } from './limits.js';
import { readZipPart } from './zip-parts.js';

export type Chunks = AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>;

const CHUNK_BYTES = 1 << 18;

const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;
const zlib = (): typeof import('node:zlib') => process.getBuiltinModule('node:zlib');

export class DataAfterZeros extends Error {}

/** For what zlib has left of a gzip file. Tapes and some archivers pad a file with zeros, and those lose nothing. */
export function checkOnlyZeros(rest: Uint8Array): void {
  if (rest.some((byte) => byte !== 0))
    throw new DataAfterZeros('its gzip data is followed by zeros and then by more data, which gzip would drop');
}

function gunzipWhole(bytes: Uint8Array, limits: Limits): Uint8Array {
  const options = { maxOutputLength: Math.min(limits.documentBytes, 2 ** 31), info: true };
  const { buffer, engine } = zlib().gunzipSync(bytes, options) as unknown as { buffer: Buffer; engine: Gunzip };
  checkOnlyZeros(bytes.subarray(engine.bytesWritten));
  return buffer;
}

export function unreadable(name: string, error: unknown): ResultDocError {
  if (error instanceof ResultDocError) return error;
  const { path: file } = error as NodeJS.ErrnoException;
  const missing = systemCode(error) === 'ENOENT' && file ? displayName(file) : undefined;
  const why = systemCode(error)?.toString().startsWith('Z_') ? `its gzip data is damaged or cut off` : fileCause(error);
  return new ResultDocError('RDIN0001', `Cannot read ${name}: ${why}`, { cause: error, missing });
}

export function checkSize(bytes: number, name: string, limits: Limits): void {
  if (bytes <= limits.documentBytes) return;
  const { code, reason } = tooLarge(limits);
  throw new ResultDocError(code, reason, { file: name });
}

/** The bytes of a whole file or of a part of a zip, or the ones given, unpacked if they are gzip. */
export function wholeBytes(from: URL | Uint8Array, name: string, limits: Limits): Uint8Array {
  try {
    if (from instanceof URL && from.protocol === 'jar:')
      return wholeBytes(
        readZipPart(from, (size) => checkSize(size, name, limits)),
        name,
        limits,
      );
    checkSize(from instanceof URL ? fs.statSync(from).size : from.length, name, limits);
    const bytes = from instanceof URL ? fs.readFileSync(from) : from;
    return isGzip(bytes) ? gunzipWhole(bytes, limits) : bytes;
  } catch (error) {
    if (systemCode(error) === 'ERR_BUFFER_TOO_LARGE') checkSize(Number.POSITIVE_INFINITY, name, limits);
    throw unreadable(name, error);
  }
}

export async function* fileChunks(uri: URL): AsyncGenerator<Uint8Array> {
  yield* fs.createReadStream(uri, { highWaterMark: CHUNK_BYTES });
}
