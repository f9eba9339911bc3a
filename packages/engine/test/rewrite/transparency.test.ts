// A stylesheet is compiled from a rewritten copy, and must not be able to tell.
import { pathToFileURL } from 'node:url';
import { dedupeResolver } from '@resultdoc/resolver-dedupe';
import { mapResolver } from '@resultdoc/resolver-map';
import fc from 'fast-check';
import { transform } from 'resultdoc';
import { beforeAll, describe, expect, test } from 'vitest';
import { folderWith } from '#support/folders';
import { judgedBy } from '#support/judged';
import { rewritten } from '#support/rewriting';
import { failure, module, outputs, result, sheet, textsOf, XSL } from '#support/xslt';

const INPUT = `<!DOCTYPE d [<!NOTATION n SYSTEM "n"><!ENTITY u PUBLIC "-//U" "u.gif" NDATA n><!ATTLIST p key ID #IMPLIED to IDREFS #IMPLIED>]>
  <d><p key="a" to="b">o<!---->ne</p><p key="b">&lt;b/></p></d>`;

const EXPRESSIONS = [
  ["doc('side.xml')/s/t", '€ z'],
  ["count(doc('side.xml')//text())", '1'],
  ["doc('side.xml') is document('./side.xml')", 'true'],
  [
    "('side.xml' => doc(), for-each('side.xml', doc#1), Q{http://www.w3.org/2005/xpath-functions}doc('side.xml')) ! name(*)",
    's s s',
  ],
  ["doc(for $a in 1, $b in 2 return 'side.xml')/name(*)", 's'],
  [
    "doc-available('side.xml'), doc-available('none.xml'), doc-available('bad.xml'), count(doc(()))",
    'true false false 0',
  ],
  ["document('side.xml#t')/name()", 't'],
  ["document(doc('lib/link.xml')/*/@href)/name(*)", 's'],
  ['doc(document-uri(/)) is /', 'true'],
  ["count(collection('.?select=(side|in).xml'))", '2'],
  ["document('')/*/xsl:strip-space/@elements", 's'],
  ["ends-with(static-base-uri(), '/t.xsl')", 'true'],
  [
    "id('b a')/@key, idref('b')/name(), unparsed-entity-public-id('u'), ends-with(unparsed-entity-uri('u'), '/u.gif')",
    'a b to -//U true',
  ],
  [
    "count(distinct-values((//node(), //@*, doc('side.xml')//node(), parse-xml('&lt;d/>')/*) ! generate-id())), generate-id(()) = ''",
    '14 true',
  ],
  ["'doc(1)' (: doc( :), map { 'doc': 1 }?doc, let $doc := function($a) { $a } return $doc(2)", 'doc(1) 1 2'],
];

describe('in one stylesheet', () => {
  let texts;
  beforeAll(async () => {
    const body = `${EXPRESSIONS.map(([xpath], n) => result(`${n}`, `{${xpath}}`, 'method="text"')).join('')}
      ${result('{//p[1]/text()}-{1 to 2}{{}}{}.txt', '{current-output-uri()}', 'method="text"')}
      <xsl:variable name="v"><xsl:call-template name="raw"/></xsl:variable>
      ${result('raw', '<r><xsl:call-template name="raw"/>{$v} {string-length($v)}</r>')}
      <xsl:source-document href="side.xml">${result('source', '{*}')}</xsl:source-document>
      <xsl:try>${result('lost', '{error()}')}<xsl:catch>${result('lost', 'caught')}</xsl:catch></xsl:try>
      <xsl:try select="doc('bad.xml')"><xsl:catch>${result('code', '{$Q{http://www.w3.org/2005/xqt-errors}code}')}</xsl:catch></xsl:try>
      <xsl:call-template name="old"/>`;
    const top = `<xsl:import href="lib/old.xsl"/><xsl:import href="none.xsl" use-when="false()"/><xsl:strip-space elements="s"/>
      <xsl:template name="raw"><xsl:value-of select="//p[2]" disable-output-escaping="yes"/></xsl:template>`;
    const folder = folderWith({
      't.xsl': sheet(body, top),
      'in.xml': INPUT,
      'bad.xml': '<a>',
      'side.xml': Buffer.from(
        '<?xml version="1.0" encoding="windows-1252"?><!DOCTYPE s [<!ENTITY z "z">]><s> <t xml:id="t">\x80 &z;</t> </s>',
        'latin1',
      ),
      'lib/link.xml': '<l href="../side.xml"/>',
      'lib/old.xsl': `<transform xmlns="http://www.w3.org/1999/XSL/Transform" version="1.0" xmlns:my="urn:my"><my:data>{doc(1)}</my:data>
        <template name="old"><result-document href="{//@key}"><value-of select="concat(document('')/*/my:data, generate-id(//p) = generate-id(//p[1]))"/></result-document></template></transform>`,
    });
    texts = await outputs(`${folder}/t.xsl`, { inputs: `${folder}/in.xml` });
  });

  test.each(EXPRESSIONS.map((pair, n) => [...pair, n]))('%s gives %s', (_, expected, n) =>
    expect(texts[n]).toBe(expected),
  );

  test('an href is a value template, and current-output-uri() its URI', () =>
    expect(texts['one-1 2{}.txt']).toBe('map:/results/one-1%202%7B%7D.txt'));
  test('escaping is disabled in final output alone', () => expect(texts.raw).toBe('<r><b/>&lt;b/&gt; 4</r>'));
  test('xsl:source-document and xsl:try work', () =>
    expect(texts).toMatchObject({ source: '€ z', lost: 'caught', code: 'err:FODC0002' }));
  test('a 1.0 module with no prefix for XSLT keeps its rules', () => expect(texts.a).toBe('{doc(1)}true'));
});

