// Projects whose libraries are packages. Each names them in a configuration file of Saxon's.
import path from 'node:path';
import type { Processor } from './processors.js';
import { type Build, from, inFolder, onEachInput, type Row, startingAt } from './row.js';

const configured =
  (file: string, build: Build): Build =>
  (processor, clone, folder) => {
    const run: Processor['run'] = (call) => processor.run({ ...call, config: path.resolve(clone, file) });
    build({ ...processor, run }, clone, folder);
  };

/** Java and V8 differ in the last digits of a sine or a power. */
const LAST_DIGITS = /(?<=\.\d{9})\d+/g;

const plot = (stylesheet: string): Row =>
  from('djbpitt/plot', '933a5634')(stylesheet, [], {
    build: configured('he-config.xml', startingAt(stylesheet, 'xsl:initial-template')),
    varies: LAST_DIGITS,
  });

const EDITIONS = inFolder('test/samples', 'fatherandson.xml', 'BAlam52.tei.xml');

const seed = (stylesheet: string): Row =>
  from('SCDH/seed-tei-transformations', '8dc516e9')(stylesheet, EDITIONS, {
    build: configured('saxon.xml', onEachInput({ stylesheet, inputs: EDITIONS })),
  });

export const PACKAGES: Row[] = [
  ...['smoothing/driver-smoothing.xsl', 'spline/driver-spline.xsl', 'regression/driver-regression-parabola.xsl'].map(
    plot,
  ),
  ...['xsl/html/prose-with-popups.xsl', 'xsl/projects/alea/html/diwan.xsl'].map(seed),
];
