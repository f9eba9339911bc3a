// A value is kept only while all that it depends on stays the same.
import { expect, test } from 'vitest';
import { bothWays } from '#support/both-ways';
import { inAttribute } from '#support/xslt';

const group = (name) =>
  `<g n="${name}">${Array.from({ length: 40 }, (_, n) => `<p k="${n}">${name}</p>`).join('')}</g>`;
const inputs = `<d>${group(1)}${group(2)}</d>`;
const value = (xpath) => `<xsl:value-of select="${inAttribute(xpath)}"/>;`;
const inLoop = (content, top = '') =>
  `${top}<xsl:template match="/"><xsl:for-each select="//p[@k &lt; 2]"><xsl:sort select="@k"/>${content}</xsl:for-each></xsl:template>`;

test.each([
  ['each parent has its own', inLoop(value('sum(../p)')), '40;80;40;80;'],
  [
    'so has each tree',
    inLoop(
      `<xsl:variable name="t"><xsl:copy-of select=".."/></xsl:variable><xsl:for-each select=".., $t">${value('count(//p)')}</xsl:for-each>`,
    ),
    '80;40;'.repeat(4),
  ],
  [
    'and each value of a variable from outside the loop',
    inLoop(
      `<xsl:variable name="n" select="position()"/><xsl:for-each select="., .">${value('count(//p[@k < $n])')}</xsl:for-each>`,
    ),
    '2;2;4;4;6;6;8;8;',
  ],
  [
    'new nodes are new each time',
    inLoop(
      value('count((1, 2) ! f:copies(current()) ! .[1]/.), count(((1, 2) ! f:copies(current()))/.)'),
      '<xsl:function name="f:copies"><xsl:param name="p"/><xsl:sequence select="$p/../p/copy-of()"/></xsl:function>',
    ),
    '80 80;'.repeat(4),
  ],
  [
    'an item that fails is not reached',
    inLoop(value('some $k in ../p/@k ! (1 idiv (39 - xs:integer(.))) satisfies $k ne position()')),
    'true;'.repeat(4),
  ],
  ['a kept number still selects by position', inLoop(value('../p[count(../../g)]/@k')), '1;'.repeat(4)],
  [
    'a group is not that of the round before',
    `<xsl:template match="/"><xsl:for-each-group select="//p" group-by="."><xsl:for-each select="., .">${value('sum(current-group()), count(//p[. = current-grouping-key()][@k < .])')}</xsl:for-each></xsl:for-each-group></xsl:template>`,
    '40 1;40 1;80 12;80 12;',
  ],
])('%s', async (_, top, expected) => {
  expect((await bothWays(top, { inputs })).texts).toEqual([expected]);
});
