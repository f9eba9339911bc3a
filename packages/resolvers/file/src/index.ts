import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { IfExists, ResultDocument, ResultDocumentResolver, RunContext, WriteStatus } from '@resultdoc/core';
import { ResultDocError } from '@resultdoc/core';
import {
  asFolder,
  checkIfExists,
  displayName,
  fileCause,
  makersOf,
  overwritesReadError,
  perRun,
  realLocation,
  toPath,
  unwritable,
} from '@resultdoc/core/internal';
import { Aliases } from './aliases.js';
import { type Folder, Folders } from './folders.js';
import { keepsExisting, store } from './store.js';
import { uriToPath } from './uri-to-path.js';

export interface FileResolverOptions {
  /** The base output URI, and the folder that results may not leave. Default: the working folder. */
  directory?: string | URL | undefined;
  /** More folders that results may be written in. */
  allowDirectories?: ReadonlyArray<string | URL> | undefined;
  /** Default: `'overwrite'`, which reads a file of the same size to leave it alone if it is identical. */
  ifExists?: IfExists | undefined;
  /** Make every check and report what would happen, but change nothing. */
  dryRun?: boolean | undefined;
  /** Remove the partial files of killed runs, which lists each folder written in once a run. Default: true. */
  clearDebris?: boolean | undefined;
}

interface Target {
  folder: Folder;
  real: string;
  existing: fs.Stats | undefined;
}

function locate(file: string, folders: Folders, aliases: Aliases): Target {
  const cut = file.lastIndexOf(path.sep) + 1;
  const folder = folders.find(path.dirname(file), file);
  const real = (folder.real.endsWith(path.sep) ? folder.real : folder.real + path.sep) + file.slice(cut);
  // A rename replaces a link rather than follow it, so it is safe not to look where nothing should be.
  const existing = folder.wasEmpty && !aliases.has(real) ? undefined : fs.lstatSync(real, { throwIfNoEntry: false });
  return existing?.isSymbolicLink() ? locate(realLocation(real), folders, aliases) : { folder, real, existing };
}

/**
 * Writes each result to a file, making folders as needed. Writes are synchronous: for small files that is
 * several times faster than the thread pool, and it keeps one file open at a time.
 */
export function fileResolver(options: FileResolverOptions = {}): ResultDocumentResolver {
  const directory = toPath(options.directory ?? '.');
  const roots = [directory, ...[options.allowDirectories ?? []].flat().map((folder) => toPath(folder))];
  const policy = checkIfExists(options.ifExists);
  const stateOf = perRun(() => ({ folders: new Folders(roots, options.clearDebris ?? true), aliases: new Aliases() }));

  function write(file: string, document: ResultDocument, run: RunContext): WriteStatus {
    const { folders, aliases } = stateOf(run);
    const { folder, real, existing } = locate(file, folders, aliases);
    if (existing) {
      if (!existing.isFile()) throw unwritable(displayName(file), 'a folder or a device has that name');
      if (run.hasRead(pathToFileURL(real))) throw overwritesReadError(displayName(real));
      aliases.check(file, real);
    }
    if (!options.dryRun) folders.prepare(folder);
    const kept = existing && keepsExisting(real, existing, document.bytes, policy);
    // Node writes a string in one call, and bytes in three.
    const data = makersOf(document) && !makersOf(document)?.bytes ? document.text : document.bytes;
    const status = kept ?? (options.dryRun ? 'written' : store(real, existing, data, policy));
    aliases.add(file, real);
    return status;
  }

  return {
    baseUri: asFolder(pathToFileURL(directory)),
    resolve({ uri, run }) {
      const file = uriToPath(uri);
      return {
        write(document) {
          try {
            return write(file, document, run);
          } catch (error) {
            throw error instanceof ResultDocError ? error : unwritable(displayName(file), fileCause(error), error);
          }
        },
      };
    },
  };
}

export default fileResolver;
