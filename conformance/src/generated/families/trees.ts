// Nodes of several trees together. The standard leaves the order of trees open, and we keep Saxon's: that of their making.
import type { Family } from '../family.js';
import { oneOf } from '../grammar.js';
import { onEachRecord, SHARED } from './values.js';

const DAYS = '<d n="mon"><c n="1"/></d><d n="tue"/><d n="wed"><c n="2"/><c n="3"/></d>';

export const TREES: Family = {
  name: 'trees',
  shared: `${SHARED}<xsl:function name="f:made" as="element()"><xsl:param name="n"/><d n="{$n}"><c n="{$n}c"/></d></xsl:function>
    <xsl:template match="*" mode="wrap"><d n="w{@n}"><xsl:copy-of select="*"/></d></xsl:template>`,
  grammar: {
    trees: [
      `<xsl:variable name="t" as="element()*">${DAYS}</xsl:variable>`,
      `<xsl:variable name="all">${DAYS}</xsl:variable><xsl:variable name="t" select="$all/* ! copy-of()"/>`,
      ...oneOf`
        <xsl:variable name="t" as="element()*"><xsl:for-each select="«records»"><d n="{@n}"><c n="{@k}"/></d></xsl:for-each></xsl:variable>
        <xsl:variable name="t" as="element()*"><xsl:copy-of select="«records»"/></xsl:variable>
        <xsl:variable name="t" as="element()*"><xsl:apply-templates select="«records»" mode="wrap"/></xsl:variable>
        <xsl:variable name="t" as="document-node()*"><xsl:for-each select="«records»"><xsl:document><d n="{@n}"/><d n="{@n}b"/></xsl:document></xsl:for-each></xsl:variable>
        <xsl:variable name="t" select="«records» ! f:made(@n)"/>
        <xsl:variable name="t" select="«records» ! parse-xml('&lt;d n=&quot;' || @n || '&quot;/>')/*"/>`,
    ],
    records: oneOf`(../e)[position() lt 5] ¦ (following-sibling::e)[position() lt 4] ¦ reverse((../e)[position() gt 7])`,
    some: oneOf`$t ¦ $t ¦ reverse($t) ¦ tail($t) ¦ ($t[last()], $t[1]) ¦ $t[position() ne 2] ¦ f:same($t) ¦ («nodes»)`,
    step: oneOf`. ¦ * ¦ self::* ¦ descendant-or-self::* ¦ root() ¦ @n/.. ¦ *[1] ¦ (*, .)`,
    nodes: oneOf`
      «some» ¦ «some»/«step» ¦ «some»/«step» ¦ «some»//c ¦ «some» | «some» ¦ «some» except «some»[1] ¦ «some» intersect «some»
      («some»/«step»)[2] ¦ innermost(«some») ¦ outermost(«some»)`,
    value: oneOf`(«nodes»)/@n ¦ («nodes»)/@n ¦ («nodes») ! string((.//@n)[1]) ¦ («nodes»)/string((.//@n)[1]) ¦ «some»[1] &lt;&lt; «some»[last()] ¦ count(«nodes»)`,
    // A processor may put off the making of a tree, so all are counted before any is compared.
    case: [onEachRecord('«trees»<xsl:value-of select="count($t/descendant-or-self::*), «value»"/>')],
  },
};
