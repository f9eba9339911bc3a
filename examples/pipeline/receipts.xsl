<?xml version="1.0" encoding="UTF-8"?>
<!-- Gets each order as its source. It keeps the order, without notes, and adds a receipt. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" expand-text="yes">
  <xsl:param name="currency" required="yes"/>

  <xsl:template match="/order">
    <order id="{@id}" total="{@total}"/>
    <xsl:result-document href="{encode-for-uri(@id)}.txt" method="text">Paid: {@total} {$currency}</xsl:result-document>
  </xsl:template>
</xsl:stylesheet>
