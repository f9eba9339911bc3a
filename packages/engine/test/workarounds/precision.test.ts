// Floats, small quotients, and times that have more than milliseconds.
import { describe, expect, test } from 'vitest';
import { judgedBy } from '#support/judged';
import { failure, outputs, sheet } from '#support/xslt';

const show = (xpath) => `<xsl:value-of select="${xpath}"/>`;

judgedBy(
  'Saxon-HE',
  'floats',
  [
    ['<xsl:apply-templates select="a/@f"/>', '19.99'],
    [`<xsl:variable name="v"><xsl:apply-templates select="a/@f"/></xsl:variable>${show('$v')}`, '19.99'],
    [
      `<xsl:variable name="v" as="xs:float"><xsl:apply-templates select="a/@f"/></xsl:variable>${show('$v, $v instance of xs:float')}`,
      '19.99 true',
    ],
    ['<xsl:call-template name="typed"/>', '19.99'],
    ['xs:float(a/@f) ! string()', '19.99'],
    [
      'xs:float(a/@f) = 19.99, xs:float(a/@f) = 19.99e0, xs:float(a/@f) != a/@f, deep-equal(xs:float(a/@f), 19.99e0)',
      'true false true false',
    ],
    ['count(distinct-values((xs:float(a/@f), 19.99))), count(distinct-values((xs:float(a/@f), 19.99e0)))', '1 2'],
    ['<xsl:for-each-group select="xs:float(a/@f), 19.99, 20" group-by=".">.</xsl:for-each-group>', '..'],
  ],
  {
    top: `<xsl:template match="@f"><xsl:sequence select="xs:float(.)"/></xsl:template>
    <xsl:template name="typed" as="xs:float"><xsl:sequence select="a/@f"/></xsl:template>`,
    files: { 'in.xml': '<a f="19.99"/>' },
  },
);

judgedBy('Saxon-HE', 'a small quotient keeps its digits', [
  [
    '1 div 100000000000000000000000, 1 div 3000000, 2000 div 3',
    '0.00000000000000000000001 0.000000333333333333 666.666666666666666667',
  ],
  ['1 div 30000000000000000000001', '0.0000000000000000000000333333333333333333', 'Saxon gives 0'],
]);

describe('a time with more than milliseconds', () => {
  const inputs =
    '<a d="PT0.0004S"><e n="2" t="2024-03-05T12:00:00.123789Z"/><e n="1" t="2024-03-05T12:00:00.123456Z"/><e n="3" t="2024-03-05T13:00:00.9999999Z"/></a>';
  const run = async (body, top) => Object.values(await outputs(sheet(`<r>${body}</r>`, top), { inputs })).join();
  const sorted = (select) =>
    `<xsl:for-each select="${select}"><xsl:sort select="xs:dateTime(@t)" order="descending"/>{@n}</xsl:for-each>`;
  const DAY =
    '<xsl:function name="Q{f}day"><xsl:param name="t" as="xs:dateTime"/><xsl:sequence select="day-from-dateTime($t)"/></xsl:function>';

  test.each([
    ["{format-dateTime(a/e[3]/@t, '[H]:[m]:[s].[f001]')}", '13:00:00.999'],
    [
      "<xsl:variable name='t' select='xs:dateTime(a/e[1]/@t)'/>{xs:date($t + xs:dayTimeDuration('P1D'))}",
      '2024-03-06Z',
    ],
    ['{Q{f}day(a/e[1]/@t)}', '5'],
    [sorted('a/e[@n != 1]'), '32'],
    ["{count(a/e[xs:dateTime(@t) gt xs:dateTime('2024-03-05T12:30:00Z')])}", '1'],
    [String.raw`{xs:dateTime(replace(a/e[1]/@t, '(\.\d{3})\d+', '$1'))}`, '2024-03-05T12:00:00.123Z'],
  ])('is cut where that does not count: %s', async (body, wanted) =>
    expect(await run(body, DAY)).toBe(`<r>${wanted}</r>`),
  );

  test.each([
    sorted('a/e'),
    '{xs:dateTime(a/e[1]/@t)}',
    '{xs:dateTime(a/e[1]/@t) - xs:dateTime(a/e[3]/@t)}',
    "{format-dateTime(a/e[1]/@t, '[f]')}",
    "{xs:dateTime(a/e[1]/@t) = xs:dateTime('2024-03-05T13:00:00.123+01:00')}",
    '{xs:dayTimeDuration(a/@d) * 1000}',
    '<xsl:try>{seconds-from-dateTime(a/e[1]/@t)}<xsl:catch/></xsl:try>',
  ])('is refused where it does: %s', async (body) =>
    expect(await failure(run(body))).toMatchObject({
      code: 'RDRN0006',
      reason: expect.stringContaining('millisecond'),
    }),
  );
});

judgedBy('Saxon-HE', 'an integer zero has no sign', [
  ['(100 idiv (-228 * count(*)), 1e0 idiv -3, number(count(*)) idiv -2) ! xs:double(.)', '0 0 0'],
  ['xs:double((1e22 * count(*)) idiv 4), xs:integer(1e22 * count(*))', '2.5E21 10000000000000000000000'],
  ['xs:double(xs:integer(-0.5e0 * count(*))), xs:integer(-1.5e0 * count(*)) instance of xs:integer', '0 true'],
]);
