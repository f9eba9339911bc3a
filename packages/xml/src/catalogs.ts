import { attributeOf, baseOf, IGNORE, normalizeSpace, type XmlHandler } from './events.js';

const CATALOG = 'urn:oasis:names:tc:entity:xmlns:xml:catalog';

type Match = 'whole' | 'rewrite' | 'suffix' | 'delegate' | 'next';

/** For each kind of entry: how it matches, the attribute that it matches with, and the one that it leads to. */
const KINDS = new Map<string, [match: Match, key: string, target: string]>([
  ['system', ['whole', 'systemId', 'uri']],
  ['uri', ['whole', 'name', 'uri']],
  ['public', ['whole', 'publicId', 'uri']],
  ['rewriteSystem', ['rewrite', 'systemIdStartString', 'rewritePrefix']],
  ['rewriteURI', ['rewrite', 'uriStartString', 'rewritePrefix']],
  ['systemSuffix', ['suffix', 'systemIdSuffix', 'uri']],
  ['uriSuffix', ['suffix', 'uriSuffix', 'uri']],
  ['delegateSystem', ['delegate', 'systemIdStartString', 'catalog']],
  ['delegateURI', ['delegate', 'uriStartString', 'catalog']],
  ['delegatePublic', ['delegate', 'publicIdStartString', 'catalog']],
  ['nextCatalog', ['next', '', 'catalog']],
]);

interface Entry {
  match: Match;
  isPublic: boolean;
  key: string;
  target: URL;
}

type Read = (uri: URL, handler: XmlHandler) => void;

function readEntries(uri: URL, read: Read): Entry[] {
  const entries: Entry[] = [];
  const context = [{ base: uri, prefer: 'public' }];
  read(uri, {
    ...IGNORE,
    open(element) {
      const outer = context.at(-1) as (typeof context)[0];
      const own = { base: baseOf(element, outer.base), prefer: attributeOf(element, 'prefer') ?? outer.prefer };
      context.push(own);
      const [match, keyName = '', targetName = ''] = (element.uri === CATALOG && KINDS.get(element.local)) || [];
      const target = attributeOf(element, targetName);
      const isPublic = keyName.startsWith('public');
      // XML always gives a system identifier, so prefer="system" turns public entries off.
      if (!match || !target || !URL.canParse(target, own.base.href) || (isPublic && own.prefer === 'system')) return;
      const written = normalizeSpace(attributeOf(element, keyName) ?? '');
      const key =
        !isPublic && match === 'whole' && URL.canParse(written, own.base.href)
          ? new URL(written, own.base).href
          : written;
      entries.push({ match, isPublic, key, target: new URL(target, own.base) });
    },
    close: () => void context.pop(),
  });
  return entries.sort((a, b) => b.key.length - a.key.length);
}

function rewritten(id: string, { key, target }: Entry): URL | undefined {
  const uri = new URL(target.href + id.slice(key.length));
  return uri.href.startsWith(target.href) ? uri : undefined;
}

/** OASIS XML catalogs. Entries for system identifiers and for URIs serve alike. */
export class Catalogs {
  readonly #roots: URL[];
  readonly #read: Read;
  readonly #entries = new Map<string, Entry[]>();

  constructor(roots: URL[], read: Read) {
    this.#roots = roots;
    this.#read = read;
    for (const root of roots) this.#entries.set(root.href, readEntries(root, read));
  }

  resolve(systemId: string, publicId?: string): URL | undefined {
    return this.#search(this.#roots, systemId, publicId && normalizeSpace(publicId), new Set());
  }

  #search(
    catalogs: URL[],
    systemId: string | undefined,
    publicId: string | undefined,
    seen: Set<string>,
  ): URL | undefined {
    for (const catalog of catalogs) {
      const visit = `${catalog.href} ${systemId} ${publicId}`;
      if (seen.has(visit)) continue;
      seen.add(visit);
      const entries = this.#entriesOf(catalog);
      const next = entries.filter(({ match }) => match === 'next').map(({ target }) => target);
      const found =
        this.#lookUp(entries, systemId, false, seen) ??
        this.#lookUp(entries, publicId, true, seen) ??
        this.#search(next, systemId, publicId, seen);
      if (found) return found;
    }
    return undefined;
  }

  #lookUp(entries: Entry[], id: string | undefined, isPublic: boolean, seen: Set<string>): URL | undefined {
    if (!id) return undefined;
    const of = (match: Match, test: (key: string) => boolean): Entry[] =>
      entries.filter((entry) => entry.match === match && entry.isPublic === isPublic && test(entry.key));
    const [rewrite] = of('rewrite', (key) => id.startsWith(key));
    const delegates = of('delegate', (key) => id.startsWith(key)).map(({ target }) => target);
    return (
      of('whole', (key) => key === id)[0]?.target ??
      (rewrite && rewritten(id, rewrite)) ??
      of('suffix', (key) => id.endsWith(key))[0]?.target ??
      this.#search(delegates, isPublic ? undefined : id, isPublic ? id : undefined, seen)
    );
  }

  #entriesOf(catalog: URL): Entry[] {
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
