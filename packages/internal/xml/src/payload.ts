import { isUtf8 } from 'node:buffer';
import type {
  Content,
  ErrorData,
  Form,
  RawValue,
  ResultDocument,
  SerializationProperties,
  TreeDocument,
} from '@resultdoc/core';
import { ResultDocError } from '@resultdoc/core';
import {
  asTree,
  childrenAsFragment,
  createContent,
  domText,
  encode,
  type FormMakers,
  makersOf,
  newDocument,
} from '@resultdoc/core/internal';
import type * as Xmldom from '@xmldom/xmldom';
import { DomBuilder } from './dom-builder.js';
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
  /** The bytes of a binary result, which has no other form. */
  binary?: Uint8Array;
  /** As XML text, which may have several elements, or text, at its top. */
  tree?: string | { error: ErrorData };
  raw?: { value: RawData } | { error: ErrorData };
}

function fragmentOf(xml: string): Xmldom.DocumentFragment {
  const document = newDocument();
  const holder = document.createDocumentFragment();
  readOwnText(`<?xml version="1.1"?><top>${xml}</top>`, new DomBuilder(document, holder, null));
  return childrenAsFragment(holder.firstChild as Xmldom.Element);
}

const treeOf = (xml: string): TreeDocument['node'] => asTree(fragmentOf(xml.replace(/^<\?xml\s[^>]*>/, '')));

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
  if (typeof form === 'object' && form !== null && 'error' in form) throw ResultDocError.fromJSON(form.error);
  return form;
}

/** The tree form of a document as XML text, without building the tree where that can be avoided. */
export function treeText(content: ResultDocument<Form>): string {
  return makersOf(content)?.xml ?? domText(content.as('tree').node);
}

/** For a result that has only bytes. They are text only if they are UTF-8. */
export function binaryMakers(bytes: () => Uint8Array): FormMakers {
  const refuse = (): never => {
    throw new ResultDocError('SXRD0004', 'The result is binary, and the resolver asks for text, a tree or a value');
  };
  const text = (): string => {
    const all = bytes();
    return isUtf8(all) ? new TextDecoder().decode(all) : refuse();
  };
  return { bytes, text, node: refuse, value: refuse };
}

export function makersOfPayload(payload: Payload, properties: SerializationProperties): FormMakers {
  const { serialized, binary, tree, raw } = payload;
  if (binary) return binaryMakers(() => binary);
  const { encoding, byteOrderMark } = properties;
  const isPlain = serialized === undefined || (encoding === 'UTF-8' && !byteOrderMark);
  return {
    properties,
    xml: typeof tree === 'string' ? tree : undefined,
    text: serialized === undefined ? undefined : () => present<string>(serialized),
    bytes: isPlain ? undefined : () => encode(present<string>(serialized), encoding, byteOrderMark),
    node: tree === undefined ? undefined : () => treeOf(present<string>(tree)),
    value: raw && (() => valueFrom(present<{ value: RawData }>(raw).value)),
  };
}

export const contentOf = (payload: Payload, properties: SerializationProperties): Content =>
  createContent(makersOfPayload(payload, properties));

/** Every form of a document that is XML text in UTF-8. */
export function contentOfXml(xml: string, records?: Pick<FormMakers, 'part' | 'recordSpans'>): Content {
  return createContent({ xml, ...records, text: () => xml, node: () => treeOf(xml), value: () => treeOf(xml) });
}
