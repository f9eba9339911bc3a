<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:xs="http://www.w3.org/2001/XMLSchema">
  <xsl:output indent="yes"/>

  <xsl:template match="/xs:schema">
    <xsl:result-document href="schema_types.xsd">
      <xsl:copy>
        <xsl:copy-of select="@*, * except xs:element"/>
      </xsl:copy>
    </xsl:result-document>
    <xsl:apply-templates select="xs:element"/>
  </xsl:template>

  <xsl:template match="xs:element">
    <xsl:variable name="element" select="."/>
    <xsl:result-document href="schema_element_{encode-for-uri(@name)}.xsd">
      <xsl:copy select="..">
        <xsl:copy-of select="@*"/>
        <xs:include schemaLocation="schema_types.xsd"/>
        <xsl:copy-of select="xs:import, $element"/>
      </xsl:copy>
    </xsl:result-document>
  </xsl:template>
</xsl:stylesheet>
