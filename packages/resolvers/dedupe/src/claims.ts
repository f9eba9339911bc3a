import { CompactMap } from '@resultdoc/compact-map';
import type { Awaitable } from '@resultdoc/core';

export interface Claim {
  /** The input, and the record of it, that claimed the URI. */
  writer: string;
  /** The digest of the document's content, under the `identical` policy. */
  digest?: string | undefined;
}

/** Remembers which URIs are taken. A store that outlives a run carries the policy across runs. */
export interface ClaimStore {
  /** In one atomic step: gives the claim that holds `uri`, or else stores this one and gives undefined. */
  claim(uri: string, claim: Claim): Awaitable<Claim | undefined>;
  /** Frees a URI whose document was not delivered, so that a later one can have it. */
  release(uri: string): Awaitable<void>;
  /** Counts one more repeat of `uri`, and gives the count. Without it, `rename` tries each suffix from 2. */
  countRepeat?(uri: string): Awaitable<number>;
}

/** A store in memory. Share one between resolvers, or runs, of one process. */
export function memoryClaims(): ClaimStore {
  const claims = new CompactMap();
  const repeats = new CompactMap();
  return {
    claim(uri, { writer, digest = '' }) {
      const held = claims.get(uri);
      if (!held) {
        claims.set(uri, `${digest} ${writer}`);
        return undefined;
      }
      const space = held.indexOf(' ');
      return { digest: held.slice(0, space) || undefined, writer: held.slice(space + 1) };
    },
    release: (uri) => claims.set(uri, ''),
    countRepeat(uri) {
      const count = Number(repeats.get(uri) ?? 0) + 1;
      repeats.set(uri, String(count));
      return count;
    },
  };
}
