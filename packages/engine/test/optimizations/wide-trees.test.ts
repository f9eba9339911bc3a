// A temporary tree that is built as an element must be like any other.
import { expect, test } from 'vitest';
import { bothWays } from '#support/both-ways';

const inputs = '<d xmlns="urn:d" xmlns:n="urn:n"><p k="2">b</p>t<p k="1" xmlns="">a</p><!--c--></d>';
const described = (
  content,
) => `<xsl:template match="/"><xsl:try><xsl:variable name="t">${content}</xsl:variable><xsl:variable name="u">${content}</xsl:variable>
  <xsl:value-of separator="|" select="serialize($t), $t instance of document-node(), $t/node() ! path(), $t/*[last()]/.. is $t, ($u | $t)[1] is $t, base-uri($t) = static-base-uri(), $t/*[1] &lt;&lt; $t/*[2], count($t//node()), string($t)"/>
  <xsl:catch select="local-name-from-QName($Q{http://www.w3.org/2005/xqt-errors}code)"/></xsl:try></xsl:template>`;

test.each([
  [
    '<xsl:for-each select="//*:p"><xsl:sort select="@k"/><xsl:copy-of select="."/>,</xsl:for-each>',
    '<p xmlns:n="urn:n" k="1">a</p>,<p xmlns',
  ],
  ['x<xsl:copy-of select="*/node()"/><xsl:sequence select="1, 2"/>', '<!--c-->1 2|true|'],
  ['<xsl:for-each select="//none"><e/></xsl:for-each>', '|true|true|true|0|'],
  ['<xsl:copy-of select="//@k"/>', 'XTDE0420'],
])('%s', async (content, part) => {
  expect((await bothWays(described(content), { inputs })).texts[0]).toContain(part);
});
