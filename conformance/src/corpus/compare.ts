// Compares two folders of results as their readers would. docs/conformance.md says what is left out.
import fs from 'node:fs';
import path from 'node:path';
import { isElement, readTree, type TreeNode, XmlReader } from '@resultdoc/xml';
import { type DefaultTreeAdapterMap, parse } from 'parse5';

type HtmlNode = DefaultTreeAdapterMap['node'];

/** What generate-id() gives in resultdoc, either Saxon, and xsltproc. */
const GENERATED_ID = /[det][\da-z]{9,16}x[a-z][\da-zA-Z]*|[dw]\d+[a-z][\da-zA-Z]*|id[mp]?\d+/g;
const NOW = new RegExp(`${new Date().toISOString().slice(0, 10)}(?:[T ]\\d\\d:[\\d:.]+)?(?:Z|[+-]\\d\\d:\\d\\d)?`, 'g');

const wordsOf = (text: string): string[] => text.match(/[^ \t\r\n]+/g) ?? [];

/** One line for each tag, attribute and word. A serializer adds the meta element that names the encoding. */
function linesOfElement(name: string, attributes: Array<[string, string]>, content: string[]): string[] {
  const written = attributes.map(([attribute, value]) => `${attribute}=${value}`).sort();
  const namesEncoding =
    /(?:^|})meta$/.test(name) && written.some((each) => /^(?:charset=|http-equiv=content-type)/i.test(each));
  return namesEncoding ? [] : [`<${name}>`, ...written, ...content, `</${name}>`];
}

function linesOfHtml(node: HtmlNode): string[] {
  if (node.nodeName === '#text') return wordsOf((node as DefaultTreeAdapterMap['textNode']).value);
  if (!('childNodes' in node)) return [];
  const attributes =
    'attrs' in node ? node.attrs.filter(({ name, prefix }) => !(prefix || name).startsWith('xmlns')) : [];
  return linesOfElement(
    node.nodeName,
    attributes.map(({ name, value }) => [name, value]),
    node.childNodes.flatMap(linesOfHtml),
  );
}

function linesOfXml(node: TreeNode): string[] {
  if ('text' in node) return wordsOf(node.text);
  if (!isElement(node)) return 'target' in node ? [`<?${node.target}`, ...wordsOf(node.data)] : [];
  const nameOf = ({ uri, local }: { uri: string; local: string }): string => (uri ? `{${uri}}${local}` : local);
  return linesOfElement(
    nameOf(node),
    node.attributes.map((each) => [nameOf(each), each.value]),
    node.children.flatMap(linesOfXml),
  );
}

/** Undefined if it is not XML, or is a page of HTML that only happens to be. */
function asXml(bytes: Buffer): string[] | undefined {
  try {
    const { root, top } = readTree(new XmlReader(), { name: 'result', standalone: true }, bytes);
    return root.uri === '' && root.local.toLowerCase() === 'html' ? undefined : top.flatMap(linesOfXml);
  } catch {
    return undefined;
  }
}

function withSortedKeys(_: string, value: unknown): unknown {
  const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
  return isObject ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
}

function contentOf(file: string): string[] {
  const bytes = fs.readFileSync(file);
  const isLatin1 = /(?:charset=|encoding=")ISO-8859-1/i.test(bytes.toString('latin1', 0, 1024));
  const text = bytes.toString(isLatin1 ? 'latin1' : 'utf8');
  if (file.endsWith('.json')) return JSON.stringify(JSON.parse(text), withSortedKeys, 1).split('\n');
  return text.trimStart().startsWith('<') ? (asXml(bytes) ?? linesOfHtml(parse(text))) : text.split('\n');
}

/** Saxon leaves a file for an empty principal result, and resultdoc none. */
function filesOf(site: string): string[] {
  const names = fs.readdirSync(site, { recursive: true, encoding: 'utf8' });
  const isPage = (file: string): boolean =>
    fs.statSync(file).isFile() && !/^\s*(?:<\?xml[^>]*>|<!DOCTYPE[^>]*>|\s)*$/.test(fs.readFileSync(file, 'latin1'));
  return names.filter((name) => isPage(path.join(site, name)));
}

function differenceOf(ours: string[], peers: string[]): string | undefined {
  const at = [...ours, undefined].findIndex((line, index) => line !== peers[index]);
  const around = (lines: string[]): string =>
    lines
      .slice(Math.max(0, at - 2), at + 4)
      .join(' ')
      .replace(/\{[^{}]*\}/g, '');
  return at < 0 ? undefined : `"${around(ours)}" here, "${around(peers)}" there`;
}

/** `varies` is left out, and so are generated IDs, the time of the run, and the folder that it ran in. */
export function compareSites(
  ours: string,
  peers: string,
  varies: RegExp | undefined,
): { files: number; differences: string[] } {
  function comparable(site: string, name: string): string[] {
    const text = contentOf(path.join(site, name)).join('\n').replaceAll(path.dirname(site), 'FOLDER');
    return (varies ? text.replace(varies, '') : text).replace(GENERATED_ID, 'ID').replace(NOW, 'NOW').split('\n');
  }
  const [own, theirs] = [new Set(filesOf(ours)), new Set(filesOf(peers))];
  const names = [...new Set([...own, ...theirs])].sort();
  const differences = names.flatMap((name) => {
    if (!own.has(name) || !theirs.has(name)) return `${name} is ${own.has(name) ? 'only' : 'not'} here`;
    const difference = differenceOf(comparable(ours, name), comparable(peers, name));
    return difference ? `${name} has ${difference}` : [];
  });
  return { files: names.length, differences };
}
