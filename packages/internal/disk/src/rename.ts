import fs from 'node:fs';
import { systemCode } from './causes.js';

/** Together they take about a second. */
const PAUSES_MS = [1, 2, 4, 8, 16, 32, 64, 128, 256, 512];

const mayPass = (error: unknown): boolean =>
  process.platform === 'win32' && ['EPERM', 'EBUSY', 'EACCES'].includes(systemCode(error) ?? '');

/** Renames a file. Windows refuses that while a virus scanner or an indexer has it open, so there it is tried again. */
export function rename(from: string, to: string): void {
  for (const pause of PAUSES_MS) {
    try {
      fs.renameSync(from, to);
      return;
    } catch (error) {
      if (!mayPass(error)) throw error;
    }
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
  }
  fs.renameSync(from, to);
}
