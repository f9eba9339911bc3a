// Each file is renamed by itself. In a new folder one rename could serve many files, but a file would then not be in its
// place when it is reported as written, and a crash would lose all that wait.
import fs from 'node:fs';
import type { IfExists, WriteStatus } from '@resultdoc/core';
import { alreadyExists } from '@resultdoc/core';
import { displayName, rename, writeWhole } from '@resultdoc/disk';

/** A document whole, or piece by piece. */
type Data = string | Uint8Array | Iterable<Uint8Array>;

const isTaken = (error: unknown): boolean => (error as NodeJS.ErrnoException).code === 'EEXIST';

/** Gives a partial file its name only if that is free, also when another process races for it. */
function publishIfFree(partial: string, file: string): void {
  try {
    fs.linkSync(partial, file);
  } catch (error) {
    if (isTaken(error)) throw error;
    // FAT and some network file systems have no hard links.
    rename(partial, file);
    return;
  }
  fs.unlinkSync(partial);
}

function holds(file: string, size: number, data: Data): boolean {
  if (typeof data === 'string' || data instanceof Uint8Array)
    return size === Buffer.byteLength(data) && fs.readFileSync(file).equals(Buffer.from(data));
  const descriptor = fs.openSync(file, 'r');
  try {
    let compared = 0;
    for (const chunk of data) {
      const stored = Buffer.alloc(chunk.length);
      compared += chunk.length;
      if (fs.readSync(descriptor, stored) < chunk.length || !stored.equals(chunk)) return false;
    }
    return compared === size;
  } finally {
    fs.closeSync(descriptor);
  }
}

/** What the policy makes of a file that exists, unless it is to be replaced. */
export function keepsExisting(file: string, existing: fs.Stats, data: Data, policy: IfExists): WriteStatus | undefined {
  if (policy !== 'overwrite') return alreadyExists(displayName(file), policy);
  return holds(file, existing.size, data) ? 'unchanged' : undefined;
}

/** Writes a file so that it appears whole or not at all. A replaced file keeps its permissions. */
export function store(file: string, existing: fs.Stats | undefined, data: Data, policy: IfExists): WriteStatus {
  if (existing) {
    writeWhole(file, data, (partial) => {
      fs.chmodSync(partial, existing.mode & 0o777);
      rename(partial, file);
    });
    return 'written';
  }
  try {
    writeWhole(file, data, policy === 'overwrite' ? rename : publishIfFree);
    return 'written';
  } catch (error) {
    if (policy === 'overwrite' || !isTaken(error)) throw error;
    return alreadyExists(displayName(file), policy);
  }
}
