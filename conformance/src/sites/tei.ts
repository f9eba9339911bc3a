import { SAXON_HE } from './processors.js';
import type { Site } from './site.js';

export const TEI: Site = {
  name: 'TEI',
  flag: 'tei',
  peer: SAXON_HE,
  flags: [],
  build(processor, clone, folder) {
    const params = { STDOUT: 'false', splitLevel: '1', useFixedDate: 'true' };
    processor.run({
      folder,
      stylesheet: `${clone}/html/html.xsl`,
      source: `${clone}/Test/test.xml`,
      output: 'site/main',
      params,
    });
  },
};
