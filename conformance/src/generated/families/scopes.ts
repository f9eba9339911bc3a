// Instructions inside one another, with variables, parameters and a focus at each level.
import type { Family } from '../family.js';
import { oneOf } from '../grammar.js';

export const SCOPES: Family = {
  name: 'scopes',
  depth: 6,
  shared: `<xsl:variable name="a" select="'A'"/><xsl:param name="b" select="count(//e)"/><xsl:variable name="c"><t>C</t></xsl:variable>
    <xsl:template name="t" match="*" mode="t"><xsl:param name="a" select="'none'"/><xsl:param name="b" tunnel="yes" select="$a"/>
      <xsl:value-of select="'(', $a, $b, ')'"/></xsl:template>
    <xsl:attribute-set name="set"><xsl:attribute name="z"><xsl:variable name="b" select="position()"/><xsl:value-of select="$a, $b"/></xsl:attribute></xsl:attribute-set>`,
  grammar: {
    name: oneOf`a ¦ b ¦ c`,
    value: oneOf`
      $«name» ¦ $«name» ¦ position() ¦ last() ¦ name() ¦ string(@n) ¦ concat($«name», '+') ¦ (let $«name» := «value» return $«name») ¦ (for $«name» in 7 return «value»)
      function($«name») { $«name» || $«name» }(«value») ¦ string(current()/@n) ¦ (.)[«value»]/name()`,
    variable: oneOf`
      <xsl:variable name="«name»" select="«value»"/> ¦ <xsl:variable name="«name»" select="«value»"/> ¦ <xsl:variable name="«name»">«body»</xsl:variable>
      <xsl:variable name="«name»" as="xs:string"><xsl:value-of>«body»</xsl:value-of></xsl:variable>`,
    read: oneOf`<xsl:value-of select="«value», $a, $b"/> ¦ <xsl:sequence select="string(«value»)"/> ¦ <i v="{«value»}{$c}"/>`,
    body: oneOf`«read» ¦ «variable»«read» ¦ «variable»«around» ¦ «variable»«around»«read» ¦ «around»«variable»«read»`,
    some: oneOf`
      /r/e[position() lt 3] ¦ /r/e[position() lt 3] ¦ (/r/e[position() lt 4])[@n != current()/@n]
      (for $n in 2 return /r/e ! .[@n = (1, $n)])`,
    around: oneOf`
      <xsl:if test="«value»">«body»</xsl:if> ¦ <xsl:sequence>«body»</xsl:sequence> ¦ <xsl:for-each select="«some»">«body»</xsl:for-each> ¦ <o>«body»</o>
      <xsl:choose><xsl:when test="not(«value»)">«body»</xsl:when><xsl:otherwise>«body»</xsl:otherwise></xsl:choose> ¦ <xsl:copy>«body»</xsl:copy>
      <xsl:element name="o" use-attribute-sets="set">«body»</xsl:element> ¦ <xsl:document>«body»</xsl:document> ¦ <xsl:where-populated>«body»</xsl:where-populated>
      <xsl:try>«body»<xsl:catch/></xsl:try> ¦ <xsl:try><xsl:sequence select="error()"/><xsl:catch>«body»</xsl:catch></xsl:try> ¦ <o><xsl:on-empty>«body»</xsl:on-empty></o>
      <xsl:fork><xsl:sequence>«body»</xsl:sequence></xsl:fork> ¦ <o><xsl:attribute name="v">«body»</xsl:attribute></o> ¦ <xsl:comment><xsl:value-of>«body»</xsl:value-of></xsl:comment>
      <xsl:for-each-group select="«some»" group-by="@n">«body»</xsl:for-each-group> ¦ <xsl:copy select="/r/e[2]">«body»</xsl:copy> ¦ <o><xsl:on-non-empty>«body»</xsl:on-non-empty>t</o>
      <xsl:for-each select="«some»"><xsl:sort order="descending"><xsl:value-of>«body»</xsl:value-of></xsl:sort>«body»</xsl:for-each>
      <xsl:iterate select="«some»"><xsl:param name="«name»" select="«value»"/>«body»</xsl:iterate>
      <xsl:iterate select="«some»"><xsl:param name="a" select="0"/><xsl:on-completion select="$a"/><xsl:next-iteration><xsl:with-param name="a">«body»</xsl:with-param></xsl:next-iteration></xsl:iterate>
      <xsl:call-template name="t"><xsl:with-param name="a">«body»</xsl:with-param><xsl:with-param name="b" tunnel="yes" select="«value»"/></xsl:call-template>
      <xsl:apply-templates select="«some»" mode="t"><xsl:with-param name="a" select="«value»"/><xsl:with-param name="b" tunnel="yes">«body»</xsl:with-param></xsl:apply-templates>
      <xsl:variable name="m" as="map(*)"><xsl:map><xsl:map-entry key="1">«body»</xsl:map-entry></xsl:map></xsl:variable><xsl:sequence select="$m(1)"/>
      <xsl:variable name="e" select="."/><xsl:analyze-string select="'x1'" regex="\d"><xsl:matching-substring><xsl:for-each select="$e">«body»</xsl:for-each></xsl:matching-substring></xsl:analyze-string>
      <xsl:merge><xsl:merge-source select="«some»"><xsl:merge-key select="number(@n)"/></xsl:merge-source><xsl:merge-action>«body»</xsl:merge-action></xsl:merge>`,
    case: oneOf`«variable»«around» ¦ «variable»«variable»«around»«read»`,
  },
};
