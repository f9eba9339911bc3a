import type { Claim, ClaimStore } from '@resultdoc/resolver-dedupe';
import type { ClaimChanges, RunStore } from './run-store.js';

/**
 * The claims of a run, as one job sees them during its turn. Its own stay here until they are committed with
 * its decisions, so a worker that dies first leaves none behind.
 */
export class RedisClaims implements ClaimStore {
  readonly #store: RunStore;
  readonly #known = new Map<string, string | null>();
  readonly #claims = new Map<string, string>();
  readonly #repeats = new Map<string, string>();

  constructor(store: RunStore) {
    this.#store = store;
  }

  /** Saves a round trip for each URI. */
  async fetch(uris: string[]): Promise<void> {
    const held = await this.#store.values('claims', uris);
    for (const [index, uri] of uris.entries()) this.#known.set(uri, held[index] ?? null);
  }

  async holder(uri: string): Promise<Claim | undefined> {
    if (!this.#known.has(uri)) await this.fetch([uri]);
    const held = this.#claims.get(uri) ?? this.#known.get(uri);
    return held ? JSON.parse(held) : undefined;
  }

  async claim(uri: string, claim: Claim): Promise<Claim | undefined> {
    const held = await this.holder(uri);
    if (!held) this.#claims.set(uri, JSON.stringify(claim));
    return held;
  }

  release(uri: string): void {
    this.#claims.delete(uri);
  }

  async countRepeat(uri: string): Promise<number> {
    const count = Number(this.#repeats.get(uri) ?? (await this.#store.values('repeats', [uri]))[0] ?? 0) + 1;
    this.#repeats.set(uri, String(count));
    return count;
  }

  changes(stops: boolean): ClaimChanges {
    return { claims: Object.fromEntries(this.#claims), repeats: Object.fromEntries(this.#repeats), stops };
  }
}
