<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" expand-text="yes">
  <xsl:template match="/invoices">
    <xsl:for-each select="invoice">
      <xsl:variable name="subject" select="encode-for-uri('Invoice ' || @number)"/>
      <xsl:result-document href="mailto:{encode-for-uri(@to)}?subject={$subject}" indent="yes">
        <xsl:copy-of select="."/>
      </xsl:result-document>
    </xsl:for-each>
    <xsl:result-document href="sent.txt" method="text">{count(invoice)} invoices&#10;</xsl:result-document>
  </xsl:template>
</xsl:stylesheet>
