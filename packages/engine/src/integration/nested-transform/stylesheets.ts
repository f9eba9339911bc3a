// Finds the stylesheet of an fn:transform: among those of this job, in the cache, or by compiling it.

import { ResultDocError } from '@resultdoc/core';
import { type Compilation, findCompiled } from '../../compile/find-compiled.js';
import type { CompileSettings, PackageSource } from '../../compile/settings.js';
import { PackageCatalogue } from '../../extensions/packages/catalogue.js';
import type { Params } from '../../params.js';
import { asXPath } from '../../run/as-xpath.js';
import type { RuntimeHost } from '../../run/host.js';
import { uriOf } from '../../run/reading.js';
import { prepareShared, type Shared } from '../../run/shared.js';
import { evaluate } from '../../saxon.js';
import type { EngineDocument } from '../../saxon-types.js';
import { plainXml } from '../../serialize/plain-xml.js';
import { normalizeSequence } from '../../serialize/sequence.js';
import { asText, suppliedModules } from '../../stylesheet/supplied-modules.js';
import type { CompileAnswer, CompileQuestion } from '../../threads/compile-messages.js';
import { startThread } from '../../threads/start.js';
import { askAndWait, type SyncChannel } from '../../threads/sync-channel.js';
import type { TransformRequest } from './request.js';

function staticParamsOf(request: TransformRequest): Params {
  return Object.fromEntries(
    request.entries('static-params').map(([name, value]) => [name, { kind: 'xpath', value: asXPath(value) }]),
  );
}

function findPackage(name: string, versions: string, { shared: { job, reader } }: RuntimeHost): PackageSource {
  const catalogue = new PackageCatalogue(
    job.packages ?? [],
    reader,
    (uri) => reader.supplied(uri) ?? reader.contentOf(uri),
  );
  try {
    return catalogue.find(name, versions);
  } catch (error) {
    throw error instanceof ResultDocError ? new ResultDocError('FOXT0001', error.reason) : error;
  }
}

function findSource(
  request: TransformRequest,
  base: string,
  host: RuntimeHost,
): { uri: URL; text?: string; params?: Params } {
  const name = request.text('package-name');
  if (name !== undefined) {
    const { uri, params } = findPackage(name, request.text('package-version') ?? '*', host);
    return { uri: host.shared.reader.locate(new URL(uri)), params };
  }
  const location = request.text('stylesheet-location') ?? request.text('package-location');
  if (location !== undefined) {
    const wanted = uriOf(location, base, 'FOXT0002');
    // The model does not follow a name into a map of options.
    host.reading.permit(wanted, host.reading.isConstant(location) ? 'module' : undefined);
    return { uri: host.shared.reader.locate(wanted) };
  }
  const [node] = [...request.items('stylesheet-node'), ...request.items('package-node')];
  const ownBase = node && evaluate('base-uri()', {}, node as EngineDocument).join();
  const uri = uriOf(request.text('stylesheet-base-uri') ?? ownBase ?? '', base, 'FOXT0002');
  return {
    uri,
    text: node
      ? plainXml(normalizeSequence([node], undefined))
      : (request.text('stylesheet-text') ?? request.text('package-text')),
  };
}

let compiler: SyncChannel | undefined;

function compileAndWait(uri: URL, settings: CompileSettings): Compilation {
  const channel = compiler ?? startThread('compile').channel;
  // If the wait is interrupted, its answer must not be taken for the next one's.
  compiler = undefined;
  const answer = askAndWait<CompileAnswer>(channel, { uri: uri.href, settings } satisfies CompileQuestion);
  if (!answer) throw new ResultDocError('RDRN0002', 'The thread that compiles has died');
  compiler = channel;
  if ('compiled' in answer) return answer;
  throw ResultDocError.fromJSON(answer);
}

function compile(uri: URL, settings: CompileSettings): Compilation {
  try {
    return findCompiled(uri, settings) ?? compileAndWait(uri, settings);
  } catch (error) {
    if (!(error instanceof ResultDocError)) throw error;
    // The location is in the other stylesheet, so it must be in the reason, which is all that the engine passes on.
    const reason = error.message.replace(`${error.code}: `, '');
    throw new ResultDocError(error.code.startsWith('RD') ? 'FOXT0002' : error.code, reason);
  }
}

function prepare(uri: URL, given: string | undefined, params: Params, host: RuntimeHost): Shared {
  const { job, reader } = host.shared;
  const { packages, reading, cacheFolder } = job;
  const content = given ?? reader.supplied(uri);
  const text = content === undefined ? undefined : asText(content, uri);
  if (text === undefined) reader.tracker.noteFile(uri);
  const { compiled, warnings, sources } = compile(uri, {
    text,
    supplied: job.asksProgram ? suppliedModules(reader, uri, text, (module) => reader.supplied(module)) : undefined,
    params,
    packages,
    servedFunctions: job.compiled.source?.servedFunctions,
    reading,
    cacheFolder,
    javaDefaults: job.compiled.metadata?.javaDefaults,
  });
  for (const warning of warnings) host.say({ kind: 'warning', text: warning });
  for (const file of [...compiled.reads, ...Object.keys(sources ?? {})]) host.reading.note(new URL(file));
  if (!sources) reader.tracker.note(['unseen', 'a stylesheet of fn:transform reads files while it compiles']);
  return prepareShared({ ...job, compiled, serialization: {}, principalSerialization: {} }, reader);
}

export function loadStylesheet(request: TransformRequest, base: string, host: RuntimeHost): Shared {
  const { reader, nested } = host.shared;
  const { uri, text, params: ofPackage } = findSource(request, base, host);
  const params = { ...ofPackage, ...staticParamsOf(request) };
  const key = JSON.stringify([uri.href, text, params]);
  const known = nested.get(key);
  known?.noteAgain();
  if (known) return known.shared;

  const [shared, noteAgain] = reader.tracker.remember(() => prepare(uri, text, params, host));
  nested.set(key, { shared, noteAgain });
  return shared;
}
