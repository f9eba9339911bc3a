import fs from 'node:fs';
import path from 'node:path';
import { invalidOption, ResultDocError, toError } from '@resultdoc/core';
import { displayName, fileCause, isRemote, schemeOf, toPath } from '@resultdoc/disk';
import { decodeAll, isInZip, parseJson } from '@resultdoc/xml';
import type { Config } from './config.js';
import { importCurrent } from './user-modules.js';

const EXTENSIONS = ['ts', 'mts', 'js', 'mjs', 'cjs', 'json'];

function withAbsolutePaths<T extends Config>(config: T, folder: string): T {
  const file = (location: string): string =>
    isRemote(location) || isInZip(location) || schemeOf(location) === 'file'
      ? location
      : path.resolve(folder, location);
  // An input may be a glob. It is made relative, so that signs in the name of the config's folder are not taken for a
  // pattern.
  const input = (location: string): string =>
    /^s3:\/\//i.test(location) || isInZip(location)
      ? location
      : path.relative(process.cwd(), toPath(file(location))) || '.';
  const builds = Object.entries(config.builds ?? {}).map(([name, build]) => [name, withAbsolutePaths(build, folder)]);
  return {
    ...config,
    stylesheet: config.stylesheet && file(config.stylesheet),
    render: config.render && file(config.render),
    inputs: config.inputs && [config.inputs].flat().map(input),
    copy: config.copy?.map((copy) => ({ ...copy, from: file(copy.from) })),
    builds: config.builds && Object.fromEntries(builds),
    stateDirectory: config.stateDirectory && file(config.stateDirectory),
    output: config.output && file(config.output),
    validate: config.validate && file(config.validate),
    chain: config.chain?.map(file),
    packages: config.packages?.map((each) =>
      typeof each === 'string' ? file(each) : { ...each, file: file(each.file) },
    ),
    catalogs: config.catalogs?.map(file),
    allowDirectories: config.allowDirectories?.map(file),
    allowRead: config.allowRead?.map(file),
    routes: config.routes?.map((rule) => ({
      ...rule,
      to: typeof rule.to === 'string' ? file(rule.to) : rule.to,
      validate: rule.validate && file(rule.validate),
    })),
  };
}

export interface LoadedConfig {
  config: Config;
  folder: string;
  /** Undefined if there is no config. */
  file: string | undefined;
}

/** The config file that is used in a folder if none is named. */
export function configIn(folder: string): string | undefined {
  const candidates = EXTENSIONS.map((extension) => path.resolve(folder, `resultdoc.config.${extension}`));
  return candidates.find((candidate) => fs.existsSync(candidate));
}

/** The file that is named, or else the one in the working folder, if there is one. */
export function configFile(given: string | undefined): string | undefined {
  if (given === undefined) return configIn('.');
  return given === 'none' ? undefined : path.resolve(given);
}

async function readConfig(file: string): Promise<unknown> {
  const bytes = fs.readFileSync(file);
  const name = displayName(file);
  if (/\.json$/i.test(file)) return parseJson(decodeAll(bytes, name), name, 'RDOP0001');
  return (await importCurrent(file, bytes)).default;
}

/** `onRead` sees the config as it is written, before its paths are made absolute. */
export async function loadConfig(
  given: string | undefined,
  onRead?: (config: Config, file: string) => void,
): Promise<LoadedConfig> {
  const file = configFile(given);
  if (file === undefined) return { config: {}, folder: process.cwd(), file };
  try {
    const written = await readConfig(file);
    if (written === undefined) throw invalidOption('A config file needs a default export');
    const config = (await import('./check-config.js')).checkConfig(written);
    onRead?.(config, file);
    return { config: withAbsolutePaths(config, path.dirname(file)), folder: path.dirname(file), file };
  } catch (error) {
    const fault =
      error instanceof ResultDocError ? error : invalidOption(`The config does not load: ${fileCause(error)}`);
    throw toError(fault, 'RDOP0001', { file: displayName(file) });
  }
}
