import fs from 'node:fs';
import { ResultDocError } from '@resultdoc/core';
import { errorWithFlags } from './flag-spelling.js';
import { coloured, printable, printableLines, printLine } from './terminal.js';

const LARGEST_SHOWN_BYTES = 8 << 20;
const WIDTH = 100;

const MOST_CALLERS_SHOWN = 12;

/**
 * An error in a stylesheet has its own excerpt. The line of an input is read now, if that is a plain file that is not
 * too large.
 */
function lineOfFile({ file, line }: ResultDocError): string | undefined {
  if (!file || !line || /\.(?:json|gz|bz2|xz|zst)$/.test(file)) return undefined;
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile() || stats.size > LARGEST_SHOWN_BYTES) return undefined;
  return fs.readFileSync(file, 'utf8').split(/\r\n?|\n/, line)[line - 1];
}

/** One caller alone is the template that the excerpt is from, which says little. */
function callerLines({ callers = [] }: ResultDocError): string[] {
  const lines = callers.map(
    ({ name, module, line }, index) => `  ${index === 0 ? 'in' : 'called from'} ${name} (${module}:${line})`,
  );
  const shown =
    lines.length > MOST_CALLERS_SHOWN
      ? [...lines.slice(0, MOST_CALLERS_SHOWN), '  and more, which --json lists']
      : lines;
  return callers.length > 1 ? shown.map(printable) : [];
}

/** The line at fault, with a caret under the column if that is known. */
function excerpt(error: ResultDocError): string[] {
  const { line, column } = error;
  const whole = (error.module ? error.excerpt : lineOfFile(error))?.replaceAll('\t', ' ');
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
    `${coloured('red', 'error')} ${printableLines(known ? errorWithFlags(error).message : String((error as Error)?.stack ?? error))}`,
  );
  if (!known) return;
  try {
    for (const line of excerpt(error)) printLine(line);
  } catch {}
  for (const line of callerLines(error)) printLine(line);
  for (const other of error.others ?? []) printError(ResultDocError.fromJSON(other));
  if (process.env.RESULTDOC_DEBUG && error.cause instanceof Error) printLine(printableLines(error.cause.stack ?? ''));
}
