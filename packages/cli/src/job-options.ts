// Turns flags and settings into the options of the library.
import { resolveHref } from '@resultdoc/core/internal';
import type { TransformOptions } from 'resultdoc';
import { toParams } from './assignments.js';
import type { Flags } from './flags.js';
import { functionsIn } from './functions.js';
import type { Presenter } from './output/presenter.js';
import { pipelineOf } from './pipeline.js';
import { readOptions, recordOptions, type Settings } from './settings.js';

/** How the stylesheet is to run, wherever it does. */
export function stylesheetOptions(flags: Flags, settings: Settings): Omit<TransformOptions, 'stylesheet' | 'resolver'> {
  const { params, serialization, stripSpace, javaDefaults, principal, keepGoing } = settings;
  return {
    ...readOptions(settings),
    ...recordOptions(settings),
    params,
    serialization,
    stripSpace,
    javaDefaults,
    templateParams: toParams(flags['template-param']),
    tunnelParams: toParams(flags['tunnel-param']),
    initialTemplate: flags['initial-template'],
    initialMode: flags['initial-mode'],
    principal,
    keepGoing,
  };
}

/** The folder itself gives each input a principal result that is named after it. */
function principalUri(folder: URL, { principalFile }: Settings): URL {
  if (principalFile === undefined) return folder;
  return resolveHref(principalFile.split(/[/\\]/).map(encodeURIComponent).join('/'), folder);
}

/** What a run on this machine needs beside those. */
export async function localOptions(
  settings: Settings,
  presenter: Presenter,
): Promise<Omit<TransformOptions, 'stylesheet'>> {
  const { listeners } = presenter;
  const toStandardOutput = settings.output === undefined;
  const principalTo = toStandardOutput ? presenter.standardOutput() : undefined;
  const { resolver, baseUri } = await pipelineOf(settings, listeners.onMessage, principalTo);
  return {
    ...listeners,
    functions: await functionsIn(settings),
    resolver,
    baseOutputUri: toStandardOutput ? () => baseUri : principalUri(baseUri, settings),
    jobs: settings.jobs,
  };
}
