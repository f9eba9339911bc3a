import { invalidOption, ResultDocError } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';
import { XmlReader } from '@resultdoc/xml';
import { CompileCache } from './compile/compile-cache.js';
import type { Compilation } from './compile/find-compiled.js';
import { findCompiled, isJson, readStylesheet } from './compile/find-compiled.js';
import type { SourceBuild } from './compile/from-source.js';
import type { CompileSettings } from './compile/settings.js';
import type { Compiled } from './compiled.js';
import { withExcerpt } from './errors/excerpt.js';
import type { AskProgram } from './job.js';
import { importSef } from './sef/file.js';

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
  const bytes = readStylesheet(uri, settings);
  if (isJson(bytes) && isRelocatable)
    throw invalidOption(`${displayName(uri)} is compiled already. Give its source to make it relocatable`);
  if (isJson(bytes)) return { sef: bytes.toString(), compiled: { ...importSef(bytes, uri), metadata: undefined } };
  const build = await fromSource(uri, settings);
  return { sef: await build.toFile(isRelocatable), compiled: build.compiled };
}

/** Asks the program's `read` for the modules of a stylesheet, and gives those that it supplies as settings for compiling. */
export async function readSuppliedModules(
  uri: URL,
  text: string | undefined,
  { reading, packages = [] }: Pick<CompileSettings, 'reading' | 'packages'>,
  read: AskProgram,
): Promise<Pick<CompileSettings, 'text' | 'supplied'>> {
  const { asText, awaitedModules } = await import('./stylesheet/supplied-modules.js');
  const content = text ?? (await read(uri));
  const principal = content === undefined ? undefined : asText(content, uri);
  const reader = new XmlReader(reading);
  const supplied = await awaitedModules(reader, uri, principal, read);
  for (const source of packages) {
    const packageUri = reader.locate(new URL(source.uri));
    const given = await read(packageUri);
    const own = given === undefined ? undefined : asText(given, packageUri);
    Object.assign(supplied, own && { [packageUri.href]: own }, await awaitedModules(reader, packageUri, own, read));
  }
  return { text: principal, supplied };
}
