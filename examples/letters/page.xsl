<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes the page of one letter. It reads no other letter, so it runs again only if this one or its neighbours change. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" expand-text="yes">
  <xsl:template match="/letter">
    <xsl:result-document href="{@id}.html" method="html">
      <html lang="en">
        <head><title>{@date}</title></head>
        <body>
          <p>{.}</p>
          <xsl:for-each select="doc('neighbours/' || @id || '.xml')/neighbours/@*[. != '']">
            <a href="{.}.html">{name()}</a>
          </xsl:for-each>
        </body>
      </html>
    </xsl:result-document>
  </xsl:template>
</xsl:stylesheet>
