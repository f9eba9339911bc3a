import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { mapResolver } from '@resultdoc/resolver-map';
import { compile, compileToSef, transform, xpathParam } from 'resultdoc';
import { expect, test } from 'vitest';
import { filesIn, folderWith, writeFiles } from '#support/folders';
import { cli, ROOT } from '#support/programs';
import { failure, module, outputs, result, sheet } from '#support/xslt';

const variable = (value) =>
  `<!DOCTYPE xsl:stylesheet SYSTEM "v.dtd">${module(`<xsl:variable name="v" select="'${value}&e;'"/>`)}`;
const FILES = {
  't.xsl': sheet(
    result('r.txt', '{$v} {$fixed} {$free}', 'method="text"'),
    '<xsl:import href="lib/a.xsl"/><xsl:param name="fixed" static="yes" select="0"/><xsl:param name="free" select="0"/>',
  ),
  'lib/a.xsl': module('<xsl:include href="v.xsl"/>'),
  'lib/v.xsl': variable('old'),
  'lib/v.dtd': '<!ENTITY e "1">',
  'in.xml': '<a/>',
};
const xslt3 = (cwd, ...args) =>
  execFileSync(process.execPath, [createRequire(import.meta.url).resolve('xslt3'), ...args], { cwd });

test('compiles again only for a changed module, DTD or static parameter, or a damaged entry', async () => {
  const folder = folderWith(FILES);
  const cacheDirectory = `${folder}/cache`;
  async function state(params) {
    const stylesheet = await compile(`${folder}/t.xsl`, { cacheDirectory, params });
    return `${stylesheet.origin}: ${(await outputs(stylesheet))['r.txt']}`;
  }
  expect(await state()).toBe('compiled: old1 0 0');
  expect(await state({ free: 1 })).toBe('cache: old1 0 1');
  expect(await state({ fixed: "it's" })).toBe("compiled: old1 it's 0");
  expect(await state()).toBe('cache: old1 0 0');
  writeFiles(folder, { 'lib/v.xsl': variable('new') });
  expect(await state()).toBe('compiled: new1 0 0');
  writeFiles(folder, { 'lib/v.dtd': '<!ENTITY e "2">' });
  expect(await state()).toBe('compiled: new2 0 0');
  for (const [name, text] of Object.entries(filesIn(cacheDirectory)))
    writeFiles(cacheDirectory, { [name]: text.replace('new2', 'bad2') });
  expect(await state()).toBe('compiled: new2 0 0');
  const stylesheet = await compile(`${folder}/t.xsl`, { cacheDirectory });
  expect((await failure(outputs(stylesheet, { params: { fixed: 1 } }))).message).toMatch(/RDOP0001.*fixed is static/);
});

test('processes share a cold cache, and one that cannot be written does no harm', async () => {
  const folder = folderWith(FILES);
  const runs = ['cache', 'cache', 'cache', 'in.xml/cache'].map((cache, n) =>
    cli(folder, `transform t.xsl in.xml -o out/${n}`, { env: { RESULTDOC_CACHE_DIR: cache } }),
  );
  const outcomes = await Promise.all(runs);
  expect(outcomes.map(({ status }) => status)).toEqual([0, 0, 0, 0]);
  expect(outcomes.map(({ stderr }) => stderr).join('')).toContain('Waiting for another run, which is compiling t.xsl');
  expect(Object.values(filesIn(folder, 'out'))).toEqual(Array(4).fill('old1 0 0'));
  expect(
    (await cli(folder, 'transform t.xsl in.xml -o out --timing', { env: { RESULTDOC_CACHE_DIR: 'cache' } })).stderr,
  ).toContain('found in the cache');
});

test.each([
  ['a static parameter', '<xsl:param name="v" static="yes" select="current-dateTime()"/>', {}],
  ['a random number', '<xsl:variable name="v" static="yes" select="random-number-generator()?number"/>', {}],
  ['a shadow attribute', `<xsl:variable name="v" _select="'{current-time()}'"/>`, {}],
  ["the caller's value", '<xsl:param name="v" static="yes"/>', { v: xpathParam('current-dateTime()') }],
])('the cache does not freeze the clock in %s', async (_, declaration, params) => {
  const options = { cacheDirectory: folderWith(), params };
  const stylesheet = sheet(result('r', '{$v}'), declaration);
  await compile(stylesheet, options);
  expect((await compile(stylesheet, options)).origin).toBe('compiled');
});

