// With --at, a stylesheet gives the result documents that it gives on the whole input, or is refused.
import fs from 'node:fs';
import { dedupeResolver } from '@resultdoc/resolver-dedupe';
import { mapResolver } from '@resultdoc/resolver-map';
import { compileToSef, transform } from 'resultdoc';
import { describe, expect, test } from 'vitest';
import { folderWith } from '#support/folders';
import { cli, ROOT } from '#support/programs';
import { cut, inPieces } from '#support/splitting';
import { failure, inAttribute, module, outputs, result, textsOf } from '#support/xslt';

const INPUT = `<cat v="7">
  <head cur="EUR"><title>Teas</title><code n="1">one</code><code n="2">two</code></head>
  <r id="a" see="b" p="1"><n xml:id="x">1</n><n>2</n><s><t>A</t><t to="x">B</t></s></r>
  <!-- between -->
  <r id="b" see="a" p="2"><n xml:id="y">3</n><n>4</n><s><t>C</t><t to="y">D</t></s></r>
  <r id="c" see="a" p="3"><n xml:id="z">5</n><n>6</n><s><t>E</t><t to="z">F</t></s></r>
  <foot sum="6"/>
</cat>`;
const GROUPS = `<cat><g n="0"/><g n="1"><h>H1</h><r id="a"/><r id="b"/></g><g n="2"><h>H2</h><r id="c"/></g></cat>`;
const KEYS =
  '<xsl:key name="r" match="r" use="@id"/><xsl:key name="code" match="code" use="@n"/><xsl:key name="t" match="t" use="."/>';
const TABLE = `<xsl:variable name="table"><l><code n="1">x</code><code n="2">y</code><code n="3">z</code></l></xsl:variable>`;

const code = (text) => (text.startsWith('<') ? text : `<xsl:value-of select="${inAttribute(text)}"/>`);
const page = (text) => result('{@id}.txt', code(text), 'method="text"');
const LOOP = (body) => `<xsl:template match="/*"><xsl:for-each select="r">${body}</xsl:for-each></xsl:template>`;
const RULE = (body) => `<xsl:template match="r">${body}</xsl:template><xsl:template match="text()"/>`;
const by = (select) => (body) =>
  `<xsl:template match="/"><xsl:apply-templates select="${select}"/></xsl:template>${RULE(body)}`;
const stylesheetOf = (text, top = '', frame = LOOP) =>
  module(`${KEYS}${TABLE}${top}\n${frame(page(text))}`, 'version="3.0" xmlns:f="urn:f"');

async function expectAsWhole(stylesheet, inputs = INPUT, options = {}) {
  const whole = await outputs(stylesheet, { inputs });
  expect(Object.keys(whole)).toContain('b.txt');
  expect(await outputs(stylesheet, { inputs, at: 'r', ...options })).toEqual(whole);
  return whole['b.txt'];
}

const refusal = (stylesheet, options) => failure(outputs(stylesheet, { inputs: INPUT, at: 'r', ...options }));

describe('a record has its own number', () => {
  const NUMBERS = `${code('position()')}|<xsl:number/>|<xsl:number format="i" count="r|head"/>|<xsl:number level="any"/>`;
  test.each([
    ['a loop', LOOP, '2|2|iii|2'],
    ['the built-in rules', RULE, '8|2|iii|2'],
    ['all children', by('cat/*'), '3|2|iii|2'],
    ['attributes and nodes', by('cat/@* | cat/node()'), '9|2|iii|2'],
  ])('in %s', async (_, frame, wanted) => {
    const stylesheet = stylesheetOf(NUMBERS, '<xsl:template match="@*"/>', frame);
    expect(await expectAsWhole(stylesheet)).toBe(wanted);
  });

  test('white space that is stripped does not count', async () =>
    expect(await expectAsWhole(stylesheetOf('position()', '<xsl:strip-space elements="*"/>', RULE))).toBe('4'));

  test('it runs on through the groups if the loop does', async () => {
    const stylesheet = stylesheetOf(`${code('position()')}|<xsl:number level="multiple" count="g|r"/>`, '', by('//r'));
    expect(await outputs(stylesheet, { inputs: GROUPS, at: 'r', envelope: false })).toEqual({
      'a.txt': '1|2.1',
      'b.txt': '2|2.2',
      'c.txt': '3|3.1',
    });
  });

  test('it counts the records that a condition has left out, on any number of threads', async () => {
    const options = { inputs: INPUT, at: 'r', where: '@p > 1', jobs: 2 };
    expect(await outputs(stylesheetOf('position()'), options)).toEqual({ 'b.txt': '2', 'c.txt': '3' });
  });
});

