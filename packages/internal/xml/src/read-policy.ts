// Which local files may be read under a name that an input could have chosen. docs/xml.md has the table.
import fs from 'node:fs';
import path from 'node:path';
import { isInside, realLocation } from '@resultdoc/disk';

const isHidden = (relative: string): boolean => relative.split(path.sep).some((name) => name.startsWith('.'));

function realOrNone(folder: string): string[] {
  try {
    return [realLocation(folder)];
  } catch {
    return [];
  }
}

export class ReadPolicy {
  readonly #allowed: readonly string[];

  /** `allowed` are the files and folders that the user has opened to every input. */
  constructor(allowed: readonly string[]) {
    this.#allowed = allowed;
  }

  /** Whether the user has opened the whole disk, so that reads which we cannot see need not be refused. */
  get allowsAll(): boolean {
    return this.#allowed.some((folder) => path.dirname(folder) === folder);
  }

  /**
   * Why a file may not be read. Undefined if it lies in one of `folders`, which `description` names, and is not hidden there.
   * A link counts as what it leads to. A file that is not there is left to be reported as missing.
   */
  explainRefusal(file: string, folders: readonly string[], description: string): string | undefined {
    if (!fs.existsSync(file)) return undefined;
    const real = realLocation(file);
    const holders = [...folders, ...this.#allowed].flatMap(realOrNone).filter((folder) => isInside(folder, real));
    if (holders.some((folder) => !isHidden(path.relative(folder, real)))) return undefined;
    return holders.length > 0
      ? 'it is hidden, or in a hidden folder. If it is meant, name it with `allowDirectories`'
      : `it is outside ${description}. Allow its folder with \`allowDirectories\`, or map it with \`catalogs\``;
  }
}
