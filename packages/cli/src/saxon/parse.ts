import fs from 'node:fs';
import path from 'node:path';
import { readSaxonConfig } from '@resultdoc/config';
import { invalidOption, oneOf } from '@resultdoc/core';
import { workingFolder } from '@resultdoc/disk';
import { flagsOf, isCommand } from '../command-table.js';
import type { Flags } from '../flags.js';
import { reassignedWarnings, replacedWarning } from '../hints/repeats.js';
import { parseFlags } from '../parse-flags.js';
import { flagsOfConfiguration } from './configuration.js';
import { checkFeature, isFeature } from './features.js';
import { checkFlag, isKnownFlag, UNWRITTEN } from './flag-table.js';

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

/** With no flag of Saxon's, the command line is in its style if it begins with a source and a stylesheet. */
export function isSaxonStyle(args: readonly string[]): boolean {
  if (args.some((word) => /^-[a-zA-Z]+:/.test(word))) return true;
  const [source = '', stylesheet = ''] = args;
  if (source.startsWith('-') && isKnownFlag(source.slice(1))) return !args.some(isCommand);
  return /\.xslt?$/i.test(stylesheet) && (source === '-' || source.includes(':') || fs.existsSync(source));
}

/** Parts Saxon's own flags from the other words. */
function takeOwnFlags(args: readonly string[]): { own: Map<string, string>; rest: string[]; replaced: Set<string> } {
  const own = new Map<string, string>();
  const rest: string[] = [];
  const replaced = new Set<string>();
  for (const word of args.filter(isFeature)) checkFeature(word);
  for (const [index, word] of args.entries()) {
    if (isFeature(word)) continue;
    const [, name = '', value] = /^-([a-zA-Z]+)(?::(.*))?$/s.exec(word) ?? [];
    // -p before name=value is resultdoc's own, as -j and -k are.
    const isOurs =
      value === undefined &&
      name.length < 2 &&
      (!isKnownFlag(name) || (name === 'p' && args[index + 1]?.includes('=')));
    if (isOurs) {
      rest.push(word);
      continue;
    }
    checkFlag(name, value);
    if (name === 'catalog' && own.has(name)) own.set(name, `${own.get(name)};${value}`);
    else {
      if (own.has(name) && own.get(name) !== (value ?? '')) replaced.add(name);
      own.set(name, value ?? '');
    }
  }
  return { own, rest, replaced };
}

/** As in Saxon, the operands are the source, unless a flag starts the run, and then the stylesheet. */
function takeOperands(own: Map<string, string>, operands: string[], isAssociated: boolean): void {
  const needsSource = !['s', 'json', 'it', 'nogo'].some((name) => own.has(name));
  const names = [...(needsSource ? ['s'] : []), ...(isAssociated || own.has('xsl') ? [] : ['xsl'])];
  for (const [index, word] of operands.entries()) {
    const name = names[index];
    if (name === undefined)
      throw invalidOption(`"${word}" is neither a flag nor name=value. The source is given as -s:FILE`);
    own.set(name, word);
  }
}

/** With -u, a name is a URI, which may be relative. */
function asUri(name: string): string {
  const base = workingFolder();
  if (!URL.canParse(name, base.href)) throw invalidOption(`With -u, "${name}" must be a URI`);
  return name === '-' ? name : new URL(name, base).href;
}

/** Saxon takes the separator of the system. A script from Windows has semicolons. */
const filesIn = (list: string): string[] =>
  list.split(list.includes(';') || /^(?:jar:)?file:/.test(list) ? ';' : path.delimiter).filter(Boolean);

export async function parseSaxonFlags(args: readonly string[]): Promise<SaxonCall> {
  const { own, rest, replaced } = takeOwnFlags(args);
  const configFile = own.get('config');
  const config = configFile === undefined ? undefined : await readSaxonConfig(configFile);
  for (const [name, value] of config ? flagsOfConfiguration(config) : []) if (!own.has(name)) own.set(name, value);
  const { output, ...definitions } = flagsOf('transform');
  const { flags, operands, warnings } = parseFlags(rest, definitions);
  const isOn = (name: string): boolean =>
    own.has(name) && oneOf(`-${name}`, own.get(name) || 'on', ['on', 'off']) === 'on';
  const assignments = operands.filter((word) => word.includes('='));
  const serialization = assignments.filter((word) => word.startsWith('!'));
  takeOperands(
    own,
    operands.filter((word) => !word.includes('=')),
    isOn('a'),
  );
  const located = (name: string | undefined): string | undefined =>
    name !== undefined && isOn('u') ? asUri(name) : name;
  const stylesheet = config?.aliases.get(own.get('xsl') ?? '') ?? located(own.get('xsl'));
  const source = located(own.get('s') ?? own.get('json'));
  if (isOn('a') && stylesheet) throw invalidOption('-a and -xsl both name a stylesheet');
  if (isOn('a') && (own.get('s') ?? '-') === '-') throw invalidOption('-a needs a file or a folder as -s:SOURCE');
  if (!isOn('a') && !stylesheet) throw invalidOption('-xsl:STYLESHEET is needed');
  if (own.has('s') && own.has('json')) throw invalidOption('-s and -json both name a source');

  const params = assignments.filter((word) => !word.startsWith('!'));
  flags.param = [
    ...(flags.param ?? []),
    ...params.map((word) => word.replace(/(?<=^\+[^=]*=).*/s, (file) => located(file) as string)),
  ];
  if (own.has('it')) flags['initial-template'] = own.get('it') || 'xsl:initial-template';
  if (own.has('im')) flags['initial-mode'] = own.get('im');
  if (own.has('t')) flags.timing = true;
  if (own.has('T')) flags['log-templates'] = true;
  if (own.has('TP')) flags.profile = true;
  if (own.has('xi')) flags.xinclude = isOn('xi');
  if (own.has('ea')) flags.assertions = isOn('ea');
  if (own.has('relocate')) flags.relocatable = isOn('relocate');
  if (own.has('strip'))
    flags['strip-space'] = oneOf('-strip', own.get('strip') ?? '', ['all', 'none', 'ignorable']) === 'all';
  if (own.has('threads')) flags.jobs = Number(own.get('threads'));
  flags.catalog = [...(flags.catalog ?? []), ...(own.get('catalog')?.split(';') ?? []), ...(config?.catalogs ?? [])];
  flags.package = [...(config?.packages ?? []), ...filesIn(own.get('lib') ?? ''), ...(flags.package ?? [])];
  return {
    stylesheet,
    source,
    sourceIsJson: own.has('json'),
    output: own.get('o'),
    exportTo: own.get('export'),
    runs: !own.has('nogo'),
    stripsNothing: own.get('strip') === 'none',
    principalSerialization: serialization.map((word) => word.slice(1)),
    flags,
    warnings: [
      ...warnings,
      ...[...UNWRITTEN].flatMap(([name, warning]) => (own.get(name) ? `${warning} ${own.get(name)}` : [])),
      ...[...replaced].map((name) => replacedWarning(`-${name}`)),
      ...reassignedWarnings('The property', serialization),
    ],
  };
}
