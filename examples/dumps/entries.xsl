<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" expand-text="yes"
    xpath-default-namespace="urn:iso:std:iso:20022:tech:xsd:camt.053.001.02">
  <xsl:template match="/">
    <xsl:result-document href="entries.csv" method="text">{//MsgId},{//Stmt/Id},{//Amt}&#10;</xsl:result-document>
  </xsl:template>
</xsl:stylesheet>
