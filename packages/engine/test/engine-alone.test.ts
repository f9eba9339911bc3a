// For each stand-in, a case that the engine alone gets wrong. When one of these fails after an upgrade, its stand-in may go.
import { expect, test } from 'vitest';
import { folderWith } from '#support/folders';
import { inAttribute, module, outputs } from '#support/xslt';
import { runXslt3 } from '../dist/index.js';

const INPUT = '<a p="2.31" zero="0"><e n="1" v="5">x</e><e n="2">y</e><e n="3" v="9"/></a>';
const sorted = (loop, sorts) => `<xsl:${loop}>${sorts}<xsl:value-of select="@n"/></xsl:${loop.split(' ')[0]}>`;

/** The stand-in, an expression or instructions, the right text, and any declarations. */
const CASES = [
  [
    'closures',
    'let $fs := (for $i in 1 to 2 return function() { $i }), $j := 7 + count(*) return ($fs ! .(), $j, $j)',
    '1 2 8 8',
  ],
  ['compatible-items', '<xsl:value-of version="1.0" select="a/e/text()"/>', 'x'],
  [
    'current-in-patterns',
    '<xsl:apply-templates select="a/e[1]"/>',
    'matched',
    '<xsl:template match="e[some $n in (1, 5) satisfies current()/@n = $n]">matched</xsl:template>',
  ],
  ['distinct-numbers', 'count(distinct-values((1234567.1, 1234567.2)))', '2'],
  ['division', '123456789012345677 mod 10', '7'],
  ['document-tests', "parse-xml('<!--c--><a/>') instance of document-node(element(a))", 'true'],
  ['empty-rules', '<xsl:apply-templates/>', '', '<xsl:template match="a"><xsl:param name="p"/></xsl:template>'],
  ['environment', 'exists(available-environment-variables())', 'true'],
  ['sorted-nan', 'sort((number(a/@none), 2.5, 1))', 'NaN 1 2.5'],
  ['floats', 'xs:float(1) div 3', '0.33333334'],
  ['format-date', "format-dateTime(xs:dateTime('2024-12-31T12:00:00Z'), '[W] [H]', (), (), 'Europe/Berlin')", '1 13'],
  ['format-integer', "format-integer(-100, '#,##0')", '-100'],
  ['format-number', "format-number(0.125, '0.00')", '0.12'],
  [
    'group-order',
    sorted(
      'for-each-group select="a/e" group-by="@n = 2"',
      '<xsl:sort select="1"/><xsl:sort select="@n" order="descending"/>',
    ),
    '21',
  ],
  ['inequality', 'a/@p != number(a/@none)', 'true'],
  [
    'instance-predicates',
    '<xsl:apply-templates select="a/e[1]"/>',
    'matched',
    '<xsl:template match="e[name() instance of xs:string]">matched</xsl:template>',
  ],
  ['key-order', "key('n', ('2', '1')) ! @n", '1 2', '<xsl:key name="n" match="e" use="@n"/>'],
  ['logarithms', 'Q{http://www.w3.org/2005/xpath-functions/math}log10(1000)', '3'],
  [
    'loop-variables',
    '<xsl:for-each select="(1, 2, 3)[exists(current()/a)]"><xsl:value-of select="(0)[current() > 0]"/></xsl:for-each>',
    '000',
  ],
  ['milliseconds', "xs:date(xs:dateTime('2024-12-31T23:59:59.9999'))", '2024-12-31'],
  [
    'mixed-maps',
    "(map { 'a': 7, 'c': 'x' }, map { 'b': 2 }) ! Q{http://www.w3.org/2005/xpath-functions/map}size(.)",
    '2 1',
  ],
  ['mixed-comparisons', "xs:decimal('1234567890123456168.56') = number('1234567890123456168.56')", 'true'],
  ['negation', '-a/@zero', '-0'],
  ['numbering', '<xsl:number version="1.0" select="a/e[2]" level="multiple" count="*"/>', '1.2'],
  [
    'parsed-xml',
    `<xsl:try select="count(parse-xml('&lt;a/>&lt;b/>'))"><xsl:catch select="'refused'"/></xsl:try>`,
    'refused',
  ],
  ['products', 'xs:integer(a/@zero) * -5 * 1e0', '0'],
  ['ranges', 'count(-100000000003 to -100000000000)', '4'],
  ['regex-groups', String.raw`analyze-string('pay 12 EUR', '(\d+) EUR')`, 'pay 12 EUR'],
  ['regular-expressions', String.raw`matches(codepoints-to-string(160), '\s')`, 'false'],
  [
    'required-arguments',
    `<xsl:try select="substring('abc', -a/@none)"><xsl:catch errors="*:XPTY0004" select="'refused'"/></xsl:try>`,
    'refused',
  ],
  ['resolved-uris', "resolve-uri('ç', 'http://h/')", 'http://h/ç'],
  ['rounding', 'round(a/@p, 1)', '2.3'],
  [
    'saxon-instructions',
    '<xsl:if test="1" xmlns:s="http://saxon.sf.net/" extension-element-prefixes="s"><s:assign><xsl:fallback>f</xsl:fallback></s:assign></xsl:if>',
    'f',
  ],
  [
    'sequence-content',
    '<xsl:variable name="t" select="name(*)"/><xsl:value-of select="$t"/><xsl:sequence><xsl:variable name="u" select="name(*)"/><xsl:value-of select="$u"/></xsl:sequence>',
    'aa',
  ],
  ['sorting', sorted('for-each select="a/e"', '<xsl:sort select="@v" order="descending"/>'), '312'],
  ['static-values', '$code', '007', `<xsl:param name="code" static="yes" select="xs:untypedAtomic('007')"/>`],
  ['stray-attributes', '<xsl:text version="1.0" test="a">t</xsl:text>', 't'],
];

test.each(CASES)('%s', async (_, code, right, top = '') => {
  const body = code.startsWith('<') ? code : `<xsl:value-of select="${inAttribute(code)}"/>`;
  const stylesheet = module(`${top}<xsl:template match="/"><r>[${body}]</r></xsl:template>`);
  const wanted = `<r>[${right}]</r>`;
  expect(Object.values(await outputs(stylesheet, { inputs: INPUT }))).toEqual([wanted]);
  const folder = folderWith({ 't.xsl': stylesheet, 'in.xml': INPUT });
  const { printed } = await runXslt3(folder, ['-xsl:t.xsl', '-s:in.xml']);
  expect(printed).toMatch(/<r\b|Error/);
  expect(printed).not.toContain(wanted);
});
