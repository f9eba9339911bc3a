// Node takes about a millisecond to load a module, which adds up to half of a small job. This joins a package's own
// modules into a few files, and leaves every other package as it is. It runs in the folder of a package, after tsc.
// An export that leads to dist/NAME.joined.js is made from the module that its types belong to. So is each argument.
// `--always MODULE` names one that nearly every run loads. All of those go into one file, with all that they import.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';

const JOINED = '.joined.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { always: { type: 'string', multiple: true, default: [] } },
});
const { exports } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
const entryPoints = [
  ...Object.values(exports)
    .filter((target) => target.default.endsWith(JOINED))
    .map((target) => ({ in: target.types.replace(/\.d\.ts$/, '.js'), out: path.basename(target.default, JOINED) })),
  ...positionals.map((name) => ({ in: `dist/${name}.js`, out: path.basename(name) })),
];

/**
 * esbuild puts modules into one file if the same entries lead to them. So each entry, and each module that is imported on
 * use, is made to import those that are always needed.
 * @type {import('esbuild').Plugin}
 */
const together = {
  name: 'together',
  setup({ onLoad }) {
    const imports = values.always
      .map((name) => `\nimport ${JSON.stringify(path.resolve(`dist/${name}.js`))};`)
      .join('');
    const sources = fs
      .readdirSync('dist', { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.js'));
    const entries = new Set(entryPoints.map((entry) => path.resolve(entry.in)));
    for (const source of sources.map((name) => path.resolve('dist', name))) {
      for (const [, name] of fs.readFileSync(source, 'utf8').matchAll(/\bimport\('(\.[^']+)'\)/g))
        entries.add(path.resolve(path.dirname(source), name));
    }
    onLoad({ filter: /\.js$/ }, ({ path: file }) =>
      entries.has(file) ? { contents: fs.readFileSync(file, 'utf8') + imports } : undefined,
    );
  },
};

for (const name of values.always) {
  if (/^export \* from '[^.]/m.test(fs.readFileSync(`dist/${name}.js`, 'utf8')))
    throw new Error(`${name} has an "export *" of another package, which esbuild would lose. Do not give it --always`);
}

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
  plugins: values.always.length > 0 ? [together] : [],
});

for (const input of Object.keys(metafile.inputs)) {
  if (path.dirname(input) !== 'dist' && fs.readFileSync(input, 'utf8').includes('import.meta'))
    throw new Error(`${input} uses import.meta, which would mean another folder once it is joined. Move it to the top`);
}
