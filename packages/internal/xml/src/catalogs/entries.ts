import { attributeOf, baseOf, IGNORE, type XmlHandler } from '../events.js';
import { resolveReference } from '../uris.js';
import { publicKey, uriKey } from './keys.js';

const CATALOG = 'urn:oasis:names:tc:entity:xmlns:xml:catalog';

/** What an entry is looked up by. */
export type Family = 'system' | 'uri' | 'public';
export type Match = 'whole' | 'rewrite' | 'suffix' | 'delegate' | 'next';

/** For each kind of entry: also the attribute that it matches with, and the one that it leads to. */
const KINDS = new Map<string, [Family, Match, key: string, target: string]>([
  ['system', ['system', 'whole', 'systemId', 'uri']],
  ['rewriteSystem', ['system', 'rewrite', 'systemIdStartString', 'rewritePrefix']],
  ['systemSuffix', ['system', 'suffix', 'systemIdSuffix', 'uri']],
  ['delegateSystem', ['system', 'delegate', 'systemIdStartString', 'catalog']],
  ['uri', ['uri', 'whole', 'name', 'uri']],
  ['rewriteURI', ['uri', 'rewrite', 'uriStartString', 'rewritePrefix']],
  ['uriSuffix', ['uri', 'suffix', 'uriSuffix', 'uri']],
  ['delegateURI', ['uri', 'delegate', 'uriStartString', 'catalog']],
  ['public', ['public', 'whole', 'publicId', 'uri']],
  ['delegatePublic', ['public', 'delegate', 'publicIdStartString', 'catalog']],
  ['nextCatalog', ['system', 'next', '', 'catalog']],
]);

export interface Entry {
  family: Family;
  match: Match;
  key: string;
  target: URL;
  /** Under prefer="system", a public entry serves only where there is no system identifier. */
  yieldsToSystem: boolean;
}

export type Read = (uri: URL, handler: XmlHandler) => void;

function keysOf(family: Family, match: Match, written: string, base: URL): string[] {
  if (family === 'public') return [publicKey(written)];
  // A relative name matches as it is written, and also the file of that name beside the catalog.
  const beside = match === 'whole' ? resolveReference(written.trim(), base)?.href : undefined;
  return [uriKey(written), ...(beside ? [uriKey(beside)] : [])];
}

/** The entries of a catalog. Longer keys come first, and those of one length are in the order of the file. */
export function readEntries(uri: URL, read: Read): Entry[] {
  const entries: Entry[] = [];
  const context = [{ base: uri, prefer: 'public' }];
  read(uri, {
    ...IGNORE,
    open(element) {
      const outer = context.at(-1) as (typeof context)[0];
      const own = { base: baseOf(element, outer.base), prefer: attributeOf(element, 'prefer') ?? outer.prefer };
      context.push(own);
      const kind = element.uri === CATALOG && KINDS.get(element.local);
      if (!kind) return;
      const [family, match, keyName, targetName] = kind;
      const written = attributeOf(element, targetName);
      const target = written ? resolveReference(written, own.base) : undefined;
      if (!target) return;
      for (const key of keysOf(family, match, attributeOf(element, keyName) ?? '', own.base))
        entries.push({ family, match, key, target, yieldsToSystem: own.prefer === 'system' });
    },
    close: () => void context.pop(),
  });
  return entries.sort((a, b) => b.key.length - a.key.length);
}