describe('a header is there for the code that reads it', () => {
  const READS = [
    '../head/@cur',
    '/cat/foot/@sum',
    'preceding-sibling::head/title',
    '//title',
    "key('code', @p)",
    "../*[local-name() = 'head']/code[2]",
    '$cur',
    'f:up(n[1])/head/@cur',
  ];
  const TOP = `<xsl:variable name="cur" select="string(cat/head/@cur)"/>
    <xsl:function name="f:up"><xsl:param name="n"/><xsl:sequence select="$n/../.."/></xsl:function>`;

  test.each([undefined, false, true])('with envelope: %s', async (envelope) => {
    const stylesheet = stylesheetOf(`string-join((${READS}), ' ')`, TOP, RULE);
    expect(await expectAsWhole(stylesheet, INPUT, { envelope })).toBe('EUR 6 Teas Teas two two EUR EUR');
  });

  test('each record has that of its own group', async () =>
    expect(await expectAsWhole(stylesheetOf('../h', '', RULE), GROUPS)).toBe('H1'));

  test('it is not copied, and the built-in rules do not come to it', async () => {
    const rules = '<xsl:template match="r"><r><xsl:apply-templates select="../head/@cur, ../foot"/></r></xsl:template>';
    const stylesheet = module(`<xsl:mode on-no-match="shallow-copy"/>${rules}`);
    for (const size of [3, 1000]) {
      const made = await outputs(stylesheet, { inputs: inPieces(INPUT, size), at: 'r', limit: 1 });
      expect(made).toEqual({ 'in-1.xml': '<cat v="7"><r cur="EUR"><foot sum="6"/></r></cat>' });
    }
  });

  test('in a condition and a name', async () => {
    const options = { where: "../h != 'H1' or @id = 'a'", name: '{../h}-{@id}', envelope: false };
    expect((await cut(GROUPS, 'r', options)).texts).toEqual({ 'H1-a': '<r id="a"/>', 'H2-c': '<r id="c"/>' });
    const chunks = await cut(GROUPS, 'r', { where: '../h', chunk: 5, envelope: false });
    expect(chunks.texts).toEqual((await cut(GROUPS, 'r', { chunk: 5, envelope: false })).texts);
  });

  test('one that a search would find only after the records is refused, unless the envelope is kept', async () => {
    const stylesheet = module(
      `<xsl:template match="/">${result('{//r/@id}.txt', code('//foot/@sum'), 'method="text"')}</xsl:template>`,
    );
    expect((await refusal(stylesheet)).reason).toMatch(/too late.*`envelope`/);
    expect((await outputs(stylesheet, { inputs: INPUT, at: 'r', envelope: true }))['b.txt']).toBe('6');
  });
});

