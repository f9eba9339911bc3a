// What kind of item a member of a collection becomes, by the rules of Saxon for Java.
import fs from 'node:fs';

export type ItemKind = 'xml' | 'text' | 'json' | 'binary';

const XML = 'application/xml';
const BINARY = 'application/binary';

const BY_EXTENSION = new Map([
  ...['xml', 'xsl', 'xslt', 'xsd'].map((extension) => [extension, XML] as const),
  ['html', 'text/html'],
  ['htm', 'text/html'],
  ['xhtml', 'application/xhtml+xml'],
  ['atom', 'application/atom+xml'],
  ['txt', 'text/plain'],
  ['json', 'application/json'],
]);

function startsAsXml(uri: URL): boolean {
  const head = Buffer.alloc(16);
  try {
    const descriptor = fs.openSync(uri, 'r');
    fs.readSync(descriptor, head);
    fs.closeSync(descriptor);
  } catch {
    // Reading it as XML will say what is wrong.
    return true;
  }
  // The zeros are those of UTF-16.
  return /^(?:\xef\xbb\xbf|\xfe\xff|\xff\xfe)?<(?:\?xml|!)/.test(head.toString('latin1').replaceAll('\0', ''));
}

export function contentTypeOf(uri: URL): string {
  const extension = /\.([^./]+?)(?:\.gz)?$/.exec(uri.pathname)?.[1]?.toLowerCase() ?? '';
  return BY_EXTENSION.get(extension) ?? (startsAsXml(uri) ? XML : BINARY);
}

export function kindOf(contentType: string): ItemKind {
  const type = contentType.replace(/;.*/s, '').trim().toLowerCase();
  if (/[/+]xml$/.test(type) || type === 'text/html') return 'xml';
  if (/[/+]json$/.test(type)) return 'json';
  return type.startsWith('text/') ? 'text' : 'binary';
}
