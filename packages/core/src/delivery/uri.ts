import { ResultDocError } from '../contract/reports-and-errors.js';

/** Names that need neither escaping nor normalising, which is nearly all of them. */
const PLAIN = /^[\w-][\w.-]*(?:\/[\w-][\w.-]*)*$/;
const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const DRIVE = /^[a-z]:[\\/]/i;
const CONTROL = /\p{Cc}/u;
const HINT = 'pass the part that comes from data through encode-for-uri()';

function unusable(href: string, why: string): ResultDocError {
  return new ResultDocError('SXRD0001', `Cannot use "${href}" as a result URI: ${why}`);
}

/** Escapes one segment of a path, in the one spelling that URIs are compared in. */
export function encodeSegment(name: string): string {
  return encodeURI(name).replace(/[?#/]/g, encodeURIComponent);
}

export function encodePath(path: string): string {
  return path.split('/').map(encodeSegment).join('/');
}

function decodeSegment(segment: string, href: string): string {
  let name: string;
  try {
    name = decodeURIComponent(segment.replace(/%(?![\da-f]{2})/gi, '%25'));
  } catch {
    throw unusable(href, `its percent escapes are not UTF-8; ${HINT}`);
  }
  if (name.includes('/')) throw unusable(href, 'a name cannot hold an escaped slash; replace it with translate()');
  if (CONTROL.test(name)) throw unusable(href, 'it holds a control character');
  return name;
}

/** To a web server, these may mean something else than their escapes do. */
const RESERVED = /([!$&'()*+,;=:@]|%(?:2[146-9ABC]|3[ABD]|40))/i;

const isWeb = ({ protocol }: URL): boolean => protocol === 'http:' || protocol === 'https:';

/** Encodes a path of plain names as a URI path below `base`. */
export function encodePathFor(path: string, base: URL): string {
  return isWeb(base) ? path.split('/').map(encodeURIComponent).join('/') : encodePath(path);
}

/** Gives each spelling of a URI the same text: escapes, dots and doubled slashes. */
export function normalise(uri: URL, href: string = uri.href): URL {
  if (!uri.pathname.startsWith('/')) return uri;
  if (PLAIN.test(uri.pathname.replace(/^\/|\/$/g, ''))) return new URL(uri);
  const segments = uri.pathname.replace(/\/{2,}/g, '/').split('/');
  const result = new URL(uri);
  const respelt = (text: string): string => encodeSegment(decodeSegment(text, href));
  const keepingReserved = (segment: string): string =>
    segment
      .split(RESERVED)
      .map((part, index) => (index % 2 === 0 ? respelt(part) : part.toUpperCase()))
      .join('');
  result.pathname = segments.map(isWeb(uri) ? keepingReserved : respelt).join('/');
  return result;
}

/** The URI of the folder that holds `base`, or `base` itself if it ends in a slash. */
export function folderOf(base: URL): string {
  const text = base.search || base.hash ? base.href.replace(/[?#].*/, '') : base.href;
  return text.slice(0, text.lastIndexOf('/') + 1);
}

/** Whether an href is its own path below any base's folder. */
export const isPlainHref = (href: string): boolean => PLAIN.test(href);

/** Resolves an href against a normalised base. */
export function resolveHref(href: string, base: URL | undefined): URL {
  if (base?.pathname.startsWith('/') && PLAIN.test(href)) return new URL(folderOf(base) + href);

  const trimmed = href.replace(/^[ \t\r\n]+|[ \t\r\n]+$/g, '');
  if (CONTROL.test(trimmed)) throw unusable(href, 'it holds a line break or another control character');
  const reference = DRIVE.test(trimmed) ? `file:///${trimmed}` : trimmed;
  const scheme = SCHEME.exec(reference)?.[0].toLowerCase();
  if (!scheme && !base) {
    const what = href === '' ? 'The principal result' : `The relative href "${href}"`;
    throw new ResultDocError(
      'SXRD0002',
      `${what} needs a base output URI: set baseOutputUri, or the resolver's baseUri`,
    );
  }
  const namesFile = !scheme || scheme === 'file:' || (scheme === base?.protocol && base.pathname.startsWith('/'));
  if (namesFile && /[?#]/.test(reference)) {
    throw unusable(href, `"#" starts a fragment and "?" a query, which would cut the name short; ${HINT}`);
  }
  const text = namesFile ? reference.replaceAll('\\', '/') : reference;
  if (!URL.canParse(text, base?.href)) throw unusable(href, 'it is not a URI');
  return normalise(new URL(text, base), href);
}

/** The decoded path of `uri` below the folder of `base`, if it lies there. */
export function relativePath(uri: URL, base: URL | undefined): string | undefined {
  const folder = base && folderOf(base);
  if (!folder || !uri.href.startsWith(folder) || !uri.pathname.startsWith('/')) return undefined;
  const rest = uri.href.slice(folder.length);
  return rest.includes('%') ? decodeURIComponent(rest) : rest;
}

/** A URI that is read, as a result's URI would spell it. */
export function readKey(uri: URL): string {
  try {
    return normalise(uri).href;
  } catch {
    // No result can have this URI, so any key will do.
    return uri.href;
  }
}
