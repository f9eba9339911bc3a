// The list has one line for each case that resultdoc fails: its name, a colon, and the reason.
import fs from 'node:fs';

const FILE = new URL('../../xslt30-known-failures.txt', import.meta.url);

/** How the reason begins when the fault is the engine's. `--update` writes these reasons, and keeps the others. */
export const ENGINE_FAULT = 'SaxonJS alone fails too';

export function readKnownFailures(): Map<string, string> {
  const lines = fs.readFileSync(FILE, 'utf8').matchAll(/^(\S+): (.+)$/gm);
  return new Map([...lines].map(([, name = '', reason = '']) => [name, reason]));
}

export function writeKnownFailures(failures: Map<string, string>): void {
  const lines = [...failures].map(([name, reason]) => `${name}: ${reason}\n`);
  fs.writeFileSync(FILE, lines.sort().join(''));
}