describe('code that needs other records is refused', () => {
  test.each([
    ['sum(../r/@p)', '../r/@p'],
    ["key('r', @see)/@p", "key('r', @see)/@p"],
    ['count(preceding-sibling::*)', 'preceding-sibling::*'],
    ['last()', 'last()'],
    ['string-length(..)', '..'],
    ['n[1]/preceding::t[1]', 'n[1]/preceding::t[1]'],
    ["id('y')", "id('y')"],
    ['count($all)', '$all'],
    ['<xsl:try><xsl:value-of select="count(//r)"/><xsl:catch/></xsl:try>', '//r'],
    ['<xsl:for-each select="s/t[2]"><xsl:number level="any"/></xsl:for-each>', 'xsl:number'],
    ['<xsl:apply-templates select="." mode="m"/>', 'r[1]'],
    [`<xsl:evaluate xpath="'count(../r)'" context-item="."/>`, '../r'],
  ])('%s', async (text, shown) => {
    const top = '<xsl:variable name="all" select="//r"/><xsl:template match="r[1]" mode="m">first</xsl:template>';
    const error = await refusal(stylesheetOf(text, top));
    expect([error.code, error.reason.split(' needs')[0], error.line]).toEqual([
      'RDIN0006',
      `"${shown}"`,
      shown === 'r[1]' ? 2 : 3,
    ]);
    expect(error.reason).toMatch(/`at`.*`isolated`/);
  });

  test.each([
    ['a sort', '<xsl:for-each select="r"><xsl:sort select="@p"/>PAGE</xsl:for-each>'],
    ['groups', '<xsl:for-each-group select="r" group-by="@see">PAGE</xsl:for-each-group>'],
    ['a choice by position', '<xsl:for-each select="r[2]">PAGE</xsl:for-each>'],
    ['a test', '<xsl:if test="r[@p = 3]"><xsl:for-each select="r">PAGE</xsl:for-each></xsl:if>'],
    ['a total', '<xsl:value-of select="sum(r/@p)"/>'],
    ['an index', result('index.txt', '<xsl:for-each select="r">{@id}</xsl:for-each>')],
  ])('%s over the records', async (_, body) => {
    const stylesheet = module(`<xsl:template match="/*">${body.replace('PAGE', page('@p'))}</xsl:template>`);
    const resolver = dedupeResolver(mapResolver(), { policy: 'first' });
    expect((await refusal(stylesheet, { resolver })).code).toBe('RDIN0006');
  });

  test('a result for an element that is in no record, unless that is left out on purpose', async () => {
    const stylesheet = stylesheetOf('@p', `<xsl:template match="foot">${result('foot.txt', 'x')}</xsl:template>`, RULE);
    expect(await refusal(stylesheet)).toMatchObject({
      code: 'RDIN0006',
      line: 2,
      reason: expect.stringContaining('`envelope: false`'),
    });
    expect(Object.keys(await outputs(stylesheet, { inputs: INPUT, at: 'r', envelope: false }))).toHaveLength(3);
  });

  test('in a condition and a name', async () => {
    for (const options of [{ where: 'not(@see = preceding-sibling::r/@see)' }, { name: '{count(../r)}' }])
      expect((await failure(cut(INPUT, 'r', options))).code).toBe('RDIN0006');
  });

  test('unless each record is meant to be alone', async () => {
    const stylesheet = stylesheetOf('position(), last(), sum(../r/@p), string(../head/@cur)');
    expect((await outputs(stylesheet, { inputs: INPUT, at: 'r', isolated: true }))['b.txt']).toBe('1 1 2 EUR');
    expect(Object.keys((await cut(INPUT, 'r', { where: 'count(../r) = 1', isolated: true })).texts)).toHaveLength(3);
  });

  test('the command shows the line', async () => {
    const folder = folderWith({ 't.xsl': stylesheetOf('sum(../r/@p)'), 'in.xml': INPUT });
    const { status, stderr } = await cli(folder, 'transform t.xsl in.xml --at r -o out');
    expect([status, stderr]).toEqual([1, expect.stringMatching(/RDIN0006.*t\.xsl:3.*\n +3 \| <xsl:template/)]);
    expect((await cli(folder, 'transform t.xsl in.xml --at r -o out --isolated')).status).toBe(0);
  });
});

