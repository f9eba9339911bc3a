import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { messageOf, systemCode } from './errors.js';
import { normalise } from './uri.js';

/** A path or a file: URL, as an absolute path. */
export function toPath(location: string | URL): string {
  const isUrl = typeof location !== 'string' || /^file:/i.test(location);
  return isUrl ? fileURLToPath(location) : path.resolve(location);
}

export function isInside(folder: string, file: string, paths: path.PlatformPath = path): boolean {
  const relative = paths.relative(folder, file);
  return relative !== '..' && !relative.startsWith(`..${paths.sep}`) && !paths.isAbsolute(relative);
}

/** A file as messages name it: relative to the working folder, if it lies there. */
export function displayName(location: string | URL): string {
  if (typeof location !== 'string' && location.protocol !== 'file:') return location.href;
  const file = toPath(location);
  return (isInside(process.cwd(), file) && path.relative(process.cwd(), file)) || file;
}

/** Where a path leads once every link in it is followed, whether or not its last parts exist yet. */
export function realLocation(file: string, hops = 0): string {
  try {
    return fs.realpathSync.native(file);
  } catch (error) {
    const parent = path.dirname(file);
    if (systemCode(error) !== 'ENOENT' || parent === file || hops > 40) throw error;
    const real = path.join(realLocation(parent, hops), path.basename(file));
    const dangling = fs.lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink();
    return dangling ? realLocation(path.resolve(path.dirname(real), fs.readlinkSync(real)), hops + 1) : real;
  }
}

/** A URI that is read, as a result's URI would spell it. */
export function readKey(uri: URL): string {
  try {
    return normalise(uri).href;
  } catch {
    // No result can have this URI, so any key will do.
    return uri.href;
  }
}

/** The keys that a file that is read goes by: as it was named, and where it really is. */
export function readKeys(uri: URL): string[] {
  try {
    const real = pathToFileURL(fs.realpathSync.native(uri));
    return (real.href === uri.href ? [uri] : [uri, real]).map(readKey);
  } catch {
    return [readKey(uri)];
  }
}

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is a file, not a folder',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EPIPE: 'the pipe is closed',
  EROFS: 'the file system is read-only',
  ENAMETOOLONG: 'the name is too long for the file system',
};

/** Why a file operation failed, without the system call and the temporary name that Node's message holds. */
export function fileCause(error: unknown): string {
  const code = systemCode(error) ?? '';
  return Object.hasOwn(CAUSES, code) ? `${CAUSES[code]} (${code})` : messageOf(error);
}
