import fs from 'node:fs';
import { watch } from '@resultdoc/builds';
import { compileToSef, documentParam, xpathParam } from 'resultdoc';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { project } from '#support/building';
import { module, result, sheet } from '#support/xslt';

const FILE = 'Q{http://expath.org/ns/file}';
const HERE = (name) => `resolve-uri('${name}', static-base-uri())`;

/** Each input names what it is to look at, so that one stylesheet serves every case. */
const LOOKS = {
  doc: "doc('side.xml')",
  available: "doc-available('maybe.xml')",
  text: "unparsed-text('note.txt')",
  'text-available': "unparsed-text-available('maybe.txt')",
  json: "json-doc('data.json')?k",
  collection: "collection('more?select=*.xml;recurse=yes')",
  uris: "count(uri-collection('more?select=*.xml'))",
  list: "collection('list.xml')",
  metadata: "collection('sizes?metadata=yes')?length",
  nested: "transform(map { 'stylesheet-location': 'inner.xsl', 'source-node': / })?output",
  environment: "environment-variable('RESULTDOC_TEST_COLOUR')",
  exists: `${FILE}exists(${HERE('maybe.png')})`,
  'is-dir': `${FILE}is-dir(${HERE('maybe')})`,
  size: `${FILE}size(${HERE('size.bin')})`,
  'file-list': `${FILE}list(${HERE('art')}, true())`,
  'read-text': `${FILE}read-text(${HERE('read.txt')})`,
  'read-binary': `${FILE}read-binary(${HERE('read.bin')})`,
  nothing: '.',
};
const branches = Object.entries(LOOKS).map(
  ([name, xpath]) => `<xsl:when test="/*/@look = '${name}'"><xsl:value-of select="${xpath}"/></xsl:when>`,
);
const FILES = {
  't.xsl': sheet(
    result('{/*/@n}', `<xsl:choose>${branches.join('')}</xsl:choose>`, 'method="text"'),
    '<xsl:import href="base.xsl"/>',
  ),
  'base.xsl': module('<xsl:param name="p"/>'),
  'inner.xsl': sheet('<i>{doc("inner.xml")}</i>'),
  'inner.xml': '<i>1</i>',
  'side.xml': '<!DOCTYPE s SYSTEM "side.dtd"><s>&e;</s>',
  'side.dtd': '<!ENTITY e "1">',
  'note.txt': '1',
  'data.json': '{"k":1}',
  'more/a.xml': '<a>1</a>',
  'list.xml': '<collection><doc href="listed.xml"/></collection>',
  'listed.xml': '<l>1</l>',
  'sizes/a.txt': '1',
  'size.bin': '1',
  'art/deep/a.png': '',
  'read.txt': '1',
  'read.bin': '1',
  // Two of each, as the second finds everything in a cache.
  ...Object.fromEntries(
    Object.keys(LOOKS).flatMap((name) =>
      [1, 2].map((n) => [`in/${name}-${n}.xml`, `<d look="${name}" n="${name}-${n}"/>`]),
    ),
  ),
};

/** Each has a change, the looks that it touches, and the reason that is given. */
const EDITS = [
  [{ 'side.xml': '<!DOCTYPE s SYSTEM "side.dtd"><s>&e;!</s>' }, ['doc'], 'side.xml has changed'],
  [{ 'side.dtd': '<!ENTITY e "2">' }, ['doc'], 'side.dtd has changed'],
  [{ 'maybe.xml': '<m/>' }, ['available'], 'maybe.xml has appeared'],
  [{ 'maybe.xml': null }, ['available'], 'maybe.xml has been removed'],
  [{ 'note.txt': '2' }, ['text'], 'note.txt has changed'],
  [{ 'maybe.txt': '' }, ['text-available'], 'maybe.txt has appeared'],
  [{ 'data.json': '{"k":2}' }, ['json'], 'data.json has changed'],
  [{ 'more/a.xml': '<a>2</a>' }, ['collection'], 'more/a.xml has changed'],
  [{ 'more/b.xml': '<b>3</b>' }, ['collection', 'uris'], 'the listing of more has changed'],
  [{ 'more/deep/c.xml': '<c>4</c>' }, ['collection'], 'the listing of more has changed'],
  [{ 'more/deep/d.xml': '<d>5</d>' }, ['collection'], 'the listing of more/deep has changed'],
  [{ 'more/notes.txt': '', 'note.txt': '2', 'size.bin': '2' }, [], ''],
  [{ 'listed.xml': '<l>2</l>' }, ['list'], 'listed.xml has changed'],
  [{ 'list.xml': '<collection/>' }, ['list'], 'list.xml has changed'],
  [{ 'sizes/a.txt': '22' }, ['metadata'], 'sizes/a.txt has changed'],
  [{ 'inner.xml': '<i>2</i>' }, ['nested'], 'inner.xml has changed'],
  [{ 'inner.xsl': sheet('<i>other</i>') }, ['nested'], 'inner.xsl has changed'],
  [{ 'maybe.png': '' }, ['exists'], 'maybe.png has appeared'],
  [{ 'maybe/a': '' }, ['is-dir'], 'maybe has appeared'],
  [{ 'size.bin': '22' }, ['size'], 'size.bin has changed'],
  [{ 'art/deep/b.png': '' }, ['file-list'], 'the listing of art/deep has changed'],
  [{ 'read.txt': '2' }, ['read-text'], 'read.txt has changed'],
  [{ 'read.bin': '2' }, ['read-binary'], 'read.bin has changed'],
];

afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

describe.each([1, 2])('on %i threads', (jobs) => {
  test('an edit runs just the inputs that depend on it, and gives what a clean build gives', async () => {
    const site = project(FILES, { jobs });
    await site.build();
    for (const [change, looks, reason] of EDITS) {
      site.edit(change);
      const { why, warnings } = await site.build();
      expect([why, warnings]).toEqual([
        looks.flatMap((look) => [1, 2].map((n) => `in/${look}-${n}.xml: ${reason}`)),
        [],
      ]);
    }
    vi.stubEnv('RESULTDOC_TEST_COLOUR', 'red');
    expect((await site.build()).why).toEqual(
      [1, 2].map((n) => expect.stringMatching(`environment-${n}.*RESULTDOC_TEST_COLOUR`)),
    );
    const kept = site.out();
    site.edit({ out: null, state: null });
    await site.build();
    expect(site.out()).toEqual(kept);
  });
});

test('what xsl:evaluate reads is never left stale', async () => {
  const inputs = Object.keys(FILES).filter((name) => name.startsWith('in/'));
  const xpathOf = (name) => LOOKS[name.slice('in/'.length, -'-1.xml'.length)];
  const site = project({
    ...FILES,
    't.xsl': sheet(result('{/*/@n}', '<xsl:evaluate xpath="/*/@xpath" context-item="."/>', 'method="text"')),
    ...Object.fromEntries(inputs.map((name) => [name, FILES[name].replace('/>', ` xpath="${xpathOf(name)}"/>`)])),
  });
  await site.build();
  vi.stubEnv('RESULTDOC_TEST_COLOUR', 'red');
  expect(await reasons(site)).toContainEqual(expect.stringContaining('in/environment-1.xml'));
  for (const [change, looks] of EDITS) {
    site.edit(change);
    const ran = (await reasons(site)).map((why) => why.split(':')[0]);
    expect(ran).toEqual(expect.arrayContaining(looks.flatMap((look) => [`in/${look}-1.xml`, `in/${look}-2.xml`])));
  }
});

const COPY = { 't.xsl': sheet('<r>{.}{$p}</r>', '<xsl:import href="base.xsl"/>'), 'base.xsl': FILES['base.xsl'] };
const reasons = async (site, options) => (await site.build(options)).why;

test.each([undefined, '/d'])("an input's DTD, entities, includes and catalogs count, with at: %s", async (at) => {
  const catalog = (inside) => `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${inside}</catalog>`;
  const site = project({
    ...COPY,
    'in/a.xml':
      '<!DOCTYPE d SYSTEM "d.dtd"><d>&e;<i:include xmlns:i="http://www.w3.org/2001/XInclude" href="part.txt" parse="text"><i:fallback/></i:include></d>',
    'in/b.xml': '<!DOCTYPE d SYSTEM "late.dtd"><d/>',
    'in/d.dtd': '<!ENTITY e SYSTEM "e.txt">',
    'in/e.txt': '1',
    'c.xml': catalog('<nextCatalog catalog="next.xml"/>'),
  });
  const options = { at, xinclude: true, catalogs: [`${site.folder}/c.xml`] };
  await site.build(options);
  expect((await site.build(options)).warnings).toEqual([expect.stringMatching(/b.xml is read without all of its DTD/)]);
  for (const [change, why] of [
    [{ 'in/e.txt': '2' }, ['in/a.xml: in/e.txt has changed']],
    [{ 'in/part.txt': '3' }, ['in/a.xml: in/part.txt has appeared']],
    [{ 'in/late.dtd': '' }, ['in/b.xml: in/late.dtd has appeared']],
    [{ 'in/d.dtd': '<!ENTITY e "4">' }, ['in/a.xml: in/d.dtd has changed']],
    [{ 'next.xml': catalog('') }, ['in/a.xml: next.xml has appeared', 'in/b.xml: next.xml has appeared']],
  ]) {
    site.edit(change);
    expect(await reasons(site, options)).toEqual(why);
  }
  expect(Object.values(site.out())[0]).toContain('<r>43</r>');
});

