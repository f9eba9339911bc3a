// Finds a stylesheet that needs no compiling. It loads neither the compiler nor the rules.

import fs from 'node:fs';
import { displayName, hexDigest } from '@resultdoc/disk';
import { onlyLocalFiles, resolveLimits, unreadable, wholeBytes } from '@resultdoc/xml';
import type { Compiled } from '../compiled.js';
import { importSef } from '../sef/file.js';
import { CompileCache } from './compile-cache.js';
import type { CompileSettings } from './settings.js';

export interface Compilation {
  compiled: Compiled;
  origin: 'compiled' | 'cache' | 'sef';
  warnings: string[];
  /** The digest of each file that went into it, by URI; null for one that was not there. Undefined if not all are known. */
  sources: Record<string, string | null> | undefined;
}

export function readStylesheet(uri: URL, { text, reading }: CompileSettings): Buffer {
  if (text !== undefined) return Buffer.from(text);
  if (uri.protocol === 'jar:') return Buffer.from(wholeBytes(uri, uri.href, resolveLimits(reading.limits)));
  if (uri.protocol !== 'file:') throw onlyLocalFiles(uri.href);
  try {
    return fs.readFileSync(uri);
  } catch (error) {
    throw unreadable(`the stylesheet ${displayName(uri)}`, error);
  }
}

export const isJson = (bytes: Buffer): boolean => /^\s*\{/.test(bytes.toString('utf8', 0, 64));

/** A stylesheet that needs no compiling: a SEF, or one that is in the cache. */
export function findCompiled(
  uri: URL,
  settings: CompileSettings,
  cache = new CompileCache(uri, settings),
): Compilation | undefined {
  const bytes = readStylesheet(uri, settings);
  // Nothing could confine a compiled file.
  if (isJson(bytes) && settings.reading.site === undefined) {
    const compiled = importSef(bytes, uri);
    if (settings.text !== undefined) compiled.reads = [];
    return { compiled, origin: 'sef', warnings: [], sources: { [uri.href]: hexDigest(bytes) } };
  }
  const cached = cache.get(settings.params);
  return cached && { compiled: cached.compiled, origin: 'cache', warnings: cached.warnings, sources: cached.files };
}
