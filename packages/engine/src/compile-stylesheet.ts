import fs from 'node:fs';
import { displayName } from '@resultdoc/core/internal';
import { type ReadSettings, unreadable } from '@resultdoc/xml';
import { CacheFolder } from './cache-folder.js';
import { CompileCache } from './compile/compile-cache.js';
import type { Compiled } from './compiled.js';
import type { Params } from './params.js';

export interface CompileSettings {
  /** The principal module, when it is not a file. */
  text?: string | undefined;
  /** Those that the stylesheet declares static are compiled in. The rest are ignored here. */
  params: Params;
  reading: ReadSettings;
  cacheFolder: string | false;
  signal?: AbortSignal | undefined;
}

export interface Compilation {
  compiled: Compiled;
  origin: 'compiled' | 'cache' | 'sef';
  warnings: string[];
}

function readStylesheet(uri: URL, text: string | undefined): Buffer {
  if (text !== undefined) return Buffer.from(text);
  try {
    return fs.readFileSync(uri);
  } catch (error) {
    throw unreadable(`the stylesheet ${displayName(uri)}`, error);
  }
}

const isJson = (bytes: Buffer): boolean => /^\s*\{/.test(bytes.toString('utf8', 0, 64));

/** Gives a stylesheet ready to run, from a SEF, from the cache or from its source. The compiler loads only for the last. */
export async function compileStylesheet(uri: URL, settings: CompileSettings): Promise<Compilation> {
  const { text, params, reading, cacheFolder } = settings;
  const bytes = readStylesheet(uri, text);
  if (isJson(bytes))
    return { compiled: (await import('./sef-file.js')).importSef(bytes, uri), origin: 'sef', warnings: [] };

  const cache = new CompileCache(new CacheFolder(cacheFolder), uri, text, reading);
  const cached = cache.get(params);
  if (cached) return { compiled: cached.compiled, origin: 'cache', warnings: cached.warnings };

  const { compileFromSource } = await import('./compile/from-source.js');
  const { compiled, files, warnings, names, cacheable } = await compileFromSource(uri, settings);
  if (cacheable) cache.set(names, params, { compiled, files, warnings });
  return { compiled, origin: 'compiled', warnings };
}

/** The text of a stylesheet export file. */
export async function exportStylesheet(uri: URL, settings: CompileSettings): Promise<{ sef: string; reads: string[] }> {
  const bytes = readStylesheet(uri, settings.text);
  if (isJson(bytes)) return { sef: bytes.toString(), reads: [uri.href] };
  const [{ compileFromSource }, { exportSef }] = await Promise.all([
    import('./compile/from-source.js'),
    import('./sef-file.js'),
  ]);
  const build = await compileFromSource(uri, settings);
  return { sef: await exportSef(build), reads: build.compiled.reads };
}
