import fs from 'node:fs';
import path from 'node:path';
import { systemCode } from '@resultdoc/disk';
import { requireGlob } from '#lazy';
import { readFolder } from './folder-entries.js';

/** Brackets around one letter or digit would match only what is inside them, so they are meant as they stand. */
const PLAIN_BRACKETS = /\[([\p{L}\d])\]/gu;
const MAGIC = /[*?]|\[[^/]+\]|\{[^/]*(?:,|\.\.)[^/]*\}/;
/** Parentheses are a pattern only after one of these signs. */
const PARENTHESES = /([?*+@!]\([^()]*\))|[()]/g;

export interface Glob {
  folder: string;
  pattern: string;
}

const hasMagic = (text: string): boolean => MAGIC.test(text.replace(PLAIN_BRACKETS, ''));

/** Undefined for a plain path. A folder that exists is taken by its name, whatever signs that has. */
export function parseGlob(location: string): Glob | undefined {
  const segments = location.replaceAll(path.sep, '/').split('/');
  const folderAt = (end: number): string =>
    path.resolve(`${segments.slice(0, end).join('/') || (end > 0 ? '' : '.')}/`);
  const first = segments.findIndex((segment, index) => hasMagic(segment) && !fs.existsSync(folderAt(index + 1)));
  if (first < 0) return undefined;
  const pattern = segments
    .slice(first)
    .join('/')
    .replace(PLAIN_BRACKETS, '\\[$1\\]')
    .replace(PARENTHESES, (sign, group: string | undefined) => group ?? `\\${sign}`)
    .replace(/^!(?!\()/, '\\!');
  return { folder: folderAt(first), pattern };
}

function isAbsent(folder: string): boolean {
  try {
    fs.lstatSync(path.resolve(folder));
    return false;
  } catch (error) {
    return ['ENOENT', 'ENOTDIR'].includes(systemCode(error) ?? '');
  }
}

/** tinyglobby passes over what it cannot read, so it is given a reader that keeps the fault. */
export function filesMatching({ folder, pattern }: Glob): string[] {
  const faults: unknown[] = [];
  function read(location: string): Array<Pick<fs.Dirent, 'name' | 'isFile' | 'isDirectory' | 'isSymbolicLink'>> {
    try {
      return readFolder(path.resolve(location)).map(({ name, kind }) => ({
        name,
        isFile: () => kind === 'file',
        isDirectory: () => kind === 'folder',
        isSymbolicLink: () => false,
      }));
    } catch (error) {
      // The fixed part of a pattern need not exist. Then nothing matches.
      if (!isAbsent(location)) faults.push(error);
      return [];
    }
  }
  const reader = { readdirSync: read as unknown as typeof fs.readdirSync };
  const files = requireGlob().globSync(pattern, { cwd: folder, absolute: true, expandDirectories: false, fs: reader });
  if (faults.length > 0) throw faults[0];
  return files.map((found) => path.resolve(found));
}
