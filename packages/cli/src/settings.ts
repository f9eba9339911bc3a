import path from 'node:path';
import type { ReadOptions, RecordOptions } from 'resultdoc';
import { toHeaders, toParams, toRecord, toResolverOptions } from './assignments.js';
import type { Config } from './config.js';
import type { Flags } from './flags.js';
import { type LoadedConfig, loadConfig } from './load-config.js';

/** The config file, with the flags laid over it. */
export interface Settings extends Config {
  /** Where the name of a plugin is resolved from. */
  pluginFolder: string;
  /** The same for the module of functions. */
  functionsFolder: string;
  dryRun: boolean;
}

/** A principal file with no output says where the other results go, too. */
function placesOf(flags: Flags, config: Config): Pick<Config, 'output' | 'principalFile'> {
  const output = flags.output ?? config.output;
  const principalFile = flags['principal-file'] ?? config.principalFile;
  if (output !== undefined || principalFile === undefined) return { output, principalFile };
  return { output: path.dirname(principalFile) + path.sep, principalFile: path.basename(principalFile) };
}

export async function settingsOf(flags: Flags, loaded?: LoadedConfig): Promise<Settings> {
  const { config, folder } = loaded ?? (await loadConfig(flags.config));
  const keepsDestination = flags.resolver === undefined && flags.output === undefined;
  return {
    pluginFolder: flags.resolver === undefined ? folder : process.cwd(),
    functionsFolder: flags.functions === undefined ? folder : process.cwd(),
    functions: flags.functions ?? config.functions,
    stateDirectory: flags['state-dir'] ?? config.stateDirectory,
    dryRun: flags['dry-run'] ?? false,
    ...placesOf(flags, config),
    resolver: keepsDestination ? config.resolver : flags.resolver,
    resolverOptions: {
      ...(keepsDestination && config.resolverOptions),
      ...toResolverOptions(flags['resolver-option']),
    },
    routes: flags.resolver === undefined ? config.routes : undefined,
    headers: { ...config.headers, ...toHeaders(flags.header) },
    dedupe: flags.dedupe ?? config.dedupe,
    gzip: flags.gzip ?? config.gzip,
    ifExists: flags['if-exists'] ?? config.ifExists,
    validate: flags.validate ?? config.validate,
    chain: flags.then ?? config.chain,
    params: { ...config.params, ...toParams(flags.param) },
    serialization: { ...config.serialization, ...toRecord(flags.serialize) },
    principal: flags.principal ?? config.principal,
    stripSpace: flags['strip-space'] ?? config.stripSpace,
    javaDefaults: flags['java-defaults'] ?? config.javaDefaults,
    at: flags.at ?? config.at,
    where: flags.where ?? config.where,
    envelope: flags.envelope ?? config.envelope,
    multiDocument: flags['multi-document'] ?? config.multiDocument,
    name: flags.name ?? config.name,
    chunk: flags.chunk ?? config.chunk,
    chunkSize: flags['chunk-size'] ?? config.chunkSize,
    namespaces: { ...config.namespaces, ...toRecord(flags.ns) },
    catalogs: [...(flags.catalog ?? []), ...(config.catalogs ?? [])],
    xinclude: flags.xinclude ?? config.xinclude,
    badCharacters: flags['bad-characters'] ?? config.badCharacters,
    limits: {
      documentBytes: flags['max-size'] ?? config.limits?.documentBytes,
      depth: flags['max-depth'] ?? config.limits?.depth,
      entityExpansion: flags['max-expansion'] ?? config.limits?.entityExpansion,
      attributes: flags['max-attributes'] ?? config.limits?.attributes,
      namespaces: flags['max-namespaces'] ?? config.limits?.namespaces,
      envelopeBytes: flags['max-envelope'] ?? config.limits?.envelopeBytes,
    },
    allowDirectories: flags['allow-dir'] ?? config.allowDirectories,
    allowRead: flags['allow-read'] ?? config.allowRead,
    jobs: flags.jobs ?? config.jobs,
    keepGoing: flags['keep-going'] ?? config.keepGoing,
  };
}

export function readOptions({
  catalogs,
  xinclude,
  badCharacters,
  limits,
  allowDirectories = [],
  allowRead = [],
}: Settings): ReadOptions {
  return { catalogs, xinclude, badCharacters, limits, allowDirectories: [...allowDirectories, ...allowRead] };
}

export function recordOptions(settings: Settings): RecordOptions & Pick<Settings, 'at' | 'namespaces'> {
  const { at, where, envelope, multiDocument, namespaces } = settings;
  return { at, where, envelope, multiDocument, namespaces };
}
