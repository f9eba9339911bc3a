// XSLT 1.0, in which any value can stand for any other, and nothing fails.
import type { Family } from '../family.js';
import { oneOf } from '../grammar.js';
import { NUMBERING } from './instructions.js';

export const VERSION_1: Family = {
  name: 'xslt-1.0',
  isVersion1: true,
  shared: `<xsl:key name="k" match="e" use="@k"/><xsl:key name="b" match="e" use="b"/><xsl:variable name="tree"><a>1</a><a>2.5</a></xsl:variable>
    <xsl:param name="all" select="//e/@n"/><xsl:param name="two" select="2"/><xsl:param name="word" select="'3'"/>`,
  grammar: {
    ...NUMBERING,
    nodes: oneOf`
      @v ¦ @p ¦ @s ¦ @k ¦ @none ¦ b ¦ text() ¦ b/text() ¦ node() ¦ . ¦ $all ¦ ../e/@p ¦ preceding-sibling::e/@n ¦ key('k', «any»)/@n ¦ key('b', b)/@n ¦ (@s | b)
      ../e[«any»]/@n ¦ preceding::b[«number»] ¦ («nodes»)[last()]`,
    number: oneOf`
      1 ¦ 0 ¦ 2.5 ¦ $two ¦ position() ¦ count(«nodes») ¦ number(«any») ¦ («any» + «any») ¦ («any» - «any») ¦ («any» * «any») ¦ («any» div «any») ¦ («any» mod «any»)
      (- «any») ¦ round(«any») ¦ floor(«any») ¦ ceiling(«any») ¦ sum(b) ¦ string-length(«any»)`,
    string: oneOf`
      'a' ¦ '' ¦ '10' ¦ $word ¦ $tree ¦ string(«any») ¦ concat(«any», «any») ¦ substring(«any», «any») ¦ substring(«any», «any», «any») ¦ substring-before(«any», '.')
      substring-after(«any», «any») ¦ normalize-space(«any») ¦ translate(«any», «any», 'xyz') ¦ name(«nodes») ¦ local-name(«nodes») ¦ format-number(«any», '#,##0.00')`,
    sign: oneOf`= ¦ != ¦ &lt; ¦ &lt;= ¦ > ¦ >=`,
    boolean: oneOf`
      true() ¦ false() ¦ («any» «sign» «any») ¦ («any» «sign» «any») ¦ («nodes» «sign» «number») ¦ not(«any») ¦ («any» or «any») ¦ contains(«any», «any») ¦ starts-with(«any», «any»)`,
    any: oneOf`«nodes» ¦ «nodes» ¦ «number» ¦ «string» ¦ «boolean»`,
    piece: oneOf`n= ¦ <xsl:value-of select="«any»"/> ¦ <xsl:copy-of select="«number»"/> ¦ <xsl:copy-of select="«string»"/> ¦ <xsl:for-each select="b"><xsl:value-of select="."/></xsl:for-each>`,
    instruction: oneOf`
      <xsl:value-of select="«any»"/> ¦ <xsl:value-of select="«any»"/> ¦ <xsl:value-of select="«boolean»"/> ¦ <xsl:value-of select="«string»"/> ¦ <i a="{«any»}-{«nodes»}"/>
      <i><xsl:attribute name="a">«piece»«piece»«piece»</xsl:attribute></i> ¦ <xsl:comment>(«piece»«piece»)</xsl:comment> ¦ <xsl:processing-instruction name="p">(«piece»«piece»)</xsl:processing-instruction>
      <xsl:if test="«any»">yes</xsl:if> ¦ «piece»«piece» ¦ <xsl:element name="n{count(«nodes»)}{b/@none}"/> ¦ <xsl:number value="«any»"/>
      <xsl:variable name="v" select="«any»"/><xsl:value-of select="$v «sign» «any»"/> ¦ <xsl:variable name="v">«piece»</xsl:variable><xsl:value-of select="$v + 1"/>`,
    type: oneOf`∅ ¦ data-type="number" ¦ data-type="text"`,
    order: oneOf`∅ ¦ order="descending"`,
    case: [
      ...Array<string>(6).fill('<xsl:for-each select="e"><v>«instruction»</v></xsl:for-each>'),
      '<o><xsl:for-each select="e"><xsl:sort select="«any»" «type» «order»/><xsl:value-of select="@n"/>,</xsl:for-each></o>',
      '<xsl:for-each select="s//*"><o><xsl:number «level» «count» «from» «format»/></o></xsl:for-each>',
    ],
  },
};