describe('code that stays in its record is not refused', () => {
  test('in expressions', async () => {
    const parts = [
      'n[last()], n[1]/following-sibling::*[1], n/position(), count(.//t), s/t[2]/preceding::n[1]',
      's/t/../../@id, name(..), ../@v, count(ancestor::*), id(s/t/@to)',
      "key('t', 'D', .), key('code', @p, $table), $table//code[last()]/preceding-sibling::code[1], root($table/l)",
    ];
    await expectAsWhole(stylesheetOf(parts.join(', ')));
  });

  test('in rules that match any element', async () => {
    const top = `<xsl:template match="*" mode="m"><xsl:number level="multiple" count="s|t|n"/>${code('count(../*), position(), last()')}
      <xsl:number level="any" count="t" from="r"/><xsl:apply-templates mode="m"/></xsl:template>`;
    await expectAsWhole(stylesheetOf('<xsl:apply-templates select="*, $table/l" mode="m"/>', top));
  });

  test('in a branch that does not run, and in a loop that a rule for the root has', async () => {
    const frame = (body) => `<xsl:variable name="all" select="//r"/>
      <xsl:template match="cat"><xsl:apply-templates select="$all"/></xsl:template><xsl:template match="r">${body}</xsl:template>`;
    await expectAsWhole(
      stylesheetOf(`<xsl:apply-templates/><xsl:if test="@p = 9">${code('count(../r)')}</xsl:if>`, '', frame),
    );
  });

  test('each record adds its part to a result that is merged', async () => {
    const map = mapResolver();
    const stylesheet = module(
      `<xsl:template match="/">${result('all.txt', code('concat(//r/@id, //head/@cur)'), 'method="text"')}</xsl:template>`,
    );
    await transform({ stylesheet, inputs: INPUT, at: 'r', resolver: dedupeResolver(map, { policy: 'merge' }) });
    expect(textsOf(map)).toEqual({ 'all.txt': 'aEURbEURcEUR' });
  });
});

describe('a compiled file', () => {
  test('is checked like its source', async () => {
    const sef = await compileToSef(stylesheetOf('position(), string(../head/@cur)'));
    expect(await expectAsWhole(sef)).toBe('2 EUR');
  });

  test('of an earlier release runs only with isolated', async () => {
    const sef = fs.readFileSync(`${ROOT}test/fixtures/format-2-subtrees.sef.json`, 'utf8');
    expect((await refusal(sef)).reason).toMatch(/earlier release.*`isolated`/);
    expect(Object.keys(await outputs(sef, { inputs: INPUT, at: 'r', isolated: true }))).toHaveLength(3);
  });
});

describe('an input with a DTD', () => {
  const folder = folderWith({
    'in.xml': `<!DOCTYPE cat [<!ENTITY a SYSTEM "one/a.xml"><!ENTITY g SYSTEM "two/g.xml"><!ENTITY n SYSTEM "one/n.xml">
      <!NOTATION png SYSTEM "png"><!ENTITY picture SYSTEM "p.png" NDATA png><!ATTLIST n k ID #IMPLIED>]><cat>&a;&g;<r id="c">&n;</r></cat>`,
    'one/a.xml': '<r id="a"><n k="x" href="side.xml"/></r>',
    'one/n.xml': '<n k="z" href="side.xml"/>',
    'two/g.xml': '<g><r id="b"><n k="y" href="side.xml"/></r></g>',
    'one/side.xml': '<s>one</s>',
    'two/side.xml': '<s>two</s>',
  });
  const inputs = `${folder}/in.xml`;

  test('gives an element the base URI of its entity', async () => {
    const text = "tokenize(base-uri(), '/')[last()], document(n/@href), count(.//@*), count(../@*)";
    expect(await expectAsWhole(stylesheetOf(text, '', RULE), inputs)).toBe('g.xml two 3 0');
  });

  test.each(["unparsed-entity-uri('picture')", 'id(n/@k)/name()'])(
    'is refused for %s, which needs the DTD',
    async (text) => expect((await refusal(stylesheetOf(text, '', RULE), { inputs })).code).toBe('RDIN0006'),
  );
});

test('a compiled file of format 2 that carries its modules, and says who names each file, still runs', async () => {
  const inputs = '<d><h c="EUR"/><r/><r/></d>';
  const texts = await outputs(`${ROOT}test/fixtures/format-2-records.sef.json`, { inputs, at: 'r' });
  expect(texts).toEqual({ '1.txt': 'EUR true true  true', '2.txt': 'EUR true true  true' });
});

test('a footer that one expression has brought into the tree is checked for another', async () => {
  const stylesheet = stylesheetOf("key('code', '1'), count(//foot/preceding-sibling::r)");
  expect((await refusal(stylesheet)).code).toBe('RDIN0006');
});

test('a step goes on from a header that a step over all children has met', async () => {
  const stylesheet = stylesheetOf('../head, count(../*/self::head/following-sibling::comment())');
  expect(await expectAsWhole(stylesheet, '<cat><head/><r id="b"/><!--c--></cat>')).toMatch(/1$/);
});