test('modules, parameters and options count for every input, and the number of threads does not', async () => {
  const site = project({ ...COPY, 'in/a.xml': '<a/>', 'in/b.xml': '<b/>', 'p.xml': '<p>1</p>' });
  const both = (reason) => [`in/a.xml: ${reason}`, `in/b.xml: ${reason}`];
  expect(await reasons(site)).toEqual(both('there is no manifest of an earlier build'));
  expect(await reasons(site, { jobs: 2, keepGoing: true })).toEqual([]);
  site.edit({ 'base.xsl': module('<xsl:param name="p" select="1"/>') });
  expect(await reasons(site)).toEqual(both('base.xsl has changed'));
  expect(await reasons(site, { serialization: { indent: true } })).toEqual(both('an option has changed'));
  const params = { p: documentParam(`${site.folder}/p.xml`) };
  expect(await reasons(site, { params })).toEqual(both('a parameter has changed'));
  site.edit({ 'p.xml': '<p>2</p>' });
  expect(await reasons(site, { params })).toEqual(both('p.xml has changed'));
  expect(await reasons(site, { params, incremental: false })).toEqual(both('the build is not incremental'));
});

test('an edit is seen although it keeps the size and the time, and a touch is no edit', async () => {
  const site = project({ ...COPY, 'in/a.xml': '<a>0</a>' });
  for (const name of ['in/a.xml', 'out/a.xml', 'in/a.xml', 'out/a.xml']) {
    await site.build();
    const file = `${site.folder}/${name}`;
    const { atime, mtime } = fs.statSync(file);
    fs.writeFileSync(
      file,
      fs.readFileSync(file, 'utf8').replace(/>(\d)</, (_, n) => `>${Number(n) + 1}<`),
    );
    fs.utimesSync(file, atime, mtime);
    expect(await reasons(site)).toEqual([
      name === 'in/a.xml' ? 'in/a.xml: it has changed' : 'in/a.xml: its result out/a.xml has changed',
    ]);
    fs.utimesSync(file, new Date(), new Date());
    expect(await reasons(site)).toEqual([]);
  }
  expect(site.out()['a.xml']).toContain('>2<');
});

test('a file that is edited while the build runs is seen by the next one', async () => {
  const site = project({ 't.xsl': sheet('<r>{doc("side.xml")}</r>'), 'side.xml': '<s>1</s>', 'in/a.xml': '<a/>' });
  await site.build({ onDocument: () => site.edit({ 'side.xml': '<s>2</s>' }) });
  expect(await reasons(site)).toEqual(['in/a.xml: side.xml has changed']);
});

const DATES = 'Q{http://exslt.org/dates-and-times}';

test.each(['current-dateTime()', 'current-time()', `${DATES}date-time()`])(
  'an input that reads %s runs every time, unless the clock is fixed',
  async (clock) => {
    const site = project({ 't.xsl': sheet(`<r>{a/${clock}}</r>`), 'in/a.xml': '<a/>', 'in/b.xml': '<b/>' });
    await site.build();
    expect(await site.build()).toMatchObject({
      why: ['in/a.xml: the stylesheet reads the time of day'],
      warnings: [expect.stringContaining('SOURCE_DATE_EPOCH')],
    });
    vi.stubEnv('SOURCE_DATE_EPOCH', '1700000000');
    await site.build();
    expect(await site.build()).toMatchObject({ why: [], warnings: [] });
    expect(site.out()['a.xml']).toContain('22:13:20Z<');
    vi.stubEnv('SOURCE_DATE_EPOCH', '1700000001');
    await site.build();
    expect(site.out()['a.xml']).toContain('22:13:21Z<');
  },
);

