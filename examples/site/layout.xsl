<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" expand-text="yes">
  <xsl:output method="html" html-version="5"/>

  <xsl:template name="layout">
    <xsl:param name="title"/>
    <xsl:param name="content"/>
    <html lang="en">
      <head>
        <title>{$title}</title>
        <link rel="stylesheet" href="site.css"/>
      </head>
      <body>
        <h1>{$title}</h1>
        <xsl:copy-of select="$content"/>
      </body>
    </html>
  </xsl:template>
</xsl:stylesheet>
