import path from 'node:path';
import { CompactMap } from '@resultdoc/compact-map';
import { ResultDocError, unwritable } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';

/** The files and folders that a dry run would have made by now, which a real run would find on the disk. */
export class DryFiles {
  /** For a file, the name that it was written under. For a folder, nothing. */
  readonly #made = new CompactMap();

  add(real: string, name: string): void {
    const earlier = this.#made.get(real);
    if (earlier === '') throw unwritable(displayName(name), 'a folder or a device has that name');
    if (earlier !== undefined && earlier !== name) {
      const names = `${displayName(earlier)} and ${displayName(name)}`;
      throw new ResultDocError('XTDE1490', `${names} are the same file here, and this run writes both`);
    }
    const folders: string[] = [];
    for (let folder = path.dirname(real); folder !== path.dirname(folder); folder = path.dirname(folder)) {
      const known = this.#made.get(folder);
      if (known) throw unwritable(displayName(name), 'a part of its path is a file, not a folder (ENOTDIR)');
      if (known === '') break;
      folders.push(folder);
    }
    for (const folder of folders) this.#made.set(folder, '');
    this.#made.set(real, name);
  }
}
