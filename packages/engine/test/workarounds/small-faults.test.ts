// Rules that are too small for a file of their own.
import { expect, test } from 'vitest';
import { folderWith } from '#support/folders';
import { judgedBy } from '#support/judged';
import { failure, module, outputs, sheet } from '#support/xslt';

process.env.RESULTDOC_TEST_WORD = 'tea';

const caught = (xpath, code) =>
  `<xsl:try><xsl:value-of select="${xpath}"/><xsl:catch errors="*:${code}">${code}</xsl:catch></xsl:try>`;

judgedBy('Saxon-HE', 'text and URIs', [
  [String.raw`analyze-string('pay 12 EUR', '(\d+) EUR')`, 'pay 12 EUR'],
  [String.raw`analyze-string('ab1', '((\w)(x)?\w)(\d)')//*:group ! concat(@nr, '=', .)`, '1=ab 2=a 4=1'],
  [String.raw`analyze-string('aЖ😀', '\p{IsCyrillic}|[😀-😎]')/*:match ! string-length()`, '1 1'],
  [String.raw`replace('50%', '\d', '$10'), replace('ab', '(a)', '$2\$$1'), replace('a.', '.', '$', 'q')`, '00% $ab a$'],
  ["tokenize('izmir', '[a-z-[aeiou]]+') => string-join('|')", 'i|i|'],
  [
    String.raw`matches('٣', '\D'), matches('a', '\P{C}'), matches('aa0', '(a)\10'), matches(codepoints-to-string(8232), '.')`,
    'false true true true',
  ],
  [caught("count(parse-xml('&lt;a/>&lt;b/>')/*)", 'FODC0006'), 'FODC0006'],
  [caught("count(parse-xml-fragment('a &amp; b')/node())", 'FODC0006'), 'FODC0006'],
  [`parse-xml('<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>'), count(parse-xml-fragment('t<a/><b/>')/node())`, 'x 3'],
  [
    "resolve-uri('../ç.html#x', 'http://h/a/b/c?q'), resolve-uri('', 'http://h/a?q')",
    'http://h/a/ç.html#x http://h/a?q',
  ],
  [
    "environment-variable('RESULTDOC_TEST_WORD'), available-environment-variables() = 'RESULTDOC_TEST_WORD'",
    'tea true',
  ],
  [`<xsl:text use-when="environment-variable('RESULTDOC_TEST_WORD') = 'tea'">static</xsl:text>`, 'static'],
]);

judgedBy(
  'Saxon-HE',
  'what the compiler gets wrong',
  [
    ['<xsl:apply-templates select="a" mode="empty"/>', ''],
    [
      '<xsl:try><xsl:evaluate xpath="name(*) || \' +\'"/><xsl:catch errors="*:XTDE3160">no XPath</xsl:catch></xsl:try>',
      'no XPath',
    ],
    ['<xsl:try><xsl:number select="a/b"/><xsl:catch errors="*:XTTE1000">several</xsl:catch></xsl:try>', 'several'],
    [
      '<xsl:variable name="v" as="document-node(element(a))" select="f:document(.)"/><xsl:value-of select="count($v/a)"/>',
      '1',
    ],
    [caught("count(f:document(parse-xml('&lt;b/>')))", 'XTTE0780'), 'XTTE0780'],
    ["map:merge((map { 'a': 7, 'c': 'x' }, map { 'b': 2 }))?b", '2'],
    [
      'let $fs := (for $i in 1 to 2 return function() { $i }), $j := 7 + count(*) return ($fs ! .(), $j, $j)',
      '1 2 8 8',
    ],
    ['<xsl:variable name="f" select="a/generate-id#0"/><xsl:value-of select="$f() = generate-id(a)"/>', 'true'],
    ['<saxon:assign name="v"><xsl:fallback>fallback</xsl:fallback></saxon:assign>', 'fallback'],
    [
      `<xsl:evaluate xpath="'round(2.31e0, 1), a/*[$n * 1], format-number(1, &quot;0,0&quot;, &quot;f:euro&quot;)'" context-item="." with-params="map { xs:QName('n'): 2 }"/>`,
      '2.3y1,0',
    ],
    ["ends-with(unparsed-entity-uri('logo', copy-of(.)), '/logo.gif')", 'true'],
  ],
  {
    attributes:
      'xmlns:f="urn:f" xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:saxon="http://saxon.sf.net/" extension-element-prefixes="saxon"',
    files: {
      'in.xml':
        '<!DOCTYPE a [<!NOTATION gif SYSTEM "gif"><!ENTITY logo SYSTEM "logo.gif" NDATA gif>]><!--c--><a><b>x</b><b>y</b></a>',
    },
    top: `<xsl:template match="a" mode="empty"><xsl:param name="p"/></xsl:template><xsl:decimal-format name="f:euro" decimal-separator="," grouping-separator="."/>
      <xsl:function name="f:document" as="document-node(element(a))"><xsl:param name="d"/><xsl:sequence select="$d"/></xsl:function>`,
  },
);

