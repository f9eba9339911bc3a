// Lets the project's code import a result, as in `import teas from '/api/teas.json'`.
import path from 'node:path';
import { normalizePath, type Plugin, type ResolvedConfig } from 'vite';
import { restoreEnvNames } from './env-names.js';
import type { Pages } from './pages.js';

/** Gives the pages of a server or of a build. */
export type PagesOf = (config: ResolvedConfig) => Pages | undefined;

const IS_CODE = /\.(?:m?js|json|css)$/;

const nameOf = (file: string, { root }: ResolvedConfig): string => normalizePath(path.relative(root, file));

function splitQuery(id: string): [file: string, query: string] {
  const at = id.indexOf('?');
  return at < 0 ? [id, ''] : [id.slice(0, at), id.slice(at)];
}

export function pageModules(pagesOf: PagesOf): Plugin {
  return {
    name: 'resultdoc:modules',
    enforce: 'pre',
    resolveId(source, importer) {
      const config = this.environment.getTopLevelConfig();
      const [file, query] = splitQuery(source);
      if (!/^\.{0,2}\//.test(file) || file.endsWith('.html')) return undefined;
      const folder = file.startsWith('/') || !importer ? config.root : path.dirname(importer);
      const whole = file.startsWith(`${config.root}/`) ? file : normalizePath(path.join(folder, file));
      return pagesOf(config)?.has(nameOf(whole, config)) ? whole + query : undefined;
    },
    load(id) {
      const config = this.environment.getTopLevelConfig();
      const [file, query] = splitQuery(id);
      if (!file.startsWith(`${config.root}/`) || file.endsWith('.html')) return undefined;
      const name = nameOf(file, config);
      const page = pagesOf(config)?.get(name);
      if (!page) return undefined;
      const [text, asked] = [Buffer.from(page.bytes).toString(), new URLSearchParams(query)];
      if (IS_CODE.test(name) && !asked.has('raw') && !asked.has('url')) return text;
      const url = config.base + name.split('/').map(encodeURIComponent).join('/');
      return { code: `export default ${JSON.stringify(asked.has('raw') ? text : url)};`, moduleType: 'js' };
    },
    // Vite makes modules of the scripts and styles that are written into a page.
    transform: (code, id) => (id.includes('html-proxy') ? restoreEnvNames(code) : undefined),
  };
}
