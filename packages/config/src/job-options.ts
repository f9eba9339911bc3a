// Turns settings into the options of the library.

import type { BuildOptions } from '@resultdoc/builds';
import type { AnyResolver, Message, RunOptions } from '@resultdoc/core';
import { resolveHref } from '@resultdoc/core';
import type { HostOptions, SplitOptions, TransformOptions } from '@resultdoc/runtime';
import { loadConfiguredFunctions } from './functions.js';
import { loadInputs } from './inputs.js';
import { loadPipeline, type OpenDestination } from './resolvers/pipeline.js';
import { pickOptions, readOptions, type Settings } from './settings.js';
import { findUserCode } from './user-code.js';

/** How the stylesheet is to run, wherever it does. */
export function stylesheetOptions(settings: Settings): Omit<TransformOptions, 'stylesheet' | 'resolver'> {
  return {
    ...readOptions(settings),
    ...pickOptions(settings, 'records', 'compiling', 'stylesheet', 'running'),
    keepFolders: settings.keepFolders,
  };
}

/** How inputs are cut, with no stylesheet. */
export function splitOptions(settings: Settings): Partial<SplitOptions> {
  const { keepGoing, keepFolders } = settings;
  return { ...readOptions(settings), ...pickOptions(settings, 'records', 'split'), keepGoing, keepFolders };
}

/** The folder itself gives each input a principal result that is named after it. */
function principalUri(folder: URL, { principalFile }: Settings): URL {
  if (principalFile === undefined) return folder;
  return resolveHref(principalFile.split(/[/\\]/).map(encodeURIComponent).join('/'), folder);
}

export interface OutputOptions {
  onMessage: (message: Message) => void;
  /** Takes the principal results if the settings have no output. */
  standardOutput?: AnyResolver | undefined;
  open?: OpenDestination | undefined;
  /** The folder that results are named in. Default: that of the output. */
  base?: URL | undefined;
}

type Output = Pick<RunOptions, 'onMessage' | 'protectedFiles' | 'mapError'> & {
  resolver: AnyResolver;
  baseOutputUri: URL;
};

/** Loads the resolvers that the settings ask for. */
export async function loadOutput(
  settings: Settings,
  options: OutputOptions,
  principalTo?: AnyResolver,
): Promise<Output> {
  const { onMessage, open, base } = options;
  const { resolver, baseUri } = await loadPipeline(settings, onMessage, { principalTo, open });
  return { ...(await findUserCode(settings)), onMessage, resolver, baseOutputUri: base ?? baseUri };
}

/** All that a stylesheet needs to run on this machine, but for its inputs. */
export async function loadTransformOptions(
  settings: Settings,
  options: OutputOptions,
): Promise<Omit<TransformOptions, 'stylesheet'> & HostOptions> {
  const principalTo = settings.output === undefined ? options.standardOutput : undefined;
  const output = await loadOutput(settings, options, principalTo);
  const folder = output.baseOutputUri;
  return {
    ...stylesheetOptions(settings),
    ...output,
    functions: await loadConfiguredFunctions(settings),
    baseOutputUri: principalTo ? () => folder : principalUri(folder, settings),
  };
}

/** A build with no stylesheet splits its inputs, or only copies. */
export async function loadBuildOptions(settings: Settings, options: OutputOptions): Promise<BuildOptions> {
  const { stylesheet, render, copy, prune } = settings;
  const inputs = await loadInputs([settings.inputs ?? []].flat());
  const job =
    stylesheet === undefined
      ? {
          ...(render === undefined ? splitOptions(settings) : stylesheetOptions(settings)),
          ...(await loadOutput(settings, options)),
        }
      : await loadTransformOptions(settings, options);
  return { ...job, stylesheet, render, inputs: inputs.length > 0 ? inputs : undefined, copy, prune };
}
