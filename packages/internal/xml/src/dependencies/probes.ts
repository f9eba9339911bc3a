import fs from 'node:fs';
import path from 'node:path';
import { contentDigest, fileDigest, fileKind, tryStat } from '@resultdoc/disk';
import type { Probe } from './tracker.js';

function listing(folder: string, files: RegExp, withFolders: boolean): string {
  try {
    const lines = fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const kind = fileKind(entry.isSymbolicLink() ? tryStat(path.join(folder, entry.name)) : entry);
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
      return fileDigest(probe[1], tryStat(probe[1]));
    case 'kind':
      return fileKind(tryStat(probe[1]));
    case 'size':
      return String(tryStat(probe[1])?.size ?? 'absent');
    case 'stat': {
      const stats = tryStat(probe[1]);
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