judgedBy(
  'Saxon-HE',
  'what the engine refuses or gets wrong',
  [
    [
      '<xsl:try select="error()"><xsl:catch xmlns:e="http://www.w3.org/2005/xqt-errors" errors="e:*" select="local-name-from-QName($e:code)"/></xsl:try>',
      'FOER0000',
    ],
    [
      '<xsl:source-document href="in.xml" validation="lax" _streamable="{false()}"><xsl:value-of select="name(*)"/></xsl:source-document>',
      'a',
    ],
    ['<xsl:element name="e" validation="lax">1</xsl:element><e xsl:validation="lax">2</e>', '12'],
    [
      '<xsl:merge xml:base="sub/"><xsl:merge-source for-each-source="\'../side.xml\'" select="*"><xsl:merge-key select="."/></xsl:merge-source><xsl:merge-action><xsl:value-of select="."/></xsl:merge-action></xsl:merge>',
      'z',
    ],
    ['<xsl:apply-templates select="doc(\'side.xml\')" mode="m"/>', 'matched'],
    ['count(Q{urn:f}where())', '0'],
  ],
  {
    files: { 'side.xml': '<!DOCTYPE s [<!ENTITY z "z">]><s>&z;</s>' },
    top: `<xsl:template match="doc('side.xml')/s" mode="m">matched</xsl:template>
      <xsl:function name="Q{urn:f}where"><xsl:sequence select="current-output-uri()"/></xsl:function>`,
  },
);

const SPACED = "'a\u00a0b c\u2003d'";

judgedBy('Saxon-HE', 'white space in a regular expression', [
  [String.raw`replace(${SPACED}, '\s+', '_')`, 'a\u00a0b_c\u2003d'],
  [String.raw`count(tokenize(${SPACED}, '[\s,]')), count(${SPACED} => tokenize('[^\S]'))`, '2 2'],
  [String.raw`replace(${SPACED}, '\S', '-'), replace(${SPACED}, '[\S-[a]]', '-')`, '--- --- a-- ---'],
  [String.raw`for $pattern in ('b \s c', 'a \s b') return matches(${SPACED}, $pattern, 'x')`, 'true false'],
  [
    String.raw`replace('\s ', '\s', '_', 'q'), replace('\s', '\\s', '_'), count(analyze-string(${SPACED}, '\s')/*)`,
    '_  _ 3',
  ],
  [
    String.raw`<xsl:analyze-string select="${SPACED}" regex="\s{{1}}"><xsl:matching-substring>m</xsl:matching-substring></xsl:analyze-string>`,
    'm',
  ],
  [
    String.raw`<xsl:analyze-string select="${SPACED}" regex="{'\s'}"><xsl:matching-substring>m</xsl:matching-substring></xsl:analyze-string>`,
    'm',
  ],
]);

test('items at the top of a result keep their order', async () =>
  expect(
    await outputs(
      sheet('<xsl:for-each select="1 to 3"><xsl:document>{.}</xsl:document><xsl:sequence select="0"/></xsl:for-each>'),
    ),
  ).toEqual({ 'input-1.xml': '102030' }));

test('XML 1.1 can undeclare a prefix', async () => {
  const names = (content) =>
    outputs(sheet(result('r', '{//* ! name()}')), {
      inputs: `<?xml version="1.1"?><a xmlns:p="urn:p"><b xmlns:p="">${content}</b><p:d/></a>`,
    });
  expect(await names('<c/>')).toEqual({ r: 'a b c p:d' });
  expect((await failure(names('<p:c/>'))).message).toMatch(/prefix/);
});

test.each([
  ['<xsl:variable name="t" as="text()">side.xml</xsl:variable>{document($t)}', 'XTDE1162'],
  [String.raw`{matches('a', '[c-\S]')}`, 'FORX0002'],
])('%s is still the error %s', async (body, code) => expect((await failure(outputs(sheet(body)))).code).toBe(code));

