// `vite build`: the pages go into its output as they are.
import fs from 'node:fs';
import path from 'node:path';
import { type Build, build } from '@resultdoc/builds';
import type { Plugin } from 'vite';
import { forVite } from './errors.js';
import { buildPages, type ConfigOf } from './pages.js';

/** Vite needs an entry, and a site that is all pages has none. */
const NO_ENTRY = '\0resultdoc-no-entry';

export function emitting(configOf: ConfigOf): Plugin {
  return {
    name: 'resultdoc:build',
    apply: 'build',
    applyToEnvironment: ({ config }) => config.consumer === 'client',
    config({ root = '.', build: given }) {
      const hasEntry =
        given?.rollupOptions?.input || given?.lib || given?.ssr || fs.existsSync(path.join(root, 'index.html'));
      return hasEntry || !configOf(path.resolve(root)) ? undefined : { build: { rollupOptions: { input: NO_ENTRY } } };
    },
    resolveId: (id) => (id === NO_ENTRY ? id : undefined),
    load: (id) => (id === NO_ENTRY ? 'console.debug();' : undefined),
    async generateBundle(_, bundle) {
      const vite = this.environment.getTopLevelConfig();
      const config = configOf(vite.root);
      if (config === undefined) return;
      for (const [name, item] of Object.entries(bundle))
        if (item.type === 'chunk' && item.facadeModuleId === NO_ENTRY) delete bundle[name];
      const watched: Build = async (options) => {
        const report = await build(options);
        for (const file of [config, ...report.reads]) this.addWatchFile(file);
        return report;
      };
      const pages = await buildPages(config, watched, vite).catch((error: unknown) => this.error(forVite(error)));
      for (const [fileName, { bytes }] of pages) this.emitFile({ type: 'asset', fileName, source: bytes });
    },
  };
}
