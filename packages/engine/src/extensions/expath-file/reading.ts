import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ResultDocError } from '@resultdoc/core';
import { isKnownEncoding } from '@resultdoc/core/internal';
import { displayName } from '@resultdoc/disk';
import { checkSize, decodeAll } from '@resultdoc/xml';
import { currentHost } from '../../run/host.js';
import { fileError, sourcePath } from './paths.js';

/** Undefined if there is nothing at the path. */
export function lookAt(file: string): fs.Stats | undefined {
  currentHost().shared.reader.tracker.note(['kind', file]);
  return fs.existsSync(file) ? fs.statSync(file) : undefined;
}

export function bytesOf(file: string): Buffer {
  const { reading, shared } = currentHost();
  reading.note(pathToFileURL(file));
  checkSize(fs.statSync(file).size, displayName(file), shared.reader.limits);
  return fs.readFileSync(file);
}

/**
 * The paths below a folder, in order. A folder's path ends in a slash. A link back to a folder above is not entered.
 */
export function listPaths(folder: string, recursive: boolean, above: string[] = []): string[] {
  const real = fs.realpathSync(folder);
  if (above.includes(real)) return [];
  currentHost().shared.reader.tracker.note(['listing', folder, '', '', true]);
  return fs
    .readdirSync(folder)
    .sort()
    .flatMap((name) => {
      const file = path.join(folder, name);
      if (!fs.statSync(file, { throwIfNoEntry: false })?.isDirectory()) return name;
      const inside = recursive ? listPaths(file, true, [...above, real]) : [];
      return ['', ...inside].map((rest) => `${name}/${rest}`);
    });
}

export function checkEncoding(encoding: string): void {
  if (!isKnownEncoding(encoding)) throw fileError('unknown-encoding', `The encoding "${encoding}" is not supported`);
}

function list(location: string, recursive = 'false', pattern = '*'): string[] {
  const folder = sourcePath(location);
  if (!lookAt(folder)?.isDirectory()) throw fileError('no-dir', `${displayName(folder)} is not a folder`);
  const source = pattern
    .replace(/[\\^$.+()[\]{}|]/g, '\\$&')
    .replaceAll('*', '.*')
    .replaceAll('?', '.');
  const names = new RegExp(`^${source}$`, 'su');
  return listPaths(folder, recursive === 'true').filter((found) => names.test(path.posix.basename(found)));
}

function size(location: string): string {
  const file = sourcePath(location);
  if (lookAt(file)?.isDirectory()) return '0';
  currentHost().shared.reader.tracker.note(['size', file]);
  return String(fs.statSync(file).size);
}

function readText(location: string, encoding = 'UTF-8'): string {
  checkEncoding(encoding);
  const file = sourcePath(location);
  const bytes = bytesOf(file);
  try {
    return decodeAll(bytes, displayName(file), encoding).replace(/^\ufeff/, '');
  } catch (error) {
    if (!(error instanceof ResultDocError)) throw error;
    throw fileError('io-error', `Line ${error.line} of ${displayName(file)} is not valid ${encoding}`);
  }
}

function readBinary(location: string, offset = '0', length?: string): string {
  const bytes = bytesOf(sourcePath(location));
  const start = Number(offset);
  const end = length === undefined ? bytes.length : start + Number(length);
  if (start < 0 || end < start || end > bytes.length)
    throw fileError('out-of-range', `${location} has ${bytes.length} bytes, and so none from ${start} to ${end}`);
  return bytes.toString('base64', start, end);
}

export const READING = {
  exists: (location: string): string => String(lookAt(sourcePath(location)) !== undefined),
  'is-dir': (location: string): string => String(lookAt(sourcePath(location))?.isDirectory() === true),
  'is-file': (location: string): string => String(lookAt(sourcePath(location))?.isFile() === true),
  list,
  size,
  'read-text': readText,
  'read-binary': readBinary,
};
