// XSLT ignores a parameter that the stylesheet does not declare, so a mistyped one would go unnoticed.

import { nearestName } from '@resultdoc/core';
import type { Compiled } from '@resultdoc/engine-saxonjs';
import { describeStylesheet } from '@resultdoc/engine-saxonjs';
import type { CompileOptions, HostOptions } from '../options/options.js';

const NAMES_SHOWN = 10;

const short = (name: string): string => name.replace(/^Q\{\}/, '');

function adviceFor(name: string, declared: string[]): string {
  const nearest = nearestName(name, declared) ?? declared.find((known) => known.endsWith(`}${name}`));
  if (nearest) return ` Did you mean "${nearest}"?`;
  if (declared.length === 0) return ` To use it, add <xsl:param name="${name}"/> to xsl:stylesheet`;
  return declared.length > NAMES_SHOWN ? '' : ` It has: ${declared.join(', ')}`;
}

/** `ofOthers` has what the further stylesheets of the run declare. An undefined entry is for one that may take any. */
export function warnOfUndeclaredParams(
  compiled: Compiled,
  { params, sharedParams, onMessage }: CompileOptions & HostOptions,
  ofOthers: ReadonlyArray<readonly string[] | undefined> = [],
): void {
  const traits = describeStylesheet(compiled);
  if (!traits.params || !params || !onMessage || ofOthers.includes(undefined)) return;
  const declared = [traits.params, ...ofOthers, sharedParams].flatMap((names = []) => names.map(short));
  const isUndeclared = (name: string): boolean =>
    params[name] !== undefined && !declared.includes(short(traits.expandName(name)));
  for (const name of Object.keys(params).filter(isUndeclared)) {
    const text = `The stylesheet has no parameter "${name}", so it is ignored.${adviceFor(name, declared)}`;
    onMessage({ kind: 'warning', text });
  }
}

/** An export file holds the values of static parameters only. */
export function warnOfUnstoredParams(compiled: Compiled, { params = {}, onMessage }: CompileOptions): void {
  const traits = describeStylesheet(compiled);
  for (const name of Object.keys(params)) {
    const expanded = traits.expandName(name);
    if (!traits.params?.includes(expanded) || Object.hasOwn(traits.staticParams ?? {}, expanded)) continue;
    const text = `The parameter "${name}" is not static, so its value is not stored. Give it again when you run the file`;
    onMessage?.({ kind: 'warning', text });
  }
}
