import { gzipSync } from 'node:zlib';
import { encode } from '@resultdoc/core/internal';
import { mapResolver } from '@resultdoc/resolver-map';
import { split } from 'resultdoc';
import { expect, test } from 'vitest';
import { failure, records, textsOf } from '#support/xslt';

async function pieces(inputs, at, options) {
  const resolver = mapResolver();
  await split({ inputs, at, resolver, ...options });
  return Object.fromEntries(Object.entries(textsOf(resolver)).map(([path, text]) => [path, text.replaceAll('\n', '')]));
}

const TREE = '<a xmlns:k="urn:k"><b n="1"><b n="2"/></b><c><b n="3"/><k:b n="4"/></c></a>';

test.each([
  ['/a/b', '1'],
  ['b', '1 3 4'],
  ['//b/b', '2'],
  ['/*/*/b', '2 3 4'],
  ['c/k:b', '4'],
  ['/a//x:*', '4'],
  ['c/Q{}b', '3'],
])('%s matches %s', async (at, names) => {
  expect(Object.keys(await pieces(TREE, at, { name: '{@n}', namespaces: { x: 'urn:k' } })).join(' ')).toBe(names);
});

test.each([
  ['{stem()}/{position():03}-{name()}.xml', 'in put/001-p.xml'],
  ['{../@year}/{meta/title}_{meta/link/@to}', '2020/A B_C#?'],
  ['{@doi}', '10.1%2F..%2Fx'],
  ['{@up}/{{x}} 100%', '%2E./{x} 100%'],
])('the name %s gives %s', async (name, path) => {
  const text =
    '<d year="2020"><p doi="10.1/../x" up=".."><title>no</title><meta><title> A\n<i>B</i></title><title>no</title><link/><link to="C#?"/></meta></p></d>';
  expect(Object.keys(await pieces({ text, name: 'in put.xml.gz' }, 'p', { name }))).toEqual([path]);
});

test('numbers run on across inputs, unless the name has the stem', async () => {
  expect(Object.keys(await pieces([records(2), records(1)], 'p'))).toEqual(['1.xml', '2.xml', '3.xml']);
  expect(Object.keys(await pieces([records(1), records(1)], 'p', { name: '{stem()}.{position()}' }))).toEqual([
    'input-1.1',
    'input-2.1',
  ]);
});

test('a chunk stands inside the ancestors of its records', async () => {
  expect(
    await pieces('<d v="1"><h/><g n="a"><p/><p/></g><g n="b"><p/><p/></g></d>', 'p', { chunk: 3, envelope: false }),
  ).toEqual({
    '1.xml': '<d v="1"><g n="a"><p/><p/></g><g n="b"><p/></g></d>',
    '2.xml': '<d v="1"><g n="b"><p/></g></d>',
  });
});

test('a stream takes gzip, encodings and entities', async () => {
  const text = '<!DOCTYPE d [<!ENTITY e "<p>é</p>"><!ATTLIST p k CDATA "v">]><d xmlns="urn:d">&e;</d>';
  const bytes = [...gzipSync(encode(text, 'UTF-16'))].map((byte) => Uint8Array.of(byte));
  expect(
    await pieces(
      {
        stream: (async function* () {
          yield* bytes;
        })(),
      },
      'p',
    ),
  ).toEqual({ '1.xml': '<p xmlns="urn:d" k="v">é</p>' });
});

test('faults name the record and its line, and what came before is delivered', async () => {
  const error = await failure(pieces('<d>\n<p id="a"/>\n<p/>\n<p id="c"/>\n<p id="d">\n</d>', 'p', { name: '{@id}' }));
  expect(error.message).toMatch(/no value for \{@id\}.*record 2 on line 3/);
  const report = await split({
    inputs: '<d>\n<p id="a"/>\n<p/>\n<p id="c"/>\n<p id="d">\n</d>',
    at: 'p',
    name: '{@id}',
    resolver: mapResolver(),
    keepGoing: true,
  });
  expect(report.documents.map(({ path }) => path)).toEqual(['a', 'c']);
  expect(report.errors[1].message).toMatch(/SXXP0003.*input-1:6:1, record 4 on line 5/);
  expect((await failure(pieces(gzipSync(records(5000)).subarray(0, 2000), 'p'))).message).toMatch(
    /gzip data is damaged or cut off/,
  );
  expect((await failure(pieces(TREE, 'record'))).message).toMatch(/RDIN0005.*"record".*\/a\/c\/k:b/);
});
