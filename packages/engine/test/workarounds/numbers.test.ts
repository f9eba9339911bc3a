import { judgedBy } from '#support/judged';

const SAME = '<xsl:function name="f:same"><xsl:param name="a"/><xsl:sequence select="$a"/></xsl:function>';
const options = {
  attributes: 'xmlns:f="urn:f" xmlns:math="http://www.w3.org/2005/xpath-functions/math"',
  files: {
    'in.xml':
      '<a p="2.31" zero="0" id="123456789012345677"><e v="1234567.1"/><e v="1234567.2"/><e v="1234567.10"/></a>',
  },
};

judgedBy(
  'Saxon-HE',
  'arithmetic',
  [
    ['round(a/@p, 1), round(2.31e0, 1), round(0.36, -1), round(-2.5), round(-0.004e0, 2)', '2.3 2.3 0 -2 -0'],
    ['round-half-to-even(0.125, 2), round-half-to-even(xs:integer(a/@id), -1)', '0.12 123456789012345680'],
    ['round(1.005e0, 2), round-half-to-even(0.65e0, 1)', '1 0.7', 'Saxon-HE does not go by the true value of a double'],
    ['round(a/@p, 2) * 1.19, abs(a/@p) * 1.19, floor(f:same(a/@p)) * 1.19', '2.7489 2.7489 2.38'],
    [
      `<xsl:evaluate xpath="'round(a/@p, 2) * 1.19, -a/@p * 1.19, 4 mod a/@p * 0.5'" context-item="."/>`,
      '2.7489 -2.7489 0.845',
    ],
    [
      `<xsl:try><xsl:evaluate xpath="'index-of(1, a/@none)'" context-item="."/><xsl:catch errors="*:XPTY0004">typed</xsl:catch></xsl:try>`,
      'typed',
    ],
    ['round(a/@p, 1) instance of xs:double, abs(f:same(1)) instance of xs:integer', 'true true'],
    ['xs:integer(a/@id) mod 10, f:same(xs:integer(a/@id)) mod 97, 90071992547409990 idiv 9007199254740999', '7 67 10'],
    ['1 div 3, f:same(2) div 3, avg((1, 1, 2))', '0.333333333333333333 0.666666666666666667 1.333333333333333333'],
    ['0.000000000001 div 4000000000000', '0.00000000000000000000000025'],
    ['-a/@zero, -xs:integer(a/@zero), math:log10(1000)', '-0 0 3'],
    [
      "xs:integer(a/@zero) * -5 * a/@p, 1e0 div (f:same(0) * f:same(-1)), a/@zero * f:same(-1), f:same(xs:dayTimeDuration('PT1H')) * f:same(2)",
      '0 INF -0 PT2H',
    ],
    ['a/e[f:same(-1) * f:same(-2)]/@v, count(f:same(()) * f:same(2)), f:same(2) * f:same(3e0) * 1.5', '1234567.2 0 9'],
    [
      "a/@p != number(a/@none), (1, 2) != number(a/@none), a/@none != number(a/@none), xs:untypedAtomic('NaN') != 1, a/@zero != 0",
      'true true false true false',
    ],
    ['sort((97, number(a/@none), xs:decimal(a/@p)))', 'NaN 2.31 97'],
    ['100000000001 to 100000000003', '100000000001 100000000002 100000000003'],
    ['a/e[round(1.6)]/@v, a/e[f:same(4) div 2]/@v, a/e[-f:same(-2)]/@v', '1234567.2 1234567.2 1234567.2'],
    [
      `<xsl:try><xsl:value-of select="round(f:same('1'), 1)"/><xsl:catch errors="*:XPTY0004">typed</xsl:catch></xsl:try>`,
      'typed',
    ],
  ],
  { ...options, top: SAME },
);

