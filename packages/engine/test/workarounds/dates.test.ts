import { expect, test } from 'vitest';
import { judgedBy } from '#support/judged';
import { outputs, sheet } from '#support/xslt';

const date = (day, picture, more = '') => `format-date(xs:date('${day}'), '${picture}'${more})`;
const time = (clock, picture) => `format-time(xs:time('${clock}'), '${picture}')`;

judgedBy(
  'Saxon-HE',
  'dates and times',
  [
    [date('2024-12-31', '[W] [w] [d]'), '1 5 366'],
    [date('2021-01-01', '[W] [w] [F1]'), '53 5 5'],
    [
      date('2024-03-05', '[MNn] [D1o], [Y01] [FNn,*-4] [MN,*-3] [Dwo]', ", 'en-US', (), ()"),
      'March 5th, 24 Tues MAR fifth',
    ],
    [date('2024-03-05', '[MNn]', ", 'de', (), ()"), '[Language: en]March'],
    [date('2024-03-05', '[F]'), 'tuesday', 'Saxon-HE gives it a capital, against the standard'],
    [time('12:31:03', '[s01].[f001] [h] [P] [PN,*-2]'), '03.000 12 p.m. PM'],
    [time('00:05:00.996-05:30', '[f01] [f] [Z] [z0] [Z0000] [ZZ]'), '99 996 -05:30 GMT-5:30 -0530 -05:30'],
    [time('00:05:00Z', '[Z01:01t] [ZZ] [[[H]]]'), 'Z Z [0]'],
    [
      "xs:date(xs:dateTime(a/@t)), xs:date(a/@t cast as xs:dateTime), f:day(a/@t), format-dateTime(a/@t, '[D]')",
      '2024-12-31 2024-12-31 31 31',
    ],
    ['<xsl:variable name="t" as="xs:dateTime" select="a/@t"/><xsl:value-of select="year-from-dateTime($t)"/>', '2024'],
    [
      `<xsl:try><xsl:value-of select="${date('2024-03-05', '[H]')}"/><xsl:catch errors="*:FOFD1350">no time</xsl:catch></xsl:try>`,
      'no time',
    ],
  ],
  {
    attributes: 'xmlns:f="urn:f"',
    files: { 'in.xml': '<a t="2024-12-31T23:59:59.9999999"/>' },
    top: '<xsl:function name="f:day"><xsl:param name="t" as="xs:dateTime"/><xsl:sequence select="day-from-dateTime($t)"/></xsl:function>',
  },
);

test('digits past the millisecond are refused where they would be shown, unless they are zeros', async () => {
  const shown = (time) => outputs(sheet('<t>{xs:time(a/@t)}</t>'), { inputs: `<a t="${time}"/>` });
  expect(Object.values(await shown('12:00:00.1230000'))).toEqual(['<t>12:00:00.123</t>']);
  await expect(shown('12:00:00.1239')).rejects.toMatchObject({ code: 'RDRN0006' });
});
