// Looking at the size and times of every result is most of a small rebuild. This says which cannot have changed.
// It starts no rebuild, and uses Node's own watch, as chokidar would look at every file of a folder for each event in it.
import fs from 'node:fs';
import path from 'node:path';
import { identityOf } from './folder-watcher.js';

/** Watches are a limited resource, which the sources need more. */
const MOST_FOLDERS = 500;

interface Watched {
  identity: string;
  watcher: fs.FSWatcher;
  /** The names that have had an event since the last rebuild began. Undefined if any may have. */
  touched: Set<string> | undefined;
}

export class ResultWatcher {
  readonly #watched = new Map<string, Watched>();

  /** To be called when a rebuild begins. Gives the test of whether a file is as it was when the one before began. */
  begin(): (file: string) => boolean {
    const touchedIn = new Map<string, Set<string>>();
    for (const [folder, watched] of this.#watched) {
      if (watched.touched && watched.identity === identityOf(folder)) touchedIn.set(folder, watched.touched);
      watched.touched = new Set();
    }
    return (file) => {
      const slash = file.lastIndexOf(path.sep);
      return touchedIn.get(file.slice(0, slash))?.has(file.slice(slash + 1)) === false;
    };
  }

  watch(files: Iterable<string>): void {
    const folders = new Set(Array.from(files, (file) => file.slice(0, file.lastIndexOf(path.sep))));
    for (const [folder, { identity }] of this.#watched)
      if (!folders.has(folder) || identity !== identityOf(folder)) this.#end(folder);
    // Polling is for file systems that send no events.
    if (process.env.CHOKIDAR_USEPOLLING) return;
    for (const folder of folders)
      if (!this.#watched.has(folder) && this.#watched.size < MOST_FOLDERS) this.#start(folder);
  }

  close(): void {
    this.watch([]);
  }

  #start(folder: string): void {
    try {
      const watched: Watched = { identity: identityOf(folder), watcher: fs.watch(folder), touched: undefined };
      watched.watcher.on('change', (_, name) => {
        if (name) watched.touched?.add(String(name));
        else watched.touched = undefined;
      });
      watched.watcher.on('error', () => this.#end(folder));
      this.#watched.set(folder, watched);
    } catch {
      // Then its files are looked at each time.
    }
  }

  #end(folder: string): void {
    this.#watched.get(folder)?.watcher.close();
    this.#watched.delete(folder);
  }
}
