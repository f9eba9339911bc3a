import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';

export const RESULTDOC: string[] = [
  process.execPath,
  fileURLToPath(new URL('../bin/resultdoc.js', import.meta.resolve('@resultdoc/cli'))),
];

export interface Measure {
  seconds: number;
  /** On all threads, in the program and in the kernel. */
  processorSeconds: number;
  megabytes: number;
  /** Of the names and contents of the articles in out/, without their XML or DOCTYPE declarations. */
  digest: string;
  files: number;
}

/** Runs a command that writes to a fresh out/, under GNU time. */
export function measure(command: string[]): Measure {
  fs.rmSync('out', { recursive: true, force: true });
  fs.mkdirSync('out');
  const start = performance.now();
  const { status, stderr, error } = spawnSync('time', ['-f', '\n%U %S %M', ...command], { encoding: 'utf8' });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${command.join(' ')} failed: ${error?.message ?? stderr}`);
  const names = fs
    .readdirSync('out')
    .filter((name) => /^a\d/.test(name))
    .sort();
  const hash = createHash('sha256');
  for (const name of names)
    hash.update(
      name +
        fs
          .readFileSync(`out/${name}`, 'utf8')
          .replace(/^<(?:\?xml|!DOCTYPE).*?>/, '')
          .trim(),
    );
  const [user = 0, kernel = 0, kilobytes = 0] = stderr.trim().split(/\s/).slice(-3).map(Number);
  return {
    seconds,
    processorSeconds: user + kernel,
    megabytes: kilobytes / 1024,
    digest: hash.digest('hex'),
    files: names.length,
  };
}

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;

export function summary(runs: Measure[]): string {
  return `${median(runs.map((run) => run.seconds)).toFixed(2)} s, ${median(runs.map((run) => run.megabytes)).toFixed(0)} MB`;
}

export type Pair = [ours: Measure, theirs: Measure];

/** Ours and the peer take turns, so that a change in the machine's speed hits both. */
export function inTurns(runs: number, ours: string[], theirs: string[]): Pair[] {
  return Array.from({ length: runs }, () => [measure(ours), measure(theirs)]);
}

export function comparison(pairs: Pair[], peer: string): string {
  const ratioOf = (kind: 'seconds' | 'processorSeconds'): string =>
    median(pairs.map(([ours, theirs]) => ours[kind] / theirs[kind])).toFixed(2);
  const both = `${summary(pairs.map(([ours]) => ours))} against ${summary(pairs.map(([, theirs]) => theirs))}`;
  return `${ratioOf('seconds')} of ${peer}'s time, and ${ratioOf('processorSeconds')} of its processor time: ${both}`;
}
