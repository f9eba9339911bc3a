/** A reference as a URL, where it may have been written as a Windows path. */
export function resolveReference(reference: string, base: URL): URL | undefined {
  const text = /^[a-z]:[\\/]/i.test(reference) ? `file:///${reference}` : reference;
  return URL.canParse(text, base.href) ? new URL(text, base) : undefined;
}

const driveOf = ({ pathname }: URL): string | undefined => /^\/\w:/.exec(pathname)?.[0];

/** A reference that leads from `base` to `uri`. It is relative wherever it can be, so that it names no machine's folders. */
export function relativeReference(uri: URL, base: URL): string {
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
