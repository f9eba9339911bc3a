import fs from 'node:fs';
import path from 'node:path';
import { CompactMap } from '@resultdoc/compact-map';
import { ResultDocError, unwritable } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';

/** Notices when two names are one file: through a link, or on a file system that ignores case or accents' form. */
export class Aliases {
  /**
   * The names that this run wrote, by their real path in lower case. A name that equals that key is stored as an empty
   * string.
   */
  readonly #names = new CompactMap();

  /** The same for two paths that some file system takes for one. */
  keyOf(real: string): string {
    return /^[ -~]*$/.test(real) ? real.toLowerCase() : real.normalize('NFC').toUpperCase().toLowerCase();
  }

  has(key: string): boolean {
    return this.#names.get(key) !== undefined;
  }

  add(key: string, name: string, hasOthers: boolean): void {
    const own = name === key ? '' : name;
    this.#names.set(key, hasOthers ? `${this.#names.get(key)}\0${own}` : own);
  }

  /** Throws if the file that exists at `real` was written, or is stored, under another name than `name`. */
  check(name: string, real: string): void {
    const key = this.keyOf(real);
    for (const stored of this.#names.get(key)?.split('\0') ?? []) {
      const other = stored || key;
      if (other !== name && isSameFile(other, real)) {
        const names = `${displayName(other)} and ${displayName(name)}`;
        throw new ResultDocError('XTDE1490', `${names} are the same file here, and this run writes both`);
      }
    }
    // Linux does not report the stored spelling; its usual file systems keep such names apart.
    if (process.platform === 'linux') return;
    const stored = path.basename(fs.realpathSync.native(real));
    if (stored.normalize() !== path.basename(real).normalize()) {
      throw unwritable(displayName(name), `${stored} exists, and this file system ignores case. Remove it first`);
    }
  }
}

function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((file) => fs.statSync(file, { bigint: true, throwIfNoEntry: false }));
  return first !== undefined && first.ino === second?.ino && first.dev === second.dev;
}