test('a repeat can be caught, unless the resolver takes repeats', async () => {
  const stylesheet = sheet(
    `${result('a', '1')}<xsl:try>${result('a', '2')}<xsl:catch>${result('b', 'caught')}</xsl:catch></xsl:try>`,
  );
  expect(await outputs(stylesheet)).toEqual({ a: '1', b: 'caught' });
  const map = mapResolver();
  await transform({ stylesheet, inputs: '<a/>', resolver: dedupeResolver(map, { policy: 'last' }) });
  expect(textsOf(map)).toEqual({ a: '2' });
});

test('a simplified stylesheet and a package run', async () => {
  expect(await outputs(`<r xsl:version="3.0" ${XSL}><xsl:value-of select="name(*)"/></r>`)).toEqual({
    'input-1.xml': '<r>a</r>',
  });
  const folder = folderWith({
    'm.xsl': sheet(result('m', 'in a module')),
    'p.xsl': `<xsl:package version="3.0" declared-modes="no" ${XSL}><xsl:include href="m.xsl"/></xsl:package>`,
  });
  expect(await outputs(pathToFileURL(`${folder}/p.xsl`))).toEqual({ m: 'in a module' });
});

test('an error at run time has its original module and line', async () => {
  const broken = `<!DOCTYPE xsl:stylesheet [<!ENTITY two "\n\n">]>\n<!-- a\nb -->${sheet(`&two;${result('a', '\n<xsl:message terminate="yes">no</xsl:message>')}`)}`;
  const folder = folderWith({ 't.xsl': module('<xsl:import href="lib/m.xsl"/>'), 'lib/m.xsl': broken });
  expect(await failure(outputs(`${folder}/t.xsl`))).toMatchObject({
    module: `${folder}/lib/m.xsl`,
    line: 8,
    input: 'input-1',
  });
});

test('the rewriting of XPath takes any text, and leaves alone what calls nothing', () => {
  const pieces = fc.array(
    fc.constantFrom(...'(){}[]\'",#$? 1', '(:', ':)', 'doc', 'id', '=>', 'Q{', 'x:', '{{', 'for'),
    { maxLength: 12 },
  );
  fc.assert(
    fc.property(pieces, (parts) => {
      const text = parts.join('');
      for (const result of [rewritten(text), rewritten(text, { isPattern: true })])
        if (!result.includes('resultdoc')) expect(result).toBe(text);
    }),
    { numRuns: 1000 },
  );
});

test('a variable that a shadow attribute makes static may call a function that is replaced', async () => {
  const top = `<xsl:variable name="v" _static="{true()}" select="exists(function-lookup(xs:QName('xs:date'), 1))"/>`;
  expect(await outputs(sheet(result('r', '{$v}', 'method="text"'), top))).toEqual({ r: 'true' });
});

test.each(['r[2]/c', 'r[@k][2]/c', 'r[position() mod 2 = 0]//c'])(
  'the pattern %s matches in every input, and not only in the first',
  async (pattern) => {
    const stylesheet = sheet(
      result('{*/@id}', '<xsl:apply-templates select="//c"/>', 'method="text"'),
      `<xsl:template match="c">-</xsl:template><xsl:template match="${pattern}">X</xsl:template>`,
    );
    const inputs = ['a', 'b', 'c'].map((id) => `<t id="${id}"><r k=""><c/></r><r k=""><c/></r></t>`);
    expect(await outputs(stylesheet, { inputs })).toEqual({ a: '-X', b: '-X', c: '-X' });
  },
);

test('a positional pattern also keeps matching in xsl:number, in a key and in a group, for records that share a call', async () => {
  const body = `<xsl:for-each select="//c"><xsl:number count="r[2]/c" level="any"/>,</xsl:for-each>{count(key('k', 1))}<xsl:for-each-group select="//c" group-starting-with="r[2]/c">G</xsl:for-each-group>`;
  const stylesheet = sheet(result('{//@id}', body, 'method="text"'), '<xsl:key name="k" match="r[2]/c" use="1"/>');
  const inputs = `<d>${[1, 2, 3].map((id) => `<t id="${id}"><r><c/></r><r><c/></r></t>`).join('')}</d>`;
  expect(await outputs(stylesheet, { inputs, at: 't', isolated: true })).toEqual({
    1: ',1,1GG',
    2: ',1,1GG',
    3: ',1,1GG',
  });
});

test('a pattern with no position in it still matches below an element that has no parent', async () => {
  const body =
    '<xsl:variable name="r" as="element()"><r k=""><c/></r></xsl:variable><xsl:apply-templates select="$r/c"/>';
  const stylesheet = sheet(result('r', body, 'method="text"'), '<xsl:template match="r[@k]/(c | d)">X</xsl:template>');
  expect(await outputs(stylesheet)).toEqual({ r: 'X' });
});
