import fs from 'node:fs';
import path from 'node:path';
import { type Branch, type Content, encodePath, invalidOption, ResultDocError } from '@resultdoc/core';
import { binaryProperties, createContent, type Run } from '@resultdoc/core/internal';
import { displayName, isInside, toPath } from '@resultdoc/disk';
import { binaryMakers, unreadable } from '@resultdoc/xml';
import { type Digests, isDigest } from './digests.js';
import type { Copy } from './options.js';

/** Other hidden files, such as .htaccess, may well be meant. */
const NEVER_COPIED = /^\.(?:git|DS_Store|resultdoc(?:-.*\.tmp)?)$/;
const CHUNK_BYTES = 1 << 20;

export interface CopiedFile {
  file: string;
  /** Below the output. */
  name: string;
}

export interface Copies {
  files: CopiedFile[];
  emptyFolders: string[];
}

function checkCopy(copy: Copy): void {
  const { from, to = '', ...rest } = copy ?? {};
  const isLocation = from instanceof URL || (typeof from === 'string' && from !== '');
  if (!isLocation || typeof to !== 'string' || Object.keys(rest).length > 0)
    throw invalidOption('Each entry of copy has "from", a file or a folder, and perhaps "to", a path below the output');
  if (path.win32.isAbsolute(to) || to.split(/[/\\]/).includes('..'))
    throw invalidOption(`The "to" of a copy must be a path below the output, and "${to}" is not`);
}

/** `above` has the real paths of the folders that lead here, so that a link back to one of them ends the descent. */
function listFiles(folder: string, output: string | undefined, above: string[]): string[] {
  const real = fs.realpathSync(folder);
  if (above.includes(real)) return [];
  return fs
    .readdirSync(folder)
    .sort()
    .flatMap((name) => {
      const file = path.join(folder, name);
      if (NEVER_COPIED.test(name) || file === output) return [];
      const stats = fs.statSync(file);
      if (stats.isDirectory()) return listFiles(file, output, [...above, real]).map((rest) => `${name}/${rest}`);
      return stats.isFile() ? name : [];
    });
}

function listCopies({ from, to = '' }: Copy, output: string | undefined): CopiedFile[] {
  const source = toPath(from);
  const target = to.replaceAll('\\', '/');
  try {
    if (!fs.statSync(source).isDirectory()) {
      const isFolderName = /(?:^|\/)\.?$/.test(target);
      return [{ file: source, name: isFolderName ? path.posix.join(target, path.basename(source)) : target }];
    }
    const names = listFiles(source, output && isInside(source, output) ? output : undefined, []);
    return names.map((name) => ({ file: path.join(source, name), name: path.posix.join(target, name) }));
  } catch (error) {
    const { path: missing = source } = error as NodeJS.ErrnoException;
    throw unreadable(`${displayName(missing)}, which is to be copied`, error);
  }
}

/** Lists the files. `output` is left out if it lies in a folder that is copied. */
export function filesToCopy(copies: readonly Copy[], output: string | undefined): Copies {
  if (!Array.isArray(copies)) throw invalidOption('copy must be an array of { from, to }');
  for (const copy of copies) checkCopy(copy);
  const listed = copies.map((copy: Copy) => ({ from: toPath(copy.from), files: listCopies(copy, output) }));
  return {
    files: listed.flatMap(({ files }) => files),
    emptyFolders: listed.filter(({ files }) => files.length === 0).map(({ from }) => from),
  };
}

function* chunksOfFile(file: string): Generator<Uint8Array> {
  const descriptor = fs.openSync(file, 'r');
  try {
    for (;;) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const length = fs.readSync(descriptor, chunk);
      if (length === 0) return;
      yield chunk.subarray(0, length);
    }
  } finally {
    fs.closeSync(descriptor);
  }
}

function contentOfFile(file: string, digests: Digests): Content {
  const digest = digests.of(file);
  if (!isDigest(digest)) throw new ResultDocError('RDIN0001', `Cannot copy ${displayName(file)}: it is ${digest}`);
  const isLarge = fs.statSync(file).size > CHUNK_BYTES;
  const chunks = isLarge ? () => chunksOfFile(file) : undefined;
  return createContent({ ...binaryMakers(() => fs.readFileSync(file)), chunks, digest });
}

export interface Copying {
  files: CopiedFile[];
  baseUri: URL | undefined;
  digests: Digests;
}

/** Gives each file to the resolver as a result. */
export async function deliverCopies({ files, baseUri, digests }: Copying, delivery: Branch, run: Run): Promise<void> {
  for (const { file, name } of files) {
    if (run.stopped) return;
    const source = displayName(file);
    try {
      const content = contentOfFile(file, digests);
      const href = `./${encodePath(name)}`;
      await delivery.deliver([
        { href, baseUri, properties: binaryProperties(name), principal: false, source, content },
      ]);
    } catch (error) {
      run.fail(unreadable(source, error));
    }
  }
}
