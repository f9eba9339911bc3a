import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { contentDigest, displayName } from '@resultdoc/disk';
import type { ResolvedInput } from '@resultdoc/runtime';
import type { Dependency, Probe } from '@resultdoc/xml';
import { answerTo } from '@resultdoc/xml';
import { type Digests, isDigest } from '../digests.js';
import type { Ledger } from '../ledger.js';
import { homeOf, withoutHome } from '../manifest/home.js';
import type { Entry } from './entries.js';
import { describeChange, fileChange, unseenReason } from './reasons.js';

export type Identity = Pick<Entry, 'content' | 'setting'>;

/** Judges whether what an input gave before is what it would give now. */
export class Freshness {
  readonly #manifestFolder: string;
  readonly #spelled: ReturnType<typeof withoutHome>;
  readonly #digests: Digests;
  readonly #ledger: Ledger;
  readonly #isWatched: boolean;
  /** Entries share the objects of their dependencies, so each is judged once. */
  readonly #changes = new Map<Dependency, string | undefined>();

  /** A watcher shows what an edit does, so it keeps a page that differs only in the time of day. */
  constructor(manifestFolder: string, digests: Digests, ledger: Ledger, isWatched: boolean) {
    this.#isWatched = isWatched;
    this.#manifestFolder = manifestFolder;
    this.#spelled = withoutHome(homeOf(manifestFolder));
    this.#digests = digests;
    this.#ledger = ledger;
  }

  /** To be asked before the input is read. */
  identityOf(input: ResolvedInput | undefined, baseUri: URL | undefined): Identity {
    const parts = [this.#spelled(input?.uri?.href), input?.json, input?.stem, this.#spelled(baseUri?.href)];
    const setting = contentDigest(JSON.stringify(input?.page ? [...parts, input.page.digest] : parts));
    if (!input || input.data !== undefined) return { content: contentDigest(input?.data ?? ''), setting };
    const file = input.stream ? input.storedIn : input.uri;
    const answer = file && this.#digests.of(fileURLToPath(file));
    return { content: answer && isDigest(answer) ? answer : null, setting };
  }

  /** Undefined if the input need not run. */
  reasonToRun(
    input: ResolvedInput | undefined,
    baseUri: URL | undefined,
    entry: Entry | undefined,
  ): string | undefined {
    const { content, setting } = this.identityOf(input, baseUri);
    if (content === null) return unseenReason('it is read from a stream');
    if (!entry) return 'it is new, or did not succeed last time';
    if (entry.content !== content) return 'it has changed';
    if (entry.setting !== setting)
      return `${input?.page ? 'its stylesheet' : 'its URI, its type or its base output URI'} has changed`;
    for (const dependency of entry.dependencies) {
      if (!this.#changes.has(dependency)) this.#changes.set(dependency, this.#findChange(dependency));
      const change = this.#changes.get(dependency);
      if (change) return change;
    }
    const altered = this.#ledger.alteredResultOf(input?.name ?? '');
    if (altered) return fileChange(`its result ${displayName(altered)}`, '', this.#digests.of(altered));
    const isKept = !entry.pack || this.#digests.of(path.join(this.#manifestFolder, entry.pack[0])) === entry.pack[1];
    return isKept ? undefined : 'its part of the manifest is missing or damaged';
  }

  #findChange([key, before]: Dependency): string | undefined {
    const probe: Probe = JSON.parse(key);
    const now = probe[0] === 'file' ? this.#digests.of(probe[1]) : answerTo(probe);
    if (probe[0] === 'file' && now === 'device') return unseenReason(`${displayName(probe[1])} is a pipe or a device`);
    const isNeverFresh = probe[0] === 'unseen' || (probe[0] === 'time' && !this.#isWatched);
    return now === before && !isNeverFresh ? undefined : describeChange(probe, before, now);
  }
}
