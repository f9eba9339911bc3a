// The builds of a config, for a tool that takes their results itself.
import path from 'node:path';
import type { BuildOptions } from '@resultdoc/builds';
import type { AnyResolver, Message } from '@resultdoc/core';
import { encodePath, invalidOption, toResolver } from '@resultdoc/core/internal';
import { isInside, toPath } from '@resultdoc/disk';
import { callerOptions } from '../caller.js';
import type { Config } from '../config.js';
import { functionsIn } from '../functions.js';
import { inputsOf } from '../inputs.js';
import { principalUri, splitOptions, stylesheetOptions } from '../job-options.js';
import { type LoadedConfig, loadConfig } from '../load-config.js';
import { isLocal } from '../locations.js';
import { pipelineOf } from '../pipeline.js';
import { settingsOf } from '../settings.js';
import { type ChosenBuild, chosenBuilds } from './named-builds.js';
import { WrittenNames } from './written-names.js';

export interface AdapterOptions {
  /** It takes the place of the config's `output`, `resolver`, `routes` and `gzip`. It needs a `baseUri`. */
  resolver: AnyResolver;
  /** Where the records of these builds are kept. Give another folder than the command's. */
  stateDirectory: string;
  onMessage?: ((message: Message) => void) | undefined;
}

/** Where the output of one build lies in that of the whole config, as a relative reference. */
function placeOf({ output: own }: Config, { output: all }: Config): string {
  if (!isLocal(own) || !isLocal(all) || !isInside(toPath(all), toPath(own))) return './';
  return `./${encodePath(path.relative(toPath(all), toPath(own)).replaceAll(path.sep, '/'))}/`.replace('//', '/');
}

async function optionsOf(
  loaded: LoadedConfig,
  { name = '', config, sharedParams }: ChosenBuild,
  { stateDirectory, onMessage = () => {} }: AdapterOptions,
  base?: URL,
): Promise<BuildOptions> {
  const { stylesheet, inputs: given = [], copy } = config;
  const settings = await settingsOf({}, { ...loaded, config: { ...config, dryRun: false } });
  const { resolver, baseUri } = await pipelineOf(settings, onMessage);
  const inputs = await inputsOf([given].flat());
  const job =
    stylesheet === undefined
      ? splitOptions(settings)
      : { ...stylesheetOptions(settings), functions: await functionsIn(settings) };
  return {
    ...job,
    ...(await callerOptions(settings, { sharedParams, hasTerminalSignal: false, hasAllInputs: true })),
    stylesheet,
    inputs: inputs.length > 0 ? inputs : undefined,
    copy,
    resolver,
    baseOutputUri: stylesheet === undefined ? (base ?? baseUri) : principalUri(base ?? baseUri, settings),
    id: `${loaded.file} ${name}`,
    prune: base === undefined && settings.prune,
    stateDirectory,
    onMessage,
  };
}

/**
 * The options for `build`, in the order that the builds must run in. A build that another one needs still writes to its
 * own output, as that is where the other reads it.
 */
export async function buildsOf(configFile: string, options: AdapterOptions): Promise<BuildOptions[]> {
  const { resolver } = options;
  const { baseUri } = toResolver(resolver);
  if (!baseUri) throw invalidOption('The resolver needs a baseUri');
  const loaded = await loadConfig(configFile);
  const chosen = chosenBuilds(loaded.config, []);
  const redirection = { output: undefined, routes: undefined, gzip: undefined, ifExists: undefined };
  const written = new WrittenNames();
  const builds: BuildOptions[] = [];
  for (const each of chosen) {
    const { name = '', config, isIntermediate } = each;
    if (chosen.some(({ needs }) => needs.includes(name))) builds.push(await optionsOf(loaded, each, options));
    if (isIntermediate) continue;
    const base = new URL(placeOf(config, loaded.config), baseUri);
    const own = chosen.length > 1 ? written.guard(resolver, { build: name, ifExists: config.ifExists }) : resolver;
    const redirected = { ...config, ...redirection, resolver: own, resolverOptions: undefined };
    builds.push(await optionsOf(loaded, { ...each, config: redirected }, options, base));
  }
  return builds;
}
