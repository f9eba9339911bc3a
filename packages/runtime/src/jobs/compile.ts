// Compiles a stylesheet, in whichever way it was given.

import { invalidOption, toError } from '@resultdoc/core';
import { abortError, unlessAborted } from '@resultdoc/core/internal';
import { defaultCacheFolder, hexDigest, toPath } from '@resultdoc/disk';
import {
  type Compilation,
  type Compiled,
  type CompileSettings,
  compileStylesheet,
  describeStylesheet,
  exportStylesheet,
  type Job,
  readSuppliedModules,
} from '@resultdoc/engine-saxonjs';
import { XmlReader } from '@resultdoc/xml';
import { isXmlText } from '../options/inputs.js';
import { readSettings } from '../options/locations.js';
import type { CompileOptions, ExportOptions, StylesheetOptions } from '../options/options.js';
import type { Stylesheet, StylesheetSource } from '../options/stylesheet.js';
import { toParams } from './engine-params.js';
import { servedFunctionsOf } from './functions.js';
import { checkedRead } from './read.js';
import type { Located } from './stylesheet-sources.js';
import { locate, toPackages } from './stylesheet-sources.js';
import { warnOfUndeclaredParams, warnOfUnstoredParams } from './undeclared-params.js';

/** The digest of all that a stylesheet was compiled from. Undefined if that is not known. */
export type Sources = Compilation['sources'];

/** The path of a stylesheet, or else the digest of the text that it was given as. */
export interface Provenance {
  file?: string;
  text?: string;
}

/** What a `Stylesheet` stands for. */
export interface CompiledForm {
  compiled: Compiled;
  params: Job['params'];
  packages: Job['packages'];
  sources: Sources;
  provenance: Provenance;
  /** Compiles it again, so that it can be observed. */
  observed(signal: AbortSignal | undefined): Promise<Stylesheet>;
}

/** A run's options, of which two call for another compiled form. */
type Compiling = CompileOptions & Pick<StylesheetOptions, 'profile' | 'logTemplates'>;

const isObserved = ({ profile, logTemplates }: Compiling): boolean => profile === true || logTemplates === true;

const compiledForms = new WeakMap<Stylesheet, CompiledForm>();

const provenanceOf = ({ uri, text }: Located): Provenance =>
  text === undefined && uri.protocol === 'file:' ? { file: toPath(uri) } : { text: hexDigest(text ?? uri.href) };

export function identifyStylesheet(stylesheet: StylesheetSource | Stylesheet): Provenance {
  if (typeof stylesheet === 'string' && isXmlText(stylesheet)) return { text: hexDigest(stylesheet) };
  return (
    compiledForms.get(stylesheet as Stylesheet)?.provenance ?? provenanceOf(locate(stylesheet as StylesheetSource))
  );
}

export function resolveCacheFolder({ cacheDirectory }: CompileOptions): string | false {
  return cacheDirectory === undefined ? defaultCacheFolder() : cacheDirectory && toPath(cacheDirectory);
}

async function compiling<T>(
  stylesheet: StylesheetSource,
  options: CompileOptions,
  action: (uri: URL, settings: CompileSettings) => Promise<T>,
): Promise<T> {
  const { signal } = options;
  try {
    const { uri: given, text } = locate(stylesheet);
    const reading = readSettings(options);
    const isMapped = text === undefined && options.catalogs?.length && reading.site === undefined;
    const uri = isMapped ? new XmlReader(reading).locate(given) : given;
    const read = checkedRead(options.read);
    const packages = toPackages(options.packages);
    const texts = read
      ? await unlessAborted(readSuppliedModules(uri, text, { reading, packages }, read), signal)
      : { text };
    return await action(uri, {
      ...texts,
      params: toParams(options.params),
      packages,
      // The stylesheet of a site may call no JavaScript.
      servedFunctions: reading.site === undefined ? await servedFunctionsOf(options.functions) : undefined,
      reading,
      javaDefaults: options.javaDefaults,
      cacheFolder: resolveCacheFolder(options),
      onWarning: (text) => options.onMessage?.({ kind: 'warning', text }),
      signal,
    });
  } catch (error) {
    throw signal?.aborted ? abortError(signal.reason) : toError(error, 'RDRN0004');
  }
}

export function compileToStylesheet(location: StylesheetSource, options: Compiling): Promise<Stylesheet> {
  return compiling(location, options, async (uri, settings) => {
    const { compiled, origin, warnings, sources } = await compileStylesheet(uri, {
      ...settings,
      isObserved: isObserved(options),
    });
    for (const text of warnings) options.onMessage?.({ kind: 'warning', text });
    const stylesheet = Object.freeze({
      origin,
      hasInitialTemplate: describeStylesheet(compiled).hasInitialTemplate,
    });
    const texts = { ...settings.supplied, ...(settings.text !== undefined && { [uri.href]: settings.text }) };
    const inline = Object.fromEntries(Object.entries(texts).map(([module, text]) => [module, hexDigest(text)]));
    compiledForms.set(stylesheet, {
      compiled,
      params: settings.params,
      packages: settings.packages,
      sources: sources && { ...sources, ...inline },
      provenance: identifyStylesheet(location),
      observed: (signal) => compileToStylesheet(location, { ...options, onMessage: undefined, signal, profile: true }),
    });
    return stylesheet;
  });
}

/** Gives the text of a stylesheet export file, and the URIs of the files that went into it. */
export function compileToExport(
  location: StylesheetSource,
  options: ExportOptions,
): Promise<{ sef: string; reads: string[] }> {
  return compiling(location, options, async (uri, settings) => {
    const { sef, compiled } = await exportStylesheet(uri, settings, options.relocatable);
    warnOfUndeclaredParams(compiled, options);
    warnOfUnstoredParams(compiled, options);
    return { sef, reads: compiled.reads };
  });
}

/** Compiles a stylesheet, unless it is one that `compileToStylesheet` has given. */
export async function ensureCompiled(given: StylesheetSource | Stylesheet, options: Compiling): Promise<CompiledForm> {
  const formOf = (stylesheet: Stylesheet): CompiledForm => compiledForms.get(stylesheet) as CompiledForm;
  const form =
    compiledForms.get(given as Stylesheet) ?? formOf(await compileToStylesheet(given as StylesheetSource, options));
  if (!isObserved(options) || describeStylesheet(form.compiled).isObserved) return form;
  const observed = formOf(await form.observed(options.signal));
  if (describeStylesheet(observed.compiled).isObserved) return observed;
  throw invalidOption(
    `\`${options.profile ? 'profile' : 'logTemplates'}\` needs the source of the stylesheet, and not a compiled file`,
  );
}
