// Turns the parameters of a job into the engine's values.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ResultDocError } from '@resultdoc/core';
import { inPathOrder, pathsOf, tryStat } from '@resultdoc/disk';
import { fromEngine } from '../errors/from-engine.js';
import { withFixedClock } from '../integration/clock.js';
import { noteXPath } from '../integration/dependencies/untracked-reads.js';
import type { Job } from '../job.js';
import { Memo } from '../memo.js';
import type { Param } from '../params.js';
import { evaluate } from '../saxon.js';
import type { EngineDocument, Item } from '../saxon-types.js';
import { isVersion1 } from '../sef/declarations.js';
import { CODEPOINT } from '../stylesheet/collation-uris.js';
import { ARRAY, FN, MAP, MATH, namespaceOf, XS } from '../stylesheet/names.js';
import { corrected, lazyCallsIn, OF_PARAMETERS } from './corrected-xpath.js';
import { withHost } from './host.js';
import { Reading } from './reading.js';
import type { Shared } from './shared.js';
import { hostWithoutTask } from './transformation.js';
import { buildDocument } from './trees/documents.js';
import type { ReadListener } from './trees/lookups.js';

/** The prefixes that the engine declares for XPath that stands alone. */
const namespaces = Object.fromEntries(
  Object.entries({ fn: FN, xs: XS, map: MAP, array: ARRAY, math: MATH }).map(([prefix, name]) => [
    prefix,
    namespaceOf(name),
  ]),
);

const known = new Memo<string>();
const correctedParam = (xpath: string): string =>
  known.get(xpath, () => corrected(xpath, { namespaces, collation: CODEPOINT }, OF_PARAMETERS));

/** The run-time functions that must be loaded for them. */
export function runtimeOfParams({ params, templateParams, tunnelParams }: Job): string[] {
  const all = [params, templateParams, tunnelParams].flatMap((each) => Object.values(each));
  return all.flatMap(({ kind, value }) => (kind === 'xpath' ? lazyCallsIn(correctedParam(value)) : []));
}

/** XSLT 1.0 writes a number with no exponent, as the engine does a decimal. Its arithmetic makes a double of that again. */
const FOR_XSLT_1 = '$items ! (if (. instance of xs:double and . castable as xs:decimal) then xs:decimal(.) else .)';

function readingFor(shared: Shared, listener: ReadListener): Reading {
  const refuse = (error: ResultDocError): never => {
    throw error;
  };
  const rights = {
    folders: () => [],
    isOfParameter: true,
    trustsParameters: true,
    hasInput: false,
    isOfResult: false,
    refuse,
  };
  return new Reading(shared, listener, undefined, rights);
}

/** As in Saxon, a folder stands for the files directly in it that are not hidden, whatever their names. */
function filesOf(uri: URL, { reader }: Shared): URL[] {
  const [folder] = pathsOf(uri);
  if (folder === undefined || !tryStat(folder)?.isDirectory()) return [uri];
  reader.tracker.note(['listing', folder, '^[^.]', '', false]);
  const files = fs
    .readdirSync(folder)
    .filter((name) => !name.startsWith('.'))
    .map((name) => path.join(folder, name));
  return inPathOrder(files.filter((file) => !tryStat(file)?.isDirectory())).map((file) => pathToFileURL(file));
}

function evaluateXPath(name: string, written: string, shared: Shared, reading: Reading): Item[] {
  const { job, reader, lookups, sef } = shared;
  const xpath = withFixedClock(written);
  if (xpath !== written) reader.tracker.note(['environment', 'SOURCE_DATE_EPOCH']);
  noteXPath(reader.tracker, xpath, `the parameter ${name}`);
  const items = withHost({ ...hostWithoutTask(shared), reading }, () =>
    evaluate(correctedParam(xpath), {}, null, {}, job.workingFolder),
  );
  for (const root of evaluate('$items[. instance of node()]/root()', { items })) lookups.adopt(root as EngineDocument);
  return isVersion1(sef) ? evaluate(FOR_XSLT_1, { items }) : items;
}

export function evaluateParam(name: string, { kind, value }: Param, shared: Shared, listener: ReadListener): unknown {
  const { lookups, reader } = shared;
  if (kind === 'text') return value;
  const reading = readingFor(shared, listener);
  if (kind === 'document') return filesOf(new URL(value), shared).map((file) => lookups.adopt(reading.lookUp(file)));
  if (kind === 'xml') return lookups.adopt(buildDocument(reader, { name: `the parameter ${name}` }, value, undefined));
  try {
    return kind === 'json' ? evaluate('parse-json($value)', { value }) : evaluateXPath(name, value, shared, reading);
  } catch (error) {
    const { code, reason } = fromEngine(error);
    throw new ResultDocError(code, `In the parameter ${name}: ${reason}`, { cause: error });
  }
}
