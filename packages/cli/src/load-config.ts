import fs from 'node:fs';
import path from 'node:path';
import { ResultDocError } from '@resultdoc/core';
import { invalidOption, toError } from '@resultdoc/core/internal';
import { displayName, fileCause, toPath } from '@resultdoc/disk';
import { type NamesWith, OPTION_ROWS, parseJson } from 'resultdoc/internal';
import type { Config } from './config.js';
import { FLAG_OF_SETTING } from './flags.js';
import { configOutputWarnings } from './hints/output.js';
import { printWarning } from './output/terminal.js';
import { unknown } from './usage-error.js';
import { importCurrent } from './user-modules.js';

const EXTENSIONS = ['ts', 'mts', 'js', 'mjs', 'cjs', 'json'];

/** A setting of `Config` that has no row in the table of options does not compile. */
const TYPES: Record<keyof Config, string> = Object.fromEntries(
  OPTION_ROWS.flatMap(([name, { config }]) => (config ? [[name, config]] : [])),
) as Record<NamesWith<{ config: string }>, string>;
const INHERITED = Object.entries(TYPES).filter(([name]) => name !== 'builds' && !(name in FLAG_OF_SETTING));
const BUILD_TYPES = { ...Object.fromEntries(INHERITED), needs: 'array' };
const COPY_TYPES = { from: 'string', to: 'string' };
const ROUTE_TYPES = { glob: 'string', scheme: 'string', when: 'function', to: TYPES.resolver, validate: 'string' };

function typeOf(value: unknown): string {
  if (Array.isArray(value)) return 'array';
  return value === null ? 'null' : typeof value;
}

function check(value: unknown, types: Record<string, string>): void {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw invalidOption('A config, and each of its routes, copies and builds, must be an object');
  for (const [key, given] of Object.entries(value)) {
    if (!Object.hasOwn(types, key)) throw unknown('setting', key, Object.keys(types));
    const type = typeOf(given);
    if (given !== undefined && !types[key]?.includes(type))
      throw invalidOption(`The setting ${key} must be of type ${types[key]}, not ${type}`);
  }
}

function checkSettings(config: Config, types: Record<string, string>): void {
  check(config, types);
  for (const rule of config.routes ?? []) {
    check(rule, ROUTE_TYPES);
    if (!rule.to) throw invalidOption('Each route needs "to"');
  }
  for (const copy of config.copy ?? []) {
    check(copy, COPY_TYPES);
    if (!copy.from) throw invalidOption('Each copy needs "from"');
  }
  if ([config.inputs ?? []].flat().some((input) => typeof input !== 'string' || input === ''))
    throw invalidOption('Each of the inputs must be a path or a glob');
  if ([config.wrap ?? []].flat().some((wrapper) => typeof wrapper !== 'string' && typeof wrapper !== 'function'))
    throw invalidOption('Each wrapper must be a function, or the name of a module');
  for (const build of Object.values(config.builds ?? {})) checkSettings(build, BUILD_TYPES);
}

function withAbsolutePaths<T extends Config>(config: T, folder: string): T {
  const file = (location: string): string =>
    /^(?:file:|[a-z][a-z\d+.-]+:\/\/)/i.test(location) ? location : path.resolve(folder, location);
  // An input may be a glob. It is made relative, so that signs in the name of the config's folder are not taken for a
  // pattern.
  const input = (location: string): string =>
    /^s3:\/\//i.test(location) ? location : path.relative(process.cwd(), toPath(file(location))) || '.';
  const builds = Object.entries(config.builds ?? {}).map(([name, build]) => [name, withAbsolutePaths(build, folder)]);
  return {
    ...config,
    stylesheet: config.stylesheet && file(config.stylesheet),
    inputs: config.inputs && [config.inputs].flat().map(input),
    copy: config.copy?.map((copy) => ({ ...copy, from: file(copy.from) })),
    builds: config.builds && Object.fromEntries(builds),
    stateDirectory: config.stateDirectory && file(config.stateDirectory),
    output: config.output && file(config.output),
    validate: config.validate && file(config.validate),
    chain: config.chain?.map(file),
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
export function defaultConfigIn(folder: string): string | undefined {
  const candidates = EXTENSIONS.map((extension) => path.resolve(folder, `resultdoc.config.${extension}`));
  return candidates.find((candidate) => fs.existsSync(candidate));
}

/** The file that --config names, or else the one in the working folder, if there is one. */
export function configFile(given: string | undefined): string | undefined {
  if (given === undefined) return defaultConfigIn('.');
  return given === 'none' ? undefined : path.resolve(given);
}

/** A config is loaded again for each rebuild. */
const warnedOf = new Set<string>();

export async function loadConfig(given: string | undefined): Promise<LoadedConfig> {
  const file = configFile(given);
  if (file === undefined) return { config: {}, folder: process.cwd(), file };
  try {
    const bytes = fs.readFileSync(file);
    const config = (
      /\.json$/i.test(file)
        ? parseJson(
            new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8', { fatal: true }).decode(bytes),
            displayName(file),
            'RDOP0001',
          )
        : (await importCurrent(file, bytes)).default
    ) as Config;
    if (config === undefined) throw invalidOption('A config file needs a default export');
    checkSettings(config, TYPES);
    if (!warnedOf.has(file)) for (const warning of configOutputWarnings(config)) printWarning(warning);
    warnedOf.add(file);
    return { config: withAbsolutePaths(config, path.dirname(file)), folder: path.dirname(file), file };
  } catch (error) {
    const fault =
      error instanceof ResultDocError ? error : invalidOption(`The config does not load: ${fileCause(error)}`);
    throw toError(fault, 'RDOP0001', { file: displayName(file) });
  }
}
