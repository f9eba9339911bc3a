import fs from 'node:fs';
import type { IfExists, WriteStatus } from '@resultdoc/core';
import { alreadyExists } from '@resultdoc/core';
import { displayName, writeWhole } from '@resultdoc/disk';

const isTaken = (error: unknown): boolean => (error as NodeJS.ErrnoException).code === 'EEXIST';

/** Gives a partial file its name only if that is free, also when another process races for it. */
function publishIfFree(partial: string, file: string): void {
  try {
    fs.linkSync(partial, file);
  } catch (error) {
    if (isTaken(error)) throw error;
    // FAT and some network file systems have no hard links.
    fs.renameSync(partial, file);
    return;
  }
  fs.unlinkSync(partial);
}

/** What the policy makes of a file that exists, unless it is to be replaced. */
export function keepsExisting(
  file: string,
  existing: fs.Stats,
  data: string | Uint8Array,
  policy: IfExists,
): WriteStatus | undefined {
  if (policy !== 'overwrite') return alreadyExists(displayName(file), policy);
  return existing.size === Buffer.byteLength(data) && fs.readFileSync(file).equals(Buffer.from(data))
    ? 'unchanged'
    : undefined;
}

/** Writes a file so that it appears whole or not at all. A replaced file keeps its permissions. */
export function store(
  file: string,
  existing: fs.Stats | undefined,
  data: string | Uint8Array,
  policy: IfExists,
): WriteStatus {
  if (existing) {
    writeWhole(file, data, (partial) => {
      fs.chmodSync(partial, existing.mode & 0o777);
      fs.renameSync(partial, file);
    });
    return 'written';
  }
  try {
    writeWhole(file, data, policy === 'overwrite' ? fs.renameSync : publishIfFree);
    return 'written';
  } catch (error) {
    if (policy === 'overwrite' || !isTaken(error)) throw error;
    return alreadyExists(displayName(file), policy);
  }
}
