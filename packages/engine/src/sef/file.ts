// A file from `compile` is an ordinary SEF, which any SaxonJS runs. One more template in it carries the form that
// resultdoc runs, as its text. payload.ts has the encoding of that.

import { messageOf, ResultDocError } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';
import { parseJson, storedAt } from '@resultdoc/xml';
import type { Compiled } from '../compiled.js';
import type { SefNode } from '../saxon-types.js';
import { readFormat1 } from '../stored/format-1.js';
import { scanContents } from './contents.js';
import { textOfTemplate } from './declarations.js';
import { CARRIER, decodePayload, encodePayload } from './payload.js';
import { relocated } from './relocation.js';

const FORMAT = 'resultdoc/2';

export const payloadOf = ({ sef, metadata, reads }: Compiled): string =>
  encodePayload({ sef, facts: metadata, reads }, FORMAT);

/** A SEF from elsewhere, or in a format of the future, runs as the ordinary SEF that it is. */
export function importSef(bytes: Uint8Array, uri: URL): Compiled {
  try {
    const sef = new TextDecoder().decode(bytes);
    const tree = parseJson(sef, displayName(uri), 'XTSE0165') as SefNode;
    if (tree.N !== 'package') throw new Error('it has no package at its top');
    const stored = decodePayload(textOfTemplate(tree, CARRIER), FORMAT) ?? readFormat1(tree);
    const reads = [storedAt(uri).href];
    if (!stored)
      return { sef, reads, contents: scanContents(tree), base: tree.relocatable === 'true' ? uri.href : undefined };
    const metadata = stored.facts && relocated(stored.facts, uri);
    return { sef: stored.sef, metadata, reads, contents: scanContents(JSON.parse(stored.sef)) };
  } catch (error) {
    if (error instanceof ResultDocError) throw error;
    const reason = `This is neither XSLT nor a stylesheet export file: ${messageOf(error)}`;
    throw new ResultDocError('XTSE0165', reason, { module: displayName(uri), cause: error });
  }
}
