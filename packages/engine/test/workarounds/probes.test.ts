// For each workaround, a case that SaxonJS alone gets wrong.
import { runXslt3 } from '@resultdoc/engine-saxonjs/testing';
import { expect, test } from 'vitest';
import { folderWith } from '#support/folders';
import { testProbes } from '#support/probes';
import { failure, module, outputs, sheet, XSL } from '#support/xslt';
import { evaluate, loadSaxon, saxon } from '../../dist/saxon.js';
import * as workarounds from '../../dist/workarounds/index.js';

const sorted = (loop, sorts) => `<xsl:${loop}>${sorts}<xsl:value-of select="@n"/></xsl:${loop.split(' ')[0]}>`;

const CASES = [
  [
    'closure-loses-variables',
    'let $fs := (for $i in 1 to 2 return function() { $i }), $j := 7 + count(*) return ($fs ! .(), $j, $j)',
    '1 2 8 8',
  ],
  ['first-item-is-misjudged', '<xsl:value-of version="1.0" select="a/e/text()"/>', 'x'],
  [
    'variable-overwrites-current',
    '<xsl:apply-templates select="a/e[1]"/>',
    'matched',
    '<xsl:template match="e[some $n in (1, 5) satisfies current()/@n = $n]">matched</xsl:template>',
  ],
  ['close-numbers-look-equal', 'count(distinct-values((1234567.1, 1234567.2)))', '2'],
  ['division-loses-digits', '123456789012345677 mod 10', '7'],
  ['document-test-trips-on-comments', "parse-xml('<!--c--><a/>') instance of document-node(element(a))", 'true'],
  [
    'rule-with-only-params-fails',
    '<xsl:apply-templates/>',
    '',
    '<xsl:template match="a"><xsl:param name="p"/></xsl:template>',
  ],
  ['sort-crashes-on-nan', 'sort((number(a/@none), 2.5, 1))', 'NaN 1 2.5'],
  ['float-gives-wrong-digits', 'xs:float(1) div 3', '0.33333334'],
  [
    'format-date-gets-fields-wrong',
    "format-dateTime(xs:dateTime('2024-12-31T12:00:00Z'), '[W] [H]', (), (), 'Europe/Berlin')",
    '1 13',
  ],
  ['format-integer-goes-through-doubles', "format-integer(-100, '#,##0')", '-100'],
  ['format-number-rounds-wrongly', "format-number(0.125, '0.00')", '0.12'],
  [
    'groups-sort-by-one-key',
    sorted(
      'for-each-group select="a/e" group-by="@n = 2"',
      '<xsl:sort select="1"/><xsl:sort select="@n" order="descending"/>',
    ),
    '21',
  ],
  ['nan-is-never-unequal', 'a/@p != number(a/@none)', 'true'],
  [
    'instance-of-tests-the-node',
    '<xsl:apply-templates select="a/e[1]"/>',
    'matched',
    '<xsl:template match="e[name() instance of xs:string]">matched</xsl:template>',
  ],
  ['key-is-out-of-order', "key('n', ('2', '1')) ! @n", '1 2', '<xsl:key name="n" match="e" use="@n"/>'],
  ['log10-is-inexact', 'Q{http://www.w3.org/2005/xpath-functions/math}log10(1000)', '3'],
  [
    'loop-overwrites-variables',
    '<xsl:for-each select="(1, 2, 3)[exists(current()/a)]"><xsl:value-of select="(0)[current() > 0]"/></xsl:for-each>',
    '000',
  ],
  ['time-rounds-up', "xs:date(xs:dateTime('2024-12-31T23:59:59.9999'))", '2024-12-31'],
  [
    'mixed-maps-crash',
    "(map { 'a': 7, 'c': 'x' }, map { 'b': 2 }) ! Q{http://www.w3.org/2005/xpath-functions/map}size(.)",
    '2 1',
  ],
  ['decimal-is-not-promoted', "xs:decimal('1234567890123456168.56') = number('1234567890123456168.56')", 'true'],
  ['negation-loses-negative-zero', '-a/@zero', '-0'],
  ['xsl-number-formats-wrongly', '<xsl:number version="1.0" select="a/e[2]" level="multiple" count="*"/>', '1.2'],
  [
    'parse-xml-accepts-bad-xml',
    `<xsl:try select="count(parse-xml('&lt;a/>&lt;b/>'))"><xsl:catch select="'refused'"/></xsl:try>`,
    'refused',
  ],
  ['integer-zero-gets-a-sign', 'xs:integer(a/@zero) * -5 * 1e0', '0'],
  ['range-overflows', 'count(-100000000003 to -100000000000)', '4'],
  ['groups-are-garbled', String.raw`analyze-string('pay 12 EUR', '(\d+) EUR')`, 'pay 12 EUR'],
  ['classes-follow-javascript', String.raw`matches(codepoints-to-string(160), '\s')`, 'false'],
  [
    'empty-argument-is-accepted',
    `<xsl:try select="substring('abc', -a/@none)"><xsl:catch errors="*:XPTY0004" select="'refused'"/></xsl:try>`,
    'refused',
  ],
  ['resolve-uri-escapes', "resolve-uri('ç', 'http://h/')", 'http://h/ç'],
  ['round-gives-binary-digits', 'round(a/@p, 1)', '2.3'],
  [
    'saxon-instruction-is-literal',
    '<xsl:if test="1" xmlns:s="http://saxon.sf.net/" extension-element-prefixes="s"><s:assign><xsl:fallback>f</xsl:fallback></s:assign></xsl:if>',
    'f',
  ],
  [
    'variable-in-sequence-is-empty',
    '<xsl:variable name="t" select="name(*)"/><xsl:value-of select="$t"/><xsl:sequence><xsl:variable name="u" select="name(*)"/><xsl:value-of select="$u"/></xsl:sequence>',
    'aa',
  ],
  ['missing-keys-sort-wrongly', sorted('for-each select="a/e"', '<xsl:sort select="@v" order="descending"/>'), '312'],
  ['static-value-loses-type', '$code', '007', `<xsl:param name="code" static="yes" select="xs:untypedAtomic('007')"/>`],
  ['unknown-attribute-is-refused', '<xsl:text version="1.0" test="a">t</xsl:text>', 't'],

  [
    'catch-refuses-prefix-wildcard',
    `<xsl:try select="error()"><xsl:catch xmlns:e="http://www.w3.org/2005/xqt-errors" errors="e:*" select="'caught'"/></xsl:try>`,
    'caught',
  ],
  ['chained-comparison-is-refused', '<xsl:value-of version="1.0" select="1 = 1 = true()"/>', 'true'],
  [
    'copy-loses-entities',
    "ends-with(unparsed-entity-uri('logo', copy-of(.)), 'logo.gif')",
    'true',
    '',
    {
      files: { 'in.xml': '<!DOCTYPE a [<!NOTATION gif SYSTEM "gif"><!ENTITY logo SYSTEM "logo.gif" NDATA gif>]><a/>' },
    },
  ],
  [
    'entity-has-wrong-base-uri',
    "ends-with(base-uri(a/e), '/parts/e.xml')",
    'true',
    '',
    { files: { 'in.xml': '<!DOCTYPE a [<!ENTITY e SYSTEM "parts/e.xml">]><a>&e;</a>', 'parts/e.xml': '<e/>' } },
  ],
  [
    'key-ignores-collation',
    "count(key('text', 'X'))",
    '1',
    '<xsl:key name="text" match="e" use="." collation="http://www.w3.org/2013/collation/UCA?strength=primary"/>',
  ],
  ['lax-validation-is-refused', '<xsl:value-of><e xsl:validation="lax">x</e></xsl:value-of>', 'x'],
  [
    'module-defaults-leak',
    '<xsl:call-template name="other"/>',
    '1',
    '<xsl:include href="other.xsl"/>',
    {
      attributes: 'version="3.0" xpath-default-namespace="urn:elsewhere"',
      files: { 'other.xsl': module('<xsl:template name="other"><xsl:value-of select="count(a)"/></xsl:template>') },
    },
  ],
  ['numbers-are-not-converted', `<xsl:value-of version="1.0" select="substring('abc', a/e/@n, a/e[2]/@n)"/>`, 'ab'],
  [
    'position-predicate-is-misread',
    '<xsl:apply-templates select="a/e"/>',
    'x-',
    '<xsl:variable name="n" select="count(/a) + 1"/><xsl:template match="e[$n]">-</xsl:template>',
  ],
  [
    'static-type-needs-xs-prefix',
    '$on',
    'true',
    '<xsl:include href="other.xsl"/>',
    {
      files: {
        'other.xsl': `<xsl:stylesheet version="3.0" ${XSL} xmlns:t="http://www.w3.org/2001/XMLSchema"><xsl:variable name="on" static="yes" as="t:boolean" select="true()"/></xsl:stylesheet>`,
      },
    },
  ],
  [
    'default-order-is-not-by-code-point',
    `<xsl:for-each select="'a', 'B'"><xsl:sort select="."/><xsl:value-of select="."/></xsl:for-each>`,
    'Ba',
  ],
  [
    'redeclared-variable-is-overwritten',
    '<xsl:variable name="v" select="name(*)"/><xsl:value-of select="$v"/><xsl:variable name="v" select="string(a/@p)"/><xsl:value-of select="for $e in a return ($e/@zero, $v)"/>',
    'a0 2.31',
  ],
  ['trees-are-out-of-order', '(a/e ! copy-of())/@n', '1 2 3'],
  ['unread-variable-fails', "let $v := xs:integer(a/@p) return if (a/@none) then $v else 'ok'", 'ok'],
  ['text-template-has-outer-prefixes', '<xsl:if test="1" xmlns:p="urn:p" expand-text="yes">{count(p:a)}</xsl:if>', '0'],
  ['loop-over-functions-crashes', '<xsl:for-each select="abs#1"><xsl:value-of select=".(-1)"/></xsl:for-each>', '1'],
  ['local-variable-is-refused', '<xsl:variable name="s" select="//e"/><xsl:number select="$s[2]" count="$s"/>', '2'],
  ['float-is-not-promoted', 'xs:float(a/@p) = 2.31e0', 'false'],
  ['far-value-overflows', "'P768614336404564651Y' castable as xs:duration", 'false'],
  ['numbers-get-exponents', '1000 * 1000', '1000000', '', { attributes: 'version="1.0"' }],
  ['sum-refuses-text', 'sum(a/e)', 'NaN', '', { attributes: 'version="1.0"' }],
  [
    'space-conflict-is-refused',
    'a/e',
    'x',
    '<xsl:strip-space elements="a"/><xsl:preserve-space elements="a"/>',
    { attributes: 'version="1.0"' },
  ],
  [
    'untyped-option-is-ignored',
    `Q{http://www.w3.org/2005/xpath-functions/map}merge((map { 1: 1 }, map { 1: 2 }), map { 'duplicates': parse-xml('<a>use-last</a>')/a })(1)`,
    '2',
  ],
  [
    'serialize-loses-namespaces',
    `contains(serialize(parse-xml('<a xmlns="u"><b xmlns=""/></a>')), '<b xmlns')`,
    'true',
  ],
  ['random-seed-is-ignored', 'random-number-generator(1)?number eq random-number-generator(1)?number', 'true'],
  ['json-duplicates-are-dropped', `count(json-to-xml('{"a":1,"a":2}')/*/*)`, '2'],
  ['constructor-item-mistakes-empty', 'count(xs:double#1(a/@none))', '0'],
  [
    'error-module-is-no-uri',
    `<xsl:try select="error()"><xsl:catch xmlns:err="http://www.w3.org/2005/xqt-errors" select="$err:module = static-base-uri()"/></xsl:try>`,
    'true',
  ],
  [
    'sequence-has-outer-current',
    '<xsl:for-each select="a/e[2]"><xsl:variable name="v" select="1"/><xsl:sequence select="string(current()/@n), $v"/></xsl:for-each>',
    '2 1',
  ],
  ['cast-is-misjudged', '[1, 2] castable as xs:integer', 'false'],
  ['signature-is-overlooked', 'map { 1: 1 } instance of function(xs:integer) as xs:integer', 'false'],
  ['availability-is-misjudged', `<xsl:text use-when="not(function-available('key'))">static</xsl:text>`, 'static'],
  ['undeclared-prefix-stays-in-scope', "exists(namespace-uri-from-QName(resolve-QName('xml:id', a))[.])", 'true'],
  [
    'inherit-namespaces-is-ignored',
    `<xsl:variable name="v"><xsl:element name="p:a" namespace="urn:p" inherit-namespaces="no"><xsl:element name="b"/></xsl:element></xsl:variable><xsl:value-of select="in-scope-prefixes($v/*/*)"/>`,
    'xml',
  ],
  [
    'new-each-time-is-ignored',
    'Q{f}e() is Q{f}e()',
    'true',
    '<xsl:function name="Q{f}e" new-each-time="no"><e/></xsl:function>',
  ],
  ['mixed-strings-are-not-converted', "upper-case((namespace-uri(a), 'x')[1]) || '.'", '.'],
  [
    'decimal-format-refuses-defaults',
    "format-number(1.5, '0,0')",
    '1,5',
    '<xsl:decimal-format decimal-separator="," grouping-separator="."/>',
    { attributes: 'version="3.0" xpath-default-namespace="urn:x"' },
  ],
  [
    'global-loses-default-namespace',
    '$v',
    '1',
    `<xsl:variable name="v" xpath-default-namespace="u" select="count(parse-xml('&lt;b xmlns=&quot;u&quot;/>')/b)"/>`,
  ],
];

