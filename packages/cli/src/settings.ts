import path from 'node:path';
import { invalidOption } from '@resultdoc/core/internal';
import type { Params, ReadOptions } from 'resultdoc';
import { type NamesWith, OPTION_ROWS, type OptionGroup, type OptionTable, picked } from 'resultdoc/internal';
import { toHeaders, toParams, toPluginOptions, toRecord } from './assignments.js';
import type { Config } from './config.js';
import type { Flags } from './flags.js';
import { type LoadedConfig, loadConfig } from './load-config.js';

type FlagOf<Name extends NamesWith<{ flag: string }>> = Flags[OptionTable[Name]['flag']];

/** For each option with a flag: the value of the flag, or else that of the config. A row that `Config` lacks does not compile. */
type Overlaid = { [Name in NamesWith<{ flag: string; config: string }>]?: FlagOf<Name> | Config[Name] } & {
  [Name in Exclude<NamesWith<{ flag: string }>, NamesWith<{ config: string }>>]?: FlagOf<Name>;
};

/** The config file, with the flags laid over it. */
export interface Settings extends Config, Omit<Overlaid, keyof Config> {
  templateParams: Params;
  tunnelParams: Params;
  /** Where the name of a plugin is resolved from. */
  pluginFolder: string;
  /** The same for the module of functions, and for wrappers. */
  functionsFolder: string;
  wrapFolder: string;
  configFile: string | undefined;
  dryRun: boolean;
}

function overlaid(flags: Flags, config: Config): Overlaid {
  const values = OPTION_ROWS.flatMap(([name, { flag }]) =>
    flag ? [[name, flags[flag as keyof Flags] ?? config[name as keyof Config]]] : [],
  );
  return Object.fromEntries(values);
}

/** A principal file with no output says where the other results go, too. */
function destinationOf({ output, principalFile }: Overlaid): Pick<Config, 'output' | 'principalFile'> {
  if (output !== undefined || principalFile === undefined) return { output, principalFile };
  return { output: path.dirname(principalFile) + path.sep, principalFile: path.basename(principalFile) };
}

/** One condition that is true if each of these is. */
function allOf(conditions: string[] | undefined): string | undefined {
  if (conditions === undefined || conditions.length === 1) return conditions?.[0];
  return conditions.map((condition) => `(${condition})`).join(' and ');
}

/** A flag replaces the setting of the same name. Only the options for which that is not all are named here. */
export async function settingsOf(flags: Flags, loaded?: LoadedConfig): Promise<Settings> {
  const { config, folder, file } = loaded ?? (await loadConfig(flags.config));
  const plain = overlaid(flags, config);
  if ((plain.mergeAt ?? plain.mergeHeader) !== undefined && plain.dedupe !== 'merge')
    throw invalidOption(`${plain.mergeAt === undefined ? '--merge-header' : '--merge-at'} needs --dedupe merge`);
  const keepsDestination = flags.resolver === undefined && flags.output === undefined;
  return {
    ...plain,
    ...destinationOf(plain),
    pluginFolder: flags.resolver === undefined ? folder : process.cwd(),
    functionsFolder: flags.functions === undefined ? folder : process.cwd(),
    wrapFolder: flags.wrap === undefined ? folder : process.cwd(),
    wrapOptions: { ...config.wrapOptions, ...toPluginOptions('--wrap-option', flags['wrap-option']) },
    configFile: file,
    dryRun: plain.dryRun ?? false,
    resolver: keepsDestination ? config.resolver : flags.resolver,
    resolverOptions: {
      ...(keepsDestination && config.resolverOptions),
      ...toPluginOptions('--resolver-option', flags['resolver-option']),
    },
    routes: flags.resolver === undefined ? config.routes : undefined,
    headers: { ...config.headers, ...toHeaders(flags.header) },
    params: { ...config.params, ...toParams(flags.param) },
    templateParams: { ...config.templateParams, ...toParams(flags['template-param']) },
    tunnelParams: { ...config.tunnelParams, ...toParams(flags['tunnel-param']) },
    serialization: { ...config.serialization, ...toRecord(flags.serialize) },
    where: allOf(flags.where) ?? config.where,
    namespaces: { ...config.namespaces, ...toRecord(flags.ns) },
    catalogs: [...(flags.catalog ?? []), ...(config.catalogs ?? [])],
    limits: {
      ...config.limits,
      documentBytes: flags['max-size'] ?? config.limits?.documentBytes,
      depth: flags['max-depth'] ?? config.limits?.depth,
      entityExpansion: flags['max-expansion'] ?? config.limits?.entityExpansion,
      attributes: flags['max-attributes'] ?? config.limits?.attributes,
      namespaces: flags['max-namespaces'] ?? config.limits?.namespaces,
      envelopeBytes: flags['max-envelope'] ?? config.limits?.envelopeBytes,
    },
  };
}

type OfLibrary<Group> = NamesWith<{ group: Group; library: string }> & keyof Settings;

/** The settings of some groups that are options of the library too. */
export function optionsIn<Group extends OptionGroup>(
  settings: Settings,
  ...groups: Group[]
): Pick<Settings, OfLibrary<Group>> {
  return picked<Settings, OfLibrary<Group>>(
    settings,
    ({ group, library }) => library && groups.includes(group as Group),
  );
}

export function readOptions(settings: Settings): ReadOptions {
  const { allowDirectories = [], allowRead = [] } = settings;
  return { ...optionsIn(settings, 'reading'), allowDirectories: [...allowDirectories, ...allowRead] };
}
