// What keeps the builds of one command from undoing each other's results. In a folder, their records do that.
import { createHash } from 'node:crypto';
import { type AnyResolver, chunksOf, dataOf, ResultDocError, type ResultDocument, wrapResolver } from '@resultdoc/core';
import { resolversIn, toResolver } from '@resultdoc/core/internal';
import { destinationKeysOf, type OpenDestination } from '../pipeline.js';
import type { Settings } from '../settings.js';
import type { ChosenBuild } from './named-builds.js';
import { SharedResolver } from './shared-resolver.js';

/** By the name of a result. */
type Written = Map<string, { build: string | undefined; digest: string }>;

interface Shared {
  resolver: SharedResolver;
  written: Written;
}

const writesFiles = (resolver: AnyResolver): boolean =>
  resolversIn(toResolver(resolver)).some(({ baseUri, ifExists }) => baseUri?.protocol === 'file:' && ifExists);

const isRemote = (resolver: AnyResolver): boolean => /^(?:s3|https?):/.test(toResolver(resolver).baseUri?.href ?? '');

function digestOf(document: ResultDocument): string {
  const hash = createHash('sha256');
  for (const chunk of chunksOf(document) ?? [dataOf(document)]) hash.update(chunk);
  return hash.digest('base64');
}

/** Passes over what another build has written, and refuses other content under that name. */
function refusingClashes(
  next: AnyResolver,
  written: Written,
  { name: build, subfolders = [] }: ChosenBuild,
  isShared: boolean,
): AnyResolver {
  return wrapResolver(next, (result) => {
    const { uri, path, document } = result;
    const name = isShared && path !== undefined ? [...subfolders, path].join('/') : uri.href;
    const [earlier, digest] = [written.get(name), digestOf(document)];
    if (!earlier) written.set(name, { build, digest });
    if (!earlier || earlier.build === build) return result;
    if (earlier.digest === digest) return [];
    const fact = `${name} is also a result of the build ${earlier.build}, with other content`;
    const otherWay = isShared ? '' : ', or set "ifExists" in the later build to say which is to win';
    throw new ResultDocError('XTDE1490', `${fact}. Give one of them another name${otherWay}`);
  });
}

export class AcrossBuilds {
  readonly #users = new Map<unknown, number>();
  readonly #shared = new Map<unknown, Shared>();
  readonly #remote: Written = new Map();
  readonly #signal: AbortSignal;

  /** `all` has the settings of each build. */
  constructor(all: Settings[], signal: AbortSignal) {
    this.#signal = signal;
    for (const key of all.flatMap((settings) => [...destinationKeysOf(settings)]))
      this.#users.set(key, (this.#users.get(key) ?? 0) + 1);
  }

  openerFor(build: ChosenBuild, { ifExists }: Settings): OpenDestination {
    return async (create, key) => {
      if (!this.#shared.has(key)) {
        const [created, users] = [await create(), this.#users.get(key) ?? 1];
        if (users === 1 || writesFiles(created))
          return isRemote(created) && !ifExists ? refusingClashes(created, this.#remote, build, false) : created;
        this.#shared.set(key, { resolver: new SharedResolver(created, users, this.#signal), written: new Map() });
      }
      const { resolver, written } = this.#shared.get(key) as Shared;
      const own = resolver.forBuild(build.subfolders ?? []);
      return own.handlesRepeats ? own : refusingClashes(own, written, build, true);
    };
  }

  async close(): Promise<void> {
    for (const { resolver } of this.#shared.values()) await resolver.close();
  }
}
