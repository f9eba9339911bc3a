import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { fileResolver } from '@resultdoc/resolver-file';
import { mapResolver } from '@resultdoc/resolver-map';
import { contentType, transform } from 'resultdoc';
import { expect, test } from 'vitest';
import { folderWith, namesIn } from '#support/folders';
import { cli } from '#support/programs';
import { failure, module, result } from '#support/xslt';

const PICTURE = Buffer.from('89504e4700fffe', 'hex');
const FOLDER = folderWith({ 'art/a b.png': PICTURE, 'art/deep/c.txt': 'é\r\n', 'latin.txt': Buffer.of(0xe9) });
const NAMESPACES = 'xmlns:file="http://expath.org/ns/file" xmlns:s="http://saxon.sf.net/"';
const sheet = (body, top = '') =>
  module(
    `${top}<xsl:param name="in"/><xsl:template match="/">${body}</xsl:template>`,
    `version="3.0" expand-text="yes" ${NAMESPACES}`,
  );
const calling = (xpath) =>
  `<xsl:variable name="out" select="string(resolve-uri('.', current-output-uri()))"/><xsl:sequence select="${xpath}"/>`;

/** Each result as its media type and its bytes in hex. */
async function written(body, options) {
  const all = {};
  const resolver = (_, { path, properties }) => ({
    write({ bytes }) {
      all[path] = `${contentType(properties)} ${Buffer.from(bytes).toString('hex')}`;
    },
  });
  await transform({
    stylesheet: sheet(body),
    inputs: '<a/>',
    params: { in: FOLDER },
    resolver,
    baseOutputUri: 's3://bucket/o/',
    ...options,
  });
  return all;
}

test.each([1, 2])('the binary methods write the bytes that the text spells, on %i threads', async (jobs) => {
  const body =
    result('a.png', '<b>iVBO\n Rw==</b><b>/w==</b>', 'method="s:base64Binary"') +
    result('b', '00 fF', `method="{'Q{http://saxon.sf.net/}hexBinary'}" media-type="font/x"`) +
    result('c', '', 'method="s:hexBinary"');
  expect(await written(body, { jobs })).toEqual({
    'a.png': 'image/png 89504e47ff',
    b: 'font/x 00ff',
    c: 'application/octet-stream ',
  });
});

test.each([
  ['base64Binary', 'a'],
  ['base64Binary', 'ab*d'],
  ['base64Binary', '===='],
  ['hexBinary', 'abc'],
  ['hexBinary', 'zz'],
])('%s refuses "%s"', async (method, text) =>
  expect((await failure(written(result('a', text, `method="s:${method}"`)))).code).toBe('FORG0001'),
);

test('a binary principal result goes to standard output, or to a file', async () => {
  const folder = folderWith({ 't.xsl': sheet('6869', '<xsl:output method="s:hexBinary"/>'), 'in.xml': '<a/>' });
  expect((await cli(folder, 'transform t.xsl in.xml')).stdout).toBe('hi');
  await cli(folder, 'transform t.xsl in.xml -o out');
  expect(fs.readFileSync(`${folder}/out/in.bin`, 'utf8')).toBe('hi');
});

test('what the file module writes goes to the resolver, wherever that is', async () => {
  const body =
    calling(`file:copy($in || '/art/a b.png', $out || 'logo.png'), file:copy($in || '/art/a b.png', $out || 'logo.png'),
    file:copy($in || '/art', $out || 'img'), file:create-dir($out || 'made'), file:copy($in || '/latin.txt', $out || 'made'),
    file:write-binary($out || 'b.bin', file:read-binary($in || '/art/a b.png', 4, 2)), file:write-text($out || 't.css', 'é', 'ISO-8859-1')`);
  const png = `image/png ${PICTURE.toString('hex')}`;
  expect(await written(body)).toEqual({
    'logo.png': png,
    'img/a b.png': png,
    'img/deep/c.txt': 'text/plain c3a90d0a',
    'made/latin.txt': 'text/plain e9',
    'b.bin': 'application/octet-stream 00ff',
    't.css': 'text/css; charset=ISO-8859-1 e9',
  });
});

test('it cannot write outside the output, nor at all if the transformation fails', async () => {
  const folder = folderWith();
  const run = (xpath) =>
    failure(
      transform({
        stylesheet: sheet(calling(xpath)),
        inputs: '<a/>',
        resolver: fileResolver({ directory: `${folder}/out` }),
      }),
    );
  const inside = "file:write-text($out || 'a', 'x')";
  expect(
    (await run(`${inside}, file:create-dir($out || '../up'), file:write-text('${folder}/up/b', 'x')`)).reason,
  ).toContain('outside the output folder');
  expect((await run(`${inside}, error()`)).code).toBe('FOER0000');
  expect((await run(`${inside}, file:write-text($out || 'a', 'y')`)).code).toBe('XTDE1490');
  expect([namesIn(folder), fs.existsSync(`${folder}/up`)]).toEqual([[], false]);
});

async function textOf(xpath) {
  const text = `<xsl:try>{${xpath}}<xsl:catch errors="file:*">{local-name-from-QName($Q{http://www.w3.org/2005/xqt-errors}code)}</xsl:catch></xsl:try>`;
  const { results } = await transform({
    stylesheet: sheet(result('r', text, 'method="text"')),
    inputs: '<a/>',
    params: { in: FOLDER },
  });
  return results.get('r').text;
}

test.each([
  [
    "('art', 'latin.txt', 'no') ! ($in || '/' || .) ! (file:exists(.), file:is-dir(.), file:is-file(.))",
    'true true false true false true false false false',
  ],
  [`file:size('${pathToFileURL(FOLDER)}/art/a%20b.png') + 1, file:size($in), file:exists('package.json')`, '8 0 true'],
  ["file:list($in || '/art'), '|', file:list($in, true(), '?.t*')", 'a b.png deep/ | art/deep/c.txt'],
  [
    "string-to-codepoints(file:read-text($in || '/art/deep/c.txt')), file:read-text($in || '/latin.txt', 'ISO-8859-1')",
    '233 13 10 é',
  ],
  ["xs:hexBinary(file:read-binary($in || '/art/a b.png', 5))", 'FFFE'],
  [
    "function-available('file:copy', 2), function-available('file:delete'), ($in ! file:is-dir#1(.))",
    'true false true',
  ],
  ["file:read-text($in || '/no')", 'not-found'],
  ['file:read-binary($in)', 'is-dir'],
  ["file:read-text($in || '/latin.txt')", 'io-error'],
  ["file:read-text($in || '/latin.txt', 'x')", 'unknown-encoding'],
  ["file:read-binary($in || '/latin.txt', 1, 1)", 'out-of-range'],
  ["file:list($in || '/latin.txt')", 'no-dir'],
  ["file:copy($in || '/no', 'x')", 'not-found'],
  ["file:exists('http://127.0.0.1/')", 'invalid-path'],
])('%s gives %s', async (xpath, value) => expect(await textOf(xpath)).toBe(value));

test('a resolver that wants a tree is told that the result is binary', async () => {
  const map = mapResolver({ form: 'tree' });
  await transform({ stylesheet: sheet(result('a', 'ff', 'method="s:hexBinary"')), inputs: '<a/>', resolver: map });
  expect(() => map.documents.get('a').node).toThrow(/The result is binary/);
});