const entriesIn = (folder) => fs.readdirSync(folder).map((name) => `${folder}/${name}`);

test.each([
  ['anyone can change', (file) => fs.chmodSync(file, 0o666)],
  ...(process.geteuid() === 0 ? [['another user owns', (file) => fs.chownSync(file, 1234, 1234)]] : []),
])('entries that %s are ignored, with one warning', async (_, change) => {
  const folder = folderWith(FILES);
  const run = async () =>
    (await cli(folder, 'transform t.xsl in.xml -o out --timing', { env: { RESULTDOC_CACHE_DIR: 'cache' } })).stderr;
  await run();
  for (const file of entriesIn(`${folder}/cache`)) change(file);
  const second = await run();
  expect(second).toContain('was compiled');
  expect(second.match(/^warning The cache in .* another user/gm)).toHaveLength(1);
  expect(await run()).toMatch(/^The stylesheet was found in the cache.*\n.*\n$/);
});

test('an entry that is put under the name of another is not taken', async () => {
  const [first, second] = [folderWith(), folderWith()];
  const [one, two] = [1, 2].map((n) => sheet(result('r', n)));
  await compile(one, { cacheDirectory: first });
  await compile(two, { cacheDirectory: second });
  const bySize = (folder) => entriesIn(folder).sort((a, b) => fs.statSync(a).size - fs.statSync(b).size);
  fs.renameSync(bySize(first).at(-1), bySize(second).at(-1));
  expect(await outputs(two, { cacheDirectory: second })).toEqual({ r: '2' });
});

const PAGE = sheet(
  `${result('a b.xml', '<x>é</x>', 'format="f"')}<main/>`,
  '<xsl:output name="f" encoding="ISO-8859-1" media-type="text/xml"/>',
);

async function requestsOf(stylesheet, form) {
  const requests = [];
  const resolve = ({ href, path, properties }) => ({
    write: (document) => requests.push({ href, path, ...properties, ...document }),
  });
  await transform({ stylesheet, inputs: '<a/>', resolver: { form, resolve, baseUri: new URL('file:///out/') } });
  return requests;
}

test('our SEF loses nothing here, and runs on xslt3 too', async () => {
  const folder = folderWith({ 'in.xml': '<a/>', 't.sef.json': await compileToSef(PAGE) });
  expect((await requestsOf(`${folder}/t.sef.json`))[0]).toMatchObject({ href: 'a b.xml', mediaType: 'text/xml' });
  xslt3(folder, '-xsl:t.sef.json', '-s:in.xml', '-o:out/main.xml');
  expect(filesIn(folder, 'out')['main.xml']).toContain('<main/>');
});

test('a large stylesheet can be stored, and so can one that the engine alone refuses', async () => {
  const text = randomBytes(60_000).toString('hex');
  const folder = folderWith({
    'in.xml': '<a/>',
    'large.json': await compileToSef(sheet(result('r', text))),
    'exslt.sef.json': await compileToSef(sheet(result('r', "{count(Q{http://exslt.org/strings}split('a b'))}"))),
  });
  expect([await outputs(`${folder}/large.json`), await outputs(`${folder}/exslt.sef.json`)]).toEqual([
    { r: text },
    { r: '2' },
  ]);
  expect(() => xslt3(folder, '-xsl:exslt.sef.json', '-s:in.xml')).toThrow(/runs only on resultdoc/);
});

test('a SEF from elsewhere gives what is known', async () => {
  const folder = folderWith({ 't.xsl': `<?xml version="1.0" encoding="UTF-8"?>${PAGE}` });
  xslt3(folder, '-xsl:t.xsl', '-export:t.json', '-nogo');
  const [secondary, principal] = await requestsOf(`${folder}/t.json`);
  expect(secondary).toMatchObject({
    href: 'file:///out/a%20b.xml',
    path: 'a b.xml',
    method: 'xml',
    encoding: 'ISO-8859-1',
  });
  expect(Buffer.from(secondary.bytes).toString('latin1')).toContain('<x>é</x>');
  expect(principal.text).toContain('<main/>');
  expect((await requestsOf(`${folder}/t.json`, 'tree')).map(({ element }) => element.tagName)).toEqual(['x', 'main']);
});

