// Compares two folders of results as their readers would. docs/conformance.md says what is left out.
import fs from 'node:fs';
import path from 'node:path';
import { readContent } from './content.js';
import { GeneratedIds } from './generated-ids.js';

const NOW = new RegExp(`${new Date().toISOString().slice(0, 10)}(?:[T ]\\d\\d:[\\d:.]+)?(?:Z|[+-]\\d\\d:\\d\\d)?`, 'g');
const END = '\0';

/** Saxon leaves a file for an empty principal result, and resultdoc none. */
function filesOf(site: string): string[] {
  const names = fs.readdirSync(site, { recursive: true, encoding: 'utf8' });
  const isPage = (file: string): boolean =>
    fs.statSync(file).isFile() && !/^\s*(?:<\?xml[^>]*>|<!DOCTYPE[^>]*>|\s)*$/.test(fs.readFileSync(file, 'latin1'));
  return names.filter((name) => isPage(path.join(site, name)));
}

function differenceOf(ours: string[], peers: string[], ids: GeneratedIds): string | undefined {
  const others = [...peers, END];
  const at = [...ours, END].findIndex((line, index) => !ids.agree(line, others[index] ?? END));
  const around = (lines: string[]): string =>
    lines
      .slice(Math.max(0, at - 2), at + 4)
      .join('|')
      .replace(/\{[^{}]*\}/g, '');
  return at < 0 ? undefined : `"${around(ours)}" here, "${around(peers)}" there`;
}

/** `varies` is left out, and so are the time of the run and the folder that it ran in. */
export function compareSites(
  ours: string,
  peers: string,
  varies: RegExp | undefined,
): { files: number; differences: string[] } {
  function comparable(site: string, name: string): string[] {
    const text = readContent(path.join(site, name)).join('\n').replaceAll(path.dirname(site), 'FOLDER');
    return (varies ? text.replace(varies, '') : text).replace(NOW, 'NOW').split('\n');
  }
  const [own, theirs] = [new Set(filesOf(ours)), new Set(filesOf(peers))];
  const names = [...new Set([...own, ...theirs])].sort();
  // The results of each input lie in a folder with its number.
  const runs = new Map<string, GeneratedIds>();
  function idsFor(name: string): GeneratedIds {
    const run = /^\d+\//.exec(name)?.[0] ?? '';
    if (!runs.has(run)) runs.set(run, new GeneratedIds());
    return runs.get(run) as GeneratedIds;
  }
  const differences = names.flatMap((name) => {
    if (!own.has(name) || !theirs.has(name)) return `${name} is ${own.has(name) ? 'only' : 'not'} here`;
    const difference = differenceOf(comparable(ours, name), comparable(peers, name), idsFor(name));
    return difference ? `${name} has ${difference}` : [];
  });
  return { files: names.length, differences };
}
