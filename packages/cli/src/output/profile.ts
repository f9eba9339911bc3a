import type { ProfileEntry } from '@resultdoc/core';
import { printable } from './terminal.js';

const MOST_ROWS = 30;
const LONGEST_NAME = 70;

const row = (own: string, total: string, calls: string, what: string): string =>
  `${own.padStart(9)} ${total.padStart(9)} ${calls.padStart(9)}  ${what}`;

export function profileLines(profile: readonly ProfileEntry[]): string[] {
  const rows = profile.slice(0, MOST_ROWS).map(({ name, module, line, calls, ownMs, totalMs }) => {
    const shown = name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}…` : name;
    return row(ownMs.toFixed(1), totalMs.toFixed(1), String(calls), printable(`${shown} (${module}:${line})`));
  });
  const rest = profile.length > MOST_ROWS ? [`and ${profile.length - MOST_ROWS} more, which --json lists`] : [];
  return [row('own ms', 'total ms', 'calls', 'template or function'), ...rows, ...rest];
}
