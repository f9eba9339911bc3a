// Positions in predicates, which the engine by itself gets wrong with no error.
import { expect, test } from 'vitest';
import { judgedBy } from '#support/judged';
import { rewritten } from '#support/rewriting';

const PATTERNS = [
  ...[
    '$n',
    '$typed',
    '$literal',
    '$n + 0',
    'f:two()',
    '$map?a',
    'count(../x) + 1',
    '(2, 3)[1]',
    '2.0',
    'last() - 1',
  ].map((number) => [`row[${number}]`, 'b']),
  ['row[if (. = "a") then 1 else . = "c"]', 'ac'],
  ['row[let $x := 3 return $x]', 'c'],
  ['row[position() mod 2]', 'a'],
  ['row[$n div 4]', ''],
  ['row[$flag]', 'abc'],
  ['row[$map?none]', ''],
  ['row[f:same(.)]', 'abc'],
  ['row[not(position() = 1)]', 'bc'],
  ['row[not(position() = last())]', 'ab'],
  ['row[not(last() = 3)]', ''],
  ['row[. != "c" and not(position() = 1)]', 'b'],
  ['row[if (position() = 1) then true() else false()]', 'a'],
  ['row[floor(position() div 2) = 1]', 'bc'],
  ['row[some $x in (1, 3) satisfies $x = position()]', 'ac'],
  ['row[position() || "" = "3"]', 'c'],
  ['row[. != "a"][$n]', 'c'],
  ['row[position() mod 2 = 1][$n]', 'c'],
  ['row[not(position() = 1)][1]', 'b'],
  ['row[$n][last()]', 'b'],
  ['/t/child::*[$n + 1] | t[$n - 1]/row[1]', 'ax'],
  ['(row[$n] | x)', 'bx'],
  ['row[$n] union x', 'bx'],
  ['(row | x)[not(position() = 2)]', 'axc'],
  ['row[not(position() = 1)]/text()', 'bc'],
  ['t[row[$map?a] = "b"]/x', 'x'],
  ['row[$map?a][$n - 1]', 'b'],
  ['@*[$n]', '2'],
  ['(row | x)[$n * 1]', 'b'],
  ['(row | x)[f:two() + 1]', 'x'],
  ['t/descendant::*[$n]', 'b'],
  ['t/descendant::*[position() > 1][. != "x"]', 'bc', 'Saxon-HE departs from the standard here'],
  ['key("all", 1)[$n]', 'b'],
];

const quoted = (pattern) => `'${pattern}'`;
const rules = PATTERNS.map(
  ([pattern], index) => `<xsl:mode name="m${index}" on-no-match="shallow-skip"/>
    <xsl:template match=${quoted(pattern)} mode="m${index}"><xsl:value-of select="."/></xsl:template>`,
);
const TOP = `<xsl:param name="n" select="2"/><xsl:param name="typed" as="xs:integer" select="2"/>
  <xsl:variable name="literal" select="2"/><xsl:param name="flag" select="true()"/>
  <xsl:variable name="map" select="map { 'a': 2 }"/><xsl:key name="k" match="row[$n]" use="1"/><xsl:key name="all" match="row" use="1"/>
  <xsl:function name="f:two"><xsl:sequence select="2"/></xsl:function>
  <xsl:function name="f:same"><xsl:param name="item"/><xsl:sequence select="$item"/></xsl:function>${rules.join('')}`;

const SETTING = {
  top: TOP,
  attributes: 'xmlns:f="urn:f"',
  files: { 'in.xml': '<t i="1" j="2"><row>a</row><row>b</row><x>x</x><row>c</row></t>' },
};

const withVariable = (body) => `<xsl:if test="*"><xsl:variable name="own" select="count(//x) + 1"/>${body}</xsl:if>`;
const OWN = '<xsl:value-of select="$own"/>';

