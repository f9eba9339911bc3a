import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { clearPartials, writeWhole } from '@resultdoc/disk';

const ENTRY = /^[\da-f]{40}\.entry$/;
const KEPT_MS = 30 * 86_400_000;
const DIGEST_LENGTH = 64;

/** SHA-256, in hex. A queued run names its stylesheet by this, so it must not change. */
export function digest(data: string | Uint8Array): string {
  return createHash('sha256').update(data).digest('hex');
}

export function defaultCacheFolder(): string | false {
  const { RESULTDOC_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (RESULTDOC_CACHE_DIR) return path.resolve(RESULTDOC_CACHE_DIR);
  try {
    return path.resolve(XDG_CACHE_HOME || LOCALAPPDATA || path.join(os.homedir(), '.cache'), 'resultdoc');
  } catch {
    // A user without a home, as in some containers.
    return false;
  }
}

/**
 * A folder of entries that may vanish at any time. A damaged entry counts as missing, and a failure to store one is
 * ignored.
 */
export class CacheFolder {
  readonly #folder: string | false;

  constructor(folder: string | false) {
    this.#folder = folder;
  }

  get(key: string): Buffer | undefined {
    if (!this.#folder) return undefined;
    try {
      const entry = fs.readFileSync(this.#fileOf(this.#folder, key));
      const data = entry.subarray(DIGEST_LENGTH);
      return entry.toString('latin1', 0, DIGEST_LENGTH) === digest(data) ? data : undefined;
    } catch {
      return undefined;
    }
  }

  set(key: string, data: string | Uint8Array): void {
    const folder = this.#folder;
    if (!folder) return;
    try {
      // Entries are run as code, so they are for this user alone.
      fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
      writeWhole(this.#fileOf(folder, key), Buffer.concat([Buffer.from(digest(data)), Buffer.from(data)]));
      if (Math.random() < 0.05) this.#prune(folder);
    } catch {}
  }

  #fileOf(folder: string, key: string): string {
    return path.join(folder, `${digest(key).slice(0, 40)}.entry`);
  }

  #prune(folder: string): void {
    clearPartials(folder);
    for (const name of fs.readdirSync(folder).filter((entry) => ENTRY.test(entry))) {
      const { atimeMs, mtimeMs } = fs.statSync(path.join(folder, name));
      if (Date.now() - Math.max(atimeMs, mtimeMs) > KEPT_MS) fs.unlinkSync(path.join(folder, name));
    }
  }
}
