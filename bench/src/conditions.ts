// What a condition adds to a cut, on records like those of a wiki's dump.
import fs from 'node:fs';
import { comparison, inTurns, RESULTDOC } from './measure.js';

const PAGES = 100_000;

const CONDITIONS = ['ns = 0 and not(redirect)', "ns = 0 and matches(title, '[05]$')"];

function page(n: number): string {
  const redirect = n % 4 === 0 ? '<redirect title="Elsewhere"/>' : '';
  const revision = `<revision><id>${n}</id><contributor><username>User ${n % 97}</username></contributor><text>${'Granite and basalt. '.repeat(30)}</text></revision>`;
  return `<page><title>Page ${n}</title><ns>${n % 10 === 0 ? 1 : 0}</ns>${redirect}${revision}</page>\n`;
}

export function conditions(runs: number): string {
  fs.writeFileSync('wiki.xml', `<wiki>\n${Array.from({ length: PAGES }, (_, n) => page(n)).join('')}</wiki>`);
  const cut = [...RESULTDOC, 'split', 'wiki.xml', '--at', 'page', '--chunk-size', '10MB', '-o', 'out'];
  return CONDITIONS.map(
    (where) => `\n  ${where}: ${comparison(inTurns(runs, [...cut, '--where', where], cut), 'the plain cut')}`,
  ).join('');
}
