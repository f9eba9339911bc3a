import fs from 'node:fs';
import path from 'node:path';
import { ResultDocError } from '@resultdoc/core';
import { displayName, isInside, toPath } from '@resultdoc/disk';
import { isXmlFileName } from '@resultdoc/unpack';
import { requireGlob } from '#on-use';

function kindOf(file: string): 'folder' | 'other' | undefined {
  try {
    return fs.statSync(file).isDirectory() ? 'folder' : 'other';
  } catch {
    return undefined;
  }
}

/** Links to files count. Links to folders are not followed, as they can loop. */
function xmlFilesIn(folder: string, skipped: string | undefined): string[] {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.name.startsWith('.') || file === skipped) return [];
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : xmlFilesIn(file, skipped);
    return isXmlFileName(entry.name) ? [file] : [];
  });
}

/**
 * The files that a path stands for, in the order of their names. A folder leaves out `outputFolder` if that
 * lies inside it, so that a second run does not take the results of the first for inputs.
 */
export async function findFiles(location: string | URL, outputFolder: string | undefined): Promise<string[]> {
  const file = toPath(location);
  const kind = kindOf(file);
  if (kind === 'folder') {
    const files = xmlFilesIn(file, outputFolder && isInside(file, outputFolder) ? outputFolder : undefined);
    if (files.length > 0) return files.sort();
    throw new ResultDocError('RDIN0001', `There is no *.xml file in ${displayName(file)}. For other names, use a glob`);
  }
  if (kind || typeof location !== 'string' || !/[*?[{]/.test(location)) return [file];
  const files = await requireGlob().glob(location.replaceAll(path.sep, '/'), {
    absolute: true,
    expandDirectories: false,
  });
  if (files.length > 0) return files.map((found) => path.resolve(found)).sort();
  throw new ResultDocError('RDIN0001', `No file matches ${location}`);
}
