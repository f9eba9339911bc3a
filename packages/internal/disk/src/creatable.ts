import fs from 'node:fs';
import path from 'node:path';

const LONGEST_NAME_BYTES = 255;

const fault = (code: string): Error => Object.assign(new Error(code), { code });

/** Throws what making a file would, with its folders, as far as that can be told without trying. */
export function checkCreatable(file: string): void {
  for (let name = file; ; name = path.dirname(name)) {
    const length = process.platform === 'linux' ? Buffer.byteLength(path.basename(name)) : path.basename(name).length;
    if (length > LONGEST_NAME_BYTES) throw fault('ENAMETOOLONG');
    const folder = path.dirname(name);
    const stats = fs.statSync(folder, { throwIfNoEntry: false });
    if (stats && !stats.isDirectory()) throw fault('ENOTDIR');
    if (stats || folder === name) {
      fs.accessSync(folder, fs.constants.W_OK | fs.constants.X_OK);
      return;
    }
  }
}
