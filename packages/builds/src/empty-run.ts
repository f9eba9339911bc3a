// A run that makes nothing is more often an accident, such as a disk that is not mounted, than a wish to remove all.
import { ResultDocError, type RunReport } from '@resultdoc/core';
import { displayName, isInside, toPath } from '@resultdoc/disk';
import type { Copies } from './copy.js';
import type { StoredFile } from './manifest/format.js';
import type { BuildOptions } from './options.js';

function refusal(cause: string, count: number): ResultDocError {
  const files = count === 1 ? '1 file' : `${count} files`;
  const advice = 'If that is meant, run it with `allowEmpty`';
  return new ResultDocError('RDBU0003', `${cause}, so pruning would remove ${files}. Nothing is pruned. ${advice}`);
}

/** Throws if `toRemove` are stale because there were no results at all, or because a folder to copy is empty. */
export function refuseEmptyRun(
  { stylesheet, inputs }: BuildOptions,
  { counts }: RunReport,
  { files, emptyFolders }: Copies,
  toRemove: StoredFile[],
): void {
  if (toRemove.length === 0) return;
  const onlyCopies = stylesheet === undefined && inputs === undefined;
  if (!onlyCopies && counts.written + counts.unchanged + counts.skipped <= files.length)
    throw refusal('This run has made no result', toRemove.length);
  for (const folder of emptyFolders) {
    // After a run that did not prune, it is no longer known where a stale file came from.
    const copies = toRemove.filter(([, , source]) => source === null || isInside(folder, toPath(source)));
    if (copies.length > 0) throw refusal(`${displayName(folder)}, which is to be copied, is empty`, copies.length);
  }
}
