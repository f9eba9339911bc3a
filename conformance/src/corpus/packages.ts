// Projects whose libraries are packages. Each names them in a configuration file of Saxon's.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Processor } from './processors.js';
import { type Build, from, inFolder, onEachInput, type Row, startingAt } from './row.js';

/** The project's file takes the place of ours, which keeps Saxon off the network. So a copy of it gets that setting too. */
function offline(file: string, folder: string): string {
  const text = fs
    .readFileSync(file, 'utf8')
    .replaceAll('sourceLocation="', `$&${pathToFileURL(path.dirname(file)).href}/`)
    .replace('<xsltPackages>', '<global allowedProtocols="file"/>$&');
  const copy = path.join(folder, 'configuration.xml');
  fs.writeFileSync(copy, text);
  return copy;
}

const configured =
  (file: string, build: Build): Build =>
  (processor, clone, folder) => {
    const config = offline(path.resolve(clone, file), folder);
    const run: Processor['run'] = (call) => processor.run({ ...call, config });
    build({ ...processor, run }, clone, folder);
  };

/** Java and V8 differ in the last digits of a sine or a power. */
const LAST_DIGITS = /(?<=\.\d{9})\d+/g;

const plot = (stylesheet: string): Row =>
  from('djbpitt/plot', '933a5634')(stylesheet, [], {
    build: configured(
      'he-config.xml',
      startingAt(stylesheet, '{http://www.w3.org/1999/XSL/Transform}initial-template'),
    ),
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
