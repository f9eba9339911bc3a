// A module of its own for each case, whose defaults differ from those of the principal module.
import type { Family } from '../family.js';
import { oneOf } from '../grammar.js';
import { moduleName, NAMESPACES } from '../stylesheets.js';

const RULES = `<xsl:template match="«name»[@n]" «mode»>[<xsl:value-of select="@n"/>]</xsl:template>`;
const MODULE = `<xsl:stylesheet ${NAMESPACES} version="«version»" «namespace» «defaultMode» «text» «collation»><xsl:template name="t§"><o «inner»>«probe»«probe»</o></xsl:template>${RULES}</xsl:stylesheet>`;

export const MODULES: Family = {
  name: 'modules',
  grammar: {
    namespace: oneOf`∅ ¦ ∅ ¦ xpath-default-namespace="urn:x" ¦ xpath-default-namespace=""`,
    text: oneOf`∅ ¦ expand-text="yes"`,
    collation: oneOf`∅ ¦ ∅ ¦ default-collation="http://www.w3.org/2005/xpath-functions/collation/html-ascii-case-insensitive"`,
    principalMode: oneOf`∅ ¦ default-mode="principal"`,
    defaults: oneOf`«namespace» «principalMode» «text» «collation» ¦ xpath-default-namespace="urn:x" default-mode="principal" «text» «collation»`,
    version: oneOf`1.0 ¦ 2.0 ¦ 3.0 ¦ 3.0`,
    defaultMode: oneOf`∅ ¦ default-mode="own§"`,
    mode: oneOf`∅ ¦ mode="#default" ¦ mode="own§"`,
    name: oneOf`p ¦ h ¦ x:p ¦ note`,
    inner: oneOf`∅ ¦ ∅ ¦ ∅ ¦ xsl:xpath-default-namespace="urn:x" ¦ xsl:version="1.0" ¦ xsl:version="3.0" ¦ xsl:default-mode="own§"`,
    probe: oneOf`
      <xsl:value-of select="count(//p)"/> ¦ <xsl:value-of select="//p/@n"/> ¦ <i a="{*/@n}"/> ¦ {1 + 1} ¦ <xsl:value-of select="'a' = 'A'"/>
      <xsl:apply-templates select="//*:«local»" «mode»/> ¦ <xsl:apply-templates select="//*:«local»" «mode»/> ¦ <xsl:value-of select="count(//*[. instance of element(p)])"/>
      <xsl:for-each select="(//*:p)[last()]"><xsl:number level="any" count="p"/></xsl:for-each> ¦ <xsl:value-of select="count(distinct-values(//@k))"/>`,
    local: oneOf`p ¦ h ¦ note`,
    case: [
      `<xsl:call-template name="t§"/>¶<xsl:import href="${moduleName('§')}"/>¶${MODULE}`,
      `<xsl:call-template name="t§"/>¶<xsl:include href="${moduleName('§')}"/>¶${MODULE}`,
    ],
  },
};
