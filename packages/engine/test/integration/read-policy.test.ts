// What may be read depends on who names the file.
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { runXslt3 } from '@resultdoc/engine-saxonjs/testing';
import { compile, transform } from 'resultdoc';
import { beforeAll, describe, expect, test } from 'vitest';
import { folderWith, namesIn } from '#support/folders';
import { cli, ROOT } from '#support/programs';
import { failure, inAttribute, module, result, sheet } from '#support/xslt';

const SECRET = '<s>CANARY</s>';
const FILES = {
  'private/c.xml': SECRET,
  'private/c.json': '"CANARY"',
  'private/t.xsl': sheet('<xsl:text>CANARY</xsl:text>'),
  'project/.env': SECRET,
  'project/.git/config': SECRET,
  'project/notes.xml': '<s>notes</s>',
  'project/data/beside.xml': '<s>beside</s>',
  'project/xsl/table.xml': '<s>table</s>',
};
const NAMESPACES =
  'version="3.0" xmlns:file="http://expath.org/ns/file" xmlns:f="urn:f" xmlns:dyn="http://exslt.org/dynamic"';
const printed = (select) => `<xsl:value-of select="${inAttribute(select)}"/>`;

/** One stylesheet for all the cases. The input says which of them runs. */
async function stylesheetOf(folder, cases, top = '') {
  const branches = cases.map(
    (code, index) => `<xsl:when test="@case = ${index}">${code.startsWith('<') ? code : printed(code)}</xsl:when>`,
  );
  const main = `<xsl:output method="text"/><xsl:template match="/a"><xsl:choose>\n${branches.join('\n')}</xsl:choose></xsl:template>`;
  fs.writeFileSync(`${folder}/project/xsl/t.xsl`, module(top + main, NAMESPACES));
  const stylesheet = await compile(`${folder}/project/xsl/t.xsl`);
  return async (index, href, options) => {
    const inputs = { text: `<a case="${index}" href="${href}"/>` };
    return (await transform({ stylesheet, inputs, trace: false, ...options })).principal?.text;
  };
}

