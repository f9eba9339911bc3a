// Each optimization must give what the plain path gives.
import { createRequire } from 'node:module';
import { dedupeResolver } from '@resultdoc/resolver-dedupe';
import { mapResolver } from '@resultdoc/resolver-map';
import fc from 'fast-check';
import { transform, xpathParam } from 'resultdoc';
import { describe, expect, test, vi } from 'vitest';
import { folderWith } from '#support/folders';
import { module, outputs, result, sheet, textsOf } from '#support/xslt';
import { Characters } from '../../dist/serialize/characters.js';

const RECORDS = 8;
const INPUT = `<d xmlns:n="urn:n">${Array.from(
  { length: RECORDS },
  (_, n) => `<p id="${n}" xml:id="i${n}"> <k>${n % 3}</k> <pre xml:space="preserve"> <b> </b></pre><!--c--> </p>`,
).join('\n')}</d>`;
const value = (xpath) => `<r><xsl:value-of select="${xpath}"/></r>`;
const on = (id, body) => `<xsl:if test="//@id = ${id}">${body}</xsl:if>`;

describe('many tasks in one call of the engine', () => {
  async function run(folder, options) {
    const map = mapResolver();
    const messages = [];
    const { errors, documents } = await transform({
      stylesheet: `${folder}/t.xsl`,
      inputs: `${folder}/in.xml`,
      at: 'p',
      isolated: true,
      keepGoing: true,
      resolver: dedupeResolver(map, { policy: 'rename' }),
      onMessage: ({ text, record }) => messages.push([text, record?.position]),
      ...options,
    });
    return {
      texts: textsOf(map),
      messages,
      errors: errors.map(({ message }) => message),
      documents: documents.map(({ path }) => path),
    };
  }

  /** The driver takes no parameters, so one that nothing uses leads to the plain path. */
  async function callsFor(stylesheet, options = {}) {
    const folder = folderWith({ 't.xsl': stylesheet, 'in.xml': INPUT, 'side.xml': '<s> <k>1</k> </s>' });
    const plain = await run(folder, { ...options, tunnelParams: { unused: '' } });
    const calls = vi.spyOn(createRequire(import.meta.url)('saxon-js'), 'transform');
    try {
      expect(await run(folder, options)).toEqual(plain);
      expect(Object.keys(plain.texts).length).toBeGreaterThan(0);
      return calls.mock.calls.length;
    } finally {
      calls.mockRestore();
    }
  }

  test.each([
    ['the focus', sheet(value('position(), last(), base-uri(.), document-uri(/), current-output-uri()'))],
    [
      'results and messages',
      sheet(
        `<a/>${result('{//@id}.xml', `${value('current-output-uri()')}${result('in.xml', '<i/>')}`)}<xsl:message select="//k"/><b/>`,
      ),
    ],
    [
      'a sequence',
      sheet('<xsl:sequence select="1, 2, //k/text(), 3"/>text<xsl:comment/>', '<xsl:output item-separator="|"/>'),
    ],
    ['JSON', sheet(`<xsl:sequence select="map { 'k': array { //k/string() } }"/>`, '<xsl:output method="json"/>')],
    ['unescaped text', sheet('<r><xsl:value-of select="\'&lt;b/>\'" disable-output-escaping="yes"/></r>')],
    [
      'stripped space',
      sheet(
        `<xsl:copy-of select="."/>${value('//node() ! generate-id()')}`,
        '<xsl:strip-space elements="*"/><xsl:preserve-space elements="pre"/>',
      ),
    ],
    [
      'the order of trees',
      sheet(
        `<xsl:variable name="t"><t/></xsl:variable>${on(3, value("(doc('side.xml') | /)/*/name()"))}${value("($t | (/) | doc('side.xml'))/*/(name(), generate-id())")}`,
      ),
    ],
    [
      'keys and IDs',
      sheet(
        value("key('k', '1')/../@id, count(key('k', '1', doc('side.xml'))), id('i2')/@id"),
        '<xsl:key name="k" match="k" use="."/>',
      ),
    ],
    ['numbering', sheet('<xsl:for-each select="//k"><xsl:number level="any"/></xsl:for-each>')],
    [
      'plain global variables',
      sheet(value('$b'), `<xsl:param name="a" select="'x'"/><xsl:variable name="b" select="concat($a, 1)"/>`),
    ],
    [
      'a default mode',
      module(
        '<xsl:template match="k"><in-m/></xsl:template><xsl:template match="k" mode="#unnamed"><no/></xsl:template>',
        'version="3.0" default-mode="m"',
      ),
    ],
    [
      'XSLT 1.0',
      module('<xsl:template match="/"><html><xsl:value-of select="//*"/><br/></html></xsl:template>', 'version="1.0"'),
    ],
  ])('gives the same for %s', async (_, stylesheet) => {
    expect(await callsFor(stylesheet)).toBe(2);
  });

  test('gives the same with a document as a parameter', async () => {
    const stylesheet = sheet(
      value("($p | (/))/*/name(), count($p//text()), key('k', '1', $p)/name()"),
      '<xsl:param name="p"/><xsl:key name="k" match="k" use="."/><xsl:strip-space elements="*"/>',
    );
    expect(await callsFor(stylesheet, { params: { p: xpathParam("parse-xml('<s> <k>1</k></s>')") } })).toBe(2);
  });

  test('a task that fails runs again alone, then traced, and the others go on together', async () => {
    const stop = on(3, '<xsl:message terminate="yes">stop</xsl:message>');
    expect(await callsFor(sheet(`<xsl:message select="string(//@id)"/>${result('{//@id}.xml', '<r/>')}${stop}`))).toBe(
      5,
    );
  });

  test('a document that only a failed try has read is still protected', async () => {
    const folder = folderWith({ 'in.xml': INPUT, 'side.xml': '<s/>' });
    const stylesheet = sheet(on(2, value("doc('side.xml')/*/error()")) + on(5, result('side.xml', '<r/>')));
    const { errors } = await transform({
      stylesheet: stylesheet.replace('version=', `xml:base="file://${encodeURI(folder)}/" version=`),
      inputs: `${folder}/in.xml`,
      at: 'p',
      isolated: true,
      keepGoing: true,
      baseOutputUri: new URL(`file://${folder}/`),
      resolver: mapResolver(),
    });
    expect(errors.map(({ code }) => code)).toEqual(['FOER0000', 'XTDE1500']);
  });

  test.each([
    ['needs the source', sheet(value('$g'), '<xsl:variable name="g" select="//@id"/>')],
    ['needs it only later', sheet(`<a/>${on(2, value('$g'))}`, '<xsl:variable name="g" select="string(.)"/>')],
    [
      'needs it in a pattern, where errors are ignored',
      sheet(
        '<r><xsl:apply-templates select="//k"/></r>',
        '<xsl:variable name="g" select="//k"/><xsl:template match="k[. is $g]">yes</xsl:template>',
      ),
    ],
    ['says something', sheet(value('$g'), '<xsl:variable name="g"><xsl:message>once</xsl:message></xsl:variable>')],
    ['reads a document', sheet(value('$g'), `<xsl:variable name="g" select="doc('side.xml')"/>`)],
    [
      'fails where that is caught',
      sheet(`<xsl:try>${value('$g')}<xsl:catch/></xsl:try>`, '<xsl:variable name="g" select="//@id"/>'),
    ],
  ])('runs singly with a global variable that %s', async (_, stylesheet) => {
    expect(await callsFor(stylesheet)).toBeGreaterThanOrEqual(RECORDS - 1);
  });
});

