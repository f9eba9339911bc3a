// Finds the stylesheet of an fn:transform: among those of this job, in the cache, or by compiling it.
import { createRequire } from 'node:module';
import { ResultDocError } from '@resultdoc/core';
import { displayName } from '@resultdoc/core/internal';
import type { createSyncFn } from 'synckit';
import { type Compilation, type CompileSettings, findCompiled } from '../../compile-stylesheet.js';
import type { Params } from '../../params.js';
import { evaluate } from '../../saxon.js';
import type { EngineDocument, Item } from '../../saxon-types.js';
import { plainXml } from '../../serialize/plain-xml.js';
import { piecesOf } from '../../serialize/sequence.js';
import type { HookHost } from '../host.js';
import { uriOf } from '../reading.js';
import { type Shared, sharedOf } from '../shared.js';
import type { compileForWaiter } from './compile-worker.js';
import type { TransformRequest } from './request.js';

/** A stylesheet may make a new one for each record. */
const KEPT_STYLESHEETS = 64;

/** The adaptive method writes an atomic value as the XPath that gives it, but loses some types, and namespaces. */
const AS_XPATH = `$value ! (
  if (. instance of xs:QName) then 'QName(' || serialize(string(namespace-uri-from-QName(.)), $adaptive) || ', "' || . || '")'
  else if (. instance of xs:untypedAtomic or . instance of xs:anyURI) then 'Q{http://www.w3.org/2001/XMLSchema}' || (if (. instance of xs:anyURI) then 'anyURI' else 'untypedAtomic') || '(' || serialize(string(.), $adaptive) || ')'
  else if (. instance of xs:double) then 'Q{http://www.w3.org/2001/XMLSchema}double("' || . || '")'
  else replace(serialize(., $adaptive), '^xs:', 'Q{http://www.w3.org/2001/XMLSchema}'))`;

export const isAtomic = (value: Item[]): boolean =>
  String(evaluate('$value instance of xs:anyAtomicType*', { value })[0]) === 'true';

function staticParamsOf(request: TransformRequest): Params {
  const xpathOf = (value: Item[]): string =>
    `(${evaluate(`let $adaptive := map { 'method': 'adaptive' } return ${AS_XPATH}`, { value }).join(', ')})`;
  return Object.fromEntries(
    request.entries('static-params').map(([name, value]) => [name, { kind: 'xpath', value: xpathOf(value) }]),
  );
}

function sourceOf(request: TransformRequest, base: string, host: HookHost): { uri: URL; text?: string } {
  const location = request.text('stylesheet-location');
  if (location !== undefined) return { uri: host.shared.reader.locate(uriOf(location, base, 'FOXT0002')) };
  const [node] = request.items('stylesheet-node');
  const ownBase = node && evaluate('base-uri()', {}, node as EngineDocument).join();
  const uri = uriOf(request.text('stylesheet-base-uri') ?? ownBase ?? '', base, 'FOXT0002');
  return { uri, text: node ? plainXml(piecesOf([node], undefined)) : request.text('stylesheet-text') };
}

function compileAndWait(uri: URL, settings: CompileSettings): Compilation {
  const synckit = createRequire(import.meta.url)('synckit') as { createSyncFn: typeof createSyncFn };
  const compile = synckit.createSyncFn<typeof compileForWaiter>(new URL('./compile-worker.js', import.meta.url));
  const answer = compile(uri.href, settings);
  if ('compiled' in answer) return answer;
  throw new ResultDocError(answer.code, answer.reason, answer);
}

function compile(uri: URL, settings: CompileSettings): Compilation {
  if (settings.text === undefined && uri.protocol !== 'file:')
    throw new ResultDocError(
      'FOXT0002',
      `Cannot read ${displayName(uri)}: only local files are read. Map it to one with --catalog`,
    );
  try {
    return findCompiled(uri, settings) ?? compileAndWait(uri, settings);
  } catch (error) {
    if (!(error instanceof ResultDocError)) throw error;
    // The place is that of the other stylesheet, so it must be in the reason, which is all that the engine passes on.
    const reason = error.message.replace(`${error.code}: `, '');
    throw new ResultDocError(error.code.startsWith('RD') ? 'FOXT0002' : error.code, reason);
  }
}

export function stylesheetOf(request: TransformRequest, base: string, host: HookHost): Shared {
  const { job, reader, nested } = host.shared;
  const { uri, text } = sourceOf(request, base, host);
  const params = staticParamsOf(request);
  const key = JSON.stringify([uri.href, text, params]);
  const known = nested.get(key);
  if (known) return known;

  const { reading, cacheFolder } = job;
  const { compiled, warnings } = compile(uri, {
    text,
    params,
    reading,
    cacheFolder,
    javaDefaults: job.compiled.facts?.javaDefaults,
  });
  for (const warning of warnings) host.say({ kind: 'warning', text: warning });
  for (const file of compiled.reads) host.reading.note(new URL(file));
  const shared = sharedOf({ ...job, compiled, serialization: {}, principalSerialization: {} }, reader);
  if (nested.size >= KEPT_STYLESHEETS) nested.clear();
  nested.set(key, shared);
  return shared;
}
