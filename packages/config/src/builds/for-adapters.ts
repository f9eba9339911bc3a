// The builds of a config, for a tool that takes their results itself.

import path from 'node:path';
import type { BuildOptions } from '@resultdoc/builds';
import type { AnyResolver, Message } from '@resultdoc/core';
import { encodePath, invalidOption, toResolver } from '@resultdoc/core';
import { isInside, toPath } from '@resultdoc/disk';
import type { Config } from '../config.js';
import { loadBuildOptions } from '../job-options.js';
import { type LoadedConfig, loadConfig } from '../load-config.js';
import { isLocal } from '../resolvers/locations.js';
import { mergeSettings } from '../settings.js';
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
function relativeOutput({ output: own }: Config, { output: all }: Config): string {
  if (!isLocal(own) || !isLocal(all) || !isInside(toPath(all), toPath(own))) return './';
  return `./${encodePath(path.relative(toPath(all), toPath(own)).replaceAll(path.sep, '/'))}/`.replace('//', '/');
}

async function adapterBuild(
  loaded: LoadedConfig,
  { name = '', config, sharedParams }: ChosenBuild,
  { stateDirectory, onMessage = () => {} }: AdapterOptions,
  base?: URL,
): Promise<BuildOptions> {
  const settings = mergeSettings({ ...loaded, config }, { dryRun: false });
  return {
    ...(await loadBuildOptions(settings, { onMessage, base })),
    sharedParams,
    ...(config.incremental !== undefined && { incremental: config.incremental }),
    hasAllInputs: true,
    id: `${loaded.file} ${name}`,
    prune: base === undefined && settings.prune,
    stateDirectory,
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
    if (chosen.some(({ needs }) => needs.includes(name))) builds.push(await adapterBuild(loaded, each, options));
    if (isIntermediate) continue;
    const base = new URL(relativeOutput(config, loaded.config), baseUri);
    const own = chosen.length > 1 ? written.guard(resolver, { build: name, ifExists: config.ifExists }) : resolver;
    const redirected = { ...config, ...redirection, resolver: own, resolverOptions: undefined };
    builds.push(await adapterBuild(loaded, { ...each, config: redirected }, options, base));
  }
  return builds;
}
