// Node takes about a millisecond to load a module, which adds up to half of a small job. This joins a package's own
// modules into a few files, and leaves every other package as it is. It runs in the folder of a package, after tsc.
// An export that leads to dist/NAME.joined.js is made from the module that its types belong to. So is each argument.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

const JOINED = '.joined.js';

const { exports } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
const entryPoints = [
  ...Object.values(exports)
    .filter((target) => target.default.endsWith(JOINED))
    .map((target) => ({ in: target.types.replace(/\.d\.ts$/, '.js'), out: path.basename(target.default, JOINED) })),
  ...process.argv.slice(2).map((name) => ({ in: `dist/${name}.js`, out: name })),
];

for (const name of fs.readdirSync('dist')) if (name.endsWith(JOINED)) fs.rmSync(`dist/${name}`);

const { metafile } = await build({
  entryPoints,
  outdir: 'dist',
  outExtension: { '.js': JOINED },
  bundle: true,
  // What is imported on use stays in a file of its own, and what entries share is there once.
  splitting: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
  external: ['#*'],
  metafile: true,
});

for (const input of Object.keys(metafile.inputs)) {
  if (path.dirname(input) !== 'dist' && fs.readFileSync(input, 'utf8').includes('import.meta'))
    throw new Error(`${input} uses import.meta, which would mean another folder once it is joined. Move it to the top`);
}
