const COLOURS = { red: 31, green: 32, yellow: 33, dim: 2 };

/** Text from data, with every character that a terminal would obey shown as an escape. */
export function printable(text: string): string {
  return text
    .replace(/\r\n/g, '\n')
    .replace(
      /[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
}

export const isInteractive = (): boolean => process.stderr.isTTY === true && process.env.TERM !== 'dumb';

export function coloured(colour: keyof typeof COLOURS, text: string): string {
  return isInteractive() && !process.env.NO_COLOR ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text;
}

let statusShown = false;

/** Shows one line on standard error that the next status, or line, replaces. */
export function showStatus(text: string): void {
  process.stderr.write(`\r${text.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  statusShown = true;
}

export function clearStatus(): void {
  if (statusShown) process.stderr.write('\r\x1b[K');
  statusShown = false;
}

export const asWarning = (text: string): string => `${coloured('yellow', 'warning')} ${printable(text)}`;

export function printLine(text: string): void {
  clearStatus();
  process.stderr.write(`${text}\n`);
}
