// A file from `compile` is an ordinary SEF, which any SaxonJS runs. One more output definition in it carries,
// as its media type, the form that resultdoc runs: "resultdoc/1;" and then a `Compiled` as JSON, gzip and base64.
import { gunzipSync, gzipSync } from 'node:zlib';
import { ResultDocError } from '@resultdoc/core';
import { displayName, messageOf } from '@resultdoc/core/internal';
import type { SourceBuild } from './compile/from-source.js';
import { instruction } from './compile/xslt-tree.js';
import type { Compiled } from './compiled.js';
import type { SefNode } from './saxon-types.js';
import { outputsOf } from './sef.js';

const CARRIER = 'Q{urn:resultdoc}compiled';
const FORMAT = 'resultdoc/1;';

export function exportSef(build: SourceBuild): Promise<string> {
  const payload = FORMAT + gzipSync(JSON.stringify(build.compiled)).toString('base64');
  return build.compilePlain(instruction(build.root, 'output', { name: CARRIER, 'media-type': payload }));
}

/** A SEF from elsewhere, or in a format of the future, runs as the ordinary SEF that it is. */
export function importSef(bytes: Uint8Array, uri: URL): Compiled {
  try {
    const sef = new TextDecoder().decode(bytes);
    const tree = JSON.parse(sef) as SefNode;
    if (tree.N !== 'package') throw new Error('it has no package at its top');
    const payload = outputsOf(tree).get(CARRIER)?.['media-type'];
    if (!payload?.startsWith(FORMAT)) return { sef, reads: [uri.href] };
    return {
      ...JSON.parse(gunzipSync(Buffer.from(payload.slice(FORMAT.length), 'base64')).toString()),
      reads: [uri.href],
    };
  } catch (error) {
    const reason = `This is neither XSLT nor a stylesheet export file: ${messageOf(error)}`;
    throw new ResultDocError('XTSE0165', reason, { module: displayName(uri), cause: error });
  }
}
