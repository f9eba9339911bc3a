import path from 'node:path';
import { configIn } from '@resultdoc/config';
import type { Plugin } from 'vite';
import { emitting } from './emitting.js';
import { importing } from './importing.js';
import { pageModules } from './page-modules.js';
import type { Pages } from './pages.js';
import { serving } from './serving.js';

export interface ViteOptions {
  /** The resultdoc config, from Vite's root. Default: resultdoc.config.* there, if there is one. */
  config?: string | undefined;
}

/** Serves and builds the pages of a resultdoc config, and makes stylesheets importable. */
export default function resultdoc({ config }: ViteOptions = {}): Plugin[] {
  const configOf = (root: string): string | undefined =>
    config === undefined ? configIn(root) : path.resolve(root, config);
  /** By the root of the project. */
  const sources = new Map<string, () => Pages>();
  return [
    pageModules(({ root }) => sources.get(root)?.()),
    serving(configOf, ({ root }, site) => sources.set(root, () => site.pages)),
    ...emitting(configOf, ({ root }, pages) => sources.set(root, () => pages)),
    importing(),
  ];
}
