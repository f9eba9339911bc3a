// collection() and uri-collection(), as Saxon for Java has them. docs/stylesheets.md has the rules.
import { ResultDocError } from '@resultdoc/core';
import { evaluate } from '../../saxon.js';
import { DOCUMENT, type EngineDocument, type Item } from '../../saxon-types.js';
import { insideEngine } from '../hook-errors.js';
import { currentHost, type HookHost } from '../host.js';
import { placeAmongDocuments } from '../kept-documents.js';
import { uriOf } from '../reading.js';
import { itemOf, metadataOf } from './items.js';
import { membersOf } from './members.js';
import { parseQuery } from './query.js';

/** The query is cut off first, as a URL would escape the signs of a pattern, or take "#" for a fragment. */
function partsOf(href: string, base: string): { location: URL; written: string } {
  const [, path = '', written = ''] = /^([^?]*)\??(.*)$/s.exec(href) ?? [];
  return { location: uriOf(path || (written && '.'), base, 'FODC0004'), written };
}

const isDocument = (item: Item | undefined): item is EngineDocument => (item as EngineDocument)?.nodeType === DOCUMENT;

function read(location: URL, written: string, host: HookHost): Item[] {
  const query = parseQuery(written);
  if (query.xinclude !== undefined && query.xinclude !== host.shared.reader.xinclude)
    throw new ResultDocError('FODC0004', 'A collection cannot choose xinclude. Use --xinclude, or leave it out');
  let lastPlace = -1;

  /**
   * A path sorts nodes by the order of their documents. A document that got its place in that order too early is read
   * again.
   */
  function inOrder(document: EngineDocument, member: URL): EngineDocument {
    const isInOrder = placeAmongDocuments(document) > lastPlace;
    const placed = isInOrder ? document : host.shared.lookups.readAnew(member, host.reading.listener);
    lastPlace = placeAmongDocuments(placed);
    return placed;
  }

  return membersOf(location, query, host).flatMap((member) => {
    try {
      const items = query.metadata ? metadataOf(member, query, written, host) : itemOf(member, query, host);
      return isDocument(items[0]) ? inOrder(items[0], member) : items;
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

export function collection(href: string, base: string): Item[] {
  const host = currentHost();
  return asCollectionFault(() => {
    const { location, written } = partsOf(href, base);
    const key = `${location.href}?${written}`;
    const items = host.reading.collections.get(key) ?? read(location, written, host);
    host.reading.collections.set(key, items);
    return items;
  });
}

export function uriCollection(href: string, base: string): Item[] {
  return asCollectionFault(() => {
    const { location, written } = partsOf(href, base);
    const uris = membersOf(location, parseQuery(written), currentHost()).map((member) => member.href);
    return evaluate('tokenize($uris, "\n") ! Q{http://www.w3.org/2001/XMLSchema}anyURI(.)', { uris: uris.join('\n') });
  });
}

/** The fetch function of a member's metadata. */
export function collectionItem(uri: string, written: string): Item[] {
  return asCollectionFault(() => itemOf(new URL(uri), parseQuery(written), currentHost()));
}
