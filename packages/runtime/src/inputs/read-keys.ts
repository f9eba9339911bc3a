import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { readKey } from '@resultdoc/core/internal';

/** The keys that a file that is read goes by: as it was named, and where it really is. */
export function readKeys(uri: URL): string[] {
  try {
    const real = pathToFileURL(fs.realpathSync.native(uri));
    return (real.href === uri.href ? [uri] : [uri, real]).map(readKey);
  } catch {
    return [readKey(uri)];
  }
}

const ofStylesheets = new WeakMap<readonly string[], ReadonlyMap<URL, string[]>>();

/** The keys of the files that a stylesheet was compiled from. It may serve many requests, so links are followed only once. */
export function keysOfStylesheet(reads: readonly string[]): ReadonlyMap<URL, string[]> {
  const keys =
    ofStylesheets.get(reads) ?? new Map(reads.map((read) => new URL(read)).map((uri) => [uri, readKeys(uri)]));
  ofStylesheets.set(reads, keys);
  return keys;
}
