import fs from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { gzipResolver } from '@resultdoc/resolver-gzip';
import { contentType, transform } from 'resultdoc';
import { expect, test } from 'vitest';
import { folderWith, namesIn } from '#support/folders';
import { cli } from '#support/programs';
import { result, sheet } from '#support/xslt';

test('a result is compressed in its own encoding, and has the type of gzip', async () => {
  const seen = [];
  const resolver = gzipResolver((uri, { properties }) => ({
    write: ({ bytes }) => seen.push([uri.href, contentType(properties), gunzipSync(bytes).toString('hex')]),
  }));
  const stylesheet = sheet(
    result('a.txt', 'é', 'method="text" encoding="ISO-8859-1"') + result('b.gz', 'b', 'method="text"'),
  );
  await transform({ stylesheet, inputs: '<a/>', resolver, baseOutputUri: 'to:/o/' });
  expect(seen).toEqual([
    ['to:/o/a.txt.gz', 'application/gzip', 'e9'],
    ['to:/o/b.gz', 'application/gzip', '62'],
  ]);
});

test('routes and dedupe see the plain name, and the config file can hold the whole job', async () => {
  const config = {
    at: 'p',
    where: '@k',
    name: '{@k}',
    chunkSize: '1kB',
    chunk: 1,
    envelope: true,
    gzip: true,
    dedupe: 'rename',
  };
  const more = { multiDocument: true, badCharacters: 'drop', output: 'out', routes: [{ glob: '*.svg', to: 'art' }] };
  const folder = folderWith({
    'in.xml': '<d><h>\x01</h><p k="a.xml"/><p/><p k="a.xml"/></d><d><p k="b.svg"/></d>',
    'resultdoc.config.json': JSON.stringify({ ...config, ...more }),
  });
  expect((await cli(folder, 'split in.xml')).status).toBe(0);
  expect([namesIn(folder, 'out'), namesIn(folder, 'art')]).toEqual([['a-2.xml.gz', 'a.xml.gz'], ['b.svg.gz']]);
  expect(gunzipSync(fs.readFileSync(`${folder}/out/a.xml.gz`)).toString()).toContain('<d><h/><p k="a.xml"/></d>');
  expect((await cli(folder, 'split in.xml')).stderr).toContain('3 unchanged');
});

test('the compressed name cannot replace an input', async () => {
  const folder = folderWith({ '1.xml.gz': gzipSync('<p/>') });
  expect((await cli(folder, 'split 1.xml.gz --at p --gzip')).stderr).toContain('XTDE1500');
});
