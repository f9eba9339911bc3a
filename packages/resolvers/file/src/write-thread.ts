// A thread of WriteBehind.
import fs from 'node:fs';
import path from 'node:path';
import { parentPort } from 'node:worker_threads';
import { partialPath, rename, writeWhole } from '@resultdoc/disk';

/** Each file's path, then its content. An empty batch ends the thread. */
export type WriteBatch = Array<string | Uint8Array>;

/** By the file's index in its batch. */
export type WriteFailures = Map<number, { message: string; code: string | undefined }>;

const FILES_BEFORE_STAGING = 64;

/**
 * Files for a busy folder are made in a small one inside it, then moved up. That is faster than making and
 * renaming them in the large one, and the threads do not wait for each other's lock on it.
 */
let busy: { folder: string; count: number; staging?: string } = { folder: '', count: 0 };

function leaveFolder(): void {
  try {
    if (busy.staging) fs.rmSync(busy.staging, { recursive: true, force: true });
  } catch {
    // A later run clears it.
  }
}

function stagingFor(file: string): string {
  const folder = file.slice(0, file.lastIndexOf(path.sep));
  if (folder !== busy.folder) {
    leaveFolder();
    busy = { folder, count: 0 };
  }
  if (++busy.count === FILES_BEFORE_STAGING) {
    const staging = partialPath(folder);
    fs.mkdirSync(staging);
    busy.staging = staging;
  }
  return busy.staging ?? folder;
}

parentPort?.on('message', (batch: WriteBatch) => {
  if (batch.length === 0) {
    leaveFolder();
    parentPort?.close();
    return;
  }
  const failures: WriteFailures = new Map();
  for (let index = 0; index < batch.length; index += 2) {
    const file = batch[index] as string;
    try {
      writeWhole(file, batch[index + 1] as string | Uint8Array, rename, stagingFor(file));
    } catch (error) {
      const { message, code } = error as NodeJS.ErrnoException;
      failures.set(index / 2, { message, code });
    }
  }
  parentPort?.postMessage(failures);
});
parentPort?.postMessage('ready');
