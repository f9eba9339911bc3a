// A folder that stands for the root of a web site.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { resolveReference } from './uris.js';

/** Any origin would do. It only lets a reference be resolved as a browser resolves it. */
const ORIGIN = 'https://site.invalid';

export class Site {
  readonly folder: string;
  readonly #root: URL;

  constructor(folder: string) {
    this.folder = folder;
    this.#root = pathToFileURL(path.join(folder, path.sep));
  }

  /** The path that a file has on the site, such as /xsl/page.xsl. Undefined for a file that lies elsewhere. */
  pathOf({ href }: URL): string | undefined {
    return href.startsWith(this.#root.href) ? href.slice(this.#root.href.length - 1) : undefined;
  }

  /** A path that begins with a slash starts at the folder, `..` stops there, and a query is left out. */
  resolve(reference: string, base: URL): URL | undefined {
    const from = this.pathOf(base) ?? (reference.startsWith('/') ? '/' : undefined);
    if (from === undefined || URL.canParse(reference) || !URL.canParse(reference, ORIGIN))
      return resolveReference(reference, base);
    const uri = new URL(reference, ORIGIN + from);
    return uri.origin === ORIGIN ? new URL(`.${uri.pathname}${uri.hash}`, this.#root) : uri;
  }
}