test.each([
  ['a function of the program', '<xsl:value-of select="Q{http://saxonica.com/ns/globalJS}testEarlier(//p)/(@id, k)"/>'],
  [
    'a property',
    `<xsl:value-of select="ixsl:get(ixsl:window(), 'testKept')/(@id, k)"/>
    <ixsl:set-property name="testKept" select="//p" object="ixsl:window()"/>`,
  ],
])('a source is not taken apart if %s may have kept it', async (_, body) => {
  vi.stubGlobal('testKept', null);
  vi.stubGlobal('testEarlier', (node) => {
    const earlier = globalThis.testKept;
    globalThis.testKept = node;
    return earlier;
  });
  try {
    const ixsl = 'xmlns:ixsl="http://saxonica.com/ns/interactiveXSLT" extension-element-prefixes="ixsl"';
    const texts = await outputs(sheet(body).replace('version=', `${ixsl} version=`), {
      inputs: INPUT,
      at: 'p',
      isolated: true,
      jobs: 1,
    });
    expect(Object.values(texts)).toEqual(['0 0', '1 1', '2 2', '3 0', '4 1', '5 2', '6 0']);
  } finally {
    vi.unstubAllGlobals();
  }
});

test('generate-id() spells the place of a node as the engine does', async () => {
  const name = fc.constantFrom('a', 'b1', 'é.x', 'n:c', '𐀀');
  const { element } = fc.letrec((tie) => ({
    element: fc
      .tuple(
        name,
        fc.array(
          fc.oneof({ maxDepth: 3 }, fc.constantFrom('t', '<!--c-->', '<?p?>', '<![CDATA[c]]>'), tie('element')),
          { maxLength: 5 },
        ),
      )
      .map(([own, children]) => `<${own} ${own}="" xml:lang="en">${children.join('')}</${own}>`),
  }));
  const xml = `<!--c--><d xmlns:n="urn:n">${fc.sample(element, { seed: 1, numRuns: 40 }).join('')}${'<e/>'.repeat(750)}</d>`;
  // A function that is looked up gets no rule.
  const check = `<xsl:variable name="own" select="function-lookup(QName('http://www.w3.org/2005/xpath-functions', 'generate-id'), 1)"/>
    <xsl:variable name="alone" as="element()"><xsl:copy-of select="*"/></xsl:variable>
    <xsl:variable name="attribute" as="attribute()"><xsl:attribute name="a"/></xsl:variable>
    <xsl:for-each select="/, $alone, $attribute, parse-xml('&lt;!DOCTYPE a>&lt;?p?>&lt;a>x&lt;![CDATA[y]]>&lt;b/>&lt;/a>')">
      <xsl:variable name="root" select="."/>
      <xsl:variable name="nodes" select="descendant-or-self::node() ! (., @*, namespace::*)"/>
      <xsl:value-of select="exists($nodes) and (every $node in $nodes satisfies
        substring-after(generate-id($node), generate-id($root)) = substring-after($own($node), $own($root)))"/>
    </xsl:for-each>`;
  expect(Object.values(await outputs(sheet(check), { inputs: xml }))).toEqual(['true'.repeat(4)]);
});

test('plain text is serialized as it would be on the long way', () => {
  const places = ['text', 'attribute', 'htmlText', 'htmlAttribute', 'verbatim'];
  const properties = { method: 'xhtml', htmlVersion: 5, version: '1.1', encoding: 'UTF-8', normalizationForm: 'NFD' };
  const short = new Characters(properties);
  // With a character map, no text takes the optimization.
  const long = new Characters({ ...properties, useCharacterMaps: { '€': 'euro' } });
  const texts = Array.from({ length: 255 }, (_, code) => `a${String.fromCharCode(code + 1)}{`);
  for (const place of places)
    expect(texts.map((text) => short.content(text, place))).toEqual(texts.map((text) => long.content(text, place)));
});
