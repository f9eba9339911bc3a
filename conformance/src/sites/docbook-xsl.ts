import { fileURLToPath } from 'node:url';
import { XSLTPROC } from './processors.js';
import type { Site } from './site.js';

const source = fileURLToPath(new URL('../../samples/handbook.xml', import.meta.url));

function siteOf(stylesheet: string): Site {
  return {
    name: `DocBook XSL ${stylesheet}`,
    flag: 'docbook-xsl',
    peer: XSLTPROC,
    flags: [],
    build: (processor, clone, folder) =>
      processor.run({ folder, stylesheet: `${clone}/${stylesheet}`, source, output: 'site/main' }),
  };
}

export const DOCBOOK_XSL = ['html/chunk.xsl', 'manpages/docbook.xsl'].map(siteOf);
