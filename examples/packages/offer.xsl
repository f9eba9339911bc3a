<xsl:stylesheet version="3.0" expand-text="yes"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:price="urn:example:prices">

  <xsl:use-package name="urn:example:prices" package-version="1.*">
    <xsl:override>
      <xsl:variable name="price:currency" select="'CHF'"/>
    </xsl:override>
  </xsl:use-package>

  <xsl:output method="text"/>

  <xsl:template name="xsl:initial-template">Green tea costs {price:label(4.5)}&#10;</xsl:template>
</xsl:stylesheet>
