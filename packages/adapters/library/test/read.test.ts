// Stylesheets, and what they look up, that are not files.
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { build } from '@resultdoc/builds';
import { fileResolver } from '@resultdoc/resolver-file';
import { compile, compileToSef, transform } from 'resultdoc';
import { expect, test } from 'vitest';
import { filesIn, folderWith } from '#support/folders';
import { ROOT, run } from '#support/programs';
import { failure, module, sheet } from '#support/xslt';

const text = (select, top = '') =>
  module(
    `${top}<xsl:output method="text"/><xsl:template match="/">{${select}}</xsl:template>`,
    'version="3.0" expand-text="yes"',
  );
const variable = (name, select, top = '') => module(`${top}<xsl:variable name="${name}" select="${select}"/>`);
const principalOf = async (options) => (await transform({ inputs: '<a/>', ...options })).principal.text;

function database(rows) {
  const asked = [];
  async function read({ href }) {
    asked.push(href);
    await sleep(1);
    return rows[href];
  }
  return { rows, asked, read };
}

test('modules, documents and texts come from a function that may be async', async () => {
  const { read } = database({
    'db:/x/main.xsl': text(
      "$a, $b, doc('d.xml'), unparsed-text('t.txt'), json-doc('j.json')?k, doc-available('no.xml'), unparsed-text-available('t.txt'), count(document('')/*/*), transform(map { 'stylesheet-location': 'inner.xsl', 'source-node': . })?output",
      '<xsl:import href="lib/a.xsl"/>',
    ),
    'db:/x/lib/a.xsl': variable('a', "doc('d.xml')", '<xsl:include href="b.xsl"/>'),
    'db:/x/lib/b.xsl': Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${variable('b', "'é'")}`, 'latin1'),
    'db:/x/lib/d.xml': '<d>near</d>',
    'db:/x/d.xml': '<?xml version="1.0" encoding="ISO-8859-1"?><d>緑</d>',
    'db:/x/t.txt': Buffer.from('text'),
    'db:/x/j.json': '{ "k": 1 }',
    'db:/x/inner.xsl': text('$b', '<xsl:import href="lib/b.xsl"/>'),
  });
  const expected = 'near é 緑 text 1 false true 3 é';
  expect(await principalOf({ stylesheet: 'db:/x/main.xsl', read })).toBe(expected);
  const stylesheet = await compile(new URL('db:/x/main.xsl'), { read });
  const { results } = await transform({ stylesheet, inputs: Array(20).fill('<a/>'), read, jobs: 2 });
  expect([...results.values()].map((each) => each.text)).toEqual(Array(20).fill(expected));
});

test('the cache never gives what was supplied before, nor a file for what is supplied now', async () => {
  const folder = folderWith({ 't.xsl': text('$v', '<xsl:import href="m.xsl"/>'), 'm.xsl': variable('v', "'file'") });
  const uri = pathToFileURL(`${folder}/m.xsl`).href;
  const valueWith = (value) =>
    principalOf({ stylesheet: `${folder}/t.xsl`, read: value && database({ [uri]: variable('v', value) }).read });
  const values = [];
  for (const value of [undefined, '1', '2', undefined, '1']) values.push(await valueWith(value));
  expect(values).toEqual(['file', '1', '2', 'file', '1']);
  expect((await compile(`${folder}/t.xsl`, { read: database({ [uri]: variable('v', '2') }).read })).origin).toBe(
    'cache',
  );
}, 60_000);

test.each([
  '<!DOCTYPE a [<!ENTITY e SYSTEM "db:/secret">]><a>&e;</a>',
  '<!DOCTYPE a SYSTEM "db:/secret"><a>&e;</a>',
  '<a><include xmlns="http://www.w3.org/2001/XInclude" href="db:/secret" parse="text"/></a>',
])('an input cannot reach it: %s', async (input) => {
  const { read, asked } = database({ 'db:/secret': 'secret', 'db:/copy.xml': input });
  for (const [select, inputs] of [
    ['.', input],
    ["doc('db:/copy.xml')", '<a/>'],
  ])
    await failure(transform({ stylesheet: text(select), inputs, read, xinclude: true }));
  expect(asked).not.toContain('db:/secret');
});

test.each([
  [() => Promise.reject(new Error('The database is down')), 'The database is down'],
  [() => 1, 'a string, bytes or undefined'],
])('a fault of it ends the run, even behind doc-available()', async (read, cause) => {
  const stylesheet = text("doc-available('db:/a.xml')");
  const error = await failure(transform({ stylesheet, inputs: '<a/>', read, keepGoing: true }));
  expect([error.code, error.message, error.report.results.size]).toEqual([
    'RDIN0001',
    expect.stringContaining(cause),
    0,
  ]);
});

test('a signal ends a run that waits for it, while compiling or running', async () => {
  for (const stylesheet of ['db:/main.xsl', text("doc('db:/a.xml')")]) {
    const stop = new AbortController();
    const read = () => new Promise(() => stop.abort());
    expect((await failure(transform({ stylesheet, inputs: '<a/>', read, signal: stop.signal }))).code).toBe('RDRN0001');
  }
});

test('an error in a supplied module has its place and its line', async () => {
  const { read } = database({ 'db:/m.xsl': variable('v', '1 +'), 'db:/n.xsl': variable('v', 'xs:integer(name(/*))') });
  for (const name of ['db:/m.xsl', 'db:/n.xsl']) {
    const error = await failure(principalOf({ stylesheet: text('$v', `<xsl:import href="${name}"/>`), read }));
    expect(error).toMatchObject({ module: name, excerpt: expect.stringContaining('name="v"') });
  }
  expect((await failure(compile('db:/none.xsl', { read }))).message).toContain('db:/none.xsl');
}, 60_000);

test('an incremental build runs again what has looked something up through it', async () => {
  const folder = folderWith({ 'a.xml': '<a/>' });
  const { rows, read } = database({});
  const job = {
    stylesheet: text("doc('db:/d.xml')"),
    inputs: `${folder}/a.xml`,
    stateDirectory: `${folder}/state`,
    read,
  };
  for (const value of ['1', '2']) {
    rows['db:/d.xml'] = `<d>${value}</d>`;
    await build({ ...job, incremental: true, resolver: fileResolver({ directory: `${folder}/out` }) });
    expect(filesIn(folder, 'out')).toEqual({ 'a.txt': value });
  }
});

test('a stylesheet may be text with a URI, or a SEF as text, bytes or an object', async () => {
  const folder = folderWith({ 'd.xml': '<d>beside</d>' });
  const source = { text: text("doc('d.xml'), count(document('')/*/*)"), uri: `${folder}/t.xsl` };
  const sef = await compileToSef(source);
  for (const stylesheet of [
    source,
    { ...source, text: Buffer.from(source.text) },
    sef,
    Buffer.from(sef),
    JSON.parse(sef),
  ]) {
    // A file that is not relocatable reads a module from where it was, and this one was never there.
    const given = stylesheet.uri ? {} : { read: ({ href }) => (href.endsWith('t.xsl') ? source.text : undefined) };
    expect(await principalOf({ stylesheet, ...given })).toBe('beside 2');
  }
  expect((await failure(compile({}))).code).toBe('RDOP0001');
});

test('a compiled stylesheet needs no place to write', async () => {
  const folder = folderWith({ 't.sef.json': await compileToSef(text('1 + 1')), file: '' });
  const program = `import { transform } from 'resultdoc';
    for (const signal of [undefined, new AbortController().signal])
      console.log((await transform({ stylesheet: process.argv[1], inputs: '<a/>', signal })).principal.text);`;
  const env = { TMPDIR: `${folder}/file/tmp`, RESULTDOC_CACHE_DIR: `${folder}/file/cache` };
  const args = ['--input-type=module', '--eval', program, `${folder}/t.sef.json`];
  expect(await run(process.execPath, args, { cwd: `${ROOT}examples/server`, env })).toMatchObject({
    stdout: '2\n2\n',
    stderr: '',
  });
});

test('the report lists the files that were read', async () => {
  const folder = folderWith({
    't.xsl': sheet(
      "<r>{doc('d.xml'), unparsed-text('t.txt'), doc-available('no.xml')}</r>",
      '<xsl:import href="m.xsl"/>',
    ),
    'm.xsl': variable('v', '1'),
    'd.xml': '<d/>',
    't.txt': '',
    'a.xml': '<!DOCTYPE a SYSTEM "a.dtd"><a/>',
    'a.dtd': '',
  });
  const { reads } = await transform({ stylesheet: `${folder}/t.xsl`, inputs: `${folder}/a.xml` });
  expect(reads.sort()).toEqual(
    Object.keys(filesIn(folder))
      .map((name) => `${folder}/${name}`)
      .sort(),
  );
});
