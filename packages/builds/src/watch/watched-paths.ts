import fs from 'node:fs';
import path from 'node:path';
import { ResultDocError } from '@resultdoc/core';
import { isInside, toPath, tryStat } from '@resultdoc/disk';
import type { PackageOptions } from '@resultdoc/runtime';
import { parseGlob, realOrGiven } from '@resultdoc/runtime';
import { baseOf } from '../build.js';
import type { BuildRun } from '../build-run.js';
import type { BuildOptions } from '../options.js';
import { isOwnLog } from './log-detector.js';

const NEVER_WATCHED = /^(?:node_modules|\.git|\.resultdoc(?:-.*\.tmp)?)$/;

const isFolder = (file: string): boolean => tryStat(file)?.isDirectory() === true;

function tryReadFolder(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function nearestFolder(file: string): string {
  return isFolder(file) || path.dirname(file) === file ? file : nearestFolder(path.dirname(file));
}

/** The files and folders whose change may call for a rebuild. */
export class WatchedPaths {
  /** Files and folders that matter themselves, whether or not they exist. */
  readonly #paths = new Set<string>();
  /** The paths that existed, and were read. */
  readonly #read = new Set<string>();
  /** Folders in which any entry matters, and those for which that holds at any depth. */
  readonly #listed = new Set<string>();
  readonly #trees = new Set<string>();
  /** What the builds write themselves, which must not start them again. */
  readonly written = new Set<string>();
  readonly #outputs = new Set<string>();
  /** After a failure, it is not known what would correct it. */
  #isOpenEnded = false;

  addFile(location: string | URL): void {
    if (location instanceof URL && location.protocol !== 'file:') return;
    // A watched path changes too when a folder on the way to it comes or goes, or when the target of a link does.
    for (const spelling of [toPath(location), realOrGiven(toPath(location))])
      for (let file = spelling; !this.#paths.has(file); file = path.dirname(file)) this.#paths.add(file);
  }

  /** What can be told before a build runs. */
  addOptions(options: BuildOptions): void {
    const { stylesheet, inputs, render, copy = [], catalogs = [], packages = [] } = options;
    const given = [
      stylesheet,
      inputs,
      render,
      catalogs,
      [packages].flat().map((each) => (each as Partial<PackageOptions>)?.file ?? each),
      Array.isArray(copy) ? copy.map((each) => each?.from) : [],
    ].flat();
    for (const each of given) {
      const location = (each as { path?: string | URL } | undefined)?.path ?? each;
      if (location instanceof URL || (typeof location === 'string' && !/^\s*</.test(location)))
        this.#addSource(location);
    }
    const base = baseOf(options);
    if (base?.protocol === 'file:') this.#addOutput(toPath(base));
    if (options.stateDirectory) this.#addOutput(toPath(options.stateDirectory));
  }

  addRun({ reads, probes, ledger, pruned }: BuildRun): void {
    for (const uri of reads) {
      if (!uri.startsWith('file:')) continue;
      this.addFile(uri);
      this.#read.add(toPath(uri));
    }
    for (const probe of probes) {
      if (probe[0] === 'today' || probe[0] === 'time' || probe[0] === 'environment' || probe[0] === 'unseen') continue;
      this.addFile(probe[1]);
      if (probe[0] === 'listing') this.#listed.add(probe[1]);
    }
    for (const folder of ledger.folders) this.#addOutput(folder);
    for (const file of [...ledger.paths(), ...pruned]) this.written.add(file);
  }

  /** A run that failed may not have read all that it needs, so the paths of the run before are watched as well. */
  addFailure(error: unknown, earlier: WatchedPaths | undefined): void {
    this.#isOpenEnded = true;
    const file = error instanceof ResultDocError ? (error.module ?? error.file) : undefined;
    if (file) this.addFile(file);
    if (!earlier) return;
    for (const each of earlier.#paths) this.#paths.add(each);
    for (const each of earlier.#listed) this.#listed.add(each);
    for (const each of earlier.#trees) this.#trees.add(each);
  }

  /** Whether a build is known to depend on a path. Others matter only because of the folder that they are in. */
  isKnown(file: string): boolean {
    return this.#paths.has(file);
  }

  matters(file: string): boolean {
    if (this.written.has(file) || NEVER_WATCHED.test(path.basename(file))) return false;
    if (this.#paths.has(file)) return true;
    if (this.written.has(realOrGiven(file)) || this.#outputs.has(file) || isOwnLog(file)) return false;
    return this.#isOpenEnded || this.#listed.has(path.dirname(file)) || this.#isInTree(file);
  }

  /** For a folder that nobody watched: whether something in it that matters has changed since a time. */
  hasChanged(folder: string, since: number): boolean {
    const isLater = (file: string): boolean => (tryStat(file)?.ctimeMs ?? 0) >= since;
    if (!isFolder(folder)) return true;
    if (isLater(folder)) {
      if (this.#listed.has(folder) || this.#isInTree(folder)) return true;
      if ([...this.#read].some((file) => path.dirname(file) === folder && !tryStat(file))) return true;
    }
    const files = tryReadFolder(folder).flatMap((entry) => (entry.isDirectory() ? [] : path.join(folder, entry.name)));
    return files.some((file) => isLater(file) && this.matters(file));
  }

  /** The folders to watch, each without those below it. An editor that saves by renaming ends a watch on the file itself. */
  folders(): string[] {
    const parents = new Set([...this.#paths].map((file) => path.dirname(file)));
    const leaves = [...this.#paths].filter((file) => !parents.has(file)).map((file) => path.dirname(file));
    const near = [...new Set([...leaves, ...this.#listed])].map(nearestFolder);
    return [...new Set([...near, ...[...this.#trees].flatMap((tree) => this.#listFolders(tree))])].sort();
  }

  #isInTree(file: string): boolean {
    return [...this.#trees].some((tree) => isInside(tree, file));
  }

  #addSource(location: string | URL): void {
    if (location instanceof URL && location.protocol !== 'file:') return;
    const file = toPath(location);
    const glob = typeof location === 'string' && !tryStat(file) ? parseGlob(location) : undefined;
    const start = glob?.folder ?? file;
    this.addFile(start);
    if (glob || isFolder(start)) this.#trees.add(start);
  }

  #addOutput(folder: string): void {
    this.#outputs.add(path.resolve(folder)).add(realOrGiven(folder));
  }

  /** Links are followed, as they are for inputs. `seen` has the real paths of the folders that are watched already. */
  #listFolders(folder: string, seen = new Set<string>()): string[] {
    const real = realOrGiven(folder);
    if (!isFolder(folder) || seen.has(real)) return [];
    seen.add(real);
    const entries = tryReadFolder(folder).filter(({ name }) => !NEVER_WATCHED.test(name));
    const folders = entries.filter((entry) => entry.isDirectory());
    const links = entries.filter((entry) => entry.isSymbolicLink());
    const inside = [...folders, ...links].flatMap(({ name }) => {
      const child = path.join(folder, name);
      const target = realOrGiven(child);
      return this.#outputs.has(target) || isInside(target, real) ? [] : this.#listFolders(child, seen);
    });
    return [folder, ...inside];
  }
}
