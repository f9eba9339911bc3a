import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { clearPartials, hexDigest, lock, rename, writeWhole } from '@resultdoc/disk';

const ENTRY = /^[\da-f]{40}\.entry$/;
const KEPT_MS = 30 * 86_400_000;
const DIGEST_LENGTH = 64;

/** Null for a file that cannot be read. */
export function digestOfFile(uri: string): string | null {
  try {
    return hexDigest(fs.readFileSync(new URL(uri)));
  } catch {
    return null;
  }
}

/** Entries are run as code, so only one that nobody but this user and root could have written is taken. */
function isTrusted({ uid, mode }: fs.Stats): boolean {
  const user = process.geteuid?.();
  return user === undefined || ((uid === user || uid === 0) && (mode & 0o022) === 0);
}

/** The digest covers the key, so that whoever can rename an entry cannot make it pass for another. */
const sealOf = (key: string, data: string | Uint8Array): string =>
  createHash('sha256').update(key).update('\0').update(data).digest('hex');

function publishUnwritable(partial: string, file: string): void {
  fs.chmodSync(partial, fs.statSync(partial).mode & 0o644);
  rename(partial, file);
}

/**
 * A folder of entries that may vanish at any time. A damaged entry counts as missing, and a failure to store one is
 * ignored.
 */
export class CacheFolder {
  /** Set once an entry has been passed over because it is not trusted. */
  warning: string | undefined;
  readonly #folder: string | false;

  constructor(folder: string | false) {
    this.#folder = folder;
  }

  get(key: string): Buffer | undefined {
    if (!this.#folder) return undefined;
    try {
      const entry = this.#read(this.#fileOf(this.#folder, key));
      const data = entry?.subarray(DIGEST_LENGTH);
      return data && entry?.toString('latin1', 0, DIGEST_LENGTH) === sealOf(key, data) ? data : undefined;
    } catch {
      return undefined;
    }
  }

  set(key: string, data: string | Uint8Array): void {
    const folder = this.#folder;
    if (!folder) return;
    try {
      fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
      const entry = Buffer.concat([Buffer.from(sealOf(key, data)), Buffer.from(data)]);
      writeWhole(this.#fileOf(folder, key), entry, publishUnwritable);
      if (Math.random() < 0.05) this.#prune(folder);
    } catch {}
  }

  /**
   * Waits until no other run works on this key, and gives the function that releases the lock. After any error, it goes
   * on without the lock.
   */
  async lock(key: string, signal: AbortSignal | undefined, onWait: () => void): Promise<() => void> {
    if (!this.#folder) return () => {};
    const claims = `${this.#fileOf(this.#folder, key)}.turns`;
    try {
      fs.mkdirSync(claims, { recursive: true, mode: 0o700 });
      // Another user could otherwise keep this run waiting.
      if (!isTrusted(fs.lstatSync(claims))) return () => {};
      const unlock = await lock(claims, signal, (isForAnother) => isForAnother && onWait());
      return () => {
        unlock();
        // This fails while another run has a lock file there. A run that is between two tries stops waiting, and finds
        // the entry.
        fs.rmdir(claims, () => {});
      };
    } catch {
      signal?.throwIfAborted();
      return () => {};
    }
  }

  /** The file that is judged is the one that is open. A link is not followed, and a pipe is not waited for. */
  #read(file: string): Buffer | undefined {
    const { O_RDONLY, O_NOFOLLOW = 0, O_NONBLOCK = 0 } = fs.constants;
    const descriptor = fs.openSync(file, O_RDONLY | O_NOFOLLOW | O_NONBLOCK);
    try {
      if (isTrusted(fs.fstatSync(descriptor))) return fs.readFileSync(descriptor);
      this.warning = `The cache in ${path.dirname(file)} has entries that another user wrote or could change. They are ignored, because entries are run as code. Name a folder of your own in RESULTDOC_CACHE_DIR`;
      return undefined;
    } finally {
      fs.closeSync(descriptor);
    }
  }

  #fileOf(folder: string, key: string): string {
    return path.join(folder, `${hexDigest(key).slice(0, 40)}.entry`);
  }

  #prune(folder: string): void {
    clearPartials(folder);
    for (const name of fs.readdirSync(folder).filter((entry) => ENTRY.test(entry))) {
      const { atimeMs, mtimeMs } = fs.statSync(path.join(folder, name));
      if (Date.now() - Math.max(atimeMs, mtimeMs) > KEPT_MS) fs.unlinkSync(path.join(folder, name));
    }
  }
}