judgedBy(
  'Saxon-HE',
  'a position in a pattern',
  [
    ...PATTERNS.map(([pattern, ...matched], index) => [
      `<!-- ${pattern} --><xsl:apply-templates mode="m${index}"/>`,
      ...matched,
    ]),
    ["key('k', 1)", 'b'],
    [
      `<xsl:apply-templates select="copy-of(*)" mode="m${PATTERNS.findIndex(([pattern]) => pattern === 't/descendant::*[$n]')}"/>`,
      'b',
      'Saxon-HE departs from the standard here',
    ],
    [withVariable(`<xsl:apply-templates select="//row" mode="m6"/>${OWN}`), 'b2'],
    [
      withVariable(`<xsl:for-each select="//row"><xsl:number count="row[$own]" level="any"/>,</xsl:for-each>${OWN}`),
      ',1,1,2',
    ],
    [
      withVariable(
        `<xsl:for-each-group select="//row" group-starting-with="row[$own + 1]"><xsl:value-of select="."/></xsl:for-each-group>${OWN}`,
      ),
      'ac2',
    ],
    [
      `<xsl:if test="*"><xsl:variable name="alone" as="element()"><row>r</row></xsl:variable>
        <xsl:for-each select="1, 2"><xsl:variable name="at" select="."/>
          <xsl:for-each select="$alone"><xsl:number count="row[$at]"/>,</xsl:for-each></xsl:for-each></xsl:if>`,
      '1,,',
    ],
  ],
  SETTING,
);

test.each([
  ...['a[1]', 'a[last()]', 'a[position() = last()]', 'a[@b]', 'a[b/c | ../@d]', 'a[@b = 1 or $c]', 'a[not(b[last()])]'],
  ...["a[key('k', .)/b]", 'a[$v/@*]', 'a[self::p:b or . is $c]', 'a[text()]', 'a[count(b) gt 1]', '.[f(.) = 1]'],
])('%s needs no workaround, and so costs no more', (pattern) =>
  expect(rewritten(pattern, { isPattern: true })).toBe(pattern),
);

judgedBy(
  'Saxon-HE',
  'a position in an expression',
  [
    ...[
      'f:two()',
      '$map?a',
      "$map('a')",
      'head($n)',
      '$n ! .',
      './$n',
      '(f:two())',
      'if (.) then $n else $n',
      '$n',
    ].map((number) => [`//row[${number}]`, 'b']),
    ['//row[let $x := f:two() return $x]', 'b'],
    ['//row[($map, 5)[f:same(1)]?a]', 'b'],
    ['//row[f:same(position())]', 'a b c'],
    ['//row[f:same(.)], //*[f:same(@i)]/name(), //row[$map?none]', 'a b c t'],
    ['//row[3]/preceding-sibling::*[f:two()]', 'b'],
    ['//row[xs:integer(../@j)], //row[number(../@j)], //row[round($n)], //row[../@j + 0]', 'b b b b'],
    ['count(map { 1: 2 }[f:two()])', '0'],
    ['f:same((1, 5, 3))[.]', '1 3'],
    ['for $i in f:same((3, 1)) return //row[$i]', 'c a'],
    ['<xsl:for-each select="f:two()"><xsl:value-of select="(5 to 7)[current()]"/></xsl:for-each>', '6'],
    ['(let $x := [f:two()] return [f:two(), $x])?*, 3 * [f:two()], map { 1: [f:two()] }?1', '2 2 6 2'],
  ],
  { ...SETTING, top: TOP.replace(rules.join(''), '') },
);

test.each([
  ...['a[1]', 'a[$i]', 'a[$i + 1]', 'a[count(b)]', 'a[f(.) = 1]', 'a[f(.)/b]', 'a[. eq 1]', '[f(1)]', '$a, [f(1)]'],
  ...['if (a) then [f(1)] else [f(2)]', 'a instance of b* and [f(1)]', "'a[f(1)]'", 'a[]'],
])('the expression %s is left as it is', (xpath) => expect(rewritten(xpath)).toBe(xpath));
