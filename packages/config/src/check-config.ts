// Checks the shape of a config. Whether a value makes sense is for the code that uses it to say.
import { invalidOption } from '@resultdoc/core';
import * as v from 'valibot';
import type { CommandSettings, Config, NamedBuild } from './config.js';
import { unknownName } from './unknown-name.js';

const [text, flag, number, code] = [v.string(), v.boolean(), v.number(), v.function()];
const texts = v.array(text);
const location = v.pipe(text, v.nonEmpty());
const object = v.custom((value) => typeName(value) === 'object', 'object');
const resolver = v.custom(
  (value) => ['string', 'object', 'function'].includes(typeName(value)),
  'string, object or function',
);

function typeName(value: unknown): string {
  if (Array.isArray(value)) return 'array';
  return value === null ? 'null' : typeof value;
}

/** An object that may have these settings, must have the `required` ones, and has no others. */
function settings(optional: v.ObjectEntries, required: v.ObjectEntries = {}): v.GenericSchema {
  const entries = { ...v.partial(v.object(optional)).entries, ...required };
  const explain = ({ input }: v.StrictObjectIssue): string =>
    unknownName('setting', String(input), Object.keys(entries)).reason;
  return v.pipe(object, v.strictObject(entries, explain) as v.GenericSchema);
}

const BUILD = {
  stylesheet: text,
  inputs: v.union([location, v.array(location)], 'string or array'),
  render: location,
  copy: v.array(settings({ to: text }, { from: location })),
  incremental: flag,
  prune: flag,
  allowEmpty: flag,
  stateDirectory: text,
  output: text,
  resolver,
  resolverOptions: object,
  routes: v.array(settings({ glob: text, scheme: text, when: code, validate: text }, { to: resolver })),
  headers: object,
  dedupe: text,
  mergeAt: text,
  mergeHeader: number,
  keepFolders: flag,
  wrap: v.union([text, code, v.array(v.union([text, code], 'string or function'))], 'string, function or array'),
  wrapOptions: object,
  gzip: flag,
  ifExists: text,
  validate: text,
  chain: texts,
  params: object,
  templateParams: object,
  tunnelParams: object,
  initialTemplate: text,
  initialMode: text,
  serialization: object,
  principal: text,
  principalFile: text,
  stripSpace: flag,
  assertions: flag,
  allowUncorrected: flag,
  profile: flag,
  logTemplates: flag,
  trace: flag,
  javaDefaults: flag,
  packages: v.array(
    v.lazy((given) =>
      typeof given === 'string'
        ? location
        : settings({ params: object, name: text, version: text, priority: number }, { file: location }),
    ),
  ),
  functions: v.union([text, object], 'string or object'),
  at: v.union([text, texts], 'string or array'),
  where: text,
  envelope: flag,
  isolated: flag,
  multiDocument: flag,
  limit: number,
  name: text,
  chunk: number,
  chunkSize: v.union([number, text], 'number or string'),
  namespaces: object,
  catalogs: texts,
  xinclude: flag,
  badCharacters: text,
  ignoreDtd: flag,
  limits: object,
  allowDirectories: texts,
  allowRead: texts,
  jobs: number,
  keepGoing: flag,
} satisfies Record<Exclude<keyof NamedBuild, 'needs'>, v.GenericSchema>;

const COMMAND = {
  dryRun: flag,
  json: flag,
  quiet: flag,
  timing: flag,
  watch: flag,
  explain: flag,
  queue: text,
  group: number,
  keepSeconds: number,
  layout: text,
  roots: texts,
  imports: text,
  allTypes: flag,
  relocatable: flag,
} satisfies Record<keyof CommandSettings, v.GenericSchema>;

const builds = v.pipe(object, v.record(text, settings({ ...BUILD, needs: texts })) as v.GenericSchema);
const CONFIG = settings({ ...BUILD, ...COMMAND, builds });

function describe(issue: v.BaseIssue<unknown>): string {
  const name = v.getDotPath(issue);
  if (name === null) return 'A config must be an object';
  if (issue.type === 'non_empty') return `The setting ${name} is empty`;
  if (issue.type !== 'strict_object')
    return `The setting ${name} must be of type ${issue.message}, not ${typeName(issue.input)}`;
  return issue.expected === 'never' ? issue.message : `The setting ${name} is needed`;
}

export function checkConfig(config: unknown): Config {
  const { issues } = v.safeParse(CONFIG, config, { abortEarly: true, message: ({ type }) => type });
  if (issues) throw invalidOption(describe(issues[0]));
  return config as Config;
}
