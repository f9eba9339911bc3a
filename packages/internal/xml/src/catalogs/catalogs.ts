import { type Entry, type Family, type Match, type Read, readEntries } from './entries.js';
import { publicKey, unwrapped, uriKey } from './keys.js';

/** `ids` are the spellings of one system identifier or URI, which are looked up among the entries of `family`. */
interface Query {
  family: Family;
  ids: string[];
  publicId: string | undefined;
}

/** Null says that a delegation has failed, which ends the search. Undefined lets it go on. */
type Outcome = URL | null | undefined;

/**
 * The rest of the identifier may come from an input, so it leads neither out of the entry's folder nor to what is
 * hidden there.
 */
function rewritten(id: string, { key, target }: Entry): URL | undefined {
  const text = target.href + id.slice(key.length);
  const uri = URL.canParse(text) ? new URL(text) : undefined;
  const isHidden = /\/(?:\.|%2e)/i.test(uri?.href.slice(target.href.length - 1) ?? '');
  return uri?.href.startsWith(target.href) && !isHidden ? uri : undefined;
}

/** OASIS XML catalogs. Entries for URIs serve a system identifier that has none of its own, and the other way round. */
export class Catalogs {
  readonly #roots: URL[];
  readonly #read: Read;
  readonly #entries = new Map<string, Entry[]>();

  constructor(roots: URL[], read: Read) {
    this.#roots = roots;
    this.#read = read;
    for (const root of roots) this.#entries.set(root.href, readEntries(root, read));
  }

  /** `path` is how it is written from the root of a site, as in /xsl/page.xsl. */
  resolveUri(uri: URL, path = uri.href): URL | undefined {
    return this.#resolve(['uri', 'system'], [uri.href, path], undefined);
  }

  /** A system identifier is looked up as it is written, and then as the absolute URI that it stands for. */
  resolveExternal(systemId: string, absolute: URL | undefined, publicId: string | undefined): URL | undefined {
    return this.#resolve(['system', 'uri'], [systemId, absolute?.href ?? systemId], publicId);
  }

  #resolve([own, other]: [Family, Family], spellings: string[], given: string | undefined): URL | undefined {
    if (this.#roots.length === 0) return undefined;
    const wrapped = unwrapped(spellings[0] as string);
    const ids = wrapped === undefined ? [...new Set(spellings.map(uriKey))] : [];
    const publicId = given ?? wrapped;
    return (
      this.#search(this.#roots, { family: own, ids, publicId: publicId && publicKey(publicId) }, new Set()) ??
      this.#search(this.#roots, { family: other, ids, publicId: undefined }, new Set()) ??
      undefined
    );
  }

  #search(catalogs: URL[], query: Query, seen: Set<string>): Outcome {
    for (const catalog of catalogs) {
      const visit = JSON.stringify([catalog, query]);
      if (seen.has(visit)) continue;
      seen.add(visit);
      const outcome = this.#lookUp(this.#loadEntries(catalog), query, seen);
      if (outcome !== undefined) return outcome;
    }
    return undefined;
  }

  /** In the order that the standard gives. */
  #lookUp(entries: Entry[], query: Query, seen: Set<string>): Outcome {
    const { family, ids, publicId } = query;
    const matching = (wanted: Family, match: Match, test: (entry: Entry) => boolean): Entry[] =>
      entries.filter((entry) => entry.family === wanted && entry.match === match && test(entry));
    const delegate = (to: Entry[], narrower: Query): Outcome =>
      this.#search(
        to.map(({ target }) => target),
        narrower,
        seen,
      ) ?? null;

    for (const id of ids) {
      const [whole] = matching(family, 'whole', ({ key }) => key === id);
      const [rewrite] = matching(family, 'rewrite', ({ key }) => id.startsWith(key));
      const [suffix] = matching(family, 'suffix', ({ key }) => id.endsWith(key));
      const found = whole?.target ?? (rewrite && rewritten(id, rewrite)) ?? suffix?.target;
      if (found) return found;
    }
    const delegates = matching(family, 'delegate', ({ key }) => ids.some((id) => id.startsWith(key)));
    if (delegates.length > 0) return delegate(delegates, { ...query, publicId: undefined });

    if (publicId) {
      const serves = ({ yieldsToSystem }: Entry): boolean => ids.length === 0 || !yieldsToSystem;
      const [whole] = matching('public', 'whole', (entry) => serves(entry) && entry.key === publicId);
      if (whole) return whole.target;
      const others = matching('public', 'delegate', (entry) => serves(entry) && publicId.startsWith(entry.key));
      if (others.length > 0) return delegate(others, { ...query, ids: [] });
    }
    return this.#search(
      entries.filter(({ match }) => match === 'next').map(({ target }) => target),
      query,
      seen,
    );
  }

  #loadEntries(catalog: URL): Entry[] {
    let entries = this.#entries.get(catalog.href);
    if (!entries) {
      try {
        entries = readEntries(catalog, this.#read);
      } catch {
        // The standard has a catalog that another one names, and that cannot be read, count as empty.
        entries = [];
      }
      this.#entries.set(catalog.href, entries);
    }
    return entries;
  }
}
