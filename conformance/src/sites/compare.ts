// Compares two sites as their readers would. docs/conformance.md says what is left out.
import fs from 'node:fs';
import path from 'node:path';
import { type DefaultTreeAdapterMap, parse } from 'parse5';

type Node = DefaultTreeAdapterMap['node'];

/** What generate-id() gives in resultdoc, either Saxon, and xsltproc. */
const GENERATED_ID = /[det][\da-z]{9,16}x[a-z][\da-zA-Z]*|d\d+[a-z][\da-zA-Z]*|id[mp]?\d+/g;

const withoutIds = (text: string): string => text.replace(GENERATED_ID, 'ID');

/** One line for each tag, attribute and word. */
function linesOf(node: Node): string[] {
  if (node.nodeName === '#text') return (node as DefaultTreeAdapterMap['textNode']).value.match(/[^ \t\r\n]+/g) ?? [];
  if (!('childNodes' in node) || node.nodeName === 'meta') return [];
  const attributes =
    'attrs' in node ? node.attrs.filter(({ name, prefix }) => !(prefix || name).startsWith('xmlns')) : [];
  const written = attributes.map(({ name, value }) => `${name}=${withoutIds(value)}`).sort();
  return [`<${node.nodeName}>`, ...written, ...node.childNodes.flatMap(linesOf), `</${node.nodeName}>`];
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
  return text.trimStart().startsWith('<') ? linesOf(parse(text)) : text.split('\n');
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
  const around = (lines: string[]): string => lines.slice(Math.max(0, at - 2), at + 4).join(' ');
  return at < 0 ? undefined : `"${around(ours)}" here, "${around(peers)}" there`;
}

export function compareSites(ours: string, peers: string): { files: number; differences: string[] } {
  const [own, theirs] = [new Set(filesOf(ours)), new Set(filesOf(peers))];
  const names = [...new Set([...own, ...theirs])].sort();
  const differences = names.flatMap((name) => {
    if (!own.has(name) || !theirs.has(name)) return `${name} is ${own.has(name) ? 'only' : 'not'} here`;
    const difference = differenceOf(contentOf(path.join(ours, name)), contentOf(path.join(peers, name)));
    return difference ? `${name} has ${difference}` : [];
  });
  return { files: names.length, differences };
}
