<xsl:package name="urn:example:prices" package-version="1.2" version="3.0"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:price="urn:example:prices">

  <xsl:variable name="price:currency" select="'EUR'" visibility="public"/>

  <xsl:function name="price:label" visibility="final">
    <xsl:param name="amount"/>
    <xsl:sequence select="format-number($amount, '0.00') || ' ' || $price:currency"/>
  </xsl:function>
</xsl:package>
