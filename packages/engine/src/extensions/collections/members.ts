// Which resources a collection has: the files of a folder or of a zip, or those that a list file names.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { encodePath, ResultDocError } from '@resultdoc/core';
import { displayName, inPathOrder } from '@resultdoc/disk';
import {
  attributeOf,
  baseOf,
  isElement,
  listZipParts,
  readTree,
  storedAt,
  type Tracker,
  toUri,
  unreadable,
  wholeBytes,
} from '@resultdoc/xml';
import type { RuntimeHost } from '../../run/host.js';
import { uriOf } from '../../run/reading.js';
import { headOf } from './content-types.js';
import type { CollectionQuery } from './query.js';

/** `above` has the real paths of the folders that lead here, so that a link back to one of them ends the descent. */
function listFiles(folder: string, query: CollectionQuery, above: string[], tracker: Tracker): string[] {
  const real = fs.realpathSync(folder);
  if (above.includes(real)) return [];
  tracker.note(['listing', folder, query.names?.source ?? '', query.names?.flags ?? '', query.recurse === true]);
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    const kind = entry.isSymbolicLink() ? fs.statSync(file, { throwIfNoEntry: false }) : entry;
    if (kind?.isDirectory()) return query.recurse ? listFiles(file, query, [...above, real], tracker) : [];
    // A link that leads nowhere is a member that cannot be read.
    return (kind?.isFile() ?? true) && (query.names?.test(entry.name) ?? true) ? [file] : [];
  });
}

/** As in Saxon, a zip gives the files at any depth. */
function listZip(folder: URL, { names }: CollectionQuery): URL[] {
  const chosen = listZipParts(folder).filter((part) => names?.test(path.posix.basename(part)) ?? true);
  return chosen.map((part) => toUri(`jar:${storedAt(folder).href}!/${encodePath(part)}`));
}

function readList(uri: URL, { shared: { reader }, reading }: RuntimeHost): URL[] {
  const name = displayName(uri);
  const bytes = wholeBytes(uri, name, reader.limits);
  const { root } = readTree(reader, { name, uri, ...reading.listener }, bytes);
  const refuse = (line: number): ResultDocError =>
    new ResultDocError(
      'FODC0004',
      'A collection is a folder, or a list: <collection><doc href="a.xml"/></collection>',
      {
        file: name,
        line,
      },
    );
  if (root.local !== 'collection' || root.uri !== '') throw refuse(root.line);
  return root.children.filter(isElement).map((entry) => {
    const href = attributeOf(entry, 'href');
    if (entry.local !== 'doc' || href === undefined) throw refuse(entry.line);
    return uriOf(href, baseOf(entry, baseOf(root, uri)).href, 'FODC0004');
  });
}

/** The files of a folder come in the order of their paths. */
export function listMembers(location: URL, query: CollectionQuery, host: RuntimeHost): URL[] {
  const uri = host.shared.reader.locate(location);
  const stored = storedAt(uri);
  if (stored.protocol !== 'file:')
    throw new ResultDocError('FODC0002', `Cannot read the collection ${uri.href}: only local files are read`);
  const { tracker } = host.shared.reader;
  try {
    tracker.note(['kind', fileURLToPath(stored)]);
    if (fs.statSync(stored).isDirectory())
      return inPathOrder(listFiles(fileURLToPath(uri), query, [], tracker)).map((file) => pathToFileURL(file));
    host.reading.note(stored);
    if (stored !== uri) return /\.xml$/i.test(uri.pathname) ? readList(uri, host) : listZip(uri, query);
    return headOf(uri, host.shared.reader).startsWith('PK')
      ? listZip(new URL(`jar:${uri.href}!/`), query)
      : readList(uri, host);
  } catch (error) {
    throw error instanceof Error && 'code' in error ? unreadable(`the collection ${displayName(uri)}`, error) : error;
  }
}
