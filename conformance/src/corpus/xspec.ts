import path from 'node:path';
import type { Build } from './row.js';

export const TIME_OF_REPORT = /^\d\d:\d\d$/gm;

/** Compiles each suite into a stylesheet, runs that, and makes a page of its report. `xspec` leads from the clone to XSpec's. */
export const runningSuites =
  (suites: string[], xspec = '.'): Build =>
  (processor, clone, folder) => {
    for (const suite of suites) {
      const [compiled, report, page] = ['xsl', 'xml', 'html'].map(
        (ending) => `site/${path.basename(suite)}.${ending}`,
      ) as [string, string, string];
      processor.run({
        folder,
        stylesheet: path.join(clone, xspec, 'src/compiler/compile-xslt-tests.xsl'),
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
        stylesheet: path.join(clone, xspec, 'src/reporter/format-xspec-report.xsl'),
        source: report,
        output: page,
      });
    }
  };
