<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" expand-text="yes">
  <xsl:template match="Record">
    <xsl:result-document href="{encode-for-uri(@type)}.csv" method="text">{@startDate},{@value}&#10;</xsl:result-document>
  </xsl:template>
</xsl:stylesheet>
