// Runs real stylesheets through resultdoc and a peer, and compares the results. docs/conformance.md has the method.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { compareSites } from './compare.js';
import { scale } from './larger.js';
import { type Processor, RESULTDOC, spent } from './processors.js';
import { onEachInput, type Row } from './row.js';
import { ROWS } from './table.js';

const USAGE = `Usage: npm run corpus -- CLONES [--only REGEX] [--in FOLDER] [--times N]
  CLONES  a folder that has each repository as OWNER/NAME. The command says how to get one that is missing
  --only  run the rows whose repository and stylesheet match
  --in    where to leave the results  [default: a new temporary folder]
  --times repeat the bulk of each input so often, in a file beside it  [default: 1]`;

const text = { type: 'string' } as const;
const { values, positionals } = parseArgs({ allowPositionals: true, options: { only: text, in: text, times: text } });
const [clones, given] = [positionals[0], values.in].map(
  (folder) => folder && path.resolve(process.env.INIT_CWD ?? '.', folder),
);
if (!clones) {
  console.error(USAGE);
  process.exit(2);
}
scale.times = Number(values.times ?? 1);
const top = given ?? fs.mkdtempSync(path.join(os.tmpdir(), 'corpus-'));
process.env.RESULTDOC_CACHE_DIR = path.join(top, 'cache');

const nameOf = ({ repository, stylesheet }: Row): string => `${repository} ${stylesheet}`;

function folderFor(row: Row, part: string): string {
  const folder = path.join(top, nameOf(row).replace(/\W+/g, '-').replace(/^-/, ''), part);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(path.join(folder, 'site'), { recursive: true });
  return folder;
}

function cloneOf({ repository, commit }: Row): string {
  const clone = path.resolve(clones as string, repository);
  if (path.isAbsolute(repository)) return clone;
  const head = spawnSync('git', ['-C', clone, 'rev-parse', 'HEAD'], { encoding: 'utf8' }).stdout;
  if (head.startsWith(commit)) return clone;
  throw new Error(`Run: git clone https://github.com/${repository} ${clone}; git -C ${clone} checkout ${commit}`);
}

function build(row: Row, processor: Processor, clone: string): { site: string; seconds: string; cost: number } {
  const folder = folderFor(row, processor.name);
  const [start, spentBefore] = [performance.now(), spent.seconds];
  (row.build ?? onEachInput(row))(processor, clone, folder);
  const seconds = `${((performance.now() - start) / 1000).toFixed(1)} s`;
  return { site: path.join(folder, 'site'), seconds, cost: spent.seconds - spentBefore };
}

/** resultdoc builds twice, as the first time may have to compile. */
function agrees(row: Row): boolean {
  const clone = row.prepare?.(cloneOf(row), folderFor(row, 'shared')) ?? cloneOf(row);
  const peer = build(row, row.peer, clone);
  const first = build(row, RESULTDOC, clone);
  const second = build(row, RESULTDOC, clone);
  const { files, differences } = compareSites(second.site, peer.site, row.varies);
  const times = `resultdoc took ${first.seconds}, then ${second.seconds}, and the peer ${peer.seconds}`;
  const cost = `The second run took ${(second.cost / peer.cost).toFixed(2)} of the peer's processor time`;
  console.log(
    `${nameOf(row)}: ${files - differences.length} of ${files} files agree with ${row.peer.name}. ${times}. ${cost}`,
  );
  for (const difference of differences.slice(0, 3)) console.log(`  ${difference.slice(0, 500)}`);
  return files > 0 && differences.length === 0;
}

for (const row of ROWS.filter((each) => new RegExp(values.only ?? '').test(nameOf(each)))) {
  try {
    if (!agrees(row)) process.exitCode = 1;
  } catch (error) {
    const { message } = error as Error;
    const isExpected = row.refusal !== undefined && message.includes(`error ${row.refusal}`);
    console.log(
      `${nameOf(row)} ${isExpected ? `is refused with ${row.refusal}, as documented` : `failed: ${message}`}`,
    );
    if (!isExpected) process.exitCode = 1;
  }
}
console.log(`The results are in ${top}`);
