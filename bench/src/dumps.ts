// Cuts a dump of 1 GB, and one of a quarter of that, to show that time is linear and memory flat.
import fs from 'node:fs';
import { writeJournal } from './data.js';
import { measure, RESULTDOC, summary } from './measure.js';

const RECORDS_IN_A_GB = 1_500_000;

const CUTS: Record<string, string[]> = {
  'chunks alone': ['--chunk-size', '10MB', '--no-envelope'],
  envelope: ['--chunk-size', '10MB', '--envelope'],
  'merge, 997 groups': ['--dedupe', 'merge', '--name', '{samples/sample/mass}.xml', '--no-envelope'],
  'merge, 1 group': ['--dedupe', 'merge', '--name', 'all.xml', '--no-envelope'],
};

export function gigabyteDump(): string {
  const files = [4, 1].map((part) => {
    const file = `dump-${part}.xml`;
    writeJournal(file, RECORDS_IN_A_GB / part, 0, '<masthead><title>Field notes</title></masthead>\n');
    return file;
  });
  const lines = Object.entries(CUTS).map(([name, flags]) => {
    const runs = files.map((file) => measure([...RESULTDOC, 'split', file, '--at', 'article', '-o', 'out', ...flags]));
    return `  ${name}: ${runs.map((run) => summary([run])).join('; ')}`;
  });
  return [files.map((file) => `${(fs.statSync(file).size / 1e6).toFixed(0)} MB`).join('; '), ...lines].join('\n');
}
