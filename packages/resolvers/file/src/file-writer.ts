import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Awaitable, IfExists, ResultDocument, ResultRequest, RunContext, WriteStatus } from '@resultdoc/core';
import { checkNotRead, chunksOf, dataOf, unwritable } from '@resultdoc/core';
import { checkCreatable, displayName, realLocation } from '@resultdoc/disk';
import { Aliases } from './aliases.js';
import { DryFiles } from './dry-files.js';
import { Folders } from './folders.js';
import { keepsExisting, store } from './store.js';
import { WriteBehind } from './write-behind.js';

export interface WriterSettings {
  roots: string[];
  policy: IfExists;
  dryRun: boolean;
  clearDebris: boolean;
  thread: boolean;
}

/** Writes the files of one run. */
export class FileWriter {
  readonly #settings: WriterSettings;
  readonly #run: RunContext;
  readonly #folders: Folders;
  readonly #aliases = new Aliases();
  readonly #dryFiles = new DryFiles();
  readonly #behind: WriteBehind | undefined;

  constructor(settings: WriterSettings, run: RunContext) {
    this.#settings = { ...settings, dryRun: settings.dryRun || run.files?.dryRun === true };
    this.#run = run;
    this.#folders = new Folders(settings.roots, settings.clearDebris);
    this.#behind = settings.thread && settings.policy === 'overwrite' ? new WriteBehind() : undefined;
  }

  check(file: string, { principal }: ResultRequest): void {
    this.#folders.find(file, file, principal);
  }

  /** `target` differs from `file` once a link has been followed. */
  write(file: string, document: ResultDocument, request: ResultRequest, target: string = file): Awaitable<WriteStatus> {
    const { policy, dryRun } = this.#settings;
    const { files } = this.#run;
    const { source, principal } = request;
    const folder = this.#folders.find(target, file, principal);
    const name = target.slice(target.lastIndexOf(path.sep) + 1);
    const real = folder.real.endsWith(path.sep) ? folder.real + name : folder.real + path.sep + name;

    const key = this.#aliases.keyOf(real);
    const hasAlias = this.#aliases.has(key);
    const underWay = hasAlias && this.#behind?.settled();
    if (underWay) return underWay.then(() => this.write(file, document, request, target));
    if (policy === 'overwrite' && !hasAlias && files?.holds(real, document, source)) {
      if (real !== file) checkNotRead(this.#run, pathToFileURL(real), displayName(real));
      this.#aliases.add(key, file, false);
      return 'unchanged';
    }
    // In a folder that was empty, we need not look for a file. If a link has appeared there, the rename replaces it and
    // does not follow it.
    const existing = folder.wasEmpty && !hasAlias ? undefined : fs.lstatSync(real, { throwIfNoEntry: false });
    if (existing?.isSymbolicLink()) return this.write(file, document, request, realLocation(real));
    if (existing) {
      if (!existing.isFile()) throw unwritable(displayName(file), 'a folder or a device has that name');
      checkNotRead(this.#run, pathToFileURL(real), displayName(real));
      this.#aliases.check(file, real);
    }
    this.#aliases.add(key, file, hasAlias);

    if (dryRun) this.#dryFiles.add(real, file);
    else this.#folders.prepare(folder);
    if (!files) return this.#store(real, name, existing, document);
    if (!dryRun) return files.track(real, document, source, () => this.#store(real, name, existing, document));
    files.track(real, document, source, () => 'skipped');
    return this.#store(real, name, existing, document);
  }

  close(): Promise<void> | undefined {
    return this.#behind?.close();
  }

  #store(real: string, name: string, existing: fs.Stats | undefined, document: ResultDocument): Awaitable<WriteStatus> {
    const { policy, dryRun } = this.#settings;
    const data = chunksOf(document) ?? dataOf(document);
    const kept = existing && keepsExisting(real, existing, data, policy);
    if (kept) return kept;
    if (dryRun) {
      checkCreatable(real);
      return 'written';
    }
    const isWhole = typeof data === 'string' || data instanceof Uint8Array;
    return (
      (!existing && isWhole && this.#behind?.offer(real, name.length, data)) || store(real, existing, data, policy)
    );
  }
}
