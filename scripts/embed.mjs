// A user's bundler puts a package's code into one file, and so loses the programs of its threads, and cannot make
// CommonJS of libxml2-wasm. This writes each of those into dist/ as a string, in a module that only bundlers take.
// It runs in the folder of the xml or the engine package, after tsc. SaxonJS is never part of it.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** @type {(inputs: string[]) => string} */
function licencesOf(inputs) {
  const folders = new Set(
    inputs.flatMap((input) => /^.*node_modules\/(?!@resultdoc)(?:@[^/]+\/)?[^/]+/.exec(input) ?? []),
  );
  const texts = [...folders].sort().flatMap((folder) =>
    fs
      .readdirSync(folder)
      .filter((name) => /^licen[sc]e/i.test(name))
      .map((name) => `${path.basename(folder)}:\n${fs.readFileSync(path.join(folder, name), 'utf8')}`),
  );
  return texts.length > 0 ? `/*! ${texts.join('\n').replaceAll('*/', '* /')} */\n` : '';
}

/**
 * One ES module that needs nothing but Node, as a literal of gzip and base64, with the licences of what it holds.
 * @type {(name: string, source: string, plugins?: import('esbuild').Plugin[]) => Promise<string>}
 */
async function literalOf(name, source, plugins = []) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: source, resolveDir: process.cwd() },
    bundle: true,
    format: 'esm',
    platform: 'node',
    minifyWhitespace: true,
    define: { 'import.meta.url': '"file:///C:/embedded"' },
    footer: { js: `//# sourceURL=resultdoc:${name}` },
    metafile: true,
    write: false,
    plugins,
  });
  const packed = gzipSync(outputFiles[0].contents).toString('base64');
  return `${licencesOf(Object.keys(metafile.inputs))}'${packed}'`;
}

async function embedLibxml() {
  const text = await literalOf('libxml2', "export * from 'libxml2-wasm';");
  fs.writeFileSync(
    'dist/embedded-libxml.js',
    `const text = ${text};
export function importLibxml() {
  const code = process.getBuiltinModule('node:zlib').gunzipSync(Buffer.from(text, 'base64'));
  return import(['data:text/javascript;base64', code.toString('base64')].join());
}\n`,
  );
}

/** Inside a thread's program, the texts come from the thread that started it. */
const INHERITING = {
  name: 'inheriting',
  /** @type {import('esbuild').Plugin['setup']} */
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^#installation$/ }, () => ({ path: 'installation', namespace: 'inheriting' }));
    onLoad({ filter: /./, namespace: 'inheriting' }, () => ({
      resolveDir: 'dist/installation',
      contents: `import { inheritedTexts, installationFrom } from './from-texts.js';
        export const installation = installationFrom(inheritedTexts());`,
    }));
  },
};

/** @type {(text: string) => string} */
const digestOf = (text) => createHash('sha256').update(text).digest('hex');

/** A compiled stylesheet stays in the cache for as long as all the code that compiling imports is the same. */
async function digestOfRewriter() {
  const { outputFiles } = await build({
    entryPoints: ['dist/compile/from-source.js', 'dist/compile/compiler-process.js'],
    outdir: 'unused',
    bundle: true,
    format: 'esm',
    platform: 'node',
    external: ['#installation'],
    // It drops the comments that name each file, which differ from one install to the next.
    minifyWhitespace: true,
    write: false,
  });
  return digestOf(outputFiles.map(({ text }) => text).join());
}

async function embedPrograms() {
  const rewriterDigest = await digestOfRewriter();
  fs.writeFileSync('dist/installation/rewriter-digest.txt', rewriterDigest);
  const threadProgram = await literalOf('thread', "import './dist/threads/program.js';", [INHERITING]);
  // A build must know when this code has changed, which the version of a checkout does not tell.
  fs.writeFileSync('dist/installation/code-digest.txt', digestOf(threadProgram));
  fs.writeFileSync(
    'dist/installation/embedded.js',
    `import { installationFrom } from './from-texts.js';
export const installation = installationFrom({
  anchor: typeof __filename === 'string' ? __filename : import.meta.url,
  rewriterDigest: '${rewriterDigest}',
  compilerProgram: ${await literalOf('compiler', "import './dist/compile/compiler-process.js';")},
  threadProgram: ${threadProgram},
});\n`,
  );
}

const { name } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
await (name === '@resultdoc/xml' ? embedLibxml() : embedPrograms());
