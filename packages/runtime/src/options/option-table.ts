// Every option that the library takes or that has a flag, by its name in the library and in the config file. The flags, their
// help and the check for unknown options are all made from this table. docs/architecture.md says how to add one.
import type { SplitOptions, TransformOptions } from './options.js';

/** Where a flag stands in the help. A command takes whole groups. */
export type OptionGroup =
  'destination' | 'compiling' | 'stylesheet' | 'records' | 'split' | 'building' | 'reading' | 'running';

export interface OptionRow {
  /** The calls of the library that take it. */
  library?: 'transform' | 'split' | 'both';
  /** Set if the engine's job has it under the same name, and as it was given. */
  isOfEngine?: true;
  group?: OptionGroup;
  flag?: string;
  alias?: string;
  /** The rest is as yargs takes it. */
  type?: 'boolean' | 'string' | 'number';
  array?: true;
  nargs?: 1;
  requiresArg?: true;
  choices?: readonly string[];
  describe?: string;
}

/** The kinds of flag. */
export const one = (describe: string) => ({ type: 'string', requiresArg: true, describe }) as const;
export const many = (describe: string) => ({ type: 'string', array: true, nargs: 1, describe }) as const;
export const count = (describe: string) => ({ type: 'number', requiresArg: true, describe }) as const;
export const toggle = (describe: string) => ({ type: 'boolean', describe }) as const;
export const choice = <const T extends string>(choices: readonly T[], describe: string) =>
  ({ ...one(describe), choices }) as const;

type Rows = Record<string, OptionRow>;

function group<const G extends OptionGroup, const R extends Rows>(
  name: G,
  rows: R,
): { [Name in keyof R]: R[Name] & { group: G } } {
  return Object.fromEntries(Object.entries(rows).map(([option, row]) => [option, { ...row, group: name }])) as never;
}

const DESTINATION = group('destination', {
  output: {
    flag: 'output',
    alias: 'o',
    ...one('A folder, a .zip or .epub file, or an s3:// or http(s):// base'),
  },
  resolver: {
    flag: 'resolver',
    library: 'both',
    ...one('null, or a plugin by path or package name'),
  },
  resolverOptions: { flag: 'resolver-option', ...many('name=text or name:=JSON, for the resolver') },
  headers: { flag: 'header', ...many('"Name: value", for an HTTP output') },
  dedupe: {
    flag: 'dedupe',
    ...choice(['first', 'last', 'identical', 'rename', 'merge'], 'Which to keep when a URI repeats, or merge them all'),
  },
  mergeAt: {
    flag: 'merge-at',
    ...one('The element whose children a merge gathers  [default: the root]'),
  },
  mergeHeader: {
    flag: 'merge-header',
    ...count('How many first lines or children a merge keeps only once'),
  },
  keepFolders: {
    flag: 'keep-folders',
    library: 'both',
    ...toggle("Put each input's results in the subfolder that the input is in"),
  },
  wrap: { flag: 'wrap', ...many('A wrapper that results pass before the output') },
  wrapOptions: { flag: 'wrap-option', ...many('name=text or name:=JSON, for the wrappers') },
  gzip: { flag: 'gzip', ...toggle('Compress each result, and add .gz to its name') },
  ifExists: {
    flag: 'if-exists',
    ...choice(['overwrite', 'skip', 'fail'], 'What to do with a file that is there already'),
  },
  validate: { flag: 'validate', ...one('Deliver only what is valid against this XSD') },
  chain: { flag: 'then', ...many('Pass each result through a further stylesheet') },
  allowDirectories: {
    flag: 'allow-dir',
    library: 'both',
    ...many('Another folder that may be written in and read from'),
  },
  dryRun: { flag: 'dry-run', ...toggle('Run, but write nothing') },
});

const COMPILING = group('compiling', {
  params: {
    flag: 'param',
    alias: 'p',
    library: 'transform',
    ...many('name=text, +name=FILE or ?name=XPATH'),
  },
  packages: {
    flag: 'package',
    library: 'transform',
    ...many('An xsl:package that xsl:use-package may find'),
  },
  functions: {
    flag: 'functions',
    library: 'transform',
    ...one('A module of functions, for js:name() or for a namespace that it names'),
  },
  javaDefaults: {
    flag: 'java-defaults',
    library: 'transform',
    ...toggle('Write file:/x and name results as Saxon for Java does'),
  },
});

const STYLESHEET = group('stylesheet', {
  templateParams: {
    flag: 'template-param',
    library: 'transform',
    ...many('As --param, for the initial template'),
  },
  tunnelParams: {
    flag: 'tunnel-param',
    library: 'transform',
    ...many('As --param, for a tunnel parameter'),
  },
  initialTemplate: {
    flag: 'initial-template',
    library: 'transform',
    isOfEngine: true,
    ...one('Start with this named template'),
  },
  initialMode: {
    flag: 'initial-mode',
    library: 'transform',
    isOfEngine: true,
    ...one('Start in this mode'),
  },
  serialization: {
    flag: 'serialize',
    library: 'transform',
    ...many('name=value: overrides xsl:output in every result'),
  },
  stripSpace: {
    flag: 'strip-space',
    library: 'transform',
    isOfEngine: true,
    ...toggle('Drop text that is only white space from inputs'),
  },
  assertions: {
    flag: 'assertions',
    library: 'transform',
    isOfEngine: true,
    ...toggle('Check xsl:assert'),
  },
  allowUncorrected: {
    flag: 'allow-uncorrected',
    library: 'transform',
    isOfEngine: true,
    ...toggle("Run another program's SEF that calls functions which SaxonJS gets wrong"),
  },
  principalFile: {
    flag: 'principal-file',
    ...one('The name of the principal result, below -o if that is given'),
  },
  principal: {
    flag: 'principal',
    library: 'transform',
    ...choice(['deliver', 'discard'], 'What to do with the principal result'),
  },
  trace: {
    flag: 'trace',
    library: 'transform',
    isOfEngine: true,
    ...toggle('Find the line and the callers of an error, even in a large stylesheet'),
  },
  profile: {
    flag: 'profile',
    library: 'transform',
    isOfEngine: true,
    ...toggle('List templates and functions by the time that they take'),
  },
  logTemplates: {
    flag: 'log-templates',
    library: 'transform',
    isOfEngine: true,
    ...toggle('Show which template rule each node gets'),
  },
});

