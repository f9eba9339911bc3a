// The results of a site's pages. They wait until all have run, as only then is it known what name each link must lead to.
import { pathToFileURL } from 'node:url';
import { type BranchResult, createDocument, mediaTypeOf, ResultDocError, resolveHref } from '@resultdoc/core';
import { type Delivery, folderOf, type Run } from '@resultdoc/core/internal';
import { displayName, pathsOf, toPath } from '@resultdoc/disk';
import { extensionOfMethod } from '@resultdoc/runtime/jobs';
import { relativeReference, type Site, type XmlReader } from '@resultdoc/xml';
import type { CopiedFile } from '../copy.js';
import { rootNamespaceOf, withLinks } from './links.js';

/** A browser shows XML as a page or a picture if its root is in one of these namespaces. */
const EXTENSIONS = new Map([
  ['http://www.w3.org/1999/xhtml', 'xhtml'],
  ['http://www.w3.org/2000/svg', 'svg'],
]);
const MARKUP = ['html', 'xhtml', 'xml'];

const textOf = ({ content }: BranchResult): string => content.as('serialized').text;

function extensionOf(result: BranchResult): string {
  const { method } = result.properties;
  return (method === 'xml' && EXTENSIONS.get(rootNamespaceOf(textOf(result)) ?? '')) || extensionOfMethod(method);
}

export class RenderedSite {
  readonly #reader: XmlReader;
  readonly #site: Site;
  readonly #results: BranchResult[] = [];
  /** By the path of each page: the last segment of its result's URI. */
  readonly #names = new Map<string, string>();

  /** `reader` is one for the site. */
  constructor(reader: XmlReader) {
    this.#reader = reader;
    this.#site = reader.site as Site;
  }

  readonly collect = (results: readonly BranchResult[]): void => {
    for (const result of results) this.#results.push(result.principal ? this.#named(result) : result);
  };

  /** `copies` are the files that will be delivered next. */
  async deliver(copies: readonly CopiedFile[], delivery: Pick<Delivery, 'deliver'>, run: Run): Promise<void> {
    const copied = new Map(copies.map(({ name, file }) => [name, file]));
    for (const result of this.#results) {
      if (run.stopped) return;
      const path = this.#pathOnSite(result);
      const other = result.principal ? copied.get(decodeURIComponent(path.slice(1))) : undefined;
      if (other) run.fail(clash(result, other));
      else await delivery.deliver([this.#linked(result, path)]);
    }
  }

  #named(result: BranchResult): BranchResult {
    const { href, baseUri, properties, source } = result;
    const uri = new URL(resolveHref(href, baseUri).href.replace(/[^.]*$/, extensionOf(result)));
    const top = new URL(folderOf(baseUri as URL));
    this.#names.set(toPath(source as string), uri.href.slice(uri.href.lastIndexOf('/') + 1));
    const mediaType = properties.method === 'xml' ? mediaTypeOf(uri.href) : properties.mediaType;
    return { ...result, href: relativeReference(uri, top), baseUri: top, properties: { ...properties, mediaType } };
  }

  #pathOnSite({ href, baseUri }: BranchResult): string {
    return `/${relativeReference(resolveHref(href, baseUri), new URL(folderOf(baseUri as URL))).replace(/^\.\//, '')}`;
  }

  #linked(result: BranchResult, path: string): BranchResult {
    const { method } = result.properties;
    if (!MARKUP.includes(method)) return result;
    const own = this.#site.resolve(path, pathToFileURL(this.#site.folder)) as URL;
    const text = withLinks(textOf(result), method !== 'html', (reference, base) =>
      this.#redirect(reference, (base !== undefined && this.#site.resolve(base, own)) || own),
    );
    return text === textOf(result) ? result : { ...result, content: createDocument({ text }) };
  }

  /** Only the last segment of the reference changes. A catalog says which full URLs are the site's own. */
  #redirect(reference: string, base: URL): string | undefined {
    const [, folders = '', file = '', rest = ''] = /^([^?#]*\/)?([^/?#]*)(.*)$/s.exec(reference) ?? [];
    const uri = file ? this.#site.resolve(folders + file, base) : undefined;
    const name = this.#names.get(pathsOf(uri && this.#reader.locate(uri))[0] ?? '');
    return name && `${folders}${name.replaceAll(':', '%3A')}${rest}`;
  }
}

function clash({ source, properties }: BranchResult, file: string): ResultDocError {
  const isOwnName = toPath(source as string) === file;
  const advice =
    isOwnName && properties.method === 'xml'
      ? "If the result is meant as HTML, add `serialization: { method: 'html' }`"
      : 'Rename or remove one of them';
  const reason = `The result would have the name of ${isOwnName ? 'the page itself' : displayName(file)}, which is copied. ${advice}`;
  return new ResultDocError('XTDE1490', reason, { input: source });
}
