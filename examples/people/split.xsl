<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" expand-text="yes">
  <xsl:import href="identity.xsl"/>

  <xsl:template match="person | organisation">
    <xsl:message>found {local-name()} {@id}</xsl:message>
    <xsl:result-document href="{local-name()}/{encode-for-uri(@id)}.xml">
      <xsl:next-match/>
    </xsl:result-document>
  </xsl:template>
</xsl:stylesheet>
