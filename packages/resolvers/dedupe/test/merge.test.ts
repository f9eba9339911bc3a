import fs from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { dedupeResolver } from '@resultdoc/resolver-dedupe';
import { mapResolver } from '@resultdoc/resolver-map';
import { split, transform } from 'resultdoc';
import { expect, test } from 'vitest';
import { countIn, filesIn, folderWith, namesIn } from '#support/folders';
import { CLI, cli, run } from '#support/programs';
import { cut, withoutBreaks } from '#support/splitting';
import { failure, records, result, sheet, textsOf } from '#support/xslt';

const merging = (next, options) => dedupeResolver(next, { policy: 'merge', ...options });
const BY_KIND = { name: '{@k}.xml', wrap: merging };

async function merged(body, map = mapResolver()) {
  const inputs = '<d><p k="a">é</p><p k="b">2</p><p k="a">3</p></d>';
  await transform({ stylesheet: sheet(body), inputs, at: 'p', isolated: true, resolver: merging(map) });
  return map;
}

test('records of several inputs share the root, and keep their own wrappers', async () => {
  const inputs = ['<d xmlns="urn:d"><g><p k="a">1</p><p k="b"/></g></d>', '<d xmlns="urn:d"><g><p k="a">2</p></g></d>'];
  const { texts, report } = await cut(inputs, 'p', BY_KIND);
  expect(withoutBreaks(texts)).toEqual([
    '<d xmlns="urn:d"><g><p k="a">1</p></g><g><p k="a">2</p></g></d>',
    '<d xmlns="urn:d"><g><p k="b"/></g></d>',
  ]);
  expect(report.counts).toMatchObject({ records: 3, written: 2, skipped: 0 });
});

test('records share the ancestor that mergeAt names, and an option that they cannot follow is refused', async () => {
  const inputs = ['<d><g><s><p>1</p></s></g></d>', '<d><g><s><p>2</p></s></g><g><s><p>3</p></s></g></d>'];
  const run = (options, given = inputs) => cut(given, 'p', { name: 'all', wrap: (next) => merging(next, options) });
  expect(withoutBreaks((await run({ mergeAt: 'g' })).texts)).toEqual([
    '<d><g><s><p>1</p></s><s><p>2</p></s><s><p>3</p></s></g></d>',
  ]);
  expect((await failure(run({ mergeAt: 'g' }, '<d><g n="1"><p/></g><g><p/></g></d>'))).reason).toContain('one <g>');
  expect((await failure(run({ mergeAt: 'x' }))).reason).toContain('matches no element');
  expect((await failure(run({ mergeHeader: 1 }))).reason).toContain('`envelope`');
});

test.each([
  ['a merge', { name: 'all', wrap: merging }],
  ['a chunk', { chunk: 5 }],
])('%s does not lose a header or a trailer unasked', async (_, options) => {
  for (const input of ['<d><h/><p/></d>', '<d><p/><h/></d>']) {
    expect((await failure(cut(input, 'p', options))).reason).toMatch(/<h>.*`envelope`.*`envelope: false`/);
    const texts = async (envelope) => withoutBreaks((await cut(input, 'p', { ...options, envelope })).texts);
    expect([await texts(true), await texts(false)]).toEqual([[input], ['<d><p/></d>']]);
  }
});

test('roots that differ are an error, unless they are put inside one', async () => {
  const inputs = ['<d v="1"><p k="a"/></d>', '<d v="2"><p k="a"/></d>'];
  expect((await failure(cut(inputs, 'p', BY_KIND))).message).toMatch(/Cannot merge.*a\.xml.*`multiDocument`.*input-2/);
  const inOne = (texts) => [`<documents>${texts.join('')}</documents>`];
  expect(withoutBreaks((await cut(inputs, 'p', { ...BY_KIND, multiDocument: true })).texts)).toEqual(inOne(inputs));
  expect(withoutBreaks((await cut(inputs, 'd', { ...BY_KIND, name: 'all' })).texts)).toEqual(inOne(inputs));
});

test.each([
  ['csv', 'method="text"', '{.};', 'é;3;', '2;'],
  ['json', 'method="json"', '<xsl:sequence select="[string()]"/>', '[["é"],\n["3"]]\n', '[["2"]]\n'],
  [
    'jsonl',
    'method="json" indent="yes"',
    `<xsl:sequence select="map{'v':[string()]}"/>`,
    /^\{.*"é".*\}\n\{.*"3".*\}\n$/,
    /^\{.*\}\n$/,
  ],
  ['xml', '', '<l a="/"><i>{.}</i></l>', '<l a="/"><i>é</i><i>3</i></l>', '<l a="/"><i>2</i></l>'],
  ['xml', '', '<l><xsl:if test=". = \'3\'">3</xsl:if></l>', '<l>3</l>', '<l></l>'],
  ['xml', 'indent="yes"', '<l><i>{.}</i></l>', /<l>\n +<i>é<\/i>\n +<i>3<\/i>\n<\/l>\n?$/, /<l>\n +<i>2<\/i>\n<\/l>/],
])('results as %s with %s are joined', async (extension, attributes, content, a, b) => {
  const like = (text) => (typeof text === 'string' ? text : expect.stringMatching(text));
  expect(textsOf(await merged(result(`{//@k}.${extension}`, content, attributes)))).toEqual({
    [`a.${extension}`]: like(a),
    [`b.${extension}`]: like(b),
  });
});

