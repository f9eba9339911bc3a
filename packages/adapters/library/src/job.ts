import type { Form } from '@resultdoc/core';
import { abortError, callerOf, invalidOption, nearestName, toError, unlessAborted } from '@resultdoc/core/internal';
import { toPath } from '@resultdoc/disk';
import {
  type AskProgram,
  attributeName,
  type CallFunction,
  type Compilation,
  type Compiled,
  type CompileSettings,
  callsOwnFunctions,
  compileStylesheet,
  defaultCacheFolder,
  digest,
  exportStylesheet,
  isSerializationAttribute,
  type Job,
  loadSuppliedModules,
  SERIALIZATION_ATTRIBUTES,
} from '@resultdoc/engine-saxonjs';
import { XmlReader } from '@resultdoc/xml';
import { toParams } from './engine-params.js';
import { functionsOf } from './functions.js';
import { isXmlText } from './inputs.js';
import { type NamesWith, picked } from './option-table.js';
import type { CompileOptions, ExportOptions, SerializationOverrides, StylesheetOptions } from './options.js';
import { checkedRead } from './read.js';
import { readSettings } from './settings.js';
import type { Stylesheet, StylesheetSource } from './stylesheet.js';
import { type Located, locate } from './stylesheet-sources.js';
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

const provenanceOf = ({ uri, text }: Located): Provenance =>
  text === undefined && uri.protocol === 'file:' ? { file: toPath(uri) } : { text: digest(text ?? uri.href) };

export function whereFrom(stylesheet: StylesheetSource | Stylesheet): Provenance {
  if (typeof stylesheet === 'string' && isXmlText(stylesheet)) return { text: digest(stylesheet) };
  return (
    compiledForms.get(stylesheet as Stylesheet)?.provenance ?? provenanceOf(locate(stylesheet as StylesheetSource))
  );
}

export function cacheFolderOf({ cacheDirectory }: CompileOptions): string | false {
  return cacheDirectory === undefined ? defaultCacheFolder() : cacheDirectory && toPath(cacheDirectory);
}

/** The modules that are not files: the principal one, and those that the program supplies. */
async function textsOf(
  { uri, text }: Located,
  options: CompileOptions,
): Promise<Pick<CompileSettings, 'text' | 'supplied'>> {
  const read = checkedRead(options.read);
  if (!read) return { text };
  const { asText, awaitedModules } = await loadSuppliedModules();
  const content = text ?? (await read(uri));
  const principal = content === undefined ? undefined : asText(content, uri);
  return {
    text: principal,
    supplied: await awaitedModules(new XmlReader(readSettings(options)), uri, principal, read),
  };
}

async function compiling<T>(
  stylesheet: StylesheetSource,
  options: CompileOptions,
  action: (uri: URL, settings: CompileSettings) => Promise<T>,
): Promise<T> {
  const { signal } = options;
  try {
    const located = locate(stylesheet);
    return await action(located.uri, {
      ...(await unlessAborted(textsOf(located, options), signal)),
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

export function compileToStylesheet(location: StylesheetSource, options: CompileOptions): Promise<Stylesheet> {
  return compiling(location, options, async (uri, settings) => {
    const { compiled, origin, warnings, sources } = await compileStylesheet(uri, settings);
    for (const text of warnings) options.onMessage?.({ kind: 'warning', text });
    const stylesheet = Object.freeze({
      origin,
      hasInitialTemplate: compiled.contents.hasInitialTemplate,
    });
    const texts = { ...settings.supplied, ...(settings.text !== undefined && { [uri.href]: settings.text }) };
    const inline = Object.fromEntries(Object.entries(texts).map(([module, text]) => [module, digest(text)]));
    compiledForms.set(stylesheet, {
      compiled,
      params: settings.params,
      sources: sources && { ...sources, ...inline },
      provenance: whereFrom(location),
    });
    return stylesheet;
  });
}

export function compileToExport(location: StylesheetSource, options: ExportOptions): Promise<Compiled> {
  return compiling(location, options, async (uri, settings) => {
    const exported = await exportStylesheet(uri, settings, options.relocatable);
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
  stylesheet: StylesheetSource | Stylesheet,
  options: StylesheetOptions,
  forms: readonly Form[],
): Promise<{ job: Job; callFunction: CallFunction | undefined; read: AskProgram | undefined; sources: Sources }> {
  const serialization = toAttributes(options.serialization);
  const principalSerialization = toAttributes(options.principalSerialization);
  const ready = compiledForms.has(stylesheet as Stylesheet)
    ? (stylesheet as Stylesheet)
    : await compileToStylesheet(stylesheet as string, options);
  const { compiled, params, sources } = compiledForms.get(ready) as CompiledForm;
  if (options.javaDefaults && !compiled.facts?.javaDefaults)
    throw invalidOption("Java's defaults are compiled in, so they must be asked for when the stylesheet is compiled");
  const { source, callFunction } = await functionsOf(options.functions);
  const read = checkedRead(options.read);
  if (read && callsOwnFunctions(compiled.contents))
    throw invalidOption(
      'With read, a stylesheet runs on another thread, which cannot see globalThis. Give its functions in "functions"',
    );
  const asGiven: Pick<Job, OfEngine> = picked<StylesheetOptions, OfEngine>(options, (row) => row.isOfEngine);
  const job: Job = {
    compiled,
    habits: callerOf(options).habits,
    functions: source,
    asksProgram: read && true,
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
  return { job, callFunction, read, sources };
}

/** A run with a signal may have a time limit, which it must not spend on explaining an error unless it was asked to. */
export function withTraceFor(job: Job, { neverInline }: { neverInline: boolean }): Job {
  return neverInline ? { ...job, trace: job.trace ?? false } : job;
}
