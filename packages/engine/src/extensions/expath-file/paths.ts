import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ResultDocError } from '@resultdoc/core';
import { normalise } from '@resultdoc/core/internal';
import { isRemote, schemeOf, toPath } from '@resultdoc/disk';

export const fileError = (local: string, reason: string): ResultDocError =>
  new ResultDocError(`Q{http://expath.org/ns/file}${local}`, reason);

/** What is to be read: a file: URI, or a path, which may be relative to the working folder. */
export function sourcePath(location: string): string {
  try {
    if (!isRemote(location)) return path.resolve(toPath(location));
  } catch {}
  throw fileError('invalid-path', `"${location}" is neither a path nor the URI of a local file`);
}

/** What is to be written. It may have any scheme, as results may go to any place. */
export function targetUri(location: string): string {
  if (!isRemote(location) && schemeOf(location) !== 'file') return normalise(pathToFileURL(location)).href;
  if (URL.canParse(location)) return normalise(new URL(location)).href;
  throw fileError('invalid-path', `"${location}" is neither a path nor a URI`);
}
