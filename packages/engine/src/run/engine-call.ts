import { ResultDocError } from '@resultdoc/core';
import { bareCode } from '../errors/from-engine.js';
import { collection } from '../extensions/collections/runtime.js';
import { followSigns } from '../extensions/disable-output-escaping/signs.js';
import { linkedOptions } from '../extensions/packages/start.js';
import { evaluate, saxon } from '../saxon.js';
import type { EngineNode, Item } from '../saxon-types.js';
import { unmarked } from '../serialize/marks.js';
import { plainXml } from '../serialize/plain-xml.js';
import { childrenOf } from '../serialize/sequence.js';
import { currentHost, noteEffect, type RuntimeHost, withHost } from './host.js';
import type { EngineDestination } from './results.js';

function textOf(message: EngineNode): string {
  followSigns([message], String);
  const pieces = childrenOf(message);
  return unmarked(pieces.every((piece) => typeof piece === 'string') ? pieces.join('') : plainXml(pieces));
}

function checkRoot(item: unknown, name: string): void {
  const isOther = `$item[. instance of document-node()][empty(${name})]`;
  if (item === undefined || evaluate(isOther, { item }).length === 0) return;
  throw new ResultDocError(
    'XTTE0590',
    `xsl:global-context-item needs a document whose root element is ${name.replace('Q{}', '')}`,
  );
}

/**
 * Runs the stylesheet of `host`, and gives its principal result. `options` are the engine's. `unannounced` takes
 * the results of a module that was not rewritten.
 */
export function callEngine(
  host: RuntimeHost,
  options: Record<string, unknown>,
  unannounced: (uri: string) => EngineDestination,
): unknown {
  // The callbacks stand in a literal because V8 puts a function that is assigned to a property straight into
  // its old generation. There it would keep this transformation's trees alive until the next full collection.
  const own = {
    stylesheetInternal: host.shared.sef,
    collations: host.collations,
    deliverMessage(message: EngineNode, code: unknown) {
      noteEffect();
      currentHost().say({ kind: 'message', text: textOf(message), code: bareCode(code) });
    },
    deliverResultDocument: (uri: URL | string) =>
      currentHost().results.destination(String(uri)) ?? unannounced(String(uri)),
    collectionFinder: (uri: string | null) => (uri ? collection(uri, '') : []),
  };
  const { base, metadata } = host.shared.job.compiled;
  if (metadata?.requiredRoot) checkRoot(options.globalContextItem ?? options.sourceNode, metadata.requiredRoot);
  if (base) Object.assign(own, { stylesheetBaseURI: base });
  return withHost(host, () => saxon().transform(Object.assign(own, linkedOptions(options, metadata)))).principalResult;
}

export function itemsOf(principalResult: unknown): Item[] {
  if (Array.isArray(principalResult)) return principalResult;
  return principalResult ? [principalResult] : [];
}
