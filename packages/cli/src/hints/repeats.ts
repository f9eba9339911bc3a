// A later value replaces an earlier one, so that a script can override its own defaults. That must not pass for "both".
// Values are never shown, because some are secrets.
import type { Options } from 'yargs';
import { nameAssignedIn } from '../assignments.js';
import type { Flags } from '../flags.js';
import { printWarning } from '../output/terminal.js';

const ASSIGNING = ['template-param', 'tunnel-param', 'serialize', 'ns', 'resolver-option'];

export const replacedWarning = (what: string): string =>
  `${what} is given more than once, and only the last value counts`;

/** For words of the form name=value. `what` says what such a name is. */
export function reassignedWarnings(what: string, words: readonly string[]): string[] {
  const names = [...new Set(words)].flatMap((word) => nameAssignedIn(word) ?? []);
  const repeated = names.filter((name, index) => names.indexOf(name) < index);
  return [...new Set(repeated)].map((name) => replacedWarning(`${what} ${name}`));
}

/** Parameters are judged later, as they may also be written without --param. */
export function repeatWarnings(name: string, { type, array }: Options, values: string[]): string[] {
  if (ASSIGNING.includes(name)) return reassignedWarnings(`--${name}`, values);
  return array || type === 'boolean' || new Set(values).size < 2 ? [] : [replacedWarning(`--${name}`)];
}

export function warnOfRepeatedParams({ param = [] }: Flags): void {
  for (const warning of reassignedWarnings('The parameter', param)) printWarning(warning);
}