test('a merged text has its encoding and one byte-order mark, and any form', async () => {
  const utf16 = await merged(result('a', '{.}', 'method="text" encoding="UTF-16"'));
  expect(Buffer.from(utf16.documents.get('a').bytes).toString('hex')).toBe('feff00e900320033');
  const trees = await merged(result('a', '<l><i/></l>'), mapResolver({ form: 'tree' }));
  expect(trees.documents.get('a').element.childNodes.length).toBe(3);
  const values = await merged(result('a', '<xsl:sequence select="1"/>', 'method="json"'), mapResolver({ form: 'raw' }));
  expect(values.documents.get('a').value).toEqual([1, 1, 1]);
});

test.each([
  [result('a', '<i n="{.}"/>'), /root element is <i n="2"> here, and <i n="é"> before/],
  [result('a', '<i>1</i><i>2</i>'), /only text, JSON and XML with one root/],
  [result('a', '<html/>', 'method="html"'), /only text/],
  [
    result('a', '<i/>', `method="{if (. = '2') then 'text' else 'xml'}"`),
    /this one is text in UTF-8, and the first is xml/,
  ],
])('%s cannot be merged', async (body, reason) =>
  expect(await failure(merged(body))).toMatchObject({
    code: 'XTDE1490',
    reason: expect.stringMatching(reason),
    record: { position: 2 },
  }),
);

test('a page with a name of its own passes unchanged', async () =>
  expect(textsOf(await merged(result('{.}', '<p/>', 'method="html" indent="no"')))[2]).toBe('<p></p>'));

test('after a failure no file appears, unless the run keeps going', async () => {
  const folder = folderWith({ 'in.xml': '<d><p k="a"/><p/><p k="a"/></d>' });
  const command = 'split in.xml --at p --name {@k}.xml --dedupe merge -o out';
  expect([(await cli(folder, command)).status, namesIn(folder, 'out')]).toEqual([1, []]);
  expect([(await cli(folder, `${command} -k`)).status, namesIn(folder, 'out')]).toEqual([1, ['a.xml']]);
  expect((await cli(folder, `${command} --chunk 2`)).status).toBe(2);
});

test('thousands of groups need few open files, and pass through the spool in order', async () => {
  const record = (n) => `<p k="${n % 3000}">${n} ${'é'.repeat(400)}</p>`;
  const folder = folderWith({ 'in.xml': `<d>${Array.from({ length: 30_000 }, (_, n) => record(n)).join('')}</d>` });
  const script = 'ulimit -n 256; exec "$0" "$1" split in.xml --at p --name {@k}.xml --dedupe merge -o out';
  expect((await run('sh', ['-c', script, process.execPath, CLI], { cwd: folder })).status).toBe(0);
  expect(countIn(folder, 'out')).toBe(3000);
  const numbers = [...filesIn(folder, 'out')['7.xml'].matchAll(/>(\d+) é{400}</g)].map((match) => Number(match[1]));
  expect(numbers).toEqual(Array.from({ length: 10 }, (_, n) => 7 + 3000 * n));
});

test('a large group is streamed to its file, also through gzip, and can be read after the run', async () => {
  const text = records(25_000, (n) => `${n}${'é'.repeat(400)}`);
  const whole = `<?xml version="1.0" encoding="UTF-8"?>\n${text}\n`;
  const folder = folderWith({ 'in.xml': text });
  const command = 'split in.xml --at p --name all.xml --dedupe merge -o out';
  const outcome = async (flags = '') => (await cli(folder, command + flags)).stderr;
  expect(await outcome()).toContain('1 document written');
  expect(await outcome()).toContain('1 unchanged');
  fs.appendFileSync(`${folder}/out/all.xml`, ' ');
  expect(await outcome()).toContain('1 document written');
  await outcome(' --gzip');
  const map = mapResolver();
  await split({ inputs: text, at: 'p', name: 'all', resolver: merging(map) });
  const copies = [
    fs.readFileSync(`${folder}/out/all.xml`),
    gunzipSync(fs.readFileSync(`${folder}/out/all.xml.gz`)),
    map.documents.get('all').text,
  ];
  expect(copies.map((copy) => copy.toString() === whole)).toEqual([true, true, true]);
});

test('a schema judges the merged document', async () => {
  const schema =
    '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="d"><complexType><sequence><element name="p" minOccurs="2" maxOccurs="2"/></sequence></complexType></element></schema>';
  const folder = folderWith({ 'in.xml': '<d><p k="a"/><p k="b"/><p k="a"/></d>', 's.xsd': schema });
  const { status } = await cli(folder, 'split in.xml --at p --name {@k}.xml --dedupe merge --validate s.xsd -k -o out');
  expect([status, namesIn(folder, 'out')]).toEqual([1, ['a.xml']]);
});
