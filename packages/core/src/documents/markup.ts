// Writes a tree that a resolver has made or changed. It adds no indentation.
import type { Node } from '@xmldom/xmldom';
import type { SerializationProperties } from '../contract/document.js';
import { repertoireOf } from './encodings.js';
import { domText } from './trees.js';

/** One piece of well-formed XML: a comment, a section, an instruction, a tag, or text. */
const PIECE = /<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>|<[^>]*>|[^<]+/gs;
const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/i;
const ESCAPED: Record<string, string> = { '&lt;': '<', '&gt;': '>', '&amp;': '&', '&#13;': '\r' };

function writeProlog(properties: SerializationProperties, root: string | undefined): string {
  const { method, encoding, omitXmlDeclaration, doctypePublic, doctypeSystem, htmlVersion, version } = properties;
  const declaration = method === 'html' || omitXmlDeclaration ? '' : `<?xml version="1.0" encoding="${encoding}"?>`;
  const ids = [doctypePublic, doctypeSystem].flatMap((id) => (id ? `"${id}"` : [])).join(' ');
  if (root && ids) return `${declaration}<!DOCTYPE ${root} ${doctypePublic ? 'PUBLIC' : 'SYSTEM'} ${ids}>\n`;
  const isHtml5 = method !== 'xml' && (htmlVersion ?? (method === 'html' ? Number(version ?? 5) : 1)) >= 5;
  return isHtml5 && root === 'html' ? `${declaration}<!DOCTYPE html>\n` : declaration;
}

/** A browser needs an end tag on every element but the void ones, and a meta element to learn the encoding from. */
function tagForBrowsers(tag: string, name: string, meta: string, isHtml: boolean): string {
  const opening = tag.replace(/\/?>$/, '');
  if (VOID.test(name)) return isHtml ? `${opening}>` : `${opening} />`;
  return `${opening}>${name === 'head' ? meta : ''}${tag.endsWith('/>') ? `</${name}>` : ''}`;
}

export function serializeTree(node: Node, properties: SerializationProperties): string {
  const { method, encoding, includeContentType } = properties;
  if (!method.endsWith('ml')) return (node.nodeType === node.DOCUMENT_NODE ? node.lastChild : node)?.textContent ?? '';
  const repertoire = repertoireOf(encoding);
  const referred = (text: string): string =>
    repertoire ? text.replace(/[^\0-\x7f]/gu, (c) => (repertoire(c) === 'held' ? c : `&#${c.codePointAt(0)};`)) : text;
  const isHtml = method === 'html';
  const xml = domText(node).replace(/^<\?xml\s[^>]*>/, '');
  const needsMeta = includeContentType !== false && !/<meta\s[^>]*charset=/i.test(xml);
  const meta = needsMeta
    ? `<meta http-equiv="Content-Type" content="text/html; charset=${encoding}"${isHtml ? '' : ' /'}>`
    : '';

  let root: string | undefined;
  let isRawText = false;
  const body = xml.replace(PIECE, (piece) => {
    if (!piece.startsWith('<'))
      return isRawText ? piece.replace(/&[^;]+;/g, (name) => ESCAPED[name] ?? name) : referred(piece);
    const name = /^<([^\s!?/>]+)/.exec(piece)?.[1];
    isRawText = isHtml && /^(?:script|style)$/i.test(name ?? '') && !piece.endsWith('/>');
    if (!name) return piece;
    root ??= name;
    const tag = piece.replace(/"[^"]*"/g, referred);
    return method === 'xml' ? tag : tagForBrowsers(tag, name, meta, isHtml);
  });
  return writeProlog(properties, /^\s*<!DOCTYPE/i.test(xml) ? undefined : root) + body;
}
