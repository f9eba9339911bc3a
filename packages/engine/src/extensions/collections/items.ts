// Turns a member of a collection into an item.
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { ResultDocError } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';
import { decodeAll, parseJson, unreadable, wholeBytes } from '@resultdoc/xml';
import { fromEngine } from '../../errors/from-engine.js';
import type { RuntimeHost } from '../../run/host.js';
import { runtimeName } from '../../runtime-names.js';
import { evaluate } from '../../saxon.js';
import type { Item } from '../../saxon-types.js';
import type { SpaceRule } from '../../sef/declarations.js';
import { XS } from '../../stylesheet/names.js';
import { contentTypeOf, kindOf } from './content-types.js';
import type { CollectionQuery } from './query.js';

const STRIP_EVERYWHERE = JSON.stringify([{ strips: true, uri: undefined, local: undefined } satisfies SpaceRule]);

function parsedJson(text: string, name: string): Item[] {
  try {
    return evaluate('parse-json($text)', { text });
  } catch (error) {
    // This throws an error that says where the fault is, which the engine's does not.
    parseJson(text, name);
    throw new ResultDocError('FOJS0001', `${name} is not JSON: ${fromEngine(error).reason}`);
  }
}

/**
 * No item at all is what the JSON text `null` gives. As in Saxon, each `collection` has trees of its own, which are never
 * the source or what doc() gives. So a path over them keeps the order of the members.
 */
export function readItem(
  member: URL,
  query: CollectionQuery,
  { shared, reading }: RuntimeHost,
  collection: string,
  space?: string,
): Item[] {
  if (member.hash) return [reading.node(member.href, '', 'module') ?? []].flat();
  const uri = shared.reader.locate(member);
  shared.reader.tracker.noteFile(uri);
  const kind = kindOf(query.contentType ?? contentTypeOf(uri, shared.reader));
  if (kind === 'xml') return [reading.lookUp(member, collection, query.stripSpace ? STRIP_EVERYWHERE : space)];

  const name = displayName(uri);
  reading.note(uri);
  if (kind === 'binary') {
    try {
      return evaluate(`${XS}base64Binary($text)`, {
        text: Buffer.from(uri.protocol === 'jar:' ? shared.reader.contentOf(uri) : fs.readFileSync(uri)).toString(
          'base64',
        ),
      });
    } catch (error) {
      throw unreadable(name, error);
    }
  }
  const text = decodeAll(wholeBytes(uri, name, shared.reader.limits), name).replace(/^\ufeff/, '');
  return kind === 'json' ? parsedJson(text, name) : evaluate('string($text)', { text });
}

function isAllowed(uri: URL, mode: number): boolean {
  try {
    fs.accessSync(uri, mode);
    return true;
  } catch {
    return false;
  }
}

const METADATA = `Q{http://www.w3.org/2005/xpath-functions/map}merge((parse-json($metadata), map {
  'length': ${XS}integer($length),
  'last-modified': ${XS}dateTime($modified),
  'fetch': function() { ${runtimeName('CollectionItem')}(string($uri), string($written)) }
}))`;

/** What metadata=yes gives in the place of an item. `written` is the query as text. */
export function readMetadata(uri: URL, query: CollectionQuery, written: string, { shared }: RuntimeHost): Item[] {
  try {
    const path = fileURLToPath(uri);
    shared.reader.tracker.note(['stat', path]);
    const { size, mtime } = fs.statSync(uri);
    const metadata = {
      name: uri.href,
      'content-type': query.contentType ?? contentTypeOf(uri, shared.reader),
      path,
      'absolute-path': path,
      'canonical-path': fs.realpathSync(path),
      'can-read': isAllowed(uri, fs.constants.R_OK),
      'can-write': isAllowed(uri, fs.constants.W_OK),
      'can-execute': isAllowed(uri, fs.constants.X_OK),
      'is-hidden': /\/\.[^/]*$/.test(uri.pathname),
    };
    const params = { length: String(size), modified: mtime.toISOString(), uri: uri.href, written };
    return evaluate(METADATA, { ...params, metadata: JSON.stringify(metadata) });
  } catch (error) {
    throw unreadable(displayName(uri), error);
  }
}
