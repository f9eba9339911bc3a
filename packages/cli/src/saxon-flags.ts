import { unknownName } from '@resultdoc/config';
import { invalidOption, oneOf } from '@resultdoc/core';
import { flagsOf } from './command-table.js';
import type { Flags } from './flags.js';
import { reassignedWarnings, replacedWarning } from './hints/repeats.js';
import { parseFlags } from './parse-flags.js';
import { checkFeature, isFeature } from './saxon-features.js';

/** A command line in the style of Saxon and xslt3. */
export interface SaxonCall {
  /** Undefined with -a, which takes it from the source. */
  stylesheet: string | undefined;
  source: string | undefined;
  sourceIsJson: boolean;
  /** The principal file, or a folder. */
  output: string | undefined;
  exportTo: string | undefined;
  runs: boolean;
  /** From -strip:none. */
  stripsNothing: boolean;
  /** From !name=value. */
  principalSerialization: string[];
  flags: Flags;
  warnings: string[];
}

const WITH_VALUE = ['xsl', 's', 'json', 'o', 'im', 'export', 'catalog', 'strip', 'threads', 'dtd', 'expand'];
const BARE = ['it', 't', 'nogo', 'xi', 'ea', 'a', 'relocate', 'ext', 'T', 'TP'];
/** They change nothing here, and scripts often have them. */
const IGNORED = ['versionmsg', 'warnings', 'quit', 'l', 'opt', 'tree'];

const ONLY_AS_USUAL = [
  ['dtd', 'off', 'resultdoc does not validate against a DTD'],
  ['expand', 'on', 'the defaults of a DTD are always applied'],
  ['ext', 'on', 'a stylesheet is trusted here, and what it reads or writes cannot be switched off'],
] as const;

export function isSaxonStyle(args: readonly string[]): boolean {
  return args.some((word) => /^-[a-zA-Z]+:/.test(word));
}

/** Parts Saxon's own flags from the other words. */
function takeOwnFlags(args: readonly string[]): { own: Map<string, string>; rest: string[]; replaced: Set<string> } {
  const own = new Map<string, string>();
  const rest: string[] = [];
  const replaced = new Set<string>();
  for (const word of args.filter(isFeature)) checkFeature(word);
  for (const word of args.filter((each) => !isFeature(each))) {
    const [, name = '', value] = /^-([a-zA-Z]+)(?::(.*))?$/s.exec(word) ?? [];
    if (WITH_VALUE.includes(name) && !value) throw invalidOption(`-${name} needs a value, as in -${name}:VALUE`);
    if (name === 'catalog' && own.has(name)) own.set(name, `${own.get(name)};${value}`);
    else if ([...WITH_VALUE, ...BARE, ...IGNORED].includes(name)) {
      if (own.has(name) && own.get(name) !== (value ?? '')) replaced.add(name);
      own.set(name, value ?? '');
    } else if (value !== undefined || name.length > 1)
      throw unknownName(
        'flag',
        `-${name}`,
        [...WITH_VALUE, ...BARE].map((known) => `-${known}`),
      );
    else rest.push(word);
  }
  return { own, rest, replaced };
}

export function parseSaxonFlags(args: readonly string[]): SaxonCall {
  const { own, rest, replaced } = takeOwnFlags(args);
  const { output, ...definitions } = flagsOf('transform');
  const { flags, operands, warnings } = parseFlags(rest, definitions);
  const serialization = operands.filter((word) => word.startsWith('!'));
  const stylesheet = own.get('xsl');
  const stray = operands.find((word) => !word.includes('='));
  const isOn = (name: string): boolean => oneOf(`-${name}`, own.get(name) || 'on', ['on', 'off']) === 'on';
  const isAssociated = own.has('a') && isOn('a');
  if (isAssociated && stylesheet) throw invalidOption('-a and -xsl both name a stylesheet');
  if (isAssociated && (own.get('s') ?? '-') === '-') throw invalidOption('-a needs a file or a folder as -s:SOURCE');
  if (!isAssociated && !stylesheet) throw invalidOption('-xsl:STYLESHEET is needed');
  if (stray !== undefined)
    throw invalidOption(`"${stray}" is neither a flag nor name=value. The source is given as -s:FILE`);
  if (own.get('T')) throw invalidOption('-T takes no class of Java here. Give it alone');
  if (own.has('s') && own.has('json')) throw invalidOption('-s and -json both name a source');

  flags.param = [...(flags.param ?? []), ...operands.filter((word) => !word.startsWith('!'))];
  if (own.has('it')) flags['initial-template'] = own.get('it') || 'xsl:initial-template';
  if (own.has('im')) flags['initial-mode'] = own.get('im');
  if (own.has('t')) flags.timing = true;
  if (own.has('T')) flags['log-templates'] = true;
  if (own.has('TP')) flags.profile = true;
  if (own.has('xi')) flags.xinclude = isOn('xi');
  if (own.has('ea')) flags.assertions = isOn('ea');
  if (own.has('relocate')) flags.relocatable = isOn('relocate');
  for (const [name, harmless, why] of ONLY_AS_USUAL)
    if ((own.get(name) || harmless) !== harmless) throw invalidOption(`-${name} can only be ${harmless}, as ${why}`);
  if (own.has('strip'))
    flags['strip-space'] = oneOf('-strip', own.get('strip') ?? '', ['all', 'none', 'ignorable']) === 'all';
  if (own.has('threads')) flags.jobs = Number(own.get('threads'));
  if (own.has('catalog')) flags.catalog = [...(flags.catalog ?? []), ...(own.get('catalog') ?? '').split(';')];
  return {
    stylesheet,
    source: own.get('s') ?? own.get('json'),
    sourceIsJson: own.has('json'),
    output: own.get('o'),
    exportTo: own.get('export'),
    runs: !own.has('nogo'),
    stripsNothing: own.get('strip') === 'none',
    principalSerialization: serialization.map((word) => word.slice(1)),
    flags,
    warnings: [
      ...warnings,
      ...(own.get('TP') ? [`The profile goes to standard error, and not to ${own.get('TP')}`] : []),
      ...[...replaced].map((name) => replacedWarning(`-${name}`)),
      ...reassignedWarnings('The property', serialization),
    ],
  };
}
