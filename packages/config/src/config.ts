import type { Copy } from '@resultdoc/builds';
import type { AnyResolver, IfExists, Route, WrapperPlugin } from '@resultdoc/core';
import type { DedupePolicy } from '@resultdoc/resolver-dedupe';
import type { Functions, Limits, PackageOptions, Params, SerializationOverrides } from '@resultdoc/runtime';

export interface ConfigRoute extends Omit<Route, 'to'> {
  /** A resolver, or a location as -o takes it. */
  to: AnyResolver | string;
  /** A schema for the documents of this route alone. */
  validate?: string;
}

/** As the flags of the same names. They hold for the whole command, so a named build cannot have its own. */
export interface CommandSettings {
  dryRun?: boolean;
  json?: boolean;
  quiet?: boolean;
  timing?: boolean;
  /** For `resultdoc build`. */
  watch?: boolean;
  explain?: boolean;
  queue?: string;
  group?: number;
  keepSeconds?: number;
  /** For `resultdoc split-xsd`. */
  layout?: 'self-contained' | 'shared' | 'flat';
  roots?: string[];
  imports?: 'link' | 'copy';
  allTypes?: boolean;
  /** For `resultdoc compile`. */
  relocatable?: boolean;
}

/** What resultdoc.config.ts exports by default. Paths are relative to that file, and flags win over it. */
export interface Config extends CommandSettings {
  /** For `resultdoc build`: what it runs, on which files, folders or globs, and what it copies. */
  stylesheet?: string;
  inputs?: string | string[];
  /** In the place of those two: the folder of a site, as `resultdoc render` takes it. */
  render?: string;
  copy?: Array<Copy & { from: string }>;
  /** For `resultdoc build`, as its flags. */
  incremental?: boolean;
  prune?: boolean;
  allowEmpty?: boolean;
  /** Several builds, by name. The other settings are their defaults. */
  builds?: Record<string, NamedBuild>;
  /** As --state-dir. */
  stateDirectory?: string;
  /** As -o. */
  output?: string;
  /** For what no route takes: a resolver, or a name as --resolver takes it. */
  resolver?: AnyResolver | string;
  resolverOptions?: Record<string, unknown>;
  routes?: ConfigRoute[];
  headers?: Record<string, string>;
  dedupe?: DedupePolicy;
  mergeAt?: string;
  mergeHeader?: number;
  keepFolders?: boolean;
  /** Wrappers, or their modules as --wrap takes them. A result passes the first one first. */
  wrap?: string | WrapperPlugin | Array<string | WrapperPlugin>;
  wrapOptions?: Record<string, unknown>;
  gzip?: boolean;
  ifExists?: IfExists;
  validate?: string;
  /** As --then. */
  chain?: string[];
  params?: Params;
  templateParams?: Params;
  tunnelParams?: Params;
  initialTemplate?: string;
  initialMode?: string;
  serialization?: SerializationOverrides;
  principal?: 'deliver' | 'discard';
  /** As --principal-file: a path below the output. */
  principalFile?: string;
  stripSpace?: boolean;
  assertions?: boolean;
  allowUncorrected?: boolean;
  profile?: boolean;
  logTemplates?: boolean;
  trace?: boolean;
  javaDefaults?: boolean;
  /** As --package, or as the library takes them. */
  packages?: Array<string | (PackageOptions & { file: string })>;
  /** As --functions, or the functions themselves. */
  functions?: Functions;
  /** As the flags of the same names. The last three are for `split`. */
  at?: string | string[];
  where?: string;
  envelope?: boolean;
  isolated?: boolean;
  multiDocument?: boolean;
  limit?: number;
  name?: string;
  chunk?: number;
  chunkSize?: number | string;
  namespaces?: Record<string, string>;
  catalogs?: string[];
  xinclude?: boolean;
  badCharacters?: 'drop' | 'replace';
  ignoreDtd?: boolean;
  limits?: Limits;
  /** As --allow-dir and --allow-read. */
  allowDirectories?: string[];
  allowRead?: string[];
  jobs?: number;
  keepGoing?: boolean;
}

export interface NamedBuild extends Omit<Config, 'builds' | keyof CommandSettings> {
  /** The builds whose results this one reads. A build need not be listed if this one's inputs lie in its output. */
  needs?: string[];
}

/** Gives a config file its types. */
export function defineConfig(config: Config): Config {
  return config;
}
