import fs from 'node:fs';
import { invalidOption, ResultDocError } from '@resultdoc/core';
import { displayName, hexDigest } from '@resultdoc/disk';
import type { ReadSettings } from '@resultdoc/xml';
import { onlyLocalFiles, unreadable, XmlReader } from '@resultdoc/xml';
import { CompileCache } from './compile/compile-cache.js';
import type { SourceBuild } from './compile/from-source.js';
import type { CompileSettings } from './compile/settings.js';
import type { Compiled } from './compiled.js';
import { withExcerpt } from './errors/excerpt.js';
import type { AskProgram } from './job.js';
import { importSef } from './sef/file.js';

export interface Compilation {
  compiled: Compiled;
  origin: 'compiled' | 'cache' | 'sef';
  warnings: string[];
  /** The digest of each file that went into it, by URI; null for one that was not there. Undefined if not all are known. */
  sources: Record<string, string | null> | undefined;
}

function readStylesheet(uri: URL, text: string | undefined): Buffer {
  if (text !== undefined) return Buffer.from(text);
  if (uri.protocol !== 'file:') throw onlyLocalFiles(uri.href);
  try {
    return fs.readFileSync(uri);
  } catch (error) {
    throw unreadable(`the stylesheet ${displayName(uri)}`, error);
  }
}

const isJson = (bytes: Buffer): boolean => /^\s*\{/.test(bytes.toString('utf8', 0, 64));

/** A stylesheet that needs no compiling: a SEF, or one that is in the cache. */
export function findCompiled(
  uri: URL,
  settings: CompileSettings,
  cache = new CompileCache(uri, settings),
): Compilation | undefined {
  const bytes = readStylesheet(uri, settings.text);
  if (isJson(bytes)) {
    const compiled = importSef(bytes, uri);
    if (settings.text !== undefined) compiled.reads = [];
    return { compiled, origin: 'sef', warnings: [], sources: { [uri.href]: hexDigest(bytes) } };
  }
  const cached = cache.get(settings.params);
  return cached && { compiled: cached.compiled, origin: 'cache', warnings: cached.warnings, sources: cached.files };
}

async function fromSource(uri: URL, settings: CompileSettings): Promise<SourceBuild> {
  try {
    return await (await import('./compile/from-source.js')).compileFromSource(uri, settings);
  } catch (error) {
    throw error instanceof ResultDocError
      ? withExcerpt(error, { ...settings.supplied, [uri.href]: settings.text })
      : error;
  }
}

/** Gives a stylesheet ready to run, from a SEF, from the cache or from its source. The compiler loads only for the last. */
export async function compileStylesheet(uri: URL, settings: CompileSettings): Promise<Compilation> {
  const cache = new CompileCache(uri, settings);
  const found = findCompiled(uri, settings, cache);
  if (found) return found;
  const { compiled, files, warnings, names, cacheable, wasCached } = await fromSource(uri, settings);
  if (cacheable) cache.set(names, settings.params, { compiled, files, warnings });
  const allWarnings = cache.warning ? [cache.warning, ...warnings] : warnings;
  return {
    compiled,
    origin: wasCached ? 'cache' : 'compiled',
    warnings: allWarnings,
    sources: cacheable ? files : undefined,
  };
}

/** Gives the text of a stylesheet export file, and the stylesheet that it holds. */
export async function exportStylesheet(
  uri: URL,
  settings: CompileSettings,
  isRelocatable = false,
): Promise<{ sef: string; compiled: Compiled }> {
  const bytes = readStylesheet(uri, settings.text);
  if (isJson(bytes) && isRelocatable)
    throw invalidOption(`${displayName(uri)} is compiled already. Give its source to make it relocatable`);
  if (isJson(bytes)) return { sef: bytes.toString(), compiled: { ...importSef(bytes, uri), facts: undefined } };
  const build = await fromSource(uri, settings);
  return { sef: await build.toFile(isRelocatable), compiled: build.compiled };
}

/** Asks the program's `read` for the modules of a stylesheet, and gives those that it supplies as settings for compiling. */
export async function readSuppliedModules(
  uri: URL,
  text: string | undefined,
  reading: ReadSettings,
  read: AskProgram,
): Promise<Pick<CompileSettings, 'text' | 'supplied'>> {
  const { asText, awaitedModules } = await import('./stylesheet/supplied-modules.js');
  const content = text ?? (await read(uri));
  const principal = content === undefined ? undefined : asText(content, uri);
  return { text: principal, supplied: await awaitedModules(new XmlReader(reading), uri, principal, read) };
}
