import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ResultDocError } from '@resultdoc/core';
import { invalidOption, toError } from '@resultdoc/core/internal';
import { displayName, fileCause } from '@resultdoc/disk';
import type { Config } from './config.js';
import { unknown } from './usage-error.js';
import { importModule } from './user-modules.js';

const EXTENSIONS = ['ts', 'mts', 'js', 'mjs', 'cjs', 'json'];

const TYPES: Record<keyof Config, string> = {
  output: 'string',
  resolver: 'string, object or function',
  resolverOptions: 'object',
  routes: 'array',
  headers: 'object',
  dedupe: 'string',
  gzip: 'boolean',
  ifExists: 'string',
  validate: 'string',
  chain: 'array',
  params: 'object',
  serialization: 'object',
  principal: 'string',
  stripSpace: 'boolean',
  javaDefaults: 'boolean',
  functions: 'string or object',
  at: 'string',
  where: 'string',
  envelope: 'boolean',
  multiDocument: 'boolean',
  name: 'string',
  chunk: 'number',
  chunkSize: 'number or string',
  namespaces: 'object',
  catalogs: 'array',
  xinclude: 'boolean',
  badCharacters: 'string',
  limits: 'object',
  allowDirectories: 'array',
  allowRead: 'array',
  jobs: 'number',
  keepGoing: 'boolean',
};
const ROUTE_TYPES = { glob: 'string', scheme: 'string', when: 'function', to: TYPES.resolver, validate: 'string' };

function check(value: unknown, types: Record<string, string>): void {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw invalidOption('A config, and each of its routes, must be an object');
  for (const [key, given] of Object.entries(value)) {
    if (!Object.hasOwn(types, key)) throw unknown('setting', key, Object.keys(types));
    const type = Array.isArray(given) ? 'array' : given === null ? 'null' : typeof given;
    if (given !== undefined && !types[key]?.includes(type))
      throw invalidOption(`The setting ${key} must be of type ${types[key]}, not ${type}`);
  }
}

function withAbsolutePaths(config: Config, folder: string): Config {
  const file = (location: string): string =>
    /^[a-z][a-z\d+.-]+:/i.test(location) ? location : path.resolve(folder, location);
  return {
    ...config,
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

/** The config that --config names, or else the one in the working folder, if there is one. */
export async function loadConfig(given: string | undefined): Promise<{ config: Config; folder: string }> {
  const name =
    given ??
    EXTENSIONS.map((extension) => `resultdoc.config.${extension}`).find((candidate) => fs.existsSync(candidate));
  if (name === undefined || given === 'none') return { config: {}, folder: process.cwd() };
  const file = path.resolve(name);
  try {
    const bytes = fs.readFileSync(file);
    const config: Config = /\.json$/i.test(file)
      ? JSON.parse(new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8', { fatal: true }).decode(bytes))
      : (await importModule(pathToFileURL(file))).default;
    if (config === undefined) throw invalidOption('A config file needs a default export');
    check(config, TYPES);
    for (const rule of config.routes ?? []) {
      check(rule, ROUTE_TYPES);
      if (!rule.to) throw invalidOption('Each route needs "to"');
    }
    return { config: withAbsolutePaths(config, path.dirname(file)), folder: path.dirname(file) };
  } catch (error) {
    const fault =
      error instanceof ResultDocError ? error : invalidOption(`The config does not load: ${fileCause(error)}`);
    throw toError(fault, 'RDOP0001', { file: displayName(file) });
  }
}
