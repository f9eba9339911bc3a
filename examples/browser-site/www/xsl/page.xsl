<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="/page">
    <html>
      <head>
        <title><xsl:value-of select="@title"/></title>
      </head>
      <body>
        <h1><xsl:value-of select="@title"/></h1>
        <xsl:copy-of select="*"/>
      </body>
    </html>
  </xsl:template>
</xsl:stylesheet>
