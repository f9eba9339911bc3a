import fs from 'node:fs';
import path from 'node:path';
import { ResultDocError } from '@resultdoc/core';
import { displayName, fileCause, isInside } from '@resultdoc/disk';
import { fileAnswer } from '@resultdoc/engine-saxonjs/dependencies';
import type { Ledger } from './ledger.js';
import { readRecord } from './record/format.js';

export interface Pruning {
  ledger: Ledger;
  recordFolder: string;
  /** Whether this run has read a file, or looked for it. */
  isUsed(file: string): boolean;
  warn(text: string): void;
  /** Told of each file that goes. */
  onPruned(file: string): void;
}

/** The files that other builds with the same state folder wrote in their latest run. */
function filesOfOthers(own: string): Set<string> {
  const state = path.dirname(own);
  const records = fs
    .readdirSync(state)
    .map((name) => (name === path.basename(own) ? 'missing' : readRecord(path.join(state, name))));
  const files = records.flatMap((record) => (typeof record === 'string' ? [] : record.files));
  return new Set(files.flatMap(([file, , source]) => (source === null ? [] : file)));
}

/** Undefined if the path now leads nowhere, or through a link. */
function statsInPlace(file: string): fs.Stats | undefined {
  try {
    return fs.realpathSync.native(file) === file ? fs.lstatSync(file) : undefined;
  } catch {
    return undefined;
  }
}

function remove(file: string, roots: string[]): void {
  try {
    fs.unlinkSync(file);
  } catch (error) {
    throw new ResultDocError('RDBU0002', `Cannot prune ${displayName(file)}: ${fileCause(error)}`, { cause: error });
  }
  for (let folder = path.dirname(file); !roots.includes(folder); folder = path.dirname(folder)) {
    try {
      fs.rmdirSync(folder);
    } catch {
      // It is not empty.
      return;
    }
  }
}

/** Removes each stale file that is still just as the build wrote it, and the folders that this leaves empty. */
export function prune({ ledger, recordFolder, isUsed, warn, onPruned }: Pruning): void {
  const roots = [...ledger.folders];
  const stale = ledger.stale().filter(([file]) => roots.some((root) => isInside(root, file)) && !isUsed(file));
  const ofOthers = stale.length > 0 ? filesOfOthers(recordFolder) : undefined;
  for (const [file, digest] of stale) {
    const stats = statsInPlace(file);
    if (stats?.isFile() && !ofOthers?.has(file)) {
      if (fileAnswer(file, stats) === digest) {
        if (!ledger.dryRun) remove(file, roots);
        onPruned(file);
      } else warn(`${displayName(file)} is no longer a result, but it stays, as it has been edited`);
    }
    ledger.forget(file);
  }
}
