// Flags that are accepted, but are unlikely to do what was meant.
import type { Flags } from '../flags.js';
import { asTyped } from '../output/terminal.js';

function quotedParamWarning(word: string): string[] {
  const [, name, text] = /^([^?+=][^=]*)='([^']*)'$/.exec(word) ?? [];
  if (name === undefined) return [];
  return [
    `The quotes in the parameter ${name} are part of its text. You may mean: --param ${asTyped(`${name}=${text}`)}`,
  ];
}

export function flagWarnings(flags: Flags): string[] {
  const warnings = (flags.param ?? []).flatMap(quotedParamWarning);
  if (flags.header && flags.output !== undefined && !/^https?:/i.test(flags.output))
    warnings.push('--header has no effect on this -o, which is not an http:// or https:// location');
  for (const name of ['group', 'keep-seconds'] as const)
    if (flags[name] !== undefined && flags.queue === undefined)
      warnings.push(`--${name} has no effect without --queue`);
  return warnings;
}
