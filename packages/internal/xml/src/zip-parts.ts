// A URI such as jar:file:///a.docx!/word/document.xml names a part of a zip, as in Java.
import fs from 'node:fs';
import { messageOf, ResultDocError } from '@resultdoc/core';
import { systemCode } from '@resultdoc/disk';
import QuickLRU from 'quick-lru';
import { Fault } from './fault.js';
import { isLocal, onlyLocalFiles, zipPartOf } from './uris.js';
import { type ReadAt, readZipDirectory, readZipEntry, type ZipEntry } from './zip-directory.js';

const KEPT_DIRECTORIES = 8;

/** By the file, as it was when it was read. */
const directories = new QuickLRU<string, Map<string, ZipEntry>>({ maxSize: KEPT_DIRECTORIES });

const refusal = (uri: URL, why: string, cause?: unknown): ResultDocError =>
  new ResultDocError('RDIN0001', `Cannot read ${uri.href}: ${why}`, { cause });

/** `use` gets the zip's entries, and the path that the URI names. A fault of the file system is thrown as it is. */
function inZipOf<T>(uri: URL, use: (directory: Map<string, ZipEntry>, path: string, read: ReadAt) => T): T {
  const part = zipPartOf(uri);
  if (!part) throw refusal(uri, 'a jar: URI is that of a zip, then "!/", then a path');
  if (!isLocal(uri)) throw onlyLocalFiles(uri.href);
  const descriptor = fs.openSync(part.zip, 'r');
  try {
    const { size, ino, ctimeMs } = fs.fstatSync(descriptor);
    const read: ReadAt = (offset, length) => {
      const bytes = Buffer.alloc(Math.min(length, size));
      return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, bytes.length, offset));
    };
    const key = [part.zip.href, size, ino, ctimeMs].join(' ');
    const directory = directories.get(key) ?? readZipDirectory(read, size);
    directories.set(key, directory);
    return use(directory, decodeURIComponent(part.path), read);
  } catch (error) {
    if (error instanceof ResultDocError || error instanceof Fault || systemCode(error) === 'EISDIR') throw error;
    throw refusal(uri, `the zip is damaged, cut off or of a kind that is not supported (${messageOf(error)})`, error);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** `checkSize` throws for a part that is too large. */
export function readZipPart(uri: URL, checkSize: (bytes: number) => void): Uint8Array {
  return inZipOf(uri, (directory, path, read) => {
    const entry = path.endsWith('/') ? undefined : directory.get(path);
    if (!entry) throw refusal(uri, 'the zip has no such file');
    if (entry.encrypted) throw refusal(uri, 'it is encrypted');
    checkSize(Math.max(entry.uncompressedSize, entry.compressedSize));
    return readZipEntry(read, entry);
  });
}

/** The paths of the files in a folder of a zip and below it, in the zip's order. */
export function listZipParts(folder: URL): string[] {
  return inZipOf(folder, (directory, path) => {
    const start = path === '' || path.endsWith('/') ? path : `${path}/`;
    return [...directory.keys()].filter((name) => name.startsWith(start) && !name.endsWith('/'));
  });
}