judgedBy('Saxon-HE', 'the defaults of each module', [['<xsl:call-template name="other"/>', '1 own unnamed']], {
  attributes: 'xpath-default-namespace="urn:elsewhere" default-mode="principal"',
  top: '<xsl:include href="own.xsl"/><xsl:include href="plain.xsl"/>',
  files: {
    'own.xsl': module(
      `<xsl:template name="other"><xsl:value-of select="count(a)"/><xsl:apply-templates select="a"/><xsl:call-template name="plain"/></xsl:template>
      <xsl:template match="a" mode="own"> own</xsl:template>`,
      'version="3.0" default-mode="own"',
    ),
    'plain.xsl': module(
      '<xsl:template name="plain"><xsl:apply-templates select="a"/></xsl:template><xsl:template match="a" mode="#unnamed"> unnamed</xsl:template>',
    ),
  },
});

judgedBy(
  'xsltproc',
  'dyn:evaluate',
  [
    ["dyn:evaluate('a/c[$n]')", 'y'],
    ["count(dyn:evaluate('a/c[$n]'))", '1'],
    ["a/c[dyn:evaluate(' $n ')]", 'y'],
    [
      `<xsl:for-each select="a"><xsl:variable name="n" select="c"/><xsl:value-of select="count(dyn:evaluate('$n'))"/></xsl:for-each>`,
      '2',
    ],
  ],
  {
    version: '1.0',
    attributes: 'xmlns:dyn="http://exslt.org/dynamic"',
    top: '<xsl:param name="n" select="2"/>',
    files: { 'in.xml': '<a><c>x</c><c>y</c></a>' },
  },
);

test('a module may be embedded in another document', async () => {
  const embedded = module('<xsl:template name="t"><r/></xsl:template>', 'version="3.0" xml:id="own"');
  const folder = folderWith({
    't.xsl': sheet('<xsl:call-template name="t"/>', '<xsl:include href="in.xml#own"/>'),
    'in.xml': `<a><b/>${embedded}</a>`,
  });
  expect(Object.values(await outputs(`${folder}/t.xsl`))).toEqual(['<r/>']);
});

test('a template from an external entity has the base URI of that entity', async () => {
  const folder = folderWith({
    't.xsl': `<!DOCTYPE x [<!ENTITY part SYSTEM "parts/t.ent">]>${sheet('<xsl:call-template name="t"/>', '&part;')}`,
    'parts/t.ent': `<xsl:template name="t"><xsl:copy-of select="doc('r.xml')"/></xsl:template>`,
    'parts/r.xml': '<r/>',
  });
  expect(Object.values(await outputs(`${folder}/t.xsl`))).toEqual(['<r/>']);
});

test('a static variable may give its type with any prefix', async () => {
  const top =
    '<xsl:variable name="on" static="yes" as="t:boolean" select="true()" xmlns:t="http://www.w3.org/2001/XMLSchema"/>';
  expect(Object.values(await outputs(sheet('<r>{$on}</r>', top).replace(/xmlns:xs="[^"]*"/, '')))).toEqual([
    '<r>true</r>',
  ]);
});

test("an instruction of Saxon's with no fallback fails", async () => {
  const body = '<r xsl:extension-element-prefixes="saxon" xmlns:saxon="http://saxon.sf.net/"><saxon:assign/></r>';
  expect(await failure(outputs(sheet(body)))).toMatchObject({ code: 'XTDE1450', line: 3 });
});

test('the text of parse-xml() can pull in no more than an input can', async () => {
  const secret = `${folderWith({ 'secret.txt': 'secret' })}/secret.txt`;
  const inputs = `<a><![CDATA[<!DOCTYPE b [<!ENTITY e SYSTEM "file://${secret}">]><b>&e;</b>]]></a>`;
  expect((await failure(outputs(sheet('<r>{parse-xml(a)}</r>'), { inputs }))).code).toBe('FODC0006');
});

test('an error in a function of ours has the name and the line of the call', async () => {
  const error = await failure(
    outputs(sheet(`<r>\n<xsl:value-of select="format-number((a ! name(), 1)[1], '0')"/></r>`)),
  );
  expect(error).toMatchObject({ code: 'XPTY0004', line: 4, reason: expect.stringContaining('format-number') });
  expect(error.reason).not.toContain('resultdoc');
});

test.each([
  ['10 div count(b)', 'FOAR0001'],
  ['format-number(1, name(*))', 'FODF1310'],
])('with no tracing, an error inside %s has the line of an enclosing instruction', async (xpath, code) => {
  const error = await failure(outputs(sheet(`<r>\n<xsl:if test="${xpath}">x</xsl:if></r>`), { trace: false }));
  expect(error).toMatchObject({ code, module: 'inline.xsl', line: 3 });
});
