<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:csv="urn:csv"
    xpath-default-namespace="urn:iso:std:iso:20022:tech:xsd:camt.053.001.02">
  <xsl:import href="csv.xsl"/>

  <xsl:template match="/">
    <xsl:result-document href="entries.csv" method="text">
      <xsl:sequence select="csv:row(('message', 'statement', 'amount'))"/>
      <xsl:sequence select="csv:row((string(//MsgId), string(//Stmt/Id), string(//Ntry/Amt)))"/>
    </xsl:result-document>
  </xsl:template>
</xsl:stylesheet>