describe('a name from an input', () => {
  const READERS = [
    ['document(@href)', 'c.xml'],
    ['doc(@href)', 'c.xml'],
    ['doc-available(@href)', 'c.xml'],
    ['unparsed-text(@href)', 'c.xml'],
    ['unparsed-text-lines(@href)', 'c.xml'],
    ['unparsed-text-available(@href)', 'c.xml'],
    ['json-doc(@href)', 'c.json'],
    ["collection(@href || '?select=c.xml;on-error=ignore')", ''],
    ['uri-collection(@href)', ''],
    ['file:read-text(@href)', 'c.xml'],
    ['file:list(@href)', ''],
    ["file:copy(@href, 'memory:/results/copy'), 'copied'", ''],
    ["function-lookup(QName('http://www.w3.org/2005/xpath-functions', 'doc'), 1)(@href)", 'c.xml'],
    ['for-each(@href, unparsed-text#1)', 'c.xml'],
    ["transform(map { 'stylesheet-location': string(@href), 'source-node': / })?output", 't.xsl'],
    ["dyn:evaluate('document(@href)')", 'c.xml'],
    ['f:load(@href)', 'c.xml'],
    ["let $a := . return 'table.xml' ! $a/@href ! doc(.)", 'c.xml'],
    [
      `<xsl:variable name="h" select="@href"/><xsl:for-each select="'table.xml'"><xsl:for-each-group select="$h" group-by="1">
        <xsl:value-of select="doc(.)"/></xsl:for-each-group></xsl:for-each>`,
      'c.xml',
    ],
    ["doc('../../private/c.xml')[false()], doc(@href)", 'c.xml'],
    [`<xsl:evaluate xpath="'doc(''' || @href || ''')'"/>`, 'c.xml'],
    ['<xsl:source-document href="{@href}"><xsl:value-of select="."/></xsl:source-document>', 'c.xml'],
    ['<xsl:try><xsl:value-of select="doc(@href)"/><xsl:catch>caught</xsl:catch></xsl:try>', 'c.xml'],
    ['<xsl:apply-templates select="@href"/>', 'c.xml'],
  ];
  const TOP = `<xsl:function name="f:load"><xsl:param name="uri"/><xsl:sequence select="doc($uri)"/></xsl:function>
    <xsl:template match="@href[doc(.)]">matched</xsl:template>`;
  const folder = folderWith(FILES);
  const uriOf = (file) => pathToFileURL(`${folder}/${file}`).href;
  let run;
  beforeAll(async () => {
    run = await stylesheetOf(
      folder,
      READERS.map(([code]) => code),
      TOP,
    );
  });

  test.each(READERS.map((row, index) => [...row, index]))('cannot steer %s', async (_, file, index) => {
    const error = await failure(run(index, uriOf(`private/${file}`)));
    expect([error.code, error.reason]).toEqual(['RDIN0004', expect.stringContaining('`allowDirectories`')]);
    expect(await run(index, uriOf(`private/${file}`), { allowDirectories: [`${folder}/private`] })).toMatch(/\w/);
  });

  test("reaches the stylesheet's folder, a catalog, read() and a folder that a parameter names", async () => {
    const catalog = `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog"><rewriteURI uriStartString="urn:x/" rewritePrefix="../project/"/></catalog>`;
    fs.writeFileSync(`${folder}/private/catalog.xml`, catalog);
    const catalogs = [`${folder}/private/catalog.xml`];
    expect(await run(1, 'table.xml')).toBe('table');
    expect(await run(1, 'urn:x/notes.xml', { catalogs })).toBe('notes');
    expect((await failure(run(1, 'urn:x/.env', { catalogs }))).message).not.toContain('CANARY');
    expect(
      await run(1, uriOf('private/c.xml'), {
        read: ({ href }) => (href.endsWith('c.xml') ? '<s>read</s>' : undefined),
      }),
    ).toBe('read');
    expect(await run(1, uriOf('private/c.xml'), { params: { folder: `${folder}/private` } })).toBe('CANARY');
    expect((await failure(run(1, uriOf('private/c.xml'), { params: { separator: '/' } }))).code).toBe('RDIN0004');
  });

  test('of a file that is not there is only missing', async () =>
    expect(await run(2, uriOf('private/none.xml'))).toBe('false'));

  test('reaches the working folder only if the input is a file, and never what is hidden or behind a link', async () => {
    const project = `${folder}/project`;
    fs.symlinkSync(`${folder}/private/c.xml`, `${project}/data/link.xml`);
    const read = async (href, source = '-s:data/in.xml') => {
      const input = `<a case="1" href="${href}"/>`;
      fs.writeFileSync(`${project}/data/in.xml`, input);
      const { stderr } = await cli(project, ['-xsl:xsl/t.xsl', source, '-o:../out/main.txt', '--no-trace'], { input });
      return /RDIN0004.*(hidden|outside)/.exec(stderr)?.[1] ?? fs.readFileSync(`${folder}/out/main.txt`, 'utf8');
    };
    const hrefs = ['../notes.xml', '../data/beside.xml', '../.env', '../.git/config', '../data/link.xml'];
    const answers = [];
    for (const href of hrefs) answers.push(await read(href));
    expect(answers).toEqual(['notes', 'beside', 'hidden', 'hidden', 'outside']);
    expect(await read('../notes.xml', '-s:-')).toBe('outside');
  });
});

test('a name that is written in a module or a parameter may lead anywhere', async () => {
  const cases = [
    "doc('../../private/c.xml')",
    "unparsed-text('../.env')",
    'document($hidden)',
    "doc(concat($up, 'private/', if (@href) then 'c' else 'd', '.xml'))",
    "doc(resolve-uri('../.git/config', static-base-uri()))",
    "f:load('../.env')",
    "document(document('')/*/f:files/@href)",
    'doc($given)',
    "('c.xml' ! concat($up, 'private/', .))[doc-available(.)] ! doc(.)",
    '<xsl:for-each select="tokenize($given)"><xsl:value-of select="doc(.)"/></xsl:for-each>',
    "collection('../../private?select=c.xml')",
  ];
  const top = `<xsl:param name="given"/><xsl:variable name="up" select="'../../'"/><xsl:variable name="hidden">../.env</xsl:variable>
    <f:files href="../.env"/><xsl:function name="f:load"><xsl:param name="uri"/><xsl:sequence select="doc($uri)"/></xsl:function>`;
  const run = await stylesheetOf(folderWith(FILES), cases, top);
  for (const [index, code] of cases.entries())
    expect(await run(index, 'x', { params: { given: '../.env' } }), code).toContain('CANARY');
});

test('a stylesheet that is given as text does not open the working folder to an upload', async () => {
  const inputs = { text: '<a href="package.json"/>' };
  expect((await failure(transform({ stylesheet: sheet('{unparsed-text(a/@href)}'), inputs }))).code).toBe('RDIN0004');
});

