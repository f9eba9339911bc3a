<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:js="http://saxonica.com/ns/globalJS"
  exclude-result-prefixes="#all" expand-text="yes">
  <xsl:output method="html" indent="no"/>

  <!-- A page for the order, and a label for each piece of it. -->
  <xsl:template match="/order">
    <p>Total: {js:money(sum(line/(@price * @count)))}</p>
    <xsl:for-each select="line">
      <xsl:variable name="line" select="."/>
      <xsl:result-document href="labels/{position()}.txt" method="text">
        <xsl:for-each select="1 to @count">{js:productName($line/@sku)} ({.} of {$line/@count})&#10;</xsl:for-each>
      </xsl:result-document>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
