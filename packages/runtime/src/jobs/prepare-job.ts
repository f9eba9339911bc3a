import type { Form } from '@resultdoc/core';
import { invalidOption } from '@resultdoc/core';
import { workingFolder } from '@resultdoc/disk';
import type { AskProgram, CallFunction, Job } from '@resultdoc/engine-saxonjs';
import { describeStylesheet, toOutputAttributes } from '@resultdoc/engine-saxonjs';
import { readSettings } from '../options/locations.js';
import { type NamesWith, picker } from '../options/option-table.js';
import type { HostOptions, StylesheetOptions } from '../options/options.js';
import type { Stylesheet, StylesheetSource } from '../options/stylesheet.js';
import type { Sources } from './compile.js';
import { ensureCompiled, resolveCacheFolder } from './compile.js';
import { toParams } from './engine-params.js';
import { loadFunctions } from './functions.js';
import { checkedRead } from './read.js';
import { toPackages } from './stylesheet-sources.js';

type OfEngine = NamesWith<{ isOfEngine: true }>;
const optionsOfEngine = picker<StylesheetOptions, OfEngine>((row) => row.isOfEngine);

export interface PreparedJob {
  job: Job;
  callFunction: CallFunction | undefined;
  read: AskProgram | undefined;
  sources: Sources;
}

/** Everything that a stylesheet's transformations share, as plain data. Compiles it if need be. */
export async function prepareJob(
  stylesheet: StylesheetSource | Stylesheet,
  options: StylesheetOptions & HostOptions,
  forms: readonly Form[],
): Promise<PreparedJob> {
  const serialization = toOutputAttributes(options.serialization);
  const principalSerialization = toOutputAttributes(options.principalSerialization);
  const { compiled, params, packages, sources } = await ensureCompiled(stylesheet, options);
  const traits = describeStylesheet(compiled);
  if (options.javaDefaults && !traits.javaDefaults)
    throw invalidOption("Java's defaults are compiled in, so they must be asked for when the stylesheet is compiled");
  const { source, callFunction } = await loadFunctions(options.functions);
  const read = checkedRead(options.read);
  if (read && traits.callsGlobalFunctions)
    throw invalidOption(
      'With read, a stylesheet runs on another thread, which cannot see globalThis. Give its functions in "functions"',
    );
  const job: Job = {
    compiled,
    keepIgnorableSpace: options.keepIgnorableSpace,
    packages: packages ?? toPackages(options.packages),
    functions: source,
    asksProgram: read && true,
    params: { ...params, ...toParams(options.params) },
    templateParams: toParams(options.templateParams),
    tunnelParams: toParams(options.tunnelParams),
    workingFolder: workingFolder().href,
    serialization,
    principalSerialization,
    discardPrincipal: false,
    refusesRepeats: false,
    forms,
    reading: readSettings(options),
    cacheFolder: resolveCacheFolder(options),
    // V8 is slow to add properties after a spread.
    ...optionsOfEngine(options),
  };
  return { job, callFunction, read, sources };
}

/** A run with a signal may have a time limit, which it must not spend on explaining an error unless it was asked to. */
export function withTraceFor(job: Job, { neverInline }: { neverInline: boolean }): Job {
  return neverInline ? { ...job, trace: job.trace ?? false } : job;
}
