import fs from 'node:fs';
import { displayName } from '@resultdoc/disk';
import { unreadable } from '@resultdoc/xml';
import { digest } from './cache-folder.js';
import { CompileCache } from './compile/compile-cache.js';
import type { CompileSettings } from './compile/settings.js';
import type { Compiled } from './compiled.js';
import { importSef, payloadOf } from './sef-file.js';

export interface Compilation {
  compiled: Compiled;
  origin: 'compiled' | 'cache' | 'sef';
  warnings: string[];
  /** The digest of each file that went into it, by URI; null for one that was not there. Undefined if not all are known. */
  sources: Record<string, string | null> | undefined;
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

/** A stylesheet that needs no compiling: a SEF, or one that is in the cache. */
export function findCompiled(uri: URL, settings: CompileSettings): Compilation | undefined {
  const bytes = readStylesheet(uri, settings.text);
  if (isJson(bytes))
    return { compiled: importSef(bytes, uri), origin: 'sef', warnings: [], sources: { [uri.href]: digest(bytes) } };
  const cached = new CompileCache(uri, settings).get(settings.params);
  return cached && { compiled: cached.compiled, origin: 'cache', warnings: cached.warnings, sources: cached.files };
}

/** Gives a stylesheet ready to run, from a SEF, from the cache or from its source. The compiler loads only for the last. */
export async function compileStylesheet(uri: URL, settings: CompileSettings): Promise<Compilation> {
  const found = findCompiled(uri, settings);
  if (found) return found;
  const { compileFromSource } = await import('./compile/from-source.js');
  const { compiled, files, warnings, names, cacheable } = await compileFromSource(uri, settings);
  if (cacheable) new CompileCache(uri, settings).set(names, settings.params, { compiled, files, warnings });
  return { compiled, origin: 'compiled', warnings, sources: cacheable ? files : undefined };
}

/** Its `sef` is the text of a stylesheet export file. */
export async function exportStylesheet(uri: URL, settings: CompileSettings): Promise<Compiled> {
  const bytes = readStylesheet(uri, settings.text);
  if (isJson(bytes)) return { sef: bytes.toString(), reads: [uri.href] };
  const { compileFromSource } = await import('./compile/from-source.js');
  const build = await compileFromSource(uri, settings);
  return { ...build.compiled, sef: await build.compileCarrier(payloadOf(build.compiled)) };
}
