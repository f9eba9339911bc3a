import path from 'node:path';
import { invalidOption } from '@resultdoc/core';
import type { CompileOptions, PendingStylesheet, ReadOptions } from '@resultdoc/runtime';
import { type NamesWith, type OptionGroup, picker } from '@resultdoc/runtime';
import type { Config } from './config.js';
import type { LoadedConfig } from './load-config.js';

/** A config, with what the caller overrides laid over it. */
export interface Settings extends Config {
  /** Where the name of a plugin is resolved from. */
  pluginFolder: string;
  /** The same for the module of functions, and for wrappers. */
  functionsFolder: string;
  wrapFolder: string;
  configFile: string | undefined;
  dryRun: boolean;
}

const MERGED_BY_KEY = [
  'headers',
  'limits',
  'namespaces',
  'params',
  'serialization',
  'templateParams',
  'tunnelParams',
  'wrapOptions',
] as const;

/** A principal file with no output says where the other results go, too. */
function destinationOf({ output, principalFile }: Config): Pick<Config, 'output' | 'principalFile'> {
  if (output !== undefined || principalFile === undefined) return { output, principalFile };
  return { output: path.dirname(principalFile) + path.sep, principalFile: path.basename(principalFile) };
}

/**
 * An override replaces the setting of the same name, and has no undefined values. Only the settings for which that is not
 * all are named here. A module in an override is found from the working folder, and one in the config from the config's.
 */
export function mergeSettings({ config, folder, file }: LoadedConfig, overrides: Config = {}): Settings {
  const plain = { ...config, ...overrides };
  if ((plain.mergeAt ?? plain.mergeHeader) !== undefined && plain.dedupe !== 'merge')
    throw invalidOption(`\`${plain.mergeAt === undefined ? 'mergeHeader' : 'mergeAt'}\` needs \`dedupe: 'merge'\``);
  const keepsDestination = overrides.resolver === undefined && overrides.output === undefined;
  const folderFor = (name: keyof Config): string => (overrides[name] === undefined ? folder : process.cwd());
  return {
    ...plain,
    ...destinationOf(plain),
    ...Object.fromEntries(MERGED_BY_KEY.map((name) => [name, { ...config[name], ...overrides[name] }])),
    pluginFolder: folderFor('resolver'),
    functionsFolder: folderFor('functions'),
    wrapFolder: folderFor('wrap'),
    configFile: file,
    dryRun: plain.dryRun ?? false,
    resolver: keepsDestination ? config.resolver : overrides.resolver,
    resolverOptions: { ...(keepsDestination && config.resolverOptions), ...overrides.resolverOptions },
    routes: overrides.resolver === undefined ? config.routes : undefined,
    packages: [...(config.packages ?? []), ...(overrides.packages ?? [])],
    catalogs: [...(overrides.catalogs ?? []), ...(config.catalogs ?? [])],
  };
}

type OfLibrary<Group> = NamesWith<{ group: Group; library: string }> & keyof Settings;

/** The settings of some groups that are options of the library too. */
export function pickOptions<Group extends OptionGroup>(
  settings: Settings,
  ...groups: Group[]
): Pick<Settings, OfLibrary<Group>> {
  return picker<Settings, OfLibrary<Group>>(({ group, library }) => library && groups.includes(group as Group))(
    settings,
  );
}

export function readOptions(settings: Settings): ReadOptions {
  const { allowDirectories = [], allowRead = [] } = settings;
  return { ...pickOptions(settings, 'reading'), allowDirectories: [...allowDirectories, ...allowRead] };
}

/** `functions` is left out, as its module must be found first. */
export function compileOptions(settings: Settings): CompileOptions {
  return { ...readOptions(settings), ...pickOptions(settings, 'compiling'), functions: undefined };
}

/** The stylesheets that a run has further down its pipeline, so that they can be compiled ahead. */
export function pendingStylesheets(settings: Settings, stylesheets = settings.chain ?? []): PendingStylesheet[] {
  return stylesheets.map((stylesheet) => ({ stylesheet, options: compileOptions(settings) }));
}
