// Prepares the markup of a page for Vite, in the same way for the development server and for a build. Vite is left the links to
// the project's own files, which it bundles. A link to anything else only gets the base.
import fs from 'node:fs';
import path from 'node:path';
import { type DefaultTreeAdapterMap, parse } from 'parse5';
import type { ResolvedConfig } from 'vite';
import type { Pages } from './pages.js';

type Node = DefaultTreeAdapterMap['node'];
type Element = DefaultTreeAdapterMap['element'];

/** The attributes in which Vite looks for a file. */
const RESOURCES = new Map(
  Object.entries({
    audio: ['src'],
    embed: ['src'],
    image: ['href'],
    img: ['src', 'srcset'],
    input: ['src'],
    link: ['href'],
    object: ['data'],
    script: ['src'],
    source: ['src', 'srcset'],
    track: ['src'],
    use: ['href'],
    video: ['src', 'poster'],
  }),
);
/** Vite leaves these alone. */
const NAVIGATION = new Map(Object.entries({ a: ['href'], area: ['href'], form: ['action'], iframe: ['src'] }));

const SITE = 'http://site.invalid';

/** Vite takes its attribute out again, but leaves the space before it. This says where that is. */
const MARK = ' data-resultdoc-ignored ';

export const withoutMarks = (html: string): string => html.replaceAll(MARK, '');

export interface Site {
  pages: Pages;
  config: Pick<ResolvedConfig, 'root' | 'publicDir' | 'base'>;
}

export interface Prepared {
  text: string;
  /** The files of the project that the page needs, and that Vite will not bundle. By their paths below the root. */
  unbundled: string[];
}

const isFile = (file: string): boolean => fs.statSync(file, { throwIfNoEntry: false })?.isFile() === true;

/** The path below the root that a link on the page `name` leads to. Undefined if it leads elsewhere. */
function targetOf(link: string, name: string): string | undefined {
  try {
    const url = new URL(link, `${SITE}/${name.split('/').map(encodeURIComponent).join('/')}`);
    const target = decodeURIComponent(url.pathname).slice(1);
    const isPlain = !target.split(/[/\\]/).includes('..') && !target.includes('\0');
    return url.origin === SITE && isPlain && /^[^#?]/.test(link) ? target : undefined;
  } catch {
    return undefined;
  }
}

/** The pages that a path may mean. */
export const candidateNames = (target: string): string[] =>
  target === '' || target.endsWith('/') ? [`${target}index.html`] : [target, `${target}.html`];

function withBase(link: string, name: string, { config: { base } }: Site): string {
  if (!/^\/(?!\/)/.test(link)) return link;
  const toRoot = '../'.repeat(name.split('/').length - 1) || './';
  return (base === '' || base.startsWith('.') ? toRoot : base) + link.slice(1);
}

/** A srcset has several links, each with a size after it. */
const linksIn = (attribute: string): RegExp => (attribute === 'srcset' ? /(?<=^\s*|,\s+|\d[wx],)[^\s,]\S*/g : /^.+$/gs);

function* elementsOf(node: Node): Generator<Element> {
  if ('tagName' in node) yield node;
  for (const child of 'childNodes' in node ? node.childNodes : []) yield* elementsOf(child);
}

export function prepareLinks(text: string, name: string, site: Site): Prepared {
  const { pages, config } = site;
  const edits: Array<{ start: number; end: number; text: string }> = [];
  const unbundled: string[] = [];
  const isPage = (target: string): boolean => candidateNames(target).some((each) => pages.has(each));
  const isSource = (target: string): boolean => !pages.has(target) && isFile(path.join(config.root, target));
  const isPublic = (target: string): boolean => config.publicDir !== '' && isFile(path.join(config.publicDir, target));

  for (const { tagName, attrs, sourceCodeLocation: location } of elementsOf(
    parse(text, { sourceCodeLocationInfo: true }),
  )) {
    const isResource = RESOURCES.has(tagName);
    const names = RESOURCES.get(tagName) ?? NAVIGATION.get(tagName) ?? [];
    const links = attrs.filter((attribute) => names.includes(attribute.name));
    const targets = links
      .flatMap((each) => each.value.match(linksIn(each.name)) ?? [])
      .flatMap((link) => targetOf(link, name) ?? []);
    if (targets.length === 0 || !location?.startTag) continue;
    const isClassicScript =
      tagName === 'script' && !attrs.some((each) => each.name === 'type' && each.value === 'module');
    if (isResource && !isClassicScript && targets.every(isSource)) continue;

    if (isResource) unbundled.push(...targets.filter(isSource));
    for (const { name: attribute, prefix, value } of links) {
      const spelled = prefix ? `${prefix}:${attribute}` : attribute;
      const changed = value.replace(linksIn(attribute), (link) => {
        const target = targetOf(link, name) ?? '';
        return isResource || isPage(target) || isPublic(target) ? withBase(link, name, site) : link;
      });
      const span = location.attrs?.[spelled];
      const written = `${spelled}="${changed.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;
      if (span && changed !== value) edits.push({ start: span.startOffset, end: span.endOffset, text: written });
    }
    const afterName = location.startTag.startOffset + tagName.length + 1;
    if (isResource) edits.push({ start: afterName, end: afterName, text: `${MARK}vite-ignore` });
  }
  const inOrder = edits.sort((a, b) => a.start - b.start);
  const pieces = inOrder.map(
    ({ start, text: added }, index) => text.slice(inOrder[index - 1]?.end ?? 0, start) + added,
  );
  return { text: pieces.join('') + text.slice(inOrder.at(-1)?.end ?? 0), unbundled };
}
