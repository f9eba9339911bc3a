<!-- Runs on each file in teas/. Its principal result is that tea's page. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" expand-text="yes">
  <xsl:import href="layout.xsl"/>

  <xsl:template match="/tea">
    <xsl:call-template name="layout">
      <xsl:with-param name="title" select="name"/>
      <xsl:with-param name="content">
        <img src="pictures/{@picture}" alt="A cup of {lower-case(name)}"/>
        <p>{note}</p>
        <p><a href="index.html">All teas</a></p>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
