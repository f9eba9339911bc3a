import type fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { chunksOf, dataOf, type ResultDocument } from '@resultdoc/core';
import { makersOf } from '@resultdoc/core/internal';
import { createHasher, fileDigest, tryStat } from '@resultdoc/disk';
import type { Stamp } from './manifest/format.js';

/** The clock that stamps files moves in steps, so two writes within one step can leave the same times. */
const TICK_MS = 20;
const COARSE_TICK_MS = 2000 + TICK_MS;

const hasCoarseTimes = ({ ctimeMs }: fs.Stats): boolean => ctimeMs % 1000 === 0;

/** This uses ctime as well as mtime, because a program can set mtime back, and cannot do that to ctime. */
const stampOf = ({ size, mtimeMs, ctimeMs, ino }: fs.Stats): string =>
  `${size} ${Math.round(mtimeMs * 1000)} ${Math.round(ctimeMs * 1000)} ${ino}`;

export const isDigest = (answer: string): boolean => answer.length === 22;

export function digestOfDocument(document: ResultDocument): string {
  const known = makersOf(document)?.digest;
  if (known) return known;
  const digest = createHasher();
  for (const chunk of chunksOf(document) ?? [dataOf(document)]) digest.add(chunk);
  return digest.end();
}

/** What files hold now. A file is read only if its size or its times differ from those that are known. */
export class Digests {
  readonly #earlier = new Map<string, Stamp>();
  /** A file's stamp is left empty if the next run could not trust it. */
  readonly #current = new Map<string, Stamp>();
  #lastWrite = 0;

  constructor(stamps: readonly Stamp[]) {
    for (const stamp of stamps) this.#earlier.set(stamp[0], stamp);
  }

  /** The digest of a file when this run first asked, or else a word that says why it has none. */
  of(file: string): string {
    let known = this.#current.get(file);
    if (!known) {
      known = this.#look(file);
      this.#current.set(file, known);
    }
    return known[2];
  }

  /** For a file that this run has just written. Its stamp can be trusted once `settled` has been waited for. */
  noteWritten(file: string, digest: string): void {
    const stats = tryStat(file);
    this.#lastWrite = performance.now();
    this.#current.set(file, [file, stats && !hasCoarseTimes(stats) ? stampOf(stats) : '', digest]);
  }

  /** Waits until the clock has moved on, so that any later edit of a written file gets a different stamp. */
  async settled(): Promise<void> {
    const left = this.#lastWrite + TICK_MS - performance.now();
    if (left > 0) await sleep(left);
  }

  /** A run that was cut short has not looked at every file that the next will. */
  stamps(keepsEarlier: boolean): Stamp[] {
    const all = keepsEarlier ? new Map([...this.#earlier, ...this.#current]) : this.#current;
    return [...all.values()].filter(([, stamp]) => stamp !== '');
  }

  #look(file: string): Stamp {
    const earlier = this.#earlier.get(file);
    const stats = tryStat(file);
    if (!stats?.isFile()) return [file, '', fileDigest(file, stats)];
    const stamp = stampOf(stats);
    if (earlier?.[1] === stamp) return earlier;
    const isSettled = Date.now() - stats.ctimeMs > (hasCoarseTimes(stats) ? COARSE_TICK_MS : TICK_MS);
    const answer = fileDigest(file, stats);
    return [file, isSettled && isDigest(answer) ? stamp : '', answer];
  }
}
