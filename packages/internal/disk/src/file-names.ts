import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { systemCode } from './causes.js';

/** The scheme of a location that is written as a URL, in lower case. Undefined for a path. A drive letter is no scheme. */
export function schemeOf(location: string | URL): string | undefined {
  return /^([a-z][a-z\d+.-]+):/i.exec(String(location))?.[1]?.toLowerCase();
}

/** Whether a location is the URL of something other than a local file. A name such as `notes:2024.xml` is a path. */
export function isRemote(location: string | URL): boolean {
  const scheme = schemeOf(location);
  return scheme !== undefined && scheme !== 'file' && String(location).startsWith(':/', scheme.length);
}

export const workingFolder = (): URL => pathToFileURL(`${process.cwd()}/`);

/** A path or a file: URL, as an absolute path. */
export function toPath(location: string | URL): string {
  if (typeof location !== 'string') return fileURLToPath(location);
  // As in Java, file:a.xml is in the working folder.
  return schemeOf(location) === 'file' ? fileURLToPath(new URL(location, workingFolder())) : path.resolve(location);
}

/** None for a URI that is not that of a local file. */
export function pathsOf(uri: URL | string | undefined): string[] {
  try {
    return uri === undefined ? [] : [path.resolve(fileURLToPath(uri))];
  } catch {
    return [];
  }
}

/** Whether `file` is `folder` or lies below it. Both are absolute, and links are not followed. */
export function isInside(folder: string, file: string, paths: path.PlatformPath = path): boolean {
  const relative = paths.relative(folder, file);
  return relative !== '..' && !relative.startsWith(`..${paths.sep}`) && !paths.isAbsolute(relative);
}

/** A file as messages name it: relative to the working folder, if it lies there. */
export function displayName(location: string | URL): string {
  if (typeof location === 'string' ? /^jar:file:/.test(location) : location.protocol !== 'file:')
    return String(location);
  const file = toPath(location);
  return (isInside(process.cwd(), file) && path.relative(process.cwd(), file)) || file;
}

/** Where a path leads once every link in it is followed, whether or not its last parts exist yet. */
export function realLocation(file: string): string {
  return followLinks(file, 0);
}

function followLinks(file: string, hops: number): string {
  try {
    return fs.realpathSync.native(file);
  } catch (error) {
    const parent = path.dirname(file);
    if (systemCode(error) !== 'ENOENT' || parent === file || hops > 40) throw error;
    const real = path.join(followLinks(parent, hops), path.basename(file));
    const dangling = fs.lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink();
    return dangling ? followLinks(path.resolve(path.dirname(real), fs.readlinkSync(real)), hops + 1) : real;
  }
}
