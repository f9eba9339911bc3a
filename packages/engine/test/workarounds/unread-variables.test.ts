import { expect, test } from 'vitest';
import { judgedBy } from '#support/judged';
import { failure, outputs, sheet } from '#support/xslt';

const show = (xpath) => `<xsl:value-of select="${xpath}"/>`;
const v = (select, as) => `<xsl:variable name="v" select="${select}"${as ? ` as="${as}"` : ''}/>`;
const unless = (content) => `<xsl:if test="a/@no">${content}</xsl:if>ok`;
const BAD = 'xs:integer(a/@p)';

judgedBy(
  'Saxon-HE',
  'a variable that is not read cannot fail',
  [
    [`${v("doc('no.xml')")}<xsl:if test="doc-available('no.xml') and $v/a">no</xsl:if>ok`, 'ok'],
    [v('a/@no', 'xs:string') + unless(show('$v')), 'ok'],
    [`<xsl:variable name="v"><e>${show(BAD)}</e></xsl:variable>${unless(show('$v'))}`, 'ok'],
    [`${v(BAD)}<xsl:variable name="w" select="$v"/>${unless(show('$w'))}`, 'ok'],
    [`${v(BAD)}<xsl:choose><xsl:when test="a">ok</xsl:when><xsl:when test="$v">no</xsl:when></xsl:choose>`, 'ok'],
    [v(BAD) + show("if (a/@no) then $v else 'ok'"), 'ok'],
    [`let $v := ${BAD}, $w := $v + 1 return if (a/@no) then $w else 'ok'`, 'ok'],
    [`${v(BAD)}<xsl:for-each select="a/@no">${show('$v')}</xsl:for-each>ok`, 'ok'],
    [`let $v := ${BAD} return count(for $no in a/@no return $v)`, '0'],
    ['f:sum(3)', '7'],
    // An xsl:catch does not see the variables of its xsl:try.
    [`${v('1')}<xsl:try>${v('2')}${show('error(), $v')}<xsl:catch>${show('$v')}</xsl:catch></xsl:try>`, '1'],
    // One that is read is what it always was.
    [
      `${v('a/e[2]/@n', 'xs:integer')}<xsl:if test="a">${show('a/e[$v]/@n, $v instance of xs:integer')}</xsl:if>`,
      '2 true',
    ],
    [`${v('a/e[string(@n)]')}<xsl:if test="a">${show('$v[1] is a/e[1]')}</xsl:if>`, 'true'],
    [`${v('map { 1: string(a/@p) }')}<xsl:if test="a">${show('$v?1')}</xsl:if>`, '2.5'],
    ['for $e in a/e return let $v := xs:integer($e/@n) + count(a) return if ($e/@n) then ($v, $v) else 0', '2 2 3 3'],
    [
      `<xsl:try>${v("error(QName('urn:f', 'x'), 'why', 5)")}<xsl:if test="a">${show('$v')}</xsl:if><xsl:catch>${show('local-name-from-QName($err:code), $err:description, $err:value')}</xsl:catch></xsl:try>`,
      'x why 5',
    ],
    [
      `<xsl:try>${v(BAD)}<xsl:try><xsl:if test="a">${show('$v')}</xsl:if><xsl:catch>inner</xsl:catch></xsl:try><xsl:catch>outer</xsl:catch></xsl:try>`,
      'outer',
    ],
  ],
  {
    attributes: 'xmlns:f="urn:f" xmlns:err="http://www.w3.org/2005/xqt-errors"',
    top: `<xsl:function name="f:sum"><xsl:param name="n"/>${v('f:sum($n - 1)')}<xsl:sequence select="if ($n = 0) then 0 else $v + $v + 1"/></xsl:function>`,
    files: { 'in.xml': '<a p="2.5"><e n="1"/><e n="2"/></a>' },
  },
);

test.each([true, false])('one that is read fails on its own line, with trace %s', async (trace) => {
  const stylesheet = sheet(`${v('xs:integer(name(a))')}\n<xsl:if test="a">\n${show('$v')}</xsl:if>`);
  const error = await failure(outputs(stylesheet, { trace }));
  expect([error.code, error.line]).toEqual(['FORG0001', trace ? 3 : expect.any(Number)]);
});
