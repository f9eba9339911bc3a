import fs from 'node:fs';
import { CompactMap } from '@resultdoc/compact-map';
import { unwritable } from '@resultdoc/core';
import { clearPartials, displayName, isInside, realLocation } from '@resultdoc/disk';

const REMEMBERED_FOLDERS = 10_000;

export interface Folder {
  /** Its location, with every link followed. */
  real: string;
  ready: boolean;
  /** Whether it held nothing when this run came to it. */
  wasEmpty: boolean;
}

/** The folders that one run writes in. Each is checked, made and cleared of debris once. */
export class Folders {
  readonly #given: string[];
  #roots: string[] | undefined;
  readonly #clearsDebris: boolean;
  readonly #known = new Map<string, Folder>();
  readonly #cleared = new CompactMap();

  constructor(roots: string[], clearsDebris: boolean) {
    this.#clearsDebris = clearsDebris;
    this.#given = roots;
  }

  /** Throws unless `folder`, where `file` would go, really lies in an allowed one. */
  find(folder: string, file: string): Folder {
    let found = this.#known.get(folder);
    if (!found) {
      this.#roots ??= this.#given.map((root) => realLocation(root));
      const real = realLocation(folder);
      if (!this.#roots.some((root) => isInside(root, real))) {
        const outside = `${real === folder ? 'it is' : `a link leads to ${real},`} outside the output folder`;
        const hint = 'Allow the place with --allow-dir (allowDirectories) if it is meant';
        throw unwritable(displayName(file), `${outside} ${this.#roots[0]}. ${hint}`);
      }
      if (this.#known.size >= REMEMBERED_FOLDERS) this.#known.clear();
      found = { real, ready: false, wasEmpty: false };
      this.#known.set(folder, found);
    }
    return found;
  }

  prepare(folder: Folder): void {
    if (folder.ready) return;
    const made = fs.mkdirSync(folder.real, { recursive: true });
    const isFirst = this.#clearsDebris && this.#cleared.get(folder.real) === undefined;
    folder.wasEmpty = made !== undefined || (isFirst && clearPartials(folder.real));
    this.#cleared.set(folder.real, '');
    folder.ready = true;
  }
}
