// A mistyped option would otherwise be ignored in silence.

import { invalidOption, nearestName } from '@resultdoc/core';
import { OPTION_ROWS } from './option-table.js';
import type { HostOptions } from './options.js';

const namesOf = (call: string): string[] =>
  OPTION_ROWS.filter(([, { library }]) => library === call || library === 'both').map(([name]) => name);

const KNOWN = { transform: namesOf('transform'), split: namesOf('split') };

export const HOST_OPTIONS = Object.keys({
  protectedFiles: true,
  mapError: true,
  isTerminalSignal: true,
  sharedParams: true,
  keepIgnorableSpace: true,
  javaFileNames: true,
  site: true,
} satisfies Record<keyof HostOptions, true>);

/** `compile` takes the options of `transform`, so that a program can give both the same object. */
export function refuseUnknownOptions(options: object, call: 'transform' | 'split', more: readonly string[] = []): void {
  const known = [...KNOWN[call], ...more];
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || known.includes(name)) continue;
    const nearest = nearestName(name, known);
    throw invalidOption(`There is no option "${name}"${nearest ? `. Did you mean "${nearest}"?` : ''}`);
  }
}
