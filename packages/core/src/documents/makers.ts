// Works out every form of a document from the one that a resolver gave.

import type { Node } from '@xmldom/xmldom';
import type {
  DocumentPart,
  DocumentSource,
  RawValue,
  RecordSpan,
  SerializationProperties,
  TreeDocument,
} from '../contract/document.js';
import { ResultDocError } from '../contract/reports-and-errors.js';
import { Decoder } from './decoder.js';
import { encode, encodingKey, isKnownEncoding, repertoireOf } from './encodings.js';
import { serializeTree } from './markup.js';
import { mediaTypeOf } from './media-types.js';
import { domText, parseTree } from './trees.js';

/** How to get each form of one document. A maker runs when its form is first read, and may throw then. */
export interface FormMakers {
  text?: (() => string) | undefined;
  /** Default: the text as UTF-8. */
  bytes?: (() => Uint8Array) | undefined;
  node?: (() => TreeDocument['node']) | undefined;
  value?: (() => RawValue) | undefined;
  /** The tree as XML text, where that is at hand without building it. */
  xml?: string | undefined;
  /** The bytes piece by piece, where they may be too many for memory. */
  chunks?: (() => Iterable<Uint8Array>) | undefined;
  part?: DocumentPart | undefined;
  recordSpans?: readonly RecordSpan[] | undefined;
  /** The digest of its bytes, where a build knows that without reading them. */
  digest?: string | undefined;
  /** What the forms are made under. */
  properties?: SerializationProperties | undefined;
}

export const XML_PROPERTIES: SerializationProperties = Object.freeze({
  method: 'xml',
  encoding: 'UTF-8',
  mediaType: 'application/xml',
  indent: false,
});

export const binaryProperties = (name: string): SerializationProperties => ({
  ...XML_PROPERTIES,
  method: 'binary',
  mediaType: mediaTypeOf(name),
});

const MARKS: Record<string, string> = { efbbbf: 'UTF-8', feff: 'UTF-16', fffe: 'UTF-16LE' };
const DECLARED = /^\s*<(?:\?xml\s[^>]*?encoding\s*=\s*["']|.*?<meta\s[^>]*?charset\s*=\s*["']?)([\w.:-]+)/is;

const isNode = (value: RawValue): value is Node => typeof (value as Node | null)?.cloneNode === 'function';

/** The encoding that a document states itself: by a byte-order mark, an XML declaration or a meta element. */
function statedEncoding({ text, bytes }: DocumentSource): string | undefined {
  if (text !== undefined) return DECLARED.exec(text.slice(0, 1024))?.[1];
  const head = Buffer.from(bytes?.subarray(0, 1024) ?? []);
  const [mark = ''] = /^(?:efbbbf|feff|fffe)/.exec(head.toString('hex', 0, 3)) ?? [];
  return MARKS[mark] ?? DECLARED.exec(head.toString('latin1'))?.[1];
}

function resolveProperties(source: DocumentSource, given: SerializationProperties): SerializationProperties {
  const found = given.method.endsWith('ml') ? statedEncoding(source) : undefined;
  const stated = found && isKnownEncoding(found) ? found : undefined;
  const encoding = source.encoding ?? stated ?? given.encoding;
  if (stated && encodingKey(stated) !== encodingKey(encoding))
    throw new ResultDocError('RDOP0002', `A document was given the encoding ${encoding}, but it declares ${stated}`);
  if (!isKnownEncoding(encoding)) throw new ResultDocError('SESU0007', `The encoding "${encoding}" is not supported`);
  return encoding === given.encoding ? given : { ...given, encoding };
}

function encodeWhole(text: string, { encoding, byteOrderMark }: SerializationProperties): Uint8Array {
  const repertoire = repertoireOf(encoding);
  for (const [character] of repertoire ? text.matchAll(/[^\0-\x7f]/gu) : []) {
    if (repertoire?.(character) !== 'lacking') continue;
    const advice = `In markup, write &#${character.codePointAt(0)}; instead`;
    throw new ResultDocError('SERE0008', `The encoding ${encoding} lacks "${character}". ${advice}`);
  }
  return encode(text, encoding, byteOrderMark);
}

function* encodeChunks(
  chunks: Iterable<string | Uint8Array>,
  properties: SerializationProperties,
): Generator<Uint8Array> {
  let current = properties;
  for (const chunk of chunks) {
    yield typeof chunk === 'string' ? encodeWhole(chunk, current) : chunk;
    current = { ...properties, byteOrderMark: false };
  }
}

function decode(bytes: Uint8Array, encoding: string): string {
  const { text, problem } = new Decoder(encoding).decode(bytes, true);
  if (problem)
    throw new ResultDocError('RDIN0002', `A document's bytes are not valid ${encoding}, and so it has no text`);
  return text.replace(/^\ufeff/, '');
}

function makeText(source: DocumentSource, properties: SerializationProperties): string {
  const { text, bytes, node, value = null, chunks } = source;
  if (chunks) return decode(Buffer.concat([...encodeChunks(chunks(), properties)]), properties.encoding);
  if (text !== undefined) return text.replace(/^\ufeff/, '');
  if (bytes) return decode(bytes, properties.encoding);
  if (node) return serializeTree(node, properties);
  if (isNode(value)) return serializeTree(value, properties);
  return typeof value === 'string' && properties.method !== 'json' ? value : JSON.stringify(value);
}

export function makersFrom(source: DocumentSource, given: SerializationProperties = XML_PROPERTIES): FormMakers {
  const properties = resolveProperties(source, given);
  const { method, encoding, byteOrderMark } = properties;
  const text = (): string => makeText(source, properties);
  function node(): TreeDocument['node'] {
    const tree = source.node;
    if (!tree) return parseTree(text(), method);
    return tree.nodeType === tree.ELEMENT_NODE ? parseTree(domText(tree), 'xml') : (tree as TreeDocument['node']);
  }
  function value(): RawValue {
    if (source.value !== undefined) return source.value;
    if (source.node || method.endsWith('ml')) return node();
    return method === 'json' ? JSON.parse(text()) : text();
  }
  const pieces = source.chunks;
  if (pieces) {
    const chunks = (): Iterable<Uint8Array> => encodeChunks(pieces(), properties);
    return { text, bytes: () => Buffer.concat([...chunks()]), chunks, node, value, properties };
  }
  const isPlain = !source.bytes && encoding === 'UTF-8' && !byteOrderMark;
  const bytes = (): Uint8Array => source.bytes ?? encodeWhole(text(), properties);
  return { text, bytes: isPlain ? undefined : bytes, node, value, properties };
}
