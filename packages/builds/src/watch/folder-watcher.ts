import path from 'node:path';
import { tryStat } from '@resultdoc/disk';
import type { FSWatcher } from 'chokidar';

export interface WatcherListeners {
  /** Whether a file is worth a watch of its own, where files get one. */
  matters(file: string): boolean;
  onChange(file: string): void;
  onError(error: unknown): void;
}

interface Watched {
  /** A folder that was removed and made again is another one. */
  identity: string;
  watcher: FSWatcher;
}

function identityOf(folder: string): string {
  const stats = tryStat(folder);
  return `${stats?.ino} ${stats?.birthtimeMs}`;
}

/**
 * The watch of a folder sees what happens to its files. It misses a file that is mounted into a container by itself, and
 * polling sees only what it is given. Elsewhere than on Linux, each watch of a file would hold a descriptor.
 */
const watchesFiles = (): boolean => process.platform === 'linux' || Boolean(process.env.CHOKIDAR_USEPOLLING);

/** Watches a set of folders that changes from one build to the next. */
export class FolderWatcher {
  readonly #listeners: WatcherListeners;
  readonly #watched = new Map<string, Watched>();

  constructor(listeners: WatcherListeners) {
    this.#listeners = listeners;
  }

  /** Gives the folders that were not watched until now. */
  async watch(folders: string[]): Promise<string[]> {
    const wanted = new Set(folders);
    for (const [folder, { identity, watcher }] of this.#watched) {
      if (wanted.has(folder) && identity === identityOf(folder)) continue;
      this.#watched.delete(folder);
      await watcher.close();
    }
    const added = folders.filter((folder) => !this.#watched.has(folder));
    await Promise.all(added.map((folder) => this.#start(folder)));
    return added;
  }

  async close(): Promise<void> {
    await this.watch([]);
  }

  async #start(folder: string): Promise<void> {
    const { matters, onChange, onError } = this.#listeners;
    const identity = identityOf(folder);
    const isWatched = (file: string): boolean => file === folder || (watchesFiles() && matters(file));
    const watcher = (await import('chokidar')).watch(folder, {
      depth: 0,
      ignoreInitial: true,
      atomic: false,
      ignorePermissionErrors: true,
      ignored: (file, stats) => stats !== undefined && !isWatched(path.resolve(file)),
    });
    this.#watched.set(folder, { identity, watcher });
    watcher.on('all', (_, file) => onChange(path.resolve(file)));
    // chokidar's own events leave out a change that comes within 50 ms of the one before. The raw ones leave out none.
    watcher.on('raw', (_, name, details) => {
      const { watchedPath = '' } = (details ?? {}) as { watchedPath?: string };
      if (path.resolve(watchedPath) === folder) onChange(path.resolve(folder, name ?? ''));
    });
    watcher.on('error', onError);
    await new Promise<void>((ready) => watcher.once('ready', ready));
  }
}
