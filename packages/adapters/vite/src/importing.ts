// `import stylesheet from './x.xsl'`. It is compiled now, so that the program needs neither the compiler nor the sources.
import { fileURLToPath, pathToFileURL } from 'node:url';
import { loadJobs } from '@resultdoc/runtime';
import type { Plugin } from 'vite';
import { forVite } from './errors.js';

export function importing(): Plugin {
  return {
    name: 'resultdoc:import',
    async load(id) {
      if (!/\.xslt?$/.test(id)) return undefined;
      const { compileToExport } = await loadJobs();
      const { sef } = await compileToExport(id, {
        relocatable: true,
        read: (module) => void (module.protocol === 'file:' && this.addWatchFile(fileURLToPath(module))),
        onMessage: ({ text }) => this.warn(text),
      }).catch((error: unknown) => this.error(forVite(error)));
      const { consumer, command } = this.environment.config;
      // resultdoc does not run in a browser, but SaxonJS does.
      if (consumer === 'client') return `export default JSON.parse(${JSON.stringify(sef)});`;
      const uri = command === 'serve' ? JSON.stringify(pathToFileURL(id)) : 'import.meta.url';
      return `import { compile } from 'resultdoc';\nexport default await compile({ text: ${JSON.stringify(sef)}, uri: ${uri} });`;
    },
  };
}
