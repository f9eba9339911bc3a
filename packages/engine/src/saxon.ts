// Loads SaxonJS, unchanged. To start sooner, its file runs with V8's code cache, and its dependency axios is loaded only on use.
import { isAscii } from 'node:buffer';
import fs from 'node:fs';
import { createRequire, Module } from 'node:module';
import path from 'node:path';
import vm from 'node:vm';
import { installation } from '#installation';
import { CacheFolder } from './cache-folder.js';
import type { EngineDocument, Item, Saxon } from './saxon-types.js';

const filename = installation.engineFile();
const require = createRequire(filename);

export const ENGINE_VERSION: string = require('./package.json').version;

let loaded: { saxon: Saxon; blank: EngineDocument } | undefined;
let loading: Promise<void> | undefined;
let cacheWarning: string | undefined;
let storeCode: (() => void) | undefined;

/** The engine needs axios only for asynchronous HTTP, and it takes a third of the time to load. */
function lazyAxios(load: NodeJS.Require): (id: string) => unknown {
  return (id) =>
    id === 'axios'
      ? new Proxy(() => {}, { get: (_, key) => load(id)[key], apply: (_, __, args) => load(id)(...args) })
      : load(id);
}

/** The engine's file as the function that `require` would make of it. Decoding so much as UTF-8 is slow, and ASCII needs none. */
function wrappedSource(): string {
  const bytes = fs.readFileSync(filename);
  const text = bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
  return `(function (exports, require, module, __filename, __dirname) {${text}\n})`;
}

/**
 * Runs the engine's file as `require` would, unchanged, but with V8's compiled code from an earlier run. A second
 * copy on one thread would break the first, so a program that uses saxon-js itself shares this one.
 */
function requireWithCodeCache(cache: CacheFolder): Saxon {
  if (require.cache[filename]) return require(filename);
  const source = wrappedSource();
  const key = `code ${ENGINE_VERSION} ${source.length} ${process.version} ${process.arch}`;
  const cachedData = cache.get(key);
  const script = new vm.Script(source, { filename, cachedData });
  if (!cachedData || script.cachedDataRejected) storeCode = () => cache.set(key, script.createCachedData());
  const module = Object.assign(new Module(filename), { filename, loaded: true });
  const run = script.runInThisContext();
  run.call(module.exports, module.exports, lazyAxios(require), module, filename, path.dirname(filename));
  require.cache[filename] = module;
  return module.exports;
}

export function loadSaxon(cacheFolder: string | false): Promise<void> {
  loading ??= (async () => {
    const cache = new CacheFolder(cacheFolder);
    const engine = requireWithCodeCache(cache);
    cacheWarning = cache.warning;
    engine.setLogLevel(0);
    loaded = { saxon: engine, blank: await engine.getResource({ text: '<blank/>', type: 'xml' }) };
  })();
  return loading;
}

/** Gives, once, what there is to say about the cache that the engine was loaded with. */
export function takeCacheWarning(): string | undefined {
  const warning = cacheWarning;
  cacheWarning = undefined;
  return warning;
}

/** Call after a transformation, so that the cached code includes the functions that one needs. */
export function saveCodeCache(): void {
  storeCode?.();
  storeCode = undefined;
}

function engine(): NonNullable<typeof loaded> {
  if (!loaded) throw new Error('loadSaxon() has not finished');
  return loaded;
}

export function saxon(): Saxon {
  return engine().saxon;
}

const describeDocument = (): string => '[document]';

/** An empty document of the engine's own DOM. It gives wrong results on any other. */
export function newDocument(uri: URL | undefined): EngineDocument {
  const document = engine().blank.implementation.createDocument(null, null, null);
  // The engine turns each option into a string to check it, which for a source node means writing all of it out.
  document.toString = describeDocument;
  if (uri) document._saxonBaseUri = document._saxonDocUri = uri.href;
  return document;
}

export function evaluate(
  xpath: string,
  params: Record<string, unknown> = {},
  context: unknown = null,
  namespaceContext: Record<string, string> = {},
  staticBaseURI?: string,
): Item[] {
  return saxon().XPath.evaluate(xpath, context, {
    params,
    namespaceContext,
    resultForm: 'xdm',
    ...(staticBaseURI && { staticBaseURI }),
  }) as Item[];
}
