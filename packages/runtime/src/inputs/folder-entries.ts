// Reading a folder of inputs. What cannot be read is an error, because to pass over it would make its results look stale.
import fs from 'node:fs';
import path from 'node:path';
import { ResultDocError } from '@resultdoc/core';
import { displayName, isInside, systemCode } from '@resultdoc/disk';
import { unreadable } from '@resultdoc/xml';

export interface Entry {
  name: string;
  /** What it is, or what it leads to. */
  kind: 'folder' | 'file';
  isLink: boolean;
}

function unreadableFolder(folder: string, error: unknown): ResultDocError {
  const name = displayName(folder);
  if (systemCode(error) !== 'ENOENT' || !fs.lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink())
    return unreadable(`the folder ${name}`, error);
  const reason = `Cannot read ${name}: it is a link to ${fs.readlinkSync(folder)}, which is not there`;
  return new ResultDocError('RDIN0001', reason, { cause: error });
}

/**
 * A link that leads nowhere may stand for a disk that is not mounted. It is judged by its name, and is reported when it
 * is to be read.
 */
function kindOfLink(link: string): Entry['kind'] | 'circle' {
  try {
    if (!fs.statSync(link).isDirectory()) return 'file';
    return leadsBack(link) ? 'circle' : 'folder';
  } catch (error) {
    if (path.extname(link) !== '') return 'file';
    return systemCode(error) === 'ELOOP' ? 'circle' : 'folder';
  }
}

/** In the order of their names, and without links that go round in a circle. */
export function readFolder(folder: string): Entry[] {
  let found: fs.Dirent[];
  try {
    found = fs.readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    throw unreadableFolder(folder, error);
  }
  return found.flatMap((entry): Entry | [] => {
    const { name } = entry;
    if (!entry.isSymbolicLink()) return { name, kind: entry.isDirectory() ? 'folder' : 'file', isLink: false };
    const kind = kindOfLink(path.join(folder, name));
    return kind === 'circle' ? [] : { name, kind, isLink: true };
  });
}

/** Whether following a link would go round in a circle, as it leads to a folder on the way to it. */
function leadsBack(link: string): boolean {
  const target = fs.realpathSync.native(link);
  for (let folder = path.dirname(link); ; folder = path.dirname(folder)) {
    if (isInside(target, fs.realpathSync.native(folder))) return true;
    if (folder === path.dirname(folder)) return false;
  }
}
