// Nothing here touches the disk. Each file becomes a result of the transformation, and goes through the resolver.
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { encodePath, mediaTypeOf, ResultDocError } from '@resultdoc/core';
import { binaryProperties } from '@resultdoc/core/internal';
import { currentHost } from '../../run/host.js';
import { evaluate } from '../../saxon.js';
import { Format, type Rendered } from '../../serialize/forms.js';
import { sourcePath, targetUri } from './paths.js';
import { bytesOf, checkEncoding, listPaths, lookAt } from './reading.js';

/** A stylesheet may well copy one picture for each place that shows it. */
function add(href: string, rendered: Rendered): void {
  const { documents } = currentHost().files;
  const earlier = documents.get(href);
  if (earlier && !isDeepStrictEqual(earlier.payload, rendered.payload))
    throw new ResultDocError('XTDE1490', `${href} is written twice, with different content`);
  documents.set(href, { href, principal: false, ...rendered });
}

function addBytes(href: string, bytes: Uint8Array): void {
  // A copy, as a small Buffer would take its whole pool along to another thread.
  add(href, { properties: binaryProperties(href), payload: { binary: new Uint8Array(bytes) } });
}

const folderUri = (uri: string): string => uri.replace(/\/?$/, '/');

/** What the output has already must not matter, so a target is a folder only if the stylesheet has said so. */
function copy(from: string, to: string): void {
  const source = sourcePath(from);
  const given = targetUri(to);
  const isFolder = given.endsWith('/') || currentHost().files.folders.has(folderUri(given));
  const target = isFolder ? folderUri(given) + encodePath(path.basename(source)) : given;
  if (!lookAt(source)?.isDirectory()) {
    addBytes(target, bytesOf(source));
    return;
  }
  for (const name of listPaths(source, true).filter((found) => !found.endsWith('/')))
    addBytes(folderUri(target) + encodePath(name), bytesOf(path.join(source, name)));
}

function writeText(location: string, text: string, encoding = 'UTF-8'): void {
  checkEncoding(encoding);
  const href = targetUri(location);
  const mediaType = mediaTypeOf(href).replace('application/octet-stream', 'text/plain');
  const format = new Format({ method: 'text', encoding, mediaType });
  add(href, format.render(evaluate('string($text)', { text }), currentHost().shared.job.forms));
}

export const WRITING = {
  copy,
  'write-text': writeText,
  'write-binary': (location: string, base64: string): void =>
    addBytes(targetUri(location), Buffer.from(base64, 'base64')),
  // A resolver makes the folders that its results need.
  'create-dir': (location: string): void => void currentHost().files.folders.add(folderUri(targetUri(location))),
};
