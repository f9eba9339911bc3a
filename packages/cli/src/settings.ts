// Lays the flags over the config file.
import { type Config, type LoadedConfig, loadConfig, mergeSettings, type Settings } from '@resultdoc/config';
import { OPTION_ROWS } from '@resultdoc/runtime';
import { toHeaders, toParams, toPluginOptions, toRecord } from './assignments.js';
import { type Flags, LIMIT_OF_FLAG } from './flags.js';
import { configOutputWarnings } from './hints/output.js';
import { printWarning } from './output/terminal.js';

/** A config is loaded again for each rebuild, and is warned of once. */
const warnedOf = new Set<string>();

export function loadConfigOf(flags: Flags): Promise<LoadedConfig> {
  return loadConfig(flags.config, (config, file) => {
    if (!warnedOf.has(file)) for (const warning of configOutputWarnings(config)) printWarning(warning);
    warnedOf.add(file);
  });
}

/** One condition that is true if each of these is. */
function allOf(conditions: string[] | undefined): string | undefined {
  if (conditions === undefined || conditions.length === 1) return conditions?.[0];
  return conditions.map((condition) => `(${condition})`).join(' and ');
}

function withoutUndefined(entries: Array<[string, unknown]>): object {
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** The flags that were given, as the settings of a config. */
export function toOverrides(flags: Flags): Config {
  const given = (flag: string | undefined): unknown => flag && flags[flag as keyof Flags];
  const parsed: Config = {
    resolverOptions: toPluginOptions('--resolver-option', flags['resolver-option']),
    wrapOptions: toPluginOptions('--wrap-option', flags['wrap-option']),
    headers: toHeaders(flags.header),
    params: toParams(flags.param),
    templateParams: toParams(flags['template-param']),
    tunnelParams: toParams(flags['tunnel-param']),
    serialization: toRecord(flags.serialize),
    where: allOf(flags.where),
    namespaces: toRecord(flags.ns),
    limits: withoutUndefined(Object.entries(LIMIT_OF_FLAG).map(([flag, limit]) => [limit, given(flag)])),
  };
  const asGiven = OPTION_ROWS.map(([name, { flag }]): [string, unknown] => [name, given(flag)]);
  return withoutUndefined([...asGiven, ...Object.entries(parsed)]);
}

export async function loadSettings(flags: Flags): Promise<Settings> {
  return mergeSettings(await loadConfigOf(flags), toOverrides(flags));
}
