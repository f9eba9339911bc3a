// Where the principal module is XSLT 1.0, its numbers and its leniency are those of xsltproc.
import { expect, test } from 'vitest';
import { folderWith } from '#support/folders';
import { judgedBy } from '#support/judged';
import { failure, module, outputs } from '#support/xslt';

const MILLION = 'a/@p * a/@q';

judgedBy(
  'xsltproc',
  'XSLT 1.0',
  [
    [MILLION, '1000000'],
    [`concat(${MILLION}, ' ', string-length(${MILLION}), ' ', substring(${MILLION}, 2))`, '1000000 7 000000'],
    [`<xsl:call-template name="show"><xsl:with-param name="n" select="${MILLION}"/></xsl:call-template>`, '1000000'],
    [
      `<xsl:variable name="v"><e n="{${MILLION}}"><xsl:copy-of select="${MILLION}"/></e></xsl:variable><xsl:value-of select="concat(msxsl:node-set($v)/e/@n, $v)"/>`,
      '10000001000000',
      'xsltproc has no msxsl:node-set',
    ],
    [`my:if(true(), ${MILLION})`, '1000000'],
    [`dyn:evaluate('concat(${MILLION}, 1)')`, '10000001'],
    ["concat(1 div 0, ' ', -1 div 0, ' ', 0 * -1, ' ', 0 div 0)", 'Infinity -Infinity 0 NaN'],
    ['1 div 10000000', '0.0000001', 'xsltproc writes an exponent, which the standard does not allow'],
    [
      "concat(format-number(5, '#.##'), ' ', format-number(0.5, '#,###.##'), ' ', format-number(0, '#.##'), ' ', format-number(0.5, '#.00'))",
      '5 0.5 0 .50',
    ],
    ['concat(sum(a/cost), sum(a/cost[1]))', 'NaN2'],
    [
      'concat(count(a/text()), count(a/cost[2]/text()))',
      '01',
      'xsltproc takes the first declaration, and the standard the last',
    ],
    ["count(document('missing.xml'))", '0'],
    ['<xsl:for-each select="a/@*"><xsl:sort select="name()"/><xsl:value-of select="name()"/></xsl:for-each>', 'Zpq'],
  ],
  {
    version: '1.0',
    attributes: `xmlns:my="urn:my" xmlns:func="http://exslt.org/functions" xmlns:dyn="http://exslt.org/dynamic"
    xmlns:msxsl="urn:schemas-microsoft-com:xslt" extension-element-prefixes="func"`,
    top: `<xsl:preserve-space elements="a"/><xsl:strip-space elements="a cost"/><xsl:preserve-space elements="cost"/>
    <xsl:template name="show"><xsl:param name="n"/><xsl:value-of select="$n"/></xsl:template>
    <func:function name="my:if"><xsl:param name="test"/><xsl:param name="value"/><func:result select="$value * $test"/></func:function>`,
    files: { 'in.xml': '<a p="2500" q="400" Z=""> <cost>2</cost><cost> </cost></a>' },
  },
);

const showing = (xpath, version) =>
  module(
    `<xsl:param name="n"/><xsl:template match="/"><r><xsl:value-of select="${xpath}"/></r></xsl:template>`,
    `version="${version}"`,
  );

test('a number that is given as a parameter has no exponent either', async () =>
  expect(Object.values(await outputs(showing('$n', '1.0'), { params: { n: 1234567.5 } }))).toEqual([
    '<r>1234567.5</r>',
  ]));

test('a missing document gets a warning, and is an error if it is ill-formed or in a later version', async () => {
  const folder = folderWith({
    '1.xsl': showing("document('no.xml')", '1.0'),
    '2.xsl': showing("document('no.xml')", '2.0'),
    '3.xsl': showing("document('bad.xml')", '1.0'),
    'bad.xml': '<a>',
  });
  const messages = [];
  await outputs(`${folder}/1.xsl`, { onMessage: (message) => messages.push(message) });
  expect(messages).toMatchObject([{ kind: 'warning', text: expect.stringContaining('no.xml') }]);
  for (const name of ['2.xsl', '3.xsl']) expect((await failure(outputs(`${folder}/${name}`))).code).toBe('FODC0002');
});
