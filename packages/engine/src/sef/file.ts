// A file from `compile` is an ordinary SEF, which any SaxonJS runs. One more declaration in it carries the form that
// resultdoc runs: the name of the format, a semicolon, and then a `Compiled` as JSON, gzip and base64.
import { messageOf, ResultDocError } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';
import { parseJson } from '@resultdoc/xml';
import type { Compiled } from '../compiled.js';
import { ownName } from '../hook-names.js';
import type { SefNode } from '../saxon-types.js';
import { contentsOf } from './contents.js';
import { outputsOf, textOfTemplate } from './declarations.js';
import { relocated } from './relocation.js';

/** In format 2 this names a template, whose text is the payload. In format 1 it names an output definition. */
export const CARRIER = ownName('compiled');
const FORMAT_1 = 'resultdoc/1;';
const FORMAT_2 = 'resultdoc/2;';

const zlib = (): typeof import('node:zlib') => process.getBuiltinModule('node:zlib');

/** The rest of a `Compiled` is found again when the file is read, or means nothing elsewhere. */
type Stored = Pick<Compiled, 'sef' | 'facts' | 'reads'>;

export const payloadOf = ({ sef, facts, reads }: Compiled): string =>
  FORMAT_2 +
  zlib()
    .gzipSync(JSON.stringify({ sef, facts, reads } satisfies Stored))
    .toString('base64');

function unpacked(payload: string | undefined, format: string): Stored | undefined {
  if (!payload?.startsWith(format)) return undefined;
  return JSON.parse(
    zlib()
      .gunzipSync(Buffer.from(payload.slice(format.length), 'base64'))
      .toString(),
  );
}

function fromFormat1(tree: SefNode): Stored | undefined {
  const stored = unpacked(outputsOf(tree).get(CARRIER)?.['media-type'], FORMAT_1);
  if (!stored?.facts) return stored;
  const { disablesEscaping, ...facts } = stored.facts as typeof stored.facts & { disablesEscaping: boolean };
  return { ...stored, facts: { ...facts, hasLiteralMarks: disablesEscaping } };
}

/** A SEF from elsewhere, or in a format of the future, runs as the ordinary SEF that it is. */
export function importSef(bytes: Uint8Array, uri: URL): Compiled {
  try {
    const sef = new TextDecoder().decode(bytes);
    const tree = parseJson(sef, displayName(uri), 'XTSE0165') as SefNode;
    if (tree.N !== 'package') throw new Error('it has no package at its top');
    const stored = unpacked(textOfTemplate(tree, CARRIER), FORMAT_2) ?? fromFormat1(tree);
    const reads = [uri.href];
    if (!stored)
      return { sef, reads, contents: contentsOf(tree), base: tree.relocatable === 'true' ? uri.href : undefined };
    const facts = stored.facts && relocated(stored.facts, uri);
    return { sef: stored.sef, facts, reads, contents: contentsOf(JSON.parse(stored.sef)) };
  } catch (error) {
    if (error instanceof ResultDocError) throw error;
    const reason = `This is neither XSLT nor a stylesheet export file: ${messageOf(error)}`;
    throw new ResultDocError('XTSE0165', reason, { module: displayName(uri), cause: error });
  }
}