test.each([
  ['<!DOCTYPE a [<!ENTITY e SYSTEM ".env">]><a>&e;</a>', 'hidden'],
  [
    '<a xmlns:xi="http://www.w3.org/2001/XInclude"><xi:include href=".git/config"><xi:fallback/></xi:include></a>',
    'hidden',
  ],
  ['<!DOCTYPE a SYSTEM "../private/a.dtd"><a/>', 'outside'],
])('%s is refused, as the file is %s', async (input, why) => {
  const folder = folderWith({ ...FILES, 'private/a.dtd': '<!ATTLIST a cur CDATA "EUR">', 'project/in.xml': input });
  const error = await failure(
    transform({ stylesheet: sheet('{.}{//@cur}'), inputs: `${folder}/project/in.xml`, xinclude: true }),
  );
  expect(error).toMatchObject({ code: 'RDIN0004', line: 1, reason: expect.stringContaining(why) });
});

test('a SEF from elsewhere that computes a name runs only on inputs that are trusted', async () => {
  const folder = folderWith({
    'a.xsl': sheet('{doc(a/@href)}'),
    'b.xsl': sheet("{doc('c.xml')}"),
    'c.xml': '<c>C</c>',
  });
  for (const name of ['a', 'b']) await runXslt3(folder, [`-xsl:${name}.xsl`, `-export:${name}.sef.json`, '-nogo']);
  const run = (name, options) =>
    transform({ stylesheet: `${folder}/${name}.sef.json`, inputs: '<a href="c.xml"/>', ...options });
  expect((await failure(run('a'))).reason).toMatch(/compiled elsewhere.*`allowDirectories: \['\/'\]`/);
  for (const report of [await run('a', { allowDirectories: ['/'] }), await run('b')])
    expect(report.principal.text).toMatch(/\bC\b/);
});

test('a compiled file of an earlier release may read what it names, and no more', async () => {
  const stylesheet = `${ROOT}test/fixtures/format-2-reads.sef.json`;
  const secret = pathToFileURL(`${folderWith(FILES)}/private/c.xml`);
  expect((await transform({ stylesheet, inputs: '<a/>' })).principal.text).toBe('true');
  expect((await failure(transform({ stylesheet, inputs: `<a href="${secret}"/>` }))).code).toBe('RDIN0004');
});

describe('a result that an input names', () => {
  const NAMED = sheet(result('{a/@name}', 'x', 'method="text"'));
  const write = async (name, flags = []) => {
    const folder = folderWith({ 't.xsl': NAMED, 'in.xml': `<a name="${name}"/>` });
    const { stderr } = await cli(folder, ['transform', 't.xsl', 'in.xml', ...flags]);
    return /SXRD0004/.test(stderr)
      ? 'refused'
      : namesIn(folder)
          .filter((each) => !['t.xsl', 'in.xml'].includes(each))
          .join();
  };

  test.each(['resultdoc.config.mjs', 'a/.GIT/config', 'node_modules/x/index.js', '.resultdoc/x/record'])(
    'is never %s',
    async (name) => expect([await write(name), await write(name, ['-o', 'out'])]).toEqual(['refused', 'refused']),
  );

  test.each(['.npmrc', 'package.json', 'vite.config.js'])('is not %s in the working folder', async (name) =>
    expect([await write(name), await write(name, ['-o', 'out'])]).toEqual(['refused', `out/${name}`]),
  );

  test('may be what a site needs, or lie in a folder that the user has named', async () => {
    expect(await write('.well-known/a')).toBe('.well-known/a');
    expect(await write('node_modules/x/a.js', ['--allow-dir', 'node_modules/x'])).toBe('node_modules/x/a.js');
  });
});

test('a later stylesheet that looks up the file that it replaces is refused, and the file stays', async () => {
  const folder = folderWith({
    'in.xml': '<a/>',
    'first.xsl': sheet(result('table.xml', '<new/>')),
    'then.xsl': sheet("<r>{doc('out/table.xml')}</r>"),
    'out/table.xml': '<t>kept</t>',
  });
  const { stderr } = await cli(folder, ['transform', 'first.xsl', 'in.xml', '--then', 'then.xsl', '-o', 'out']);
  expect(stderr).toContain('XTDE1500');
  expect(fs.readFileSync(`${folder}/out/table.xml`, 'utf8')).toBe('<t>kept</t>');
});
