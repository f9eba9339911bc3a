// Digests of content. Build manifests store them, so their form must not change.
import type { Hash } from 'node:crypto';
import fs from 'node:fs';

/** Loading node:crypto takes a few milliseconds, which a run that only splits need not spend. */
const sha256 = (): Hash => process.getBuiltinModule('node:crypto').createHash('sha256');

export interface Hasher {
  add(data: string | Uint8Array): void;
  end(): string;
}

/** 132 bits of SHA-256. */
export function createHasher(): Hasher {
  const hash = sha256();
  return { add: (data) => void hash.update(data), end: () => hash.digest('base64url').slice(0, 22) };
}

export function contentDigest(data: string | Uint8Array): string {
  const digest = createHasher();
  digest.add(data);
  return digest.end();
}

/** All of a SHA-256, in hex. */
export const hexDigest = (data: string | Uint8Array): string => sha256().update(data).digest('hex');

/** Undefined if there is nothing at the path that can be reached. */
export function tryStat(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function fileKind(stats: Pick<fs.Stats, 'isFile' | 'isDirectory'> | undefined): string {
  if (!stats) return 'absent';
  if (stats.isFile()) return 'file';
  return stats.isDirectory() ? 'folder' : 'device';
}

/** The digest of a file, or else a word that says why it has none. */
export function fileDigest(file: string, stats: fs.Stats | undefined): string {
  if (!stats?.isFile()) return fileKind(stats);
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(file, 'r');
    const digest = createHasher();
    const buffer = Buffer.allocUnsafe(Math.min(stats.size + 1, 1 << 20));
    for (let length = fs.readSync(descriptor, buffer); length > 0; length = fs.readSync(descriptor, buffer))
      digest.add(buffer.subarray(0, length));
    return digest.end();
  } catch {
    return 'unreadable';
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}
