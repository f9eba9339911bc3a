import fs from 'node:fs';
import { ResultDocError } from '@resultdoc/core';
import { coloured, printable, printLine } from './terminal.js';

const LARGEST_SHOWN_BYTES = 8 << 20;
const WIDTH = 100;

/** The line at fault, with a caret under the column if that is known. */
function excerpt({ module, file, line, column }: ResultDocError): string[] {
  const name = module ?? file;
  if (!name || !line || /\.(?:json|gz|bz2|xz|zst)$/.test(name)) return [];
  const stats = fs.statSync(name, { throwIfNoEntry: false });
  if (!stats?.isFile() || stats.size > LARGEST_SHOWN_BYTES) return [];
  const whole = fs
    .readFileSync(name, 'utf8')
    .split(/\r\n?|\n/, line)
    [line - 1]?.replaceAll('\t', ' ');
  if (!whole?.trim() || whole.includes('\0')) return [];
  const from = Math.max(whole.search(/\S/), (column ?? 1) - 1 - WIDTH / 2);
  const gutter = ' '.repeat(String(line).length);
  const lines = [`  ${coloured('dim', `${line} |`)} ${printable(whole.slice(from, from + WIDTH))}`];
  if (column && column > from)
    lines.push(`  ${coloured('dim', `${gutter} |`)} ${' '.repeat(column - 1 - from)}${coloured('red', '^')}`);
  return lines;
}

export const exitStatusOf = (error: unknown): number =>
  error instanceof ResultDocError && error.code === 'RDOP0001' ? 2 : 1;

export function printError(error: unknown): void {
  const known = error instanceof ResultDocError;
  // Anything else is a fault in resultdoc or a plugin, whose author needs the stack.
  printLine(
    `${coloured('red', 'error')} ${printable(known ? error.message : String((error as Error)?.stack ?? error))}`,
  );
  if (!known) return;
  try {
    for (const line of excerpt(error)) printLine(line);
  } catch {}
  if (process.env.RESULTDOC_DEBUG && error.cause instanceof Error) printLine(printable(error.cause.stack ?? ''));
}
