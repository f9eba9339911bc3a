import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { Probe } from '@resultdoc/xml';

export interface Digester {
  add(data: string | Uint8Array): void;
  end(): string;
}

/** 132 bits of SHA-256. Records of builds hold these. */
export function digester(): Digester {
  const hash = createHash('sha256');
  return { add: (data) => void hash.update(data), end: () => hash.digest('base64url').slice(0, 22) };
}

export function contentDigest(data: string | Uint8Array): string {
  const digest = digester();
  digest.add(data);
  return digest.end();
}

/** Undefined if there is nothing at the path that can be reached. */
export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function kindOf(stats: Pick<fs.Stats, 'isFile' | 'isDirectory'> | undefined): string {
  if (!stats) return 'absent';
  if (stats.isFile()) return 'file';
  return stats.isDirectory() ? 'folder' : 'device';
}

/** The digest of a file, or else a word that says why it has none. */
export function fileAnswer(file: string, stats: fs.Stats | undefined): string {
  if (!stats?.isFile()) return kindOf(stats);
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(file, 'r');
    const digest = digester();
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

function listing(folder: string, files: RegExp, withFolders: boolean): string {
  try {
    const lines = fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const kind = kindOf(entry.isSymbolicLink() ? statOf(path.join(folder, entry.name)) : entry);
      return (kind === 'folder' ? withFolders : files.test(entry.name)) ? `${kind} ${entry.name}` : [];
    });
    return contentDigest(lines.sort().join('/'));
  } catch {
    return 'unreadable';
  }
}

/** What a probe finds now. */
export function answerTo(probe: Probe): string {
  switch (probe[0]) {
    case 'file':
      return fileAnswer(probe[1], statOf(probe[1]));
    case 'kind':
      return kindOf(statOf(probe[1]));
    case 'size':
      return String(statOf(probe[1])?.size ?? 'absent');
    case 'stat': {
      const stats = statOf(probe[1]);
      return stats ? `${stats.size} ${stats.mtimeMs} ${stats.mode} ${stats.ino}` : 'absent';
    }
    case 'listing':
      return listing(probe[1], new RegExp(probe[2], probe[3]), probe[4]);
    case 'environment':
      // It may be a secret.
      return contentDigest(JSON.stringify(process.env[probe[1]] ?? null));
    case 'today':
      return new Date().toDateString();
    case 'time':
    case 'unseen':
      return '';
  }
}