testProbes(CASES);

/** Runs a stylesheet on the engine alone, through the interface that resultdoc uses. */
async function runPlain(stylesheet) {
  const folder = folderWith({ 't.xsl': stylesheet });
  await runXslt3(folder, ['-xsl:t.xsl', '-export:t.json', '-nogo']);
  await loadSaxon(false);
  const options = {
    stylesheetFileName: `${folder}/t.json`,
    initialTemplate: 'main',
    destination: 'raw',
    resultForm: 'xdm',
  };
  return saxon().transform({ ...options, deliverMessage() {} }).principalResult;
}

/** These faults do not show in what the xslt3 command prints. */
const THROUGH_THE_API = {
  async 'document-absorbs-later-text'() {
    const stylesheet = sheet(
      '<xsl:for-each select="1 to 2"><xsl:document>{.}</xsl:document><xsl:sequence select="0"/></xsl:for-each>',
    );
    expect(Object.values(await outputs(stylesheet))).toEqual(['1020']);
    const items = await runPlain(stylesheet);
    expect(evaluate('string-join($items)', { items }).join()).toMatch(/^12/);
  },
  async 'multiple-match-gives-no-warning'() {
    const rules =
      '<xsl:mode warning-on-multiple-match="yes"/><xsl:template match="b">1</xsl:template><xsl:template match="b">2</xsl:template>';
    const stylesheet = sheet(`<xsl:apply-templates select="parse-xml('&lt;b/>')/*"/>`, rules);
    const said = [];
    await outputs(stylesheet, { onMessage: ({ text }) => said.push(text) });
    expect(said).toEqual([expect.stringContaining('XTDE0540')]);
    const { printed } = await runXslt3(folderWith({ 't.xsl': stylesheet }), ['-xsl:t.xsl', '-it:main']);
    expect(printed).toMatch(/^<\?xml[^>]*>2\s*$/);
  },
  async 'message-has-no-line'() {
    const stylesheet = sheet('<r>\n<xsl:message terminate="yes">stop</xsl:message></r>');
    expect((await failure(outputs(stylesheet, { trace: false }))).line).toBe(4);
    const error = await failure(runPlain(stylesheet));
    expect([error.message, error.xsltLineNr]).toEqual(['Terminated with stop', expect.not.stringMatching('4')]);
  },
};

test.each(Object.entries(THROUGH_THE_API))('%s', (_, probe) => probe());

test('each workaround has a probe', () => {
  const probed = [...CASES, ...Object.entries(THROUGH_THE_API)].map(([name]) => name);
  expect(probed.sort()).toEqual(
    Object.values(workarounds)
      .map(({ name }) => name)
      .sort(),
  );
});
