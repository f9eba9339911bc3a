// fn:transform, with our compiler, cache, reader and serializer.

import { ResultDocError } from '@resultdoc/core';
import { insideEngine } from '../../errors/inside-engine.js';
import { isAtomic } from '../../run/as-xpath.js';
import { callEngine, itemsOf } from '../../run/engine-call.js';
import { currentHost, type RuntimeHost } from '../../run/host.js';
import { uriOf } from '../../run/reading.js';
import { type EngineDestination, type OpenedResult, Results } from '../../run/results.js';
import type { Shared } from '../../run/shared.js';
import type { RuntimeFunctions } from '../../runtime-names.js';
import { evaluate } from '../../saxon.js';
import type { Item } from '../../saxon-types.js';
import { isEmptyResult } from '../../serialize/forms.js';
import { parametersOfMap } from '../../serialize/parameter-map.js';
import { normalizeSequence } from '../../serialize/sequence.js';
import { buildDocument } from './copies.js';
import { asText } from './delivery.js';
import { TransformRequest } from './request.js';
import { startOptions } from './start.js';
import { loadStylesheet } from './stylesheets.js';

const STYLESHEETS = ['stylesheet-location', 'stylesheet-node', 'stylesheet-text'];
const PACKAGES = ['package-name', 'package-location', 'package-node', 'package-text'];
const DELIVERY_FORMATS = ['document', 'serialized', 'raw'];

const countIn = (request: TransformRequest, ...names: string[]): number =>
  names.filter((name) => request.has(name)).length;

/** The engine is left to report these. */
const hasContradiction = (request: TransformRequest): boolean =>
  countIn(request, ...STYLESHEETS, ...PACKAGES) !== 1 ||
  countIn(request, 'initial-template', 'initial-function', 'initial-mode') > 1 ||
  countIn(request, 'source-node', 'initial-match-selection') > 1 ||
  !DELIVERY_FORMATS.includes(request.text('delivery-format') ?? 'document');

/** Only the engine can run such a stylesheet, which then reads past our run-time functions. */
const isForTheEngine = (request: TransformRequest): boolean =>
  request.entries('static-params').some(([, value]) => !isAtomic(value));

const OF_THE_ENGINE = 'fn:transform is given a static parameter that is not atomic';

/** Gives each result under its key: the principal one under the base output URI, or "output", and others by URI. */
function run(request: TransformRequest, shared: Shared, base: string, outer: RuntimeHost): Map<string, Item[]> {
  const form = request.text('delivery-format') ?? 'document';
  const writtenBase = request.text('base-output-uri');
  const baseUri = writtenBase === undefined ? undefined : uriOf(writtenBase, base, 'FOXT0002').href;
  const serialization = parametersOfMap(request.items('serialization-params'), 'FOXT0002');
  const spelled = (uri: string): string =>
    shared.job.compiled.metadata?.javaDefaults ? reading.javaSpelling(uri) : uri;
  const delivered = new Map<string, Item[]>();

  function deliver({ href, principal, format }: OpenedResult, items: Item[]): void {
    const key = principal ? (writtenBase ?? 'output') : spelled(results.uriOf(href));
    if (delivered.has(key)) throw new ResultDocError('XTDE1490', `${key} is written twice`);
    if (form === 'raw') delivered.set(key, items);
    else if (form === 'document')
      delivered.set(key, [buildDocument(normalizeSequence(items, format.itemSeparator), principal ? baseUri : key)]);
    else delivered.set(key, asText(items, principal ? format.under(serialization) : format));
  }
  const unannounced = (uri: string): EngineDestination => ({
    destination: form,
    save: (_, content) => delivered.set(uri, evaluate('$content', { content })),
  });

  const unescaping = form === 'serialized' ? 'marked' : 'ignored';
  const results = new Results({ formats: shared.formats, baseUri, refusesRepeats: false, unescaping, deliver });
  const reading = outer.reading.nested(shared);
  const isDocument =
    form === 'document' || (form !== 'raw' && shared.formats.principal().under(serialization).isDocument);
  const options = {
    ...startOptions(request, shared),
    ...(shared.job.compiled.metadata || baseUri ? { baseOutputURI: results.engineBase } : {}),
    destination: isDocument ? 'document' : 'raw',
    resultForm: 'xdm',
  };
  const items = itemsOf(callEngine({ ...outer, shared, results, reading, collations: {} }, options, unannounced));

  const key = writtenBase ?? 'output';
  if (delivered.size > 0 && isEmptyResult(items)) return delivered;
  if (form !== 'document' || delivered.has(key))
    deliver({ href: '', principal: true, format: shared.formats.principal() }, items);
  else delivered.set(key, items);
  return delivered;
}

/** Gives nothing for a request that only the engine can serve. */
function nestedTransform(options: unknown, base: string): Item[] {
  const outer = currentHost();
  return insideEngine(() => {
    const request = new TransformRequest(options);
    if (hasContradiction(request)) return [];
    if (isForTheEngine(request)) {
      outer.reading.permitUnseen(OF_THE_ENGINE);
      outer.shared.reader.tracker.note(['unseen', OF_THE_ENGINE]);
      return [];
    }
    const delivered = run(request, loadStylesheet(request, base, outer), base, outer);
    const process = request.has('post-process') ? '$options?post-process($key, $value)' : '$value';
    const entries = [...delivered].flatMap(([key, value]) =>
      evaluate(`map { string($key): ${process} }`, { key, value, options }),
    );
    return evaluate('map:merge($entries)', { entries });
  });
}

export const runtime = { Transform: nestedTransform } satisfies RuntimeFunctions;
