import path from 'node:path';
import type { Build } from './row.js';

/** Compiles each suite into a stylesheet, runs that, and makes a page of its report. */
export const runningSuites =
  (suites: string[]): Build =>
  (processor, clone, folder) => {
    for (const suite of suites) {
      const [compiled, report, page] = ['xsl', 'xml', 'html'].map(
        (ending) => `site/${path.basename(suite)}.${ending}`,
      ) as [string, string, string];
      processor.run({
        folder,
        stylesheet: `${clone}/src/compiler/compile-xslt-tests.xsl`,
        source: `${clone}/${suite}`,
        output: compiled,
      });
      processor.run({
        folder,
        stylesheet: compiled,
        template: '{http://www.jenitennison.com/xslt/xspec}main',
        output: report,
      });
      processor.run({
        folder,
        stylesheet: `${clone}/src/reporter/format-xspec-report.xsl`,
        source: report,
        output: page,
      });
    }
  };
