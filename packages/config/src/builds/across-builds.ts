// What keeps the builds of one command from undoing each other's results. In a folder, their records do that.
import type { AnyResolver } from '@resultdoc/core';
import { toResolver } from '@resultdoc/core';
import { resolversIn } from '@resultdoc/core/internal';
import { destinationKeysOf, type OpenDestination } from '../resolvers/pipeline.js';
import type { Settings } from '../settings.js';
import type { ChosenBuild } from './named-builds.js';
import { SharedResolver } from './shared-resolver.js';
import { WrittenNames } from './written-names.js';

interface Shared {
  resolver: SharedResolver;
  written: WrittenNames;
}

const writesFiles = (resolver: AnyResolver): boolean =>
  resolversIn(toResolver(resolver)).some(({ baseUri, ifExists }) => baseUri?.protocol === 'file:' && ifExists);

const isRemote = (resolver: AnyResolver): boolean => /^(?:s3|https?):/.test(toResolver(resolver).baseUri?.href ?? '');

export class AcrossBuilds {
  readonly #users = new Map<unknown, number>();
  readonly #shared = new Map<unknown, Shared>();
  readonly #remote = new WrittenNames();
  readonly #signal: AbortSignal;

  /** `all` has the settings of each build. */
  constructor(all: Settings[], signal: AbortSignal) {
    this.#signal = signal;
    for (const key of all.flatMap((settings) => [...destinationKeysOf(settings)]))
      this.#users.set(key, (this.#users.get(key) ?? 0) + 1);
  }

  createOpener({ name: build, subfolders = [] }: ChosenBuild, { ifExists }: Settings): OpenDestination {
    return async (create, key) => {
      if (!this.#shared.has(key)) {
        const [created, users] = [await create(), this.#users.get(key) ?? 1];
        if (users === 1 || writesFiles(created))
          return isRemote(created) && !ifExists ? this.#remote.guard(created, { build }) : created;
        this.#shared.set(key, {
          resolver: new SharedResolver(created, users, this.#signal),
          written: new WrittenNames(),
        });
      }
      const { resolver, written } = this.#shared.get(key) as Shared;
      const own = resolver.forBuild(subfolders);
      return own.handlesRepeats ? own : written.guard(own, { build, subfolders });
    };
  }

  async close(): Promise<void> {
    for (const { resolver } of this.#shared.values()) await resolver.close();
  }
}
