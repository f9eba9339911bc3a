// An index must give what the plain comparison gives, and fail only where that does.
import { describe, expect, test } from 'vitest';
import { bothWays } from '#support/both-ways';
import { folderWith } from '#support/folders';
import { judgedBy } from '#support/judged';
import { inAttribute, module, outputs } from '#support/xslt';

const KEYS = ['1', '01', '1.0', ' 1 ', '2', '-0', '0', 'NaN', 'INF', '9007199254740993', '9007199254740992', '1e0'];
const INPUT = `<d>${KEYS.map((k, n) => `<p n="${n}" k="${k}"><t>a${n % 3}</t><t>A${n % 2}</t></p>`).join('')}</d>`;

/** The last of several searches, which an index answers. */
const atLast = (values, xpath) =>
  `(for $v in (${values}) ! (., ., ., .) return string-join((${xpath}), '+'))[position() mod 4 = 0]`;

judgedBy(
  'Saxon-HE',
  'comparisons keep their rules',
  [
    [atLast("'1', '01', 'x'", '/d/p[@k = $v]/@n'), '0 1 '],
    [atLast('1, 2.0, 0e0', '/d/p[number(@k) = $v]/@n'), '0+1+2+3+11 4 5+6'],
    [atLast("1, xs:double('INF'), number('x')", '/d/p[@k = $v]/@n'), '0+1+2+3+11 8 '],
    [atLast("xs:untypedAtomic('1'), xs:untypedAtomic('2.0')", '/d/p[xs:integer(@n) = $v]/@n'), '1 2'],
    [atLast('9007199254740993', '/d/p[@k[. castable as xs:integer]/xs:integer(.) = $v]/@n'), '9'],
    [atLast('xs:float(1)', '/d/p[xs:integer(@n) = $v]/@n'), '1'],
    [atLast("'A1'", "/d/p[t = ($v, 'a0')]/@n"), '0+1+3+5+6+7+9+11'],
    [atLast("'a1'", '//t[. = $v][1]/../@n'), '1+4+7+10'],
    [atLast("'a1'", '/d/p[last()]/preceding-sibling::p[t = $v][position() le 2]/@n'), '7+10'],
    [atLast("'a1'", 'index-of(/d/p/t/string(), $v)'), '3+9+15+21'],
    [
      `<xsl:value-of default-collation="http://www.w3.org/2005/xpath-functions/collation/html-ascii-case-insensitive" select="${inAttribute(atLast("'A2'", '/d/p[t = $v]/@n'))}"/>`,
      '2+5+8+11',
    ],
  ].map(([code, value]) => [
    code.startsWith('<')
      ? code
      : `<xsl:for-each select="."><xsl:value-of select="${inAttribute(code)}"/></xsl:for-each>`,
    value,
  ]),
  { files: { 'in.xml': INPUT } },
);

describe('errors', () => {
  const each = (xpath) =>
    `<xsl:variable name="all" select="/d/p"/><xsl:template match="p"><xsl:try select="${inAttribute(xpath)}"><xsl:catch>E</xsl:catch></xsl:try>;</xsl:template>`;
  const inputs = `<d>${'<p k="1"/>'.repeat(9)}<p k="x"/></d>`;

  test.each([
    [
      'a key that fails on an item which the search never reaches',
      'count($all[xs:integer(@k) = count(current())][1])',
      '1;',
    ],
    [
      'a value that fails where a guard lets no item through',
      'count($all[@none and @k = xs:integer(name(current()))])',
      '0;',
    ],
    ['a value that fails where there are no items', 'count(../none[@k = xs:integer(name(current()))])', '0;'],
    ['text that cannot be compared with a number', 'count($all[@k = count(current())])', 'E;'],
  ])('%s', async (_, xpath, expected) => {
    expect((await bothWays(each(xpath), { inputs })).texts).toEqual([expected.repeat(10)]);
  });

  test('a function that sends a message is called as often as before', async () => {
    const top = `<xsl:function name="f:key"><xsl:param name="p"/><xsl:message>key</xsl:message><xsl:sequence select="$p/@k"/></xsl:function>`;
    const { messages } = await bothWays(top + each('count($all[f:key(.) = current()/@k])'), { inputs });
    expect(messages).toHaveLength(100);
  });
});

test('the index of a lookup serves every record, unless its key depends on the record', async () => {
  const codes = `<c>${Array.from({ length: 10 }, (_, n) => `<code id="${n}">c${n}</code>`).join('')}</c>`;
  const folder = folderWith({
    'codes.xml': codes,
    't.xsl':
      module(`<xsl:output method="text"/><xsl:variable name="own" select="//p/@id"/><xsl:variable name="codes" select="doc('codes.xml')"/>
      <xsl:template match="p"><xsl:result-document href="{@id}"><xsl:value-of select="$codes//code[@id = current()/@id], $codes//code[@id + $own = current()/@id + 1], $codes//code[@id = $own]"/></xsl:result-document></xsl:template>`),
  });
  const inputs = `<d>${Array.from({ length: 8 }, (_, n) => `<p id="${n}"/>`).join('')}</d>`;
  const texts = await outputs(`${folder}/t.xsl`, { inputs, at: 'p', isolated: true, jobs: 1 });
  expect(Object.values(texts)).toEqual(Array.from({ length: 8 }, (_, n) => `c${n} c1 c${n}`));
});