test('a SEF of format 1, which calls every hook, still runs', async () => {
  const resolver = mapResolver();
  const inputs =
    '<!DOCTYPE a [<!NOTATION n SYSTEM "n"><!ENTITY u PUBLIC "p" "u" NDATA n><!ATTLIST a k ID #IMPLIED r IDREF #IMPLIED>]><a k="x" r="x"/>';
  await transform({ stylesheet: `${ROOT}test/fixtures/format-1.sef.json`, inputs, resolver, onMessage() {} });
  expect(resolver.documents.get('x.xml').text).toBe(
    '<?xml version="1.0" encoding="windows-1252"?><r>a r p true false map:/results/x.xml <b/></r>',
  );
});

test('a SEF of format 2, which calls the hooks that came with it, still runs', async () => {
  const folder = folderWith({ 'in.xml': '<d><w>Ä</w><w>a</w></d>', 'inner.xsl': sheet('<n>nested</n>') });
  const texts = await outputs(`${ROOT}test/fixtures/format-2.sef.json`, {
    inputs: `${folder}/in.xml`,
    javaDefaults: true,
    onMessage() {},
  });
  expect(texts).toEqual({
    'inner.txt': 'inner',
    'in.xml': '<r><b/>&lt; false 3 2 Ä 21 x y Monday true false nested</r>',
  });
});

test.each(['subtrees', 'holes'])('a SEF of format 2 with the optimization for %s still runs', async (kind) => {
  const same = '<s a="1" b="2"><t>u</t><t>v</t><t>w</t></s>';
  const inputs = `<d><h>${same}<old/></h><p>${same}<at/></p></d>`;
  const texts = await outputs(`${ROOT}test/fixtures/format-2-${kind}.sef.json`, { inputs });
  expect(Object.values(texts)).toEqual([`<d><h>${same}<new/></h><p>${same}2</p></d>`]);
});

test('the compiler serves one stylesheet after another, and several at once, also after a fault', async () => {
  const run = async (n) => (await outputs(sheet(result('r', `{${n}}`)), { cacheDirectory: false })).r;
  expect([await run(1), (await failure(run('1 +'))).code, await run(2)]).toEqual(['1', 'XPST0003', '2']);
  expect(await Promise.all([run(3), run(4)])).toEqual(['3', '4']);
});

test.each([
  [{ 't.xsl': sheet('\n<xsl:value-of select="doc(.) +"/>') }, /^XPST0003(?!.*resultdoc[A-Z]).*t\.xsl:4/],
  [
    { 't.xsl': module('<xsl:import href="lib/m.xsl"/>'), 'lib/m.xsl': sheet('<xsl:nope/>') },
    /^XTSE0010.*lib\/m\.xsl:3/,
  ],
  [{ 't.xsl': module('<xsl:import href="none.xsl"/>') }, /^XTSE0165.*none\.xsl.*t\.xsl:2/],
  [{ 't.xsl': module('<xsl:include href="t.xsl"/>') }, /^XTSE0180.*t\.xsl:2/],
  [{ 't.xsl': module('<xsl:output indent="yes"/>\n<xsl:output indent="no"/>') }, /^XTSE1560.*t\.xsl:3/],
  [{ 't.xsl': sheet(result('a', '', 'indent="maybe"')) }, /^XTSE0020.*t\.xsl:3/],
  [{ 't.xsl': sheet('<a>') }, /^SXXP0003.*t\.xsl:4/],
  [{ 't.xsl': '{"a": 1}' }, /^XTSE0165.*neither XSLT/],
  [{ 't.xsl': module('<xsl:use-package name="urn:p"/>') }, /^XTSE3000.*urn:p was not given.*t\.xsl:2/],
  [{ 't.xsl': '<data/>' }, /^XTSE01\d\d.*t\.xsl/],
])('a fault in a stylesheet names its module and line: %#', async (files, message) => {
  expect((await failure(compile(`${folderWith(files)}/t.xsl`))).message).toMatch(message);
});
