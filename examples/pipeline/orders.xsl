<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" expand-text="yes">
  <xsl:template match="order">
    <xsl:result-document href="{encode-for-uri(@id)}.xml">
      <xsl:copy-of select="."/>
    </xsl:result-document>
  </xsl:template>
</xsl:stylesheet>
