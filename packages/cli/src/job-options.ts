// Turns flags and settings into the options of the library.
import type { Caller } from '@resultdoc/core/internal';
import { resolveHref } from '@resultdoc/core/internal';
import type { SplitOptions, TransformOptions } from 'resultdoc';
import { callerOptions } from './caller.js';
import { functionsIn } from './functions.js';
import type { Presenter } from './output/presenter.js';
import { type OpenDestination, pipelineOf } from './pipeline.js';
import { optionsIn, readOptions, type Settings } from './settings.js';

/** How the stylesheet is to run, wherever it does. */
export function stylesheetOptions(settings: Settings): Omit<TransformOptions, 'stylesheet' | 'resolver'> {
  return {
    ...readOptions(settings),
    ...optionsIn(settings, 'records', 'compiling', 'stylesheet', 'running'),
    keepFolders: settings.keepFolders,
  };
}

/** How inputs are cut, with no stylesheet. */
export function splitOptions(settings: Settings): Partial<SplitOptions> {
  const { keepGoing, keepFolders } = settings;
  return { ...readOptions(settings), ...optionsIn(settings, 'records', 'split'), keepGoing, keepFolders };
}

/** The folder itself gives each input a principal result that is named after it. */
export function principalUri(folder: URL, { principalFile }: Settings): URL {
  if (principalFile === undefined) return folder;
  return resolveHref(principalFile.split(/[/\\]/).map(encodeURIComponent).join('/'), folder);
}

/** What a run on this machine needs beside those. */
export async function localOptions(
  settings: Settings,
  presenter: Presenter,
  caller: Caller = {},
  open?: OpenDestination,
): Promise<Omit<TransformOptions, 'stylesheet'>> {
  const { listeners } = presenter;
  const toStandardOutput = settings.output === undefined;
  const principalTo = toStandardOutput ? presenter.standardOutput() : undefined;
  const { resolver, baseUri } = await pipelineOf(settings, listeners.onMessage, { principalTo, open });
  return {
    ...listeners,
    ...(await callerOptions(settings, caller)),
    functions: await functionsIn(settings),
    resolver,
    baseOutputUri: toStandardOutput ? () => baseUri : principalUri(baseUri, settings),
  };
}
