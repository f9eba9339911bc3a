import fs from 'node:fs';
import path from 'node:path';
import { CompactMap } from '@resultdoc/compact-map';
import { unwritable } from '@resultdoc/core';
import { clearPartials, displayName, isInside, realLocation } from '@resultdoc/disk';
import QuickLRU from 'quick-lru';
import { mayBeProtected, protectionOf } from './protected-names.js';

const REMEMBERED_FOLDERS = 10_000;

export interface Folder {
  /** Its location, with every link followed. */
  real: string;
  /** Why no result may go there. */
  protection: string | undefined;
  ready: boolean;
  /** Whether it held nothing when this run came to it. */
  wasEmpty: boolean;
}

/** The folders that one run writes in. Each is checked, made and cleared of partial files once. */
export class Folders {
  readonly #given: string[];
  #roots: string[] | undefined;
  readonly #clearsDebris: boolean;
  readonly #known = new QuickLRU<string, Folder>({ maxSize: REMEMBERED_FOLDERS });
  readonly #cleared = new CompactMap();

  constructor(roots: string[], clearsDebris: boolean) {
    this.#clearsDebris = clearsDebris;
    this.#given = roots;
  }

  /**
   * Throws unless `target`, where `file` would go, really lies in an allowed folder. `isChosen` says that the user has
   * named it.
   */
  find(target: string, file: string, isChosen: boolean): Folder {
    const folder = path.dirname(target);
    const name = target.slice(target.lastIndexOf(path.sep) + 1);
    let found = this.#known.get(folder);
    if (!found) {
      this.#roots ??= this.#given.map((root) => realLocation(root));
      const real = realLocation(folder);
      if (!this.#roots.some((root) => isInside(root, real))) {
        const outside = `${real === folder ? 'it is' : `a link leads to ${real},`} outside the output folder`;
        const hint = 'Allow the place with `fileResolver.allowDirectories` if it is meant';
        throw unwritable(displayName(file), `${outside} ${this.#roots[0]}. ${hint}`);
      }
      found = { real, protection: this.#protectionOf(real), ready: false, wasEmpty: false };
      this.#known.set(folder, found);
    }
    const protection = mayBeProtected(name)
      ? this.#protectionOf(path.join(found.real, name), isChosen)
      : found.protection;
    if (!protection) return found;
    throw unwritable(
      displayName(file),
      `${protection}. If it is meant, name its folder with \`fileResolver.directory\` or \`fileResolver.allowDirectories\``,
    );
  }

  /** Only the part of a path below the nearest allowed folder counts, as the user has named the rest. */
  #protectionOf(real: string, isChosen = false): string | undefined {
    const [root = ''] = (this.#roots ?? []).filter((each) => isInside(each, real)).sort((a, b) => b.length - a.length);
    return protectionOf(path.relative(root, real), !isChosen && isInside(root, process.cwd()));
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
