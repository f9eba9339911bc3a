<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:csv="urn:csv">
  <xsl:import href="csv.xsl"/>

  <xsl:template match="Record">
    <xsl:result-document href="{encode-for-uri(@type)}.csv" method="text">
      <xsl:sequence select="csv:row(('date', 'source', 'value'))"/>
      <!-- string() gives an empty field for a missing attribute, which would otherwise shift the rest of the row. -->
      <xsl:sequence select="csv:row((string(@startDate), string(@sourceName), string(@value)))"/>
    </xsl:result-document>
  </xsl:template>
</xsl:stylesheet>
