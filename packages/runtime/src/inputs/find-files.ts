import fs from 'node:fs';
import path from 'node:path';
import { ResultDocError } from '@resultdoc/core';
import { displayName, inPathOrder, isInside, isXmlFileName, realLocation, toPath } from '@resultdoc/disk';
import { readFolder } from './folder-entries.js';
import { filesMatching, parseGlob } from './globs.js';

export interface Found {
  files: string[];
  /** The folder that was searched. For a file that was named, it is the one that the file is in. */
  folder: string;
}

/** Whether a path, whose links need not have been followed, leads into the output. */
type IsResult = (file: string) => boolean;

function kindOf(file: string): 'folder' | 'other' | undefined {
  try {
    return fs.statSync(file).isDirectory() ? 'folder' : 'other';
  } catch {
    return undefined;
  }
}

/** Where a path leads, or the path itself if its links cannot be followed. */
export function realOrGiven(file: string): string {
  try {
    return realLocation(file);
  } catch {
    return file;
  }
}

/** If the search begins inside the output, the user means to search it, so nothing is left out. */
function resultsTest(start: string, outputFolders: readonly string[]): IsResult {
  const outputs = outputFolders.map(realOrGiven).filter((output) => !isInside(output, realOrGiven(start)));
  return (file) => outputs.some((output) => isInside(output, realOrGiven(file)));
}

/** Links are followed after the real folders, so that a folder with several names is read once, and by its own. */
function listXmlFiles(start: string, isResult: IsResult): string[] {
  const files: string[] = [];
  const seen = new Set<string>();
  const waiting = [start];

  function read(folder: string): void {
    const real = realOrGiven(folder);
    if (seen.has(real)) return;
    seen.add(real);
    for (const { name, kind, isLink } of readFolder(folder)) {
      const file = path.join(folder, name);
      if (name.startsWith('.') || ((isLink || kind === 'folder') && isResult(file))) continue;
      if (kind === 'file') {
        if (isXmlFileName(name, 'folder')) files.push(file);
      } else if (name === 'node_modules') continue;
      else if (isLink) waiting.push(file);
      else read(file);
    }
  }

  // The list grows while it is read.
  for (const folder of waiting) read(folder);
  return files;
}

/**
 * The files that a path stands for, in the order of their names. A folder or a glob leaves out what lies in an output
 * folder, so that a second run does not take the results of the first for inputs.
 */
export function findFiles(location: string | URL, outputFolders: readonly string[]): Found {
  const file = toPath(location);
  const kind = kindOf(file);
  if (kind === 'folder') {
    const files = listXmlFiles(file, resultsTest(file, outputFolders));
    if (files.length > 0) return { files: inPathOrder(files), folder: file };
    throw new ResultDocError('RDIN0001', `There is no *.xml file in ${displayName(file)}. For other names, use a glob`);
  }
  const glob = kind || typeof location !== 'string' ? undefined : parseGlob(location);
  if (!glob) return { files: [file], folder: path.dirname(file) };
  const isResult = resultsTest(glob.folder, outputFolders);
  const matches = filesMatching(glob);
  const files = matches.filter((found) => !isResult(found));
  if (files.length > 0) return { files: inPathOrder(files), folder: glob.folder };
  const why = matches.length > 0 ? ', but for those in the output folder' : '';
  throw new ResultDocError('RDIN0001', `No file matches ${location}${why}`);
}

/** Whether a word is a glob that some file matches. */
export function matchesFiles(word: string): boolean {
  const glob = parseGlob(word);
  try {
    return glob !== undefined && filesMatching(glob).length > 0;
  } catch {
    // It is taken for a glob, so that the folder which cannot be read is reported.
    return true;
  }
}
