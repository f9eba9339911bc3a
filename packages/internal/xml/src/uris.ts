import { pathToFileURL } from 'node:url';
import { ResultDocError } from '@resultdoc/core';
import { isRemote, schemeOf, toPath, workingFolder } from '@resultdoc/disk';

/** As in Java, `file:a.xml` and `jar:file:a.zip!/b.xml` start from the working folder, and not from a base URI. */
export const startsInWorkingFolder = (reference: string): boolean => /^(?:jar:)?file:(?![/\\]|[a-z]:)/i.test(reference);

/** The zip that a jar: URI names, and the path in it, which is still escaped. Undefined for any other URI. */
export function zipPartOf({ href }: URL): { zip: URL; path: string } | undefined {
  const [, zip = '', path = ''] = /^jar:(.*?)!\/([^#]*)/s.exec(href) ?? [];
  return URL.canParse(zip) ? { zip: new URL(zip, workingFolder()), path } : undefined;
}

/** The local file that holds what a URI names, or else the URI itself. */
export const storedAt = (uri: URL): URL => zipPartOf(uri)?.zip ?? uri;

/** Whether it is a file on this machine, or a part of one. */
export function isLocal(uri: URL): boolean {
  const { protocol, host } = storedAt(uri);
  return protocol === 'file:' && (!host || process.platform === 'win32');
}

export const onlyLocalFiles = (name: string): ResultDocError =>
  new ResultDocError('RDIN0004', `Cannot read ${name}: only local files are read. Map it to one with \`catalogs\``);

/** To a URL, a jar: URI has no folders. This gives it the one spelling that a file's URL would have. */
function inZip(zip: URL, reference: string, basePath = ''): URL {
  const { pathname, hash } = new URL(reference, `file:///${basePath}`);
  return new URL(`jar:${zip.href}!${pathname}${hash}`);
}

/** A reference as a URL, where it may have been written as a Windows path. */
export function resolveReference(reference: string, base: URL): URL | undefined {
  const text = /^[a-z]:[\\/]/i.test(reference) ? `file:///${reference}` : reference;
  const outer = base.protocol === 'jar:' && !URL.canParse(text) ? zipPartOf(base) : undefined;
  if (outer) return URL.canParse(text, 'file:///') ? inZip(outer.zip, text, outer.path) : undefined;
  const from = startsInWorkingFolder(text) ? workingFolder() : base;
  const uri = URL.canParse(text, from.href) ? new URL(text, from) : undefined;
  const part = uri?.protocol === 'jar:' ? zipPartOf(uri) : undefined;
  return part ? inZip(part.zip, `./${part.path}${uri?.hash}`) : uri;
}

export const isInZip = (location: string | URL): boolean => /^jar:.*!\//is.test(String(location));

/** A path or a URI, as a user gives one. */
export function toUri(location: string | URL): URL {
  if (isInZip(location)) return resolveReference(String(location), workingFolder()) ?? pathToFileURL(String(location));
  if (isRemote(location)) return new URL(location);
  const isUrl = location instanceof URL || schemeOf(location) === 'file';
  return new URL(isUrl ? new URL(location).hash : '', pathToFileURL(toPath(location)));
}

const driveOf = ({ pathname }: URL): string | undefined => /^\/\w:/.exec(pathname)?.[0];

/** A reference that leads from `base` to `uri`. It is relative wherever it can be, so that it names no machine's folders. */
export function relativeReference(uri: URL, base: URL): string {
  const [part, basePart] = [uri, base].map(zipPartOf);
  if (part && part.zip.href === basePart?.zip.href)
    return relativeReference(new URL(`file:///${part.path}`), new URL(`file:///${basePart.path}`));
  const hasSameRoot = uri.protocol === base.protocol && uri.host === base.host && driveOf(uri) === driveOf(base);
  if (!hasSameRoot || !uri.pathname.startsWith('/')) return uri.href;
  const from = base.pathname.split('/').slice(0, -1);
  const to = uri.pathname.split('/');
  let shared = 0;
  while (shared < from.length && shared < to.length - 1 && from[shared] === to[shared]) shared++;
  const path = '../'.repeat(from.length - shared) + to.slice(shared).join('/');
  // A colon in the first segment would be read as the end of a scheme.
  return (/^$|^[^/]*:/.test(path) ? `./${path}` : path) + uri.search;
}
