// A suite's list has one line for each case that resultdoc fails: its name, a colon, and the reason.
import fs from 'node:fs';

type Suite = 'xslt30' | 'xmlconf' | 'syntax' | 'qt3';

const fileOf = (suite: Suite): URL => new URL(`../${suite}-known-failures.txt`, import.meta.url);

export function readKnownFailures(suite: Suite): Map<string, string> {
  const lines = fs.readFileSync(fileOf(suite), 'utf8').matchAll(/^(\S+): (.+)$/gm);
  return new Map([...lines].map(([, name = '', reason = '']) => [name, reason]));
}

export function writeKnownFailures(suite: Suite, failures: Map<string, string>): void {
  const lines = [...failures].map(([name, reason]) => `${name}: ${reason}\n`);
  fs.writeFileSync(fileOf(suite), lines.sort().join(''));
}
