import os from 'node:os';
import path from 'node:path';

/** Where resultdoc keeps what can be thrown away. False if the user has no such folder. */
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
