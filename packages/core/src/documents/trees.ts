// Between the text of a document and its tree.

import type * as Xmldom from '@xmldom/xmldom';
import { requireXmldom } from '#lazy';
import type { TreeDocument } from '../contract/document.js';
import { ResultDocError } from '../contract/reports-and-errors.js';
import { messageOf } from '../delivery/errors.js';

let loaded: typeof Xmldom | undefined;

export function xmldom(): typeof Xmldom {
  loaded ??= requireXmldom();
  return loaded;
}

export const newDocument = (): Xmldom.Document => new (xmldom().DOMImplementation)().createDocument(null, '');

export function domText(node: object): string {
  // The serializer leaves a carriage return in text as it is, and a parser would make a line feed of it.
  return new (xmldom().XMLSerializer)().serializeToString(node as Xmldom.Node).replaceAll('\r', '&#13;');
}

/** Moves the children of `holder` into a fragment. */
export function childrenAsFragment(holder: Xmldom.Node): Xmldom.DocumentFragment {
  const fragment = (holder.ownerDocument as Xmldom.Document).createDocumentFragment();
  for (const child of [...holder.childNodes]) fragment.appendChild(child);
  return fragment;
}

/** A document if the fragment has one element and no text at its top, and otherwise the fragment itself. */
export function asTree(fragment: Xmldom.DocumentFragment): TreeDocument['node'] {
  const children = [...fragment.childNodes].filter(
    (child) => child.nodeType !== child.TEXT_NODE || /[^ \t\n\r]/.test(child.nodeValue ?? ''),
  );
  const types = children.map((child) => child.nodeType);
  if (types.includes(fragment.TEXT_NODE) || types.filter((type) => type === fragment.ELEMENT_NODE).length !== 1)
    return fragment;
  const owner = fragment.ownerDocument as Xmldom.Document;
  const document = owner.firstChild ? newDocument() : owner;
  for (const child of children) document.appendChild(child);
  return document;
}

const PROLOG = /^<\?xml\s[^>]*>|<!DOCTYPE[^>[]*>/gi;

function parseXml(text: string): TreeDocument['node'] {
  const parser = new (xmldom().DOMParser)({
    onError: xmldom().onWarningStopParsing,
    normalizeLineEndings: (source) => source.replace(/\r\n?/g, '\n'),
  });
  const top = parser.parseFromString(`<top>${text.replace(PROLOG, '')}</top>`, 'text/xml').documentElement;
  return asTree(childrenAsFragment(top as Xmldom.Element));
}

/** Parses text that was written by a method of serialization. */
export function parseTree(text: string, method: string): TreeDocument['node'] {
  if (!method.endsWith('ml')) {
    const document = newDocument();
    const fragment = document.createDocumentFragment();
    fragment.appendChild(document.createTextNode(text));
    return fragment;
  }
  try {
    return parseXml(text);
  } catch (error) {
    if (method === 'html') return new (xmldom().DOMParser)({ onError: () => {} }).parseFromString(text, 'text/html');
    throw new ResultDocError('SXXP0003', `A document's text is not XML, and so has no tree: ${messageOf(error)}`);
  }
}
