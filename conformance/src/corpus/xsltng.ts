import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { SAXON_HE } from './processors.js';
import type { Row } from './row.js';

export const XSLTNG: Pick<Row, 'prepare' | 'build'> = {
  /** A clone lacks three generated parts. These are the steps of its Gradle build that make them. */
  prepare(clone, shared) {
    const generate = (stylesheet: string, source: string, output: string, params = {}): void =>
      SAXON_HE.run({
        folder: shared,
        stylesheet: `${clone}/${stylesheet}`,
        source: `${clone}/${source}`,
        output,
        params,
      });
    fs.cpSync(`${clone}/src/main/xslt`, `${shared}/xslt`, { recursive: true });
    fs.copyFileSync(`${clone}/src/test/resources/xml/book.001.xml`, `${shared}/book.xml`);
    generate('tools/version.xsl', 'tools/version.xsl', 'xslt/VERSION.xsl', { version: '0', gitref: '0' });
    generate('tools/generate-parameters.xsl', 'src/guide/xml/ref-params.xml', 'xslt/param.xsl');
    generate('src/main/xslt/modules/xform-locale.xsl', 'src/main/locale/en.xml', 'xslt/locale/en.xml');
    return shared;
  },

  build(processor, built, folder) {
    const params = {
      chunk: 'index.html',
      'chunk-output-base-uri': pathToFileURL(`${folder}/site/`).href,
      'dc-metadata': 'false',
      'generator-metadata': 'false',
    };
    processor.run({
      folder,
      stylesheet: `${built}/xslt/docbook.xsl`,
      source: `${built}/book.xml`,
      output: 'site/main',
      params,
    });
  },
};