judgedBy(
  'Saxon-HE',
  'floats as text',
  [
    ["xs:float('1.23456789'), xs:float(1) div 3, xs:float(1e-8)", '1.2345679 0.33333334 1.0E-8'],
    [
      "concat(xs:float(2) div 3, ''), string(f:same(xs:float(2) div 3)), xs:float(2) div 3 || ''",
      '0.6666667 0.6666667 0.6666667',
    ],
    [
      '<xsl:variable name="e"><e v="{xs:float(2) div 3}"><xsl:sequence select="xs:float(2) div 3"/></e></xsl:variable><xsl:value-of select="$e/e/(@v, text())"/>',
      '0.6666667 0.6666667',
    ],
  ],
  { ...options, top: SAME },
);

judgedBy(
  'Saxon-HE',
  'numbers that differ in a late digit',
  [
    ['distinct-values((a/e/xs:decimal(@v), 1234567.1e0, 2e-8, 4e-8))', '1234567.1 1234567.2 2.0E-8 4.0E-8'],
    ['count(distinct-values((xs:integer(a/@id), 123456789012345678)))', '2'],
    [
      '<xsl:for-each-group select="a/e" group-by="xs:decimal(@v)"><xsl:value-of select="current-grouping-key() * 10, count(current-group()), \'\'"/></xsl:for-each-group>',
      '12345671 2 12345672 1 ',
    ],
    ["count(key('v', 1234567.1)), count(key('v', 1234567.2)), count(key('v', 1234567.3))", '2 1 0'],
  ],
  { ...options, top: '<xsl:key name="v" match="e" use="xs:decimal(@v)"/>' },
);

judgedBy(
  'Saxon-HE',
  'format-number and format-integer',
  [
    [
      "format-number(0.125, '0.00'), format-number(1e-7, '0.00000000'), format-number(0 * -5, '0.00')",
      '0.12 0.00000010 0.00',
    ],
    ["format-number(xs:integer(a/@id), '#,##0'), format-number(-0e0, '0;(0)')", '123,456,789,012,345,677 (0)'],
    [
      "format-number(12345678, '#,##,##0'), format-number(0.285, '0%'), format-number(1234.5, '00.0e00')",
      '123,45,678 28% 12.3e02',
    ],
    [
      "'[' || format-number(a/@none, '0,00', 'f:euro') || ']', format-number(1e3, '#.##0,00', 'f:' || 'euro')",
      '[] 1.000,00',
    ],
    ["format-number(1 div 0e0, '0 m'), for-each((1, 2), format-number(?, '00'))", 'Infinity m 01 02'],
    [
      `<xsl:try><xsl:value-of select="format-number(1, '0.0.' || a/@zero)"/><xsl:catch errors="*:FODF1310">picture</xsl:catch></xsl:try>`,
      'picture',
    ],
    [
      "format-integer(-100, '#,##0'), format-integer(xs:integer(a/@id), '0'), format-integer(7, '٠٠')",
      '-100 123456789012345677 ٠٧',
    ],
    [
      "format-integer(1021, 'Ww;o'), format-integer(112, '1;o'), format-integer(1994, 'I')",
      'One Thousand and Twenty-First 112th MCMXCIV',
    ],
    [
      "format-integer(28, 'a'), format-integer(21, '①'), format-integer(305, '一'), format-integer(0, 'i')",
      'ab ㉑ 三百五 0',
    ],
  ],
  { ...options, top: '<xsl:decimal-format name="f:euro" decimal-separator="," grouping-separator="." NaN=""/>' },
);

judgedBy(
  'Saxon-HE',
  'xsl:number',
  [
    ['<xsl:number value="xs:integer(a/@id)" grouping-separator="," grouping-size="3"/>', '123,456,789,012,345,677'],
    ['<xsl:number value="5" format="w" grouping-separator="," grouping-size="3"/>', 'five'],
    ['<xsl:number value="1, 2.5, 3" format="(α-𐄇)"/>', '(α-𐄉-𐄉)'],
    [`<xsl:number select="a/e[3]" level="multiple" count="*" format="{'A.'}" start-at="1 0"/>`, 'A.B.'],
    [
      '<xsl:try><xsl:number value="a/@zero - 1"/><xsl:catch errors="*:XTDE0980">negative</xsl:catch></xsl:try>',
      'negative',
    ],
  ],
  options,
);
