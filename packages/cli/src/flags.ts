import type { Config } from '@resultdoc/config';
// Every flag, by the groups that commands share. Most come from the runtime's table of options. The flags that are
// written here belong to a command alone.

import type { CommandSettings } from '@resultdoc/config';
import { choice, count, many, OPTION_ROWS, type OptionGroup, type OptionTable, one, toggle } from '@resultdoc/runtime';
import type { Limits } from 'resultdoc';
import type { InferredOptionTypes, Options } from 'yargs';

type FlagsIn<Group extends OptionGroup> = {
  [Name in keyof OptionTable as OptionTable[Name] extends { group: Group; flag: infer Flag extends string }
    ? Flag
    : never]: Omit<OptionTable[Name], 'group'>;
};

function flagsIn<Group extends OptionGroup>(wanted: Group): FlagsIn<Group> {
  const rows = OPTION_ROWS.filter(([, { group, flag }]) => group === wanted && flag);
  return Object.fromEntries(rows.map(([, { group, flag, library, isOfEngine, ...forYargs }]) => [flag, forYargs]));
}

export const DESTINATION = flagsIn('destination');
export const COMPILING = flagsIn('compiling');
export const STYLESHEET = { ...COMPILING, ...flagsIn('stylesheet') };
export const RECORDS = flagsIn('records');
export const SPLIT = flagsIn('split');

const { 'keep-folders': _, ...besideFolders } = DESTINATION;
export const SITE_DESTINATION = besideFolders;
export const SITE_STYLESHEETS = {
  param: STYLESHEET.param,
  serialize: STYLESHEET.serialize,
  profile: STYLESHEET.profile,
};

export const BUILDING = {
  ...flagsIn('building'),
  watch: { ...toggle('Build, and build again after each change'), alias: 'w' },
  explain: toggle('Say why each input ran'),
} as const satisfies Record<string, Options>;

export const EXPORT = {
  relocatable: toggle('Look for side files beside the compiled file, wherever it is shipped'),
} as const satisfies Record<string, Options>;

export const SPLIT_XSD = {
  layout: choice(
    ['self-contained', 'shared', 'flat'],
    'Each element whole, all with one file of types, or one file for each namespace',
  ),
  root: many('Keep only this global element, and what it needs'),
  imports: choice(['link', 'copy'], 'Point at imported schemas, or copy what is needed of them'),
  'all-types': toggle('Keep types that xsi:type could name on elements of built-in types'),
} as const satisfies Record<string, Options>;

export const READING = {
  ...flagsIn('reading'),
  'max-size': count('The most bytes in a document or record  [default: 500000000]'),
  'max-depth': count('The deepest nesting of elements  [default: 5000]'),
  'max-expansion': count('The most characters that entities may add  [default: 10000000]'),
  'max-attributes': count('The most attributes on an element  [default: 2000]'),
  'max-namespaces': count('The most prefixes in scope  [default: 500]'),
  'max-envelope': count('The most bytes that --envelope keeps  [default: 16000000]'),
} as const satisfies Record<string, Options>;

export const LIMIT_OF_FLAG = {
  'max-size': 'documentBytes',
  'max-depth': 'depth',
  'max-expansion': 'entityExpansion',
  'max-attributes': 'attributes',
  'max-namespaces': 'namespaces',
  'max-envelope': 'envelopeBytes',
} satisfies Partial<Record<keyof typeof READING, keyof Limits>>;

export const REPORTING = {
  json: toggle('Print a report as JSON on standard output'),
  quiet: { ...toggle('Print no progress and no summary'), alias: 'q' },
} as const satisfies Record<string, Options>;

export const RUNNING = {
  ...flagsIn('running'),
  ...REPORTING,
  timing: toggle('Say where the stylesheet came from, and how long it took'),
  config: one('A config file, or "none"  [default: resultdoc.config.*]'),
} as const satisfies Record<string, Options>;

export const QUEUE = {
  queue: one('Run on the workers of this queue: redis://HOST:PORT'),
  group: count('Inputs in each job'),
  'keep-seconds': count('How long Redis keeps a finished run  [default: 3600]'),
} as const satisfies Record<string, Options>;

export const WORKER = {
  queue: { ...one('The queue to serve: redis://HOST:PORT'), demandOption: true },
  'allow-dir': many('A folder or s3:// prefix that runs may write in'),
  'allow-plugin': many('A plugin that runs may name with --resolver'),
  'allow-functions': many('A module that runs may name with --functions'),
  'resolver-option': many('name=text or name:=JSON, for the plugins'),
  jobs: { ...count('Threads  [default: one for each core]'), alias: 'j' },
  'lock-seconds': count('How long a silent worker keeps its jobs  [default: 10]'),
} as const satisfies Record<string, Options>;

export const ATTACH = {
  queue: { ...one('The queue of the run: redis://HOST:PORT'), demandOption: true },
  cancel: toggle('Have the workers skip what they have not begun'),
  ...REPORTING,
} as const satisfies Record<string, Options>;

type All = typeof DESTINATION &
  typeof STYLESHEET &
  typeof RECORDS &
  typeof SPLIT &
  typeof SPLIT_XSD &
  typeof EXPORT &
  typeof READING;
type More = typeof RUNNING &
  typeof BUILDING &
  typeof QUEUE &
  Omit<typeof WORKER & typeof ATTACH, 'queue' | 'jobs' | 'allow-dir' | 'resolver-option'>;
type Given = InferredOptionTypes<All & More>;

/** What was given on the command line. A flag that was not is undefined, so that the config file can fill it in. */
export type Flags = { -readonly [Name in keyof Omit<Given, 'package'>]?: Given[Name] } & {
  /** Saxon's configuration file says more about a package than its path. */
  package?: Config['packages'];
};

export const FLAG_OF_SETTING = {
  dryRun: 'dry-run',
  json: 'json',
  quiet: 'quiet',
  timing: 'timing',
  watch: 'watch',
  explain: 'explain',
  queue: 'queue',
  group: 'group',
  keepSeconds: 'keep-seconds',
  layout: 'layout',
  roots: 'root',
  imports: 'imports',
  allTypes: 'all-types',
  relocatable: 'relocatable',
} satisfies Record<keyof CommandSettings, keyof Flags>;
