import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { systemCode } from './causes.js';
import { rename } from './rename.js';

export const HOST = [...os.hostname()].reduce((hash, char) => (hash * 31 + char.charCodeAt(0)) >>> 0, 0).toString(36);
const TOKEN = Math.random().toString(36).slice(2, 8);
const PARTIAL = /^\.resultdoc-(\w+)-(\d+)-\w+\.tmp$/;
const DAY_MS = 86_400_000;

let count = 0;

/** A name in `folder` for a file that is not whole yet. It says whose it is, so that a later run can clear it. */
export function partialPath(folder: string): string {
  return `${folder}${path.sep}.resultdoc-${HOST}-${process.pid}-${TOKEN}${(count++).toString(36)}.tmp`;
}

function isAbandoned(file: string, host: string, pid: number): boolean {
  const age = Date.now() - fs.statSync(file).mtimeMs;
  if (host !== HOST) return age > DAY_MS;
  // In a container, every run may have the same process number.
  if (pid === process.pid) return age > process.uptime() * 1000 + 50;
  try {
    process.kill(pid, 0);
    return age > DAY_MS;
  } catch (error) {
    return systemCode(error) === 'ESRCH';
  }
}

/**
 * Removes the partial files that killed runs left in `folder`. A file that cannot be removed does no harm. Gives
 * whether the folder is known to hold nothing else.
 */
export function clearPartials(folder: string): boolean {
  let entries: fs.Dir;
  try {
    entries = fs.opendirSync(folder, { bufferSize: 1024 });
  } catch {
    return false;
  }
  let empty = true;
  for (let entry = entries.readSync(); entry; entry = entries.readSync()) {
    const [, host, pid] = PARTIAL.exec(entry.name) ?? [];
    empty &&= host !== undefined;
    const file = host && path.join(folder, entry.name);
    try {
      if (file && isAbandoned(file, host, Number(pid))) fs.rmSync(file, { recursive: true });
    } catch {}
  }
  entries.closeSync();
  return empty;
}

function writeNew(file: string, data: string | Uint8Array | Iterable<Uint8Array>): void {
  if (typeof data === 'string' || data instanceof Uint8Array) {
    fs.writeFileSync(file, data, { flag: 'wx', encoding: 'utf8' });
    return;
  }
  const descriptor = fs.openSync(file, 'wx');
  try {
    for (const chunk of data) fs.writeFileSync(descriptor, chunk);
  } finally {
    fs.closeSync(descriptor);
  }
}

/**
 * Writes a partial file, then lets `publish` give it its name. Nothing is left if either fails. The partial file
 * is made in `folder`, which must be on the same file system.
 */
export function writeWhole(
  file: string,
  data: string | Uint8Array | Iterable<Uint8Array>,
  publish: (partial: string, file: string) => void = rename,
  folder: string = path.dirname(file),
): void {
  const partial = partialPath(folder);
  try {
    writeNew(partial, data);
    publish(partial, file);
  } catch (error) {
    try {
      fs.unlinkSync(partial);
    } catch {}
    throw error;
  }
}
