import fs from 'node:fs';
import { styleText } from 'node:util';

/** Text from data, on one line, with every character that a terminal would obey shown as an escape. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t]|[\u2028-\u202e\u2066-\u2069]/gu, (character) =>
    character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** For text that is meant to have several lines. A bar before each further line keeps it from passing for one of ours. */
export function printableLines(text: string): string {
  return text
    .replace(/\r?\n$/, '')
    .split(/\r?\n/)
    .map(printable)
    .join('\n  | ');
}

/** A word as it must be typed in a shell. */
export function asTyped(word: string): string {
  return /^[\p{L}\d_.,:=+@%/-]+$/u.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

export const isInteractive = (): boolean => process.stderr.isTTY === true && process.env.TERM !== 'dumb';

export function coloured(colour: 'red' | 'green' | 'yellow' | 'cyan' | 'dim', text: string): string {
  return isInteractive() && !process.env.NO_COLOR ? styleText(colour, text, { validateStream: false }) : text;
}

let isSilent = false;
let statusShown = false;
let lineIsOpen = false;
let isOneScreen: boolean | undefined;

/** Whether what goes to standard output is likely to be seen among what goes to standard error. */
function sharesScreen(): boolean {
  const [output, error] = [fs.fstatSync(1), fs.fstatSync(2)];
  const isSame = output.dev === error.dev && output.ino === error.ino;
  return isSame || (process.stderr.isTTY === true && !output.isFile());
}

/** To be told whether what went to standard output last has ended its line. */
export function noteOutput(endsLine: boolean): void {
  isOneScreen ??= sharesScreen();
  lineIsOpen = !endsLine && isOneScreen;
}

/** The line break goes to standard error, as standard output holds results and nothing else. */
export function endOpenLine(): void {
  if (lineIsOpen) process.stderr.write('\n');
  lineIsOpen = false;
}

/** Shows one line on standard error that the next status, or line, replaces. */
export function showStatus(text: string): void {
  if (lineIsOpen) return;
  process.stderr.write(`\r${text.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  statusShown = true;
}

export function clearStatus(): void {
  if (statusShown) process.stderr.write('\r\x1b[K');
  statusShown = false;
}

const asWarning = (text: string): string => `${coloured('yellow', 'warning')} ${printable(text)}`;

export const asHint = (text: string): string => `${coloured('cyan', 'hint')} ${printable(text)}`;

/** Prints nothing more. */
export function fallSilent(): void {
  isSilent = true;
}

/**
 * A message is printed from inside its transformation, which a time limit or Ctrl-C may stop anywhere. A stream that is stopped in
 * the middle of a write never takes another, so it gets only what a full pipe has left over.
 */
function writeAtOnce(bytes: Buffer): void {
  let written = 0;
  try {
    if (process.stderr.writableLength === 0) written = fs.writeSync(2, bytes);
  } catch {
    // The stream waits for the pipe, or reports the fault.
  }
  if (written < bytes.length) process.stderr.write(bytes.subarray(written));
}

export function printLine(text: string): void {
  if (isSilent) return;
  clearStatus();
  endOpenLine();
  writeAtOnce(Buffer.from(`${text}\n`));
}

export function printWarning(text: string | undefined): void {
  if (text !== undefined) printLine(asWarning(text));
}
