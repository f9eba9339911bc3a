import { CompactMap } from '@resultdoc/compact-map';
import { unwritable } from '@resultdoc/core';

/** The names in an archive. It could not be unpacked if one were both a file and a folder. */
export class EntryNames {
  /** For a folder, the first entry in it. For a file, nothing. */
  readonly #names = new CompactMap();

  add(name: string): void {
    const inside = this.#names.get(name);
    if (inside) throw unwritable(name, `the archive has ${inside}, so that name is a folder`);
    const folders = [...name.matchAll(/\//g)].map(({ index }) => name.slice(0, index));
    const file = folders.find((folder) => this.#names.get(folder) === '');
    if (file) throw unwritable(name, `the archive has a file named ${file}, so that cannot be a folder`);
    for (const folder of folders) if (this.#names.get(folder) === undefined) this.#names.set(folder, name);
    this.#names.set(name, '');
  }
}
