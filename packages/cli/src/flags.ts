// Every flag, by the groups that commands share.
import type { InferredOptionTypes, Options } from 'yargs';

const one = (describe: string) => ({ type: 'string', requiresArg: true, describe }) as const;
const many = (describe: string) => ({ type: 'string', array: true, nargs: 1, describe }) as const;
const count = (describe: string) => ({ type: 'number', requiresArg: true, describe }) as const;
const toggle = (describe: string) => ({ type: 'boolean', describe }) as const;
const choice = <const T extends string>(choices: readonly T[], describe: string) =>
  ({ ...one(describe), choices }) as const;

export const DESTINATION = {
  output: { ...one('A folder, a .zip or .epub file, or an s3:// or http(s):// base'), alias: 'o' },
  resolver: one('null, or a plugin by path or package name'),
  'resolver-option': many('name=text or name:=JSON, for the resolver'),
  header: many('"Name: value", for an HTTP output'),
  dedupe: choice(
    ['first', 'last', 'identical', 'rename', 'merge'],
    'Which to keep when a URI repeats, or merge them all',
  ),
  gzip: toggle('Compress each result, and add .gz to its name'),
  'if-exists': choice(['overwrite', 'skip', 'fail'], 'What to do with a file that is there already'),
  validate: one('Deliver only what is valid against this XSD'),
  // biome-ignore lint/suspicious/noThenProperty: it is the name of the flag, and never a function
  then: many('Pass each result through a further stylesheet'),
  'allow-dir': many('Another folder that may be written in and read from'),
  'dry-run': toggle('Run, but write nothing'),
} as const satisfies Record<string, Options>;

export const COMPILING = {
  param: { ...many('name=text, +name=FILE or ?name=XPATH'), alias: 'p' },
  'java-defaults': toggle('Sort by code point and write file:/x, as Saxon for Java does'),
} as const satisfies Record<string, Options>;

export const STYLESHEET = {
  ...COMPILING,
  'template-param': many('As --param, for the initial template'),
  'tunnel-param': many('As --param, for a tunnel parameter'),
  'initial-template': one('Start with this named template'),
  'initial-mode': one('Start in this mode'),
  serialize: many('name=value: overrides xsl:output in every result'),
  functions: one('A module whose functions the stylesheet calls as js:name()'),
  'strip-space': toggle('Drop text that is only white space from inputs'),
  'principal-file': one('The name of the principal result, below -o if that is given'),
  principal: choice(['deliver', 'discard'], 'What to do with the principal result'),
} as const satisfies Record<string, Options>;

export const RECORDS = {
  at: one('The path of the records to stream: /a/b, //b or b'),
  where: one('Keep only the records for which this XPath is true'),
  envelope: toggle('Keep what surrounds the records, such as a header'),
  'multi-document': toggle('Read documents that follow one another in a file'),
  ns: many('prefix=URI, for paths and names'),
} as const satisfies Record<string, Options>;

export const SPLIT = {
  name: one('The name of each file, such as {@id}.xml or {stem()}/{position():04}.xml  [default: {position()}.xml]'),
  chunk: count('Put this many records in a file, inside their ancestors'),
  'chunk-size': one('Put as many records in a file as fit in a size, such as 50MB'),
} as const satisfies Record<string, Options>;

export const BUILDING = {
  incremental: toggle('Run only the inputs for which something has changed'),
  prune: toggle('Remove what an earlier run wrote and this one did not'),
  watch: { ...toggle('Build, and build again after each change'), alias: 'w' },
  explain: toggle('Say why each input ran'),
  'state-dir': one('Where the record of the build is kept  [default: .resultdoc]'),
} as const satisfies Record<string, Options>;

export const SPLIT_XSD = {
  layout: choice(['self-contained', 'shared'], 'Each schema whole, or all with one file of types'),
  imports: choice(['link', 'copy'], 'Point at imported schemas, or copy what is needed of them'),
  'all-types': toggle('Keep types that xsi:type could name on elements of built-in types'),
} as const satisfies Record<string, Options>;

export const READING = {
  catalog: many('An OASIS catalog, for DTDs and other references'),
  xinclude: toggle('Follow xi:include'),
  'allow-read': many('Another folder that inputs may pull files from'),
  'bad-characters': choice(['drop', 'replace'], 'Repair characters that XML forbids'),
  'max-size': count('The most bytes in a document or record  [default: 500000000]'),
  'max-depth': count('The deepest nesting of elements  [default: 5000]'),
  'max-expansion': count('The most characters that entities may add  [default: 10000000]'),
  'max-attributes': count('The most attributes on an element  [default: 2000]'),
  'max-namespaces': count('The most prefixes in scope  [default: 500]'),
  'max-envelope': count('The most bytes that --envelope keeps  [default: 16000000]'),
} as const satisfies Record<string, Options>;

export const REPORTING = {
  json: toggle('Print a report as JSON on standard output'),
  quiet: { ...toggle('Print no progress and no summary'), alias: 'q' },
} as const satisfies Record<string, Options>;

export const RUNNING = {
  jobs: { ...count('Worker threads  [default: as many as help]'), alias: 'j' },
  'keep-going': { ...toggle('Go on after a failed input or record'), alias: 'k' },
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

type All = typeof DESTINATION & typeof STYLESHEET & typeof RECORDS & typeof SPLIT & typeof SPLIT_XSD & typeof READING;
type More = typeof RUNNING &
  typeof BUILDING &
  typeof QUEUE &
  Omit<typeof WORKER & typeof ATTACH, 'queue' | 'jobs' | 'allow-dir' | 'resolver-option'>;
type Given = InferredOptionTypes<All & More>;

/** What was given on the command line. A flag that was not is undefined, so that the config file can fill it in. */
export type Flags = { -readonly [Name in keyof Given]?: Given[Name] };
