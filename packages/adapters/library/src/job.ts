import { pathToFileURL } from 'node:url';
import type { Form } from '@resultdoc/core';
import { abortError, callerOf, invalidOption, nearestName, toError } from '@resultdoc/core/internal';
import { toPath } from '@resultdoc/disk';
import {
  attributeName,
  type CallFunction,
  type Compilation,
  type Compiled,
  type CompileSettings,
  compileStylesheet,
  defaultCacheFolder,
  digest,
  exportStylesheet,
  isSerializationAttribute,
  type Job,
  SERIALIZATION_ATTRIBUTES,
} from '@resultdoc/engine-saxonjs';
import { toParams } from './engine-params.js';
import { functionsOf } from './functions.js';
import { isXmlText } from './inputs.js';
import { type NamesWith, picked } from './option-table.js';
import type { CompileOptions, SerializationOverrides, StylesheetOptions } from './options.js';
import { readSettings } from './settings.js';
import type { Stylesheet } from './stylesheet.js';
import { warnOfUndeclaredParams, warnOfUnstoredParams } from './undeclared-params.js';

/** The digest of all that a stylesheet was compiled from. Undefined if that is not known. */
export type Sources = Compilation['sources'];

/** The path of a stylesheet, or else the digest of the text that it was given as. */
export interface Provenance {
  file?: string;
  text?: string;
}

type OfEngine = NamesWith<{ isOfEngine: true }>;

/** What a `Stylesheet` stands for. */
interface CompiledForm {
  compiled: Compiled;
  params: Job['params'];
  sources: Sources;
  provenance: Provenance;
}

const compiledForms = new WeakMap<Stylesheet, CompiledForm>();

export function whereFrom(stylesheet: string | URL | Stylesheet): Provenance {
  if (typeof stylesheet === 'string' && isXmlText(stylesheet)) return { text: digest(stylesheet) };
  if (typeof stylesheet === 'string' || stylesheet instanceof URL) return { file: toPath(stylesheet) };
  return compiledForms.get(stylesheet)?.provenance ?? {};
}

export function cacheFolderOf({ cacheDirectory }: CompileOptions): string | false {
  return cacheDirectory === undefined ? defaultCacheFolder() : cacheDirectory && toPath(cacheDirectory);
}

async function compiling<T>(
  stylesheet: string | URL,
  options: CompileOptions,
  action: (uri: URL, settings: CompileSettings) => Promise<T>,
): Promise<T> {
  if (typeof stylesheet !== 'string' && !(stylesheet instanceof URL))
    throw invalidOption('stylesheet must be a path, a URL, XSLT as text, or what compile() gave');
  if (typeof stylesheet === 'string' && stylesheet.trim() === '') throw invalidOption('stylesheet is an empty string');
  const { signal } = options;
  try {
    const text = typeof stylesheet === 'string' && isXmlText(stylesheet) ? stylesheet.trimStart() : undefined;
    const uri = pathToFileURL(toPath(text === undefined ? stylesheet : 'inline.xsl'));
    return await action(uri, {
      text,
      params: toParams(options.params),
      reading: readSettings(options),
      javaDefaults: options.javaDefaults,
      cacheFolder: cacheFolderOf(options),
      signal,
    });
  } catch (error) {
    throw signal?.aborted ? abortError(signal.reason) : toError(error, 'RDRN0004');
  }
}

export function compileToStylesheet(location: string | URL, options: CompileOptions): Promise<Stylesheet> {
  return compiling(location, options, async (uri, settings) => {
    const { compiled, origin, warnings, sources } = await compileStylesheet(uri, settings);
    for (const text of warnings) options.onMessage?.({ kind: 'warning', text });
    const stylesheet = Object.freeze({
      origin,
      hasInitialTemplate: compiled.contents.hasInitialTemplate,
    });
    const inline = settings.text === undefined ? {} : { [uri.href]: digest(settings.text) };
    compiledForms.set(stylesheet, {
      compiled,
      params: settings.params,
      sources: sources && { ...sources, ...inline },
      provenance: whereFrom(location),
    });
    return stylesheet;
  });
}

export function compileToExport(location: string | URL, options: CompileOptions): Promise<Compiled> {
  return compiling(location, options, async (uri, settings) => {
    const exported = await exportStylesheet(uri, settings);
    warnOfUndeclaredParams(exported, options);
    warnOfUnstoredParams(exported, options);
    return exported;
  });
}

function toAttributes(overrides: SerializationOverrides = {}): Record<string, string> {
  const entries = Object.entries(overrides).map(([key, value]) => {
    const name = key.includes('{') ? key.replace(/^\{/, 'Q{') : attributeName(key);
    if (!name.startsWith('Q{') && !isSerializationAttribute(name)) {
      const nearest = nearestName(name, SERIALIZATION_ATTRIBUTES);
      throw invalidOption(
        `There is no serialization property "${key}"${nearest ? `. Did you mean "${nearest}"?` : ''}`,
      );
    }
    return [name, Array.isArray(value) ? value.join(' ') : String(value)];
  });
  return Object.fromEntries(entries);
}

/** Everything that a stylesheet's transformations share, as plain data. Compiles it if need be. */
export async function jobOf(
  stylesheet: string | URL | Stylesheet,
  options: StylesheetOptions,
  forms: readonly Form[],
): Promise<{ job: Job; callFunction: CallFunction | undefined; sources: Sources }> {
  const serialization = toAttributes(options.serialization);
  const principalSerialization = toAttributes(options.principalSerialization);
  const ready = compiledForms.has(stylesheet as Stylesheet)
    ? (stylesheet as Stylesheet)
    : await compileToStylesheet(stylesheet as string, options);
  const { compiled, params, sources } = compiledForms.get(ready) as CompiledForm;
  if (options.javaDefaults && !compiled.facts?.javaDefaults)
    throw invalidOption("Java's defaults are compiled in, so they must be asked for when the stylesheet is compiled");
  const { source, callFunction } = await functionsOf(options.functions);
  const asGiven: Pick<Job, OfEngine> = picked<StylesheetOptions, OfEngine>(options, (row) => row.isOfEngine);
  const job: Job = {
    compiled,
    habits: callerOf(options).habits,
    functions: source,
    params: { ...params, ...toParams(options.params) },
    templateParams: toParams(options.templateParams),
    tunnelParams: toParams(options.tunnelParams),
    serialization,
    principalSerialization,
    discardPrincipal: false,
    refusesRepeats: false,
    forms,
    reading: readSettings(options),
    cacheFolder: cacheFolderOf(options),
    // V8 is slow to add properties after a spread.
    ...asGiven,
  };
  return { job, callFunction, sources };
}

/** A run with a signal may have a time limit, which it must not spend on explaining an error unless it was asked to. */
export function withTraceFor(job: Job, { neverInline }: { neverInline: boolean }): Job {
  return neverInline ? { ...job, trace: job.trace ?? false } : job;
}
