// `vite build`: each page of HTML is an entry, so that Vite bundles what it names. The other results go into the output as they are.
import fs from 'node:fs';
import path from 'node:path';
import { type Build, build } from '@resultdoc/builds';
import { encode } from '@resultdoc/core/internal';
import { normalizePath, type Plugin, type ResolvedConfig } from 'vite';
import { hideEnvNames, restoreEnvNames } from './env-names.js';
import { forVite } from './errors.js';
import { prepareLinks, withoutMarks } from './links.js';
import { buildPages, type ConfigOf, isXhtml, markupOf, type Pages } from './pages.js';
import { forXhtml } from './xhtml.js';

/** Vite needs an entry before the pages are known. */
const NO_ENTRY = '\0resultdoc-no-entry';

interface Entry {
  name: string;
  html: string;
  encoding: string;
  isXml: boolean;
}

/** Vite takes only a name that ends in .html for a page, and reads some characters as it would in a URL. */
const entryName = (name: string, index: number): string =>
  /^[^#?%]*\.html$/.test(name) ? name : `${path.posix.dirname(name).replace(/[#?%]/g, '_')}/resultdoc-${index}.html`;

function finished(html: string, { encoding, isXml }: Entry): string | Uint8Array {
  // Vite previews a page of HTML as UTF-8. The byte order mark outranks a meta element that says otherwise.
  if (!isXml) return /^utf-8$/i.test(encoding) ? html : `\ufeff${html}`;
  return encode(forXhtml(html), encoding);
}

/** `onPages` is given the pages as soon as they are made. */
export function emitting(configOf: ConfigOf, onPages: (config: ResolvedConfig, pages: Pages) => void): Plugin[] {
  /** By their IDs. */
  const entries = new Map<string, Entry>();
  const common: Omit<Plugin, 'name'> = {
    apply: 'build',
    applyToEnvironment: (environment) =>
      environment.config.consumer === 'client' && configOf(environment.getTopLevelConfig().root) !== undefined,
  };
  let defaultEntry = '';

  const adding: Plugin = {
    ...common,
    name: 'resultdoc:build',
    enforce: 'pre',
    configResolved({ root }) {
      defaultEntry = path.join(root, 'index.html');
    },
    options(options) {
      const hasNone = options.input === defaultEntry && !fs.existsSync(defaultEntry);
      return hasNone ? { ...options, input: NO_ENTRY } : undefined;
    },
    async buildStart() {
      const vite = this.environment.getTopLevelConfig();
      const config = configOf(vite.root) as string;
      const watched: Build = async (options) => {
        const report = await build(options);
        for (const file of [config, ...report.reads]) this.addWatchFile(file);
        return report;
      };
      const { pages, errors } = await buildPages(config, watched, vite).catch((error: unknown) =>
        this.error(forVite(error)),
      );
      if (errors.length > 0) this.error(forVite(errors[0]));
      onPages(vite, pages);
      entries.clear();
      const unbundled = new Set<string>();
      for (const [name, page] of pages) {
        const markup = markupOf(page);
        if (!markup) {
          this.emitFile({ type: 'asset', fileName: name, source: page.bytes });
          continue;
        }
        const prepared = prepareLinks(markup.text, name, { pages, config: vite });
        for (const file of prepared.unbundled) unbundled.add(file);
        const id = normalizePath(path.join(vite.root, entryName(name, entries.size)));
        entries.set(id, {
          name,
          html: hideEnvNames(prepared.text, vite),
          encoding: markup.encoding,
          isXml: isXhtml(page),
        });
        this.emitFile({ type: 'chunk', id });
      }
      for (const fileName of unbundled)
        this.emitFile({ type: 'asset', fileName, source: fs.readFileSync(path.join(vite.root, fileName)) });
    },
    resolveId: (id) => (id === NO_ENTRY || entries.has(id) ? id : undefined),
    load: (id) => (id === NO_ENTRY ? 'console.debug();' : entries.get(id)?.html),
  };

  const finishing: Plugin = {
    ...common,
    name: 'resultdoc:finish',
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        const { root } = this.environment.getTopLevelConfig();
        for (const [fileName, item] of Object.entries(bundle)) {
          if (item.type === 'chunk' && item.facadeModuleId === NO_ENTRY) delete bundle[fileName];
          const entry = entries.get(normalizePath(path.join(root, fileName)));
          if (item.type !== 'asset' || !entry) continue;
          const source = finished(withoutMarks(restoreEnvNames(String(item.source))), entry);
          if (entry.name === fileName) item.source = source;
          else {
            delete bundle[fileName];
            this.emitFile({ type: 'asset', fileName: entry.name, source });
          }
        }
      },
    },
  };
  return [adding, finishing];
}
