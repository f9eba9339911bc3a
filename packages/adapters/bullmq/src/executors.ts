import { type Form, ResultDocError } from '@resultdoc/core';
import { defaultCacheFolder, hexDigest } from '@resultdoc/disk';
import { Executor, loadFunctions } from '@resultdoc/runtime/jobs';
import { type Permissions, permittedFunctions } from './permissions.js';
import type { RunStore } from './run-store.js';
import type { RunSpec } from './spec.js';

const IDLE_MS = 30_000;

interface Entry {
  executor: Promise<Executor>;
  users: number;
  timer?: NodeJS.Timeout;
}

/** A worker's threads for each run that it is serving, so that a stylesheet is fetched and loaded once. */
export class Executors {
  readonly #threads: number;
  readonly #permissions: Permissions;
  readonly #entries = new Map<string, Entry>();

  constructor(threads: number, permissions: Permissions) {
    this.#threads = threads;
    this.#permissions = permissions;
  }

  async use<T>(
    store: RunStore,
    spec: RunSpec,
    forms: readonly Form[],
    action: (executor: Executor) => Promise<T>,
  ): Promise<T> {
    const entry = this.#entries.get(store.id) ?? { executor: this.#create(store, spec, forms), users: 0 };
    this.#entries.set(store.id, entry);
    entry.users++;
    clearTimeout(entry.timer);
    try {
      return await action(await entry.executor);
    } finally {
      if (--entry.users === 0) entry.timer = setTimeout(() => this.#drop(store.id), IDLE_MS).unref();
    }
  }

  async close(): Promise<void> {
    await Promise.all([...this.#entries.keys()].map((id) => this.#drop(id)));
  }

  async #drop(id: string): Promise<void> {
    const entry = this.#entries.get(id);
    this.#entries.delete(id);
    await entry?.executor.then((executor) => executor.close()).catch(() => {});
  }

  async #create(store: RunStore, spec: RunSpec, forms: readonly Form[]): Promise<Executor> {
    const text = await store.stylesheet(spec.stylesheet);
    if (!text || hexDigest(text) !== spec.stylesheet)
      throw new ResultDocError('RDQU0003', 'The compiled stylesheet in Redis is missing or damaged');
    const { source: functions, callFunction } = await loadFunctions(permittedFunctions(spec, this.#permissions));
    // The work always goes to other threads, because this one must stay free to renew the locks of its jobs.
    return new Executor(
      { ...spec.job, compiled: JSON.parse(text), forms, functions, cacheFolder: defaultCacheFolder() },
      { jobs: this.#threads, neverInline: true },
      callFunction,
    );
  }
}
