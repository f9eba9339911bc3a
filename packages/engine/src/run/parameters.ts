// Turns the parameters of a job into the engine's values.
import { ResultDocError } from '@resultdoc/core';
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
import { corrected, lazyCallsIn } from './corrected-xpath.js';
import { withHost } from './host.js';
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
  known.get(xpath, () => corrected(xpath, { namespaces, collation: CODEPOINT }));

/** The run-time functions that must be loaded for them. */
export function runtimeOfParams({ params, templateParams, tunnelParams }: Job): string[] {
  const all = [params, templateParams, tunnelParams].flatMap((each) => Object.values(each));
  return all.flatMap(({ kind, value }) => (kind === 'xpath' ? lazyCallsIn(correctedParam(value)) : []));
}

/** XSLT 1.0 writes a number with no exponent, as the engine does a decimal. Its arithmetic makes a double of that again. */
const FOR_XSLT_1 = '$items ! (if (. instance of xs:double and . castable as xs:decimal) then xs:decimal(.) else .)';

function evaluateXPath(name: string, written: string, shared: Shared): Item[] {
  const { reader, lookups, sef } = shared;
  const xpath = withFixedClock(written);
  if (xpath !== written) reader.tracker.note(['environment', 'SOURCE_DATE_EPOCH']);
  noteXPath(reader.tracker, xpath, `the parameter ${name}`);
  const items = withHost(hostWithoutTask(shared), () => evaluate(correctedParam(xpath)));
  for (const root of evaluate('$items[. instance of node()]/root()', { items })) lookups.adopt(root as EngineDocument);
  return isVersion1(sef) ? evaluate(FOR_XSLT_1, { items }) : items;
}

export function evaluateParam(name: string, { kind, value }: Param, shared: Shared, listener: ReadListener): unknown {
  const { lookups, reader } = shared;
  if (kind === 'text') return value;
  if (kind === 'document') return lookups.adopt(lookups.get(new URL(value), listener));
  if (kind === 'xml') return lookups.adopt(buildDocument(reader, { name: `the parameter ${name}` }, value, undefined));
  try {
    return kind === 'json' ? evaluate('parse-json($value)', { value }) : evaluateXPath(name, value, shared);
  } catch (error) {
    const { code, reason } = fromEngine(error);
    throw new ResultDocError(code, `In the parameter ${name}: ${reason}`, { cause: error });
  }
}
