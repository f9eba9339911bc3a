// collection() and uri-collection(), as Saxon for Java has them. docs/stylesheets.md has the rules.

import { ResultDocError } from '@resultdoc/core';
import { insideEngine } from '../../errors/inside-engine.js';
import type { Author } from '../../rewrite/written-names.js';
import { currentHost, type RuntimeHost } from '../../run/host.js';
import { uriOf } from '../../run/reading.js';
import type { RuntimeFunctions } from '../../runtime-names.js';
import { evaluate } from '../../saxon.js';
import type { Item } from '../../saxon-types.js';
import { readItem, readMetadata } from './items.js';
import { listMembers } from './members.js';
import { parseQuery } from './query.js';

/** The query is cut off first, as a URL would escape the signs of a pattern, or take "#" for a fragment. */
function partsOf(href: string, base: string): { location: URL; written: string } {
  const [, path = '', written = ''] = /^([^?]*)\??(.*)$/s.exec(href) ?? [];
  return { location: uriOf(path || (written && '.'), base, 'FODC0004', currentHost().shared.reader.site), written };
}

/** The list, or the folder, and each of its members must be one that may be read. */
function permittedMembers(href: string, base: string, given: Author | undefined, host: RuntimeHost): URL[] {
  const { location, written } = partsOf(href, base);
  const author = host.reading.authorOf(href, given);
  host.reading.permit(location, author);
  const members = listMembers(location, parseQuery(written), host);
  for (const member of members) host.reading.permit(member, author);
  return members;
}

function read(members: URL[], written: string, key: string, host: RuntimeHost, space?: string): Item[] {
  const query = parseQuery(written);
  if (query.xinclude !== undefined && query.xinclude !== host.shared.reader.xinclude)
    throw new ResultDocError('FODC0004', 'A collection cannot choose xinclude. Use `xinclude`, or leave it out');
  return members.flatMap((member) => {
    try {
      return query.metadata ? readMetadata(member, query, written, host) : readItem(member, query, host, key, space);
    } catch (error) {
      if (!(error instanceof ResultDocError) || query.onError === 'fail') throw error;
      if (query.onError === 'warning')
        host.say({ kind: 'warning', text: `Left out of a collection: ${error.message}` });
      return [];
    }
  });
}

/** A fault in the URI has a code of its own. Any other is one of reading. */
function asCollectionFault<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    const code = error instanceof ResultDocError && error.code === 'FODC0004' ? error.code : 'FODC0002';
    return insideEngine(() => {
      throw error;
    }, code);
  }
}

export function collection(href: string, base: string, author?: Author, space?: string): Item[] {
  const host = currentHost();
  return asCollectionFault(() => {
    const { location, written } = partsOf(href, base);
    const key = `${space ?? ''}${location.href}?${written}`;
    const known = host.reading.collections.get(key);
    // What one call was allowed to read, another may not be.
    if (known?.permitted.has(author)) return known.items;
    const members = permittedMembers(href, base, author, host);
    const entry = known ?? { items: read(members, written, key, host, space), permitted: new Set() };
    entry.permitted.add(author);
    host.reading.collections.set(key, entry);
    return entry.items;
  });
}

function uriCollection(href: string, base: string, author?: Author): Item[] {
  return asCollectionFault(() => {
    const uris = permittedMembers(href, base, author, currentHost()).map((member) => member.href);
    return evaluate('tokenize($uris, "\n") ! Q{http://www.w3.org/2001/XMLSchema}anyURI(.)', { uris: uris.join('\n') });
  });
}

/** The fetch function of a member's metadata. The member has been permitted. */
function collectionItem(uri: string, written: string): Item[] {
  return asCollectionFault(() => readItem(new URL(uri), parseQuery(written), currentHost(), `fetch ${written}`));
}

export const runtime = {
  Collection: collection,
  /** For a used package. `space` has its rules for white space, as JSON. */
  PackageCollection: (space: string, href: string, base: string, author?: Author) =>
    collection(href, base, author, space),
  UriCollection: uriCollection,
  CollectionItem: collectionItem,
} satisfies RuntimeFunctions;
