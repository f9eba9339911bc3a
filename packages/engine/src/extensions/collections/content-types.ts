// What kind of item a member of a collection becomes, by the rules of Saxon for Java.
import { readStart } from '@resultdoc/disk';
import type { XmlReader } from '@resultdoc/xml';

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

const HEAD_BYTES = 16;

/** The first bytes of a file, or of a part of a zip, as Latin-1. */
export function headOf(uri: URL, reader: XmlReader): string {
  const head = uri.protocol === 'jar:' ? reader.contentOf(uri).subarray(0, HEAD_BYTES) : readStart(uri, HEAD_BYTES);
  return Buffer.from(head).toString('latin1');
}

function startsAsXml(uri: URL, reader: XmlReader): boolean {
  try {
    // The zeros are those of UTF-16.
    return /^(?:\xef\xbb\xbf|\xfe\xff|\xff\xfe)?<(?:\?xml|!)/.test(headOf(uri, reader).replaceAll('\0', ''));
  } catch {
    // Reading it as XML will say what is wrong.
    return true;
  }
}

export function contentTypeOf(uri: URL, reader: XmlReader): string {
  const extension = /\.([^./]+?)(?:\.gz)?$/.exec(uri.pathname)?.[1]?.toLowerCase() ?? '';
  return BY_EXTENSION.get(extension) ?? (startsAsXml(uri, reader) ? XML : BINARY);
}

export function kindOf(contentType: string): ItemKind {
  const type = contentType.replace(/;.*/s, '').trim().toLowerCase();
  if (/[/+]xml$/.test(type) || type === 'text/html') return 'xml';
  if (/[/+]json$/.test(type)) return 'json';
  return type.startsWith('text/') ? 'text' : 'binary';
}
