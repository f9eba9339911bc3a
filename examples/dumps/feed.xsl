<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output indent="yes"/>

  <xsl:template match="/">
    <rss version="2.0">
      <channel>
        <title>New teas</title>
        <item><title><xsl:value-of select="tea/name"/></title></item>
      </channel>
    </rss>
  </xsl:template>
</xsl:stylesheet>
