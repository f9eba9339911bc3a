// A mistyped option would otherwise be ignored in silence.
import type { Message } from '@resultdoc/core';
import { nearestName } from '@resultdoc/core/internal';
import { OPTION_ROWS } from './option-table.js';

const namesOf = (call: string): string[] =>
  OPTION_ROWS.filter(([, { library }]) => library === call || library === 'both').map(([name]) => name);

const KNOWN = { transform: namesOf('transform'), split: namesOf('split') };

/** `compile` takes the options of `transform`, so that a program can give both the same object. */
export function warnOfUnknownOptions(
  options: { onMessage?: ((message: Message) => void) | undefined },
  call: 'transform' | 'split',
  more: readonly string[] = [],
): void {
  const known = [...KNOWN[call], ...more];
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || known.includes(name)) continue;
    const nearest = nearestName(name, known);
    const text = `There is no option "${name}", so it is ignored${nearest ? `. Did you mean "${nearest}"?` : ''}`;
    if (options.onMessage) options.onMessage({ kind: 'warning', text });
    else process.emitWarning(`resultdoc: ${text}`);
  }
}
