// The content of a result as lines to compare: one for each tag, attribute and piece of text.
import fs from 'node:fs';
import { isElement, readTree, type TreeNode, XmlReader } from '@resultdoc/xml';
import { type DefaultTreeAdapterMap, parse } from 'parse5';

type HtmlNode = DefaultTreeAdapterMap['node'];

interface Element {
  name: string;
  attributes: string[];
  children: Node[];
  /** Its local name, if it is an element of HTML or XHTML. */
  html: string | undefined;
}
type Node = Element | string;

const XHTML = 'http://www.w3.org/1999/xhtml';
const INLINE = new Set(
  `a abbr acronym b bdi bdo big button cite code del dfn em font i img input ins kbd label mark q s samp select small span
  strike strong sub sup time tt u var`.split(/\s+/),
);
const PREFORMATTED = new Set(['pre', 'textarea', 'script']);

function fromHtml(node: HtmlNode): Node[] {
  if (node.nodeName === '#text') return [(node as DefaultTreeAdapterMap['textNode']).value];
  if (!('childNodes' in node)) return [];
  const attributes = ('attrs' in node ? node.attrs : [])
    .filter(({ name, prefix }) => !(prefix || name).startsWith('xmlns'))
    .map(({ name, value }) => `${name}=${value}`);
  return [{ name: node.nodeName, html: node.nodeName, attributes, children: node.childNodes.flatMap(fromHtml) }];
}

function fromXml(node: TreeNode): Node[] {
  if ('text' in node) return [node.text];
  if ('target' in node) return [{ name: `?${node.target}`, html: undefined, attributes: [node.data], children: [] }];
  if (!isElement(node)) return [];
  const nameOf = ({ uri, local }: { uri: string; local: string }): string => (uri ? `{${uri}}${local}` : local);
  const attributes = node.attributes.map((each) => `${nameOf(each)}=${each.value}`);
  const html = node.uri === XHTML ? node.local : undefined;
  return [{ name: nameOf(node), html, attributes, children: node.children.flatMap(fromXml) }];
}

/** A serializer adds this element. */
const namesEncoding = ({ html, attributes }: Element): boolean =>
  html === 'meta' && attributes.some((each) => /^(?:charset=|http-equiv=content-type)/i.test(each));

/**
 * In HTML, white space counts as a browser shows it: one space between words and inline elements, and none at the edge of a
 * block. In other XML, text counts as it is, except for a line break and its indentation between two tags.
 */
function linesOf(nodes: Node[]): string[] {
  const lines: string[] = [];
  let isAtEdge = true;
  let hasSpace = false;

  function addShown(text: string): void {
    if (hasSpace && !isAtEdge) lines.push(' ');
    lines.push(text);
    [isAtEdge, hasSpace] = [false, false];
  }

  function addText(text: string, parent: Element | undefined, isPreformatted: boolean): void {
    if (isPreformatted) lines.push(text);
    else if (parent?.html) {
      for (const [piece, space] of text.matchAll(/([ \t\r\n]+)|[^ \t\r\n]+/g)) {
        if (space) hasSpace = true;
        else addShown(piece);
      }
    } else if (!/^[ \t]*\n[ \t\n]*$/.test(text)) lines.push(text);
  }

  function addElement(element: Element, isPreformatted: boolean): void {
    if (namesEncoding(element)) return;
    const isBlock = !INLINE.has(element.html ?? '');
    isAtEdge ||= isBlock;
    if (element.html === 'img' || element.html === 'input') addShown(`<${element.name}>`);
    else lines.push(`<${element.name}>`);
    lines.push(...element.attributes.toSorted());
    const keepsSpace = isPreformatted || PREFORMATTED.has(element.html ?? '');
    for (const child of element.children) {
      if (typeof child === 'string') addText(child, element, keepsSpace);
      else addElement(child, keepsSpace);
    }
    lines.push(`</${element.name}>`);
    isAtEdge ||= isBlock;
  }

  for (const node of nodes) if (typeof node !== 'string') addElement(node, false);
  return lines;
}

/** Undefined if it is not XML, or is a page of HTML that only happens to be. */
function readXml(bytes: Buffer): Node[] | undefined {
  try {
    const { root, top } = readTree(new XmlReader(), { name: 'result', standalone: true }, bytes);
    return root.uri === '' && root.local.toLowerCase() === 'html' ? undefined : top.flatMap(fromXml);
  } catch {
    return undefined;
  }
}

function withSortedKeys(_: string, value: unknown): unknown {
  const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
  return isObject ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
}

export function readContent(file: string): string[] {
  const bytes = fs.readFileSync(file);
  const isLatin1 = /(?:charset=|encoding=")ISO-8859-1/i.test(bytes.toString('latin1', 0, 1024));
  const text = bytes.toString(isLatin1 ? 'latin1' : 'utf8');
  if (file.endsWith('.json') || /^\s*\{\s*"/.test(text))
    return JSON.stringify(JSON.parse(text), withSortedKeys, 1).split('\n');
  return text.trimStart().startsWith('<') ? linesOf(readXml(bytes) ?? fromHtml(parse(text))) : text.split('\n');
}
