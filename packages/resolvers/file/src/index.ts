import { pathToFileURL } from 'node:url';
import {
  type Awaitable,
  asFolder,
  checkIfExists,
  checkOptions,
  type IfExists,
  perRun,
  ResultDocError,
  type ResultDocumentResolver,
  unwritable,
} from '@resultdoc/core';
import { displayName, fileCause, toPath } from '@resultdoc/disk';
import { FileWriter, type WriterSettings } from './file-writer.js';
import { uriToPath } from './uri-to-path.js';
import { WRITES_AT_ONCE } from './write-behind.js';

export interface FileResolverOptions {
  /** The base output URI, and the folder that results may not leave. Default: the working folder. */
  directory?: string | URL | undefined;
  /** More folders that results may be written in. */
  allowDirectories?: ReadonlyArray<string | URL> | undefined;
  /** Default: `'overwrite'`, which reads a file of the same size to leave it alone if it is identical. */
  ifExists?: IfExists | undefined;
  /** Make every check and report what would happen, but change nothing. */
  dryRun?: boolean | undefined;
  /**
   * Remove the partial files of killed runs. To find them, each folder that is written in is listed once. Default:
   * true.
   */
  clearDebris?: boolean | undefined;
  /** After a thousand new files, leave the system calls for further small ones to threads. Default: true. */
  thread?: boolean | undefined;
}

function explain(file: string, error: unknown): never {
  throw error instanceof ResultDocError ? error : unwritable(displayName(file), fileCause(error), error);
}

function explained<T>(file: string, action: () => Awaitable<T>): Awaitable<T> {
  try {
    const outcome = action();
    return outcome instanceof Promise ? outcome.catch((error) => explain(file, error)) : outcome;
  } catch (error) {
    return explain(file, error);
  }
}

/** Writes each result to a file, whole or not at all, making folders as needed. At most three files are open at once. */
export function fileResolver(options: FileResolverOptions = {}): ResultDocumentResolver {
  checkOptions('fileResolver', options, {
    directory: 'any',
    allowDirectories: 'any',
    ifExists: 'any',
    dryRun: 'boolean',
    clearDebris: 'boolean',
    thread: 'boolean',
  });
  const { dryRun = false, clearDebris = true, thread = true } = options;
  const directory = toPath(options.directory ?? '.');
  const roots = [directory, ...[options.allowDirectories ?? []].flat().map((folder) => toPath(folder))];
  const settings: WriterSettings = { roots, policy: checkIfExists(options.ifExists), dryRun, clearDebris, thread };
  const writerOf = perRun((run) => new FileWriter(settings, run));

  const resolver: ResultDocumentResolver = {
    baseUri: asFolder(pathToFileURL(directory)),
    concurrency: WRITES_AT_ONCE,
    ifExists: settings.policy,
    open({ files }) {
      for (const root of roots) files?.addFolder(root, settings.policy === 'overwrite' ? resolver : undefined);
    },
    check(request) {
      const file = uriToPath(request.uri);
      explained(file, () => writerOf(request.run).check(file, request));
    },
    resolve(request) {
      const file = uriToPath(request.uri);
      return { write: (document) => explained(file, () => writerOf(request.run).write(file, document, request)) };
    },
    close: ({ run }) => writerOf(run).close(),
  };
  return resolver;
}

export default fileResolver;