const RECORDS = group('records', {
  at: {
    flag: 'at',
    library: 'both',
    ...many('The path of the records to stream: /a/b, //b or b. Repeat it for several'),
  },
  where: {
    flag: 'where',
    library: 'both',
    ...many('Keep only the records for which this XPath is true'),
  },
  envelope: {
    flag: 'envelope',
    library: 'both',
    ...toggle('Keep what surrounds the records, such as a header'),
  },
  isolated: {
    flag: 'isolated',
    library: 'both',
    ...toggle('Let each record be seen alone, though the code looks for others'),
  },
  multiDocument: {
    flag: 'multi-document',
    library: 'both',
    ...toggle('Read documents that follow one another in a file'),
  },
  limit: { flag: 'limit', library: 'both', ...count('Stop after this many records, or else inputs') },
  namespaces: { flag: 'ns', library: 'both', ...many('prefix=URI, for paths and names') },
});

const SPLIT = group('split', {
  name: {
    flag: 'name',
    library: 'split',
    ...one('The name of each file, such as {@id}.xml or {stem()}/{position():04}.xml  [default: {position()}.xml]'),
  },
  chunk: {
    flag: 'chunk',
    library: 'split',
    ...count('Put this many records in a file, inside their ancestors'),
  },
  chunkSize: {
    flag: 'chunk-size',
    library: 'split',
    ...one('Put as many records in a file as fit in a size, such as 50MB'),
  },
});

const BUILDING = group('building', {
  incremental: {
    flag: 'incremental',
    ...toggle('Run only the inputs for which something has changed'),
  },
  prune: { flag: 'prune', ...toggle('Remove what an earlier run wrote and this one did not') },
  allowEmpty: { flag: 'allow-empty', ...toggle('Prune even if the run has made nothing') },
  stateDirectory: {
    flag: 'state-dir',
    ...one('Where the manifest of the build is kept  [default: .resultdoc]'),
  },
});

const READING = group('reading', {
  catalogs: {
    flag: 'catalog',
    library: 'both',
    ...many('An OASIS catalog, for DTDs and other references'),
  },
  xinclude: { flag: 'xinclude', library: 'both', ...toggle('Follow xi:include') },
  allowRead: { flag: 'allow-read', ...many('Another folder that inputs may pull files from') },
  badCharacters: {
    flag: 'bad-characters',
    library: 'both',
    ...choice(['drop', 'replace'], 'Repair characters that XML forbids'),
  },
  ignoreDtd: { flag: 'ignore-dtd', library: 'both', ...toggle('Pass over the DOCTYPE of inputs') },
  // Each limit has a flag of its own.
  limits: { library: 'both' },
});

const RUNNING = group('running', {
  jobs: {
    flag: 'jobs',
    alias: 'j',
    library: 'transform',
    ...count('Worker threads  [default: as many as help]'),
  },
  keepGoing: {
    flag: 'keep-going',
    alias: 'k',
    library: 'both',
    ...toggle('Go on after a failed input or record'),
  },
});

const WITHOUT_FLAGS = {
  stylesheet: { library: 'transform' },
  inputs: { library: 'both' },
  baseOutputUri: { library: 'both' },
  principalSerialization: { library: 'transform' },
  read: { library: 'transform' },
  cacheDirectory: { library: 'transform' },
  signal: { library: 'both' },
  onDocument: { library: 'both' },
  onError: { library: 'both' },
  onProgress: { library: 'both' },
  onMessage: { library: 'both' },
} as const;

/** An option of the library that has no row here does not compile. */
type OfLibrary = Record<keyof TransformOptions, { library: 'transform' | 'both' }> &
  Record<keyof SplitOptions, { library: 'split' | 'both' }>;

export const OPTIONS = {
  ...DESTINATION,
  ...COMPILING,
  ...STYLESHEET,
  ...RECORDS,
  ...SPLIT,
  ...BUILDING,
  ...READING,
  ...RUNNING,
  ...WITHOUT_FLAGS,
};

OPTIONS satisfies OfLibrary;

export type OptionTable = typeof OPTIONS;

/** The names of the options whose rows have these properties. */
export type NamesWith<Properties> = {
  [Name in keyof OptionTable]: OptionTable[Name] extends Properties ? Name : never;
}[keyof OptionTable];

/** Nor does a row compile that names an option which the library lacks. */
[] as Array<NamesWith<{ library: string }>> satisfies Array<keyof TransformOptions | keyof SplitOptions>;

export const OPTION_ROWS: ReadonlyArray<[name: string, row: OptionRow]> = Object.entries(OPTIONS);

/** Gives a function that picks the options whose rows pass a test. `Names` must be the names of just those. */
export function picker<From, Names extends keyof From>(
  test: (row: OptionRow) => unknown,
): (from: From) => Pick<From, Names> {
  const names = OPTION_ROWS.filter(([, row]) => test(row)).map(([name]) => name as Names);
  return (from) => Object.fromEntries(names.map((name) => [name, from[name]])) as Pick<From, Names>;
}
