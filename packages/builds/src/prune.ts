import fs from 'node:fs';
import path from 'node:path';
import { ResultDocError } from '@resultdoc/core';
import { displayName, fileCause, fileDigest, isInside } from '@resultdoc/disk';
import type { Ledger } from './ledger.js';
import type { StoredFile } from './manifest/format.js';
import type { Migration } from './ownership/migration.js';
import type { SiblingBuild } from './ownership/siblings.js';

export interface Pruning {
  ledger: Ledger;
  /** What has come to this build from the builds that it replaces. */
  migrated: Migration[];
  /** The builds whose results must stay. */
  others: SiblingBuild[];
  /** Whether this run has read a file, or looked for it. */
  isUsed(file: string): boolean;
  /** Whether a file comes from an input that this run was not asked for. `from` is the build that wrote it, if another did. */
  isSpared(file: StoredFile, from?: SiblingBuild): boolean;
  /** Sees all that is about to go, and may throw. */
  approve(files: StoredFile[]): void;
  warn(text: string): void;
  /** Told of each file that goes. */
  onPruned(file: string): void;
}

/** The digest of a file. Undefined if the path now leads to something else, nowhere, or through a link. */
function digestInPlace(file: string): string | undefined {
  try {
    const stats = fs.realpathSync.native(file) === file ? fs.lstatSync(file) : undefined;
    return stats?.isFile() ? fileDigest(file, stats) : undefined;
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

/**
 * Sorts stale files by what is in them now. A file that is missing, or is another build's result, is in neither list.
 */
function examine(stale: StoredFile[], others: SiblingBuild[]): { asWritten: StoredFile[]; edited: Set<string> } {
  const present = stale.flatMap((stored) => {
    const digest = digestInPlace(stored[0]);
    return digest === undefined ? [] : { stored, digest };
  });
  const theirs = present.length > 0 ? others.flatMap((other) => other.results()) : [];
  const claimed = new Set(theirs.map(([file, digest]) => `${digest} ${file}`));
  const unclaimed = present.filter(({ stored: [file], digest }) => !claimed.has(`${digest} ${file}`));
  // Two manifests may know one file, each with the content of its own time.
  const asWritten = new Map<string, StoredFile>();
  for (const { stored, digest } of unclaimed) if (stored[1] === digest) asWritten.set(stored[0], stored);
  const edited = unclaimed.map(({ stored: [file] }) => file).filter((file) => !asWritten.has(file));
  return { asWritten: [...asWritten.values()], edited: new Set(edited) };
}

/** Removes each stale file that is still just as a build wrote it, and the folders that this leaves empty. */
export function prune(pruning: Pruning): void {
  const { ledger, others, isUsed, isSpared, approve, warn, onPruned } = pruning;
  const migrated = pruning.migrated.map(({ from, files: all, isWhole }) => {
    const files = all.filter((file) => ledger.has(file[0]) || !isSpared(file, from));
    return { from, files, isWhole: isWhole && files.length === all.length };
  });
  const roots = [...ledger.folders];
  const isInRoots = ([file]: StoredFile): boolean => roots.some((root) => isInside(root, file));
  const isStale = (stored: StoredFile): boolean => !ledger.has(stored[0]) && isInRoots(stored) && !isUsed(stored[0]);
  const own = ledger.stale().filter((file) => isStale(file) && !isSpared(file));
  const { asWritten, edited } = examine([...migrated.flatMap(({ files }) => files.filter(isStale)), ...own], others);
  approve(asWritten);

  for (const [file] of asWritten) {
    if (!ledger.dryRun) remove(file, roots);
    ledger.forget(file);
    onPruned(file);
  }
  const settled = migrated.filter(({ files, isWhole }) => isWhole && files.every(isInRoots));
  // The other manifests stay, and would bring the same warning on every run.
  for (const [file] of [...own, ...settled.flatMap(({ files }) => files)])
    if (edited.delete(file)) warn(`${displayName(file)} is no longer a result, but it stays, as it has been edited`);
  for (const [file] of own) ledger.forget(file);
  if (!ledger.dryRun) for (const { from } of settled) fs.rmSync(from.folder, { recursive: true, force: true });
}
