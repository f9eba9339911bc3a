// A program that esbuild has put into one file, run where nothing but the engine is installed.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { folderWith } from '#support/folders';
import { ROOT, run } from '#support/programs';
import { result, sheet } from '#support/xslt';

const ENGINE = ['saxon-js', 'xslt3'];

/**
 * It needs each thing that is loaded on use: a glob, a DTD, an encoding's table, a tree, threads, both compilers, XPath
 * and the decompressors.
 */
const PROGRAM = `
  import { compile, split, tee, transform } from 'resultdoc';
  import { fileResolver } from 'resultdoc/resolver-file';
  import { mapResolver } from 'resultdoc/resolver-map';
  async function main() {
    await compile('t.xsl', { parms: {} }).catch(({ message }) => console.log(message.slice(-9)));
    const stylesheet = await compile('t.xsl');
    for (const options of [{}, { signal: AbortSignal.timeout(100_000), cacheDirectory: false }]) {
      const trees = mapResolver({ form: 'tree' });
      await transform({ stylesheet, inputs: 'in/*.xml', functions: 'f.mjs', resolver: tee(trees, fileResolver({ directory: 'out' })), ...options });
      console.log(trees.documents.get('r.xml').element.textContent, stylesheet.origin);
    }
    const many = '<d>' + '<p/>'.repeat(1500) + '</d>';
    console.log((await split({ inputs: many, at: 'p', resolver: fileResolver({ directory: 'many' }) })).counts.written);
    console.log((await split({ inputs: 'packed/*', at: 'p', where: 'count(*) = 0' })).counts.written);
  }
  main();`;

const FILES = {
  'in/a.xml': '<!DOCTYPE a [<!ENTITY e "緑">]><a>&e;</a>',
  'packed/bzip2': Buffer.from('QlpoOTFBWSZTWYU1Ih0AAACYgAAAgAVAACAAIZpoM00XPF3JFOFCQhTUiHQ=', 'base64'),
  'packed/xz': Buffer.from(
    '/Td6WFoAAATm1rRGAgAhARYAAAB0L+WjAQADPHAvPgC1sc0wcX/LtgABHARvLJzBH7bzfQEAAAAABFla',
    'base64',
  ),
  'packed/zstd': Buffer.from('KLUv/QRYIQAAPHAvPqm/2H4=', 'base64'),
  'packed/zip': Buffer.from(
    'UEsDBBQAAAAIAMQhlV2T1TUcBgAAAAQAAAAFAAAAYS54bWyzKdC3AwBQSwECFAMUAAAACADEIZVdk9U1HAYAAAAEAAAABQAAAAAAAAAAAAAAgAEAAAAAYS54bWxQSwUGAAAAAAEAAQAzAAAAKQAAAAAA',
    'base64',
  ),
  'f.mjs': 'export const twice = (text) => text + text;',
  'inner.xsl': sheet('<i>{.}</i>'),
  't.xsl': sheet(
    result(
      'r.xml',
      "<r>{Q{http://saxonica.com/ns/globalJS}twice(transform(map { 'stylesheet-location': 'inner.xsl', 'source-node': . })?output)}</r>",
      'encoding="Shift_JIS"',
    ),
  ),
};

test.each([
  ['esm', 'app.mjs', false],
  ['cjs', 'app.cjs', true],
])('a bundle as %s works', async (format, name, minify) => {
  const folder = folderWith(FILES);
  const stdin = { contents: PROGRAM, resolveDir: `${ROOT}examples/server` };
  await build({
    stdin,
    bundle: true,
    platform: 'node',
    format,
    minify,
    external: ENGINE,
    outfile: `${folder}/${name}`,
    logLevel: 'silent',
  });
  fs.mkdirSync(`${folder}/node_modules`);
  for (const each of ENGINE)
    fs.symlinkSync(
      path.dirname(createRequire(import.meta.url).resolve(`${each}/package.json`)),
      `${folder}/node_modules/${each}`,
    );
  const env = { RESULTDOC_CACHE_DIR: `${folder}/cache`, NODE_PATH: undefined };
  expect(await run(process.execPath, [name], { cwd: folder, env })).toMatchObject({
    status: 0,
    stderr: '',
    stdout: '"params"?\n緑緑 compiled\n緑緑 compiled\n1500\n4\n',
  });
  expect(fs.readFileSync(`${folder}/out/r.xml`, 'hex')).toContain('97ce97ce');
});
