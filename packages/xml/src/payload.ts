import { createRequire } from 'node:module';
import type {
  Content,
  ErrorData,
  Form,
  RawValue,
  ResultDocument,
  SerializationProperties,
  TreeDocument,
} from '@resultdoc/core';
import { createContent, errorFromData, makersOf } from '@resultdoc/core/internal';
import type * as Xmldom from '@xmldom/xmldom';
import { DomBuilder } from './dom-builder.js';
import { encode } from './encodings.js';
import { isWhiteSpace } from './events.js';
import { readOwnText } from './reader.js';

/** A raw result as plain data. A node travels as XML text. */
export type RawData =
  | null
  | string
  | number
  | boolean
  | RawData[]
  | { entries: Array<[string, RawData]> }
  | { xml: string; isDocument: boolean }
  | { attribute: string; uri: string; value: string };

/** A result document as plain data, in the forms that were asked for, or with the reason why it lacks one. */
export interface Payload {
  serialized?: string | { error: ErrorData };
  /** As XML text, which may have several elements, or text, at its top. */
  tree?: string | { error: ErrorData };
  raw?: { value: RawData } | { error: ErrorData };
}

export const XML_PROPERTIES: SerializationProperties = Object.freeze({
  method: 'xml',
  encoding: 'UTF-8',
  mediaType: 'application/xml',
  indent: false,
});

export const xmldom = (): typeof Xmldom => createRequire(import.meta.url)('@xmldom/xmldom');

const newDocument = (): Xmldom.Document => new (xmldom().DOMImplementation)().createDocument(null, '');

function fragmentOf(xml: string): Xmldom.DocumentFragment {
  const document = newDocument();
  const holder = document.createDocumentFragment();
  readOwnText(`<?xml version="1.1"?><top>${xml}</top>`, new DomBuilder(document, holder, null));
  const fragment = document.createDocumentFragment();
  for (const child of [...(holder.firstChild as Xmldom.Element).childNodes]) fragment.appendChild(child);
  return fragment;
}

function treeOf(xml: string): TreeDocument['node'] {
  const fragment = fragmentOf(xml.replace(/^<\?xml\s[^>]*>/, ''));
  const children = [...fragment.childNodes].filter(
    (child) => child.nodeType !== child.TEXT_NODE || !isWhiteSpace(child.nodeValue ?? ''),
  );
  const types = children.map((child) => child.nodeType);
  if (types.includes(fragment.TEXT_NODE) || types.filter((type) => type === fragment.ELEMENT_NODE).length !== 1)
    return fragment;
  const document = fragment.ownerDocument as Xmldom.Document;
  for (const child of children) document.appendChild(child);
  return document;
}

function valueFrom(data: RawData): RawValue {
  if (data === null || typeof data !== 'object') return data;
  if (Array.isArray(data)) return data.map(valueFrom);
  if ('entries' in data) return Object.fromEntries(data.entries.map(([key, value]) => [key, valueFrom(value)]));
  if ('attribute' in data) {
    const attribute = newDocument().createAttributeNS(data.uri || null, data.attribute);
    return Object.assign(attribute, { value: data.value, nodeValue: data.value });
  }
  if (data.isDocument) return treeOf(data.xml);
  const fragment = fragmentOf(data.xml);
  return fragment.firstChild ? fragment.removeChild(fragment.firstChild) : newDocument().createTextNode('');
}

function present<T>(form: T | { error: ErrorData }): T {
  if (typeof form === 'object' && form !== null && 'error' in form) throw errorFromData(form.error);
  return form;
}

/** The tree form of a document as XML text, without building the tree where that can be avoided. */
export function treeText(content: ResultDocument<Form>): string {
  return makersOf(content)?.xml ?? domText(content.as('tree').node);
}

export function domText(node: object): string {
  // The serializer leaves a carriage return in text as it is, and a parser would make a line feed of it.
  return new (xmldom().XMLSerializer)().serializeToString(node as Xmldom.Node).replaceAll('\r', '&#13;');
}

export function contentOf(
  { serialized, tree, raw }: Payload,
  { encoding, byteOrderMark }: SerializationProperties,
): Content {
  const isPlain = serialized === undefined || (encoding === 'UTF-8' && !byteOrderMark);
  return createContent({
    xml: typeof tree === 'string' ? tree : undefined,
    text: serialized === undefined ? undefined : () => present<string>(serialized),
    bytes: isPlain ? undefined : () => encode(present<string>(serialized), encoding, byteOrderMark),
    node: tree === undefined ? undefined : () => treeOf(present<string>(tree)),
    value: raw && (() => valueFrom(present<{ value: RawData }>(raw).value)),
  });
}

/** Every form of a document that is XML text in UTF-8. */
export function contentOfXml(xml: string): Content {
  return createContent({ xml, text: () => xml, node: () => treeOf(xml), value: () => treeOf(xml) });
}
