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