test('a watcher keeps a page that reads the time of day, and does not warn of it', async () => {
  const site = project({ 't.xsl': sheet('<r>{current-time()}</r>'), 'in/a.xml': '<a/>' });
  await site.build();
  const [stop, onMessage, ran] = [new AbortController(), vi.fn(), []];
  const rebuild = async (build) => {
    ran.push((await build(site.options({ onMessage }))).ran);
    stop.abort();
  };
  await watch(rebuild, { signal: stop.signal, onError: (error) => stop.abort(error) });
  expect([ran, onMessage.mock.calls]).toEqual([[[]], []]);
});

test('SOURCE_DATE_EPOCH fixes every clock, and must be a number', async () => {
  vi.stubEnv('SOURCE_DATE_EPOCH', '86400');
  const top = '<xsl:param name="p"/><xsl:param name="s" static="yes" select="current-date()"/>';
  const body = `<r>{$p, $s, current-date#0(), ${DATES}year()} <xsl:evaluate xpath="'current-date()'"/></r>`;
  const site = project({ 't.xsl': sheet(body, top), 'u.xsl': sheet('<r>{current-date()}</r>'), 'in/a.xml': '<a/>' });
  await site.build({ params: { p: xpathParam('current-time()') } });
  expect(site.out()['a.xml']).toContain('<r>00:00:00Z 1970-01-02Z 1970-01-02Z 1970 1970-01-02Z</r>');
  vi.stubEnv('SOURCE_DATE_EPOCH', 'today');
  await expect(site.build({ stylesheet: `${site.folder}/u.xsl` })).rejects.toThrow(
    /SOURCE_DATE_EPOCH must be a whole number/,
  );
});

test.each(['current-date()', `${DATES}year()`])('%s counts by the day', async (clock) => {
  const site = project({ 't.xsl': sheet(`<r>{${clock}}</r>`), 'in/a.xml': '<a/>' });
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(2020, 0, 1, 9) });
  await site.build();
  vi.setSystemTime(new Date(2020, 0, 1, 17));
  expect(await reasons(site)).toEqual([]);
  vi.setSystemTime(new Date(2020, 0, 2, 9));
  expect(await reasons(site)).toEqual([expect.stringContaining('another day')]);
});

test.each([
  ['{Q{http://saxonica.com/ns/globalJS}one()}', { functions: { one: () => 1 } }, /JavaScript function one/],
  [`<xsl:evaluate xpath="'unparsed-text-available(''file:///none'')'"/>`, {}, /xsl:evaluate calls unparsed-text/],
  ["{function-lookup(QName('http://www.w3.org/2005/xpath-functions', 'doc'), 1)(())}", {}, /function-lookup calls doc/],
  ['{$p}', { params: { p: xpathParam("unparsed-text-available('file:///none')") } }, /parameter p calls unparsed-text/],
  [`<b xsl:use-when="doc-available('x.xml')"/>`, {}, /reads files or the clock while it compiles/],
])('%s cannot be seen, which is said, and so it runs again', async (body, options, why) => {
  const site = project({ 't.xsl': sheet(`<r>${body}</r>`, '<xsl:param name="p"/>'), 'in/a.xml': '<a/>' }, options);
  await site.build();
  expect(await site.build()).toMatchObject({
    why: [expect.stringMatching(why)],
    warnings: [expect.stringMatching(why)],
  });
});

test('an xsl:evaluate that reads nothing, text, a compiled stylesheet and a run with no source can all be skipped', async () => {
  const text = sheet(result('r', `<xsl:evaluate xpath="'1 + 1'"/>`));
  const site = project({ 't.xsl': text, 't.json': await compileToSef(text), 'in/a.xml': '<a/>' });
  for (const options of [
    {},
    { inputs: '<a/>' },
    { stylesheet: `${site.folder}/t.json` },
    { inputs: undefined, initialTemplate: 'main' },
  ]) {
    expect((await reasons(site, options)).length).toBe(1);
    expect(await reasons(site, options)).toEqual([]);
  }
  const stream = () => ({ inputs: { name: 's', stream: [Buffer.from('<a/>')] } });
  await site.build(stream());
  expect(await reasons(site, stream())).toEqual([expect.stringContaining('read from a stream')]);
});
