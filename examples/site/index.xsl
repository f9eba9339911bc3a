<!-- Runs once, with no input. It reads the whole folder, so it runs again when any tea changes, comes or goes. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" expand-text="yes">
  <xsl:import href="layout.xsl"/>

  <xsl:template name="xsl:initial-template">
    <xsl:result-document href="index.html">
      <xsl:call-template name="layout">
        <xsl:with-param name="title" select="'Teas'"/>
        <xsl:with-param name="content">
          <ul>
            <xsl:for-each select="collection('teas?select=*.xml')/tea">
              <li><a href="{replace(base-uri(), '^.*/|\.xml$', '')}.html">{name}</a></li>
            </xsl:for-each>
          </ul>
        </xsl:with-param>
      </xsl:call-template>
    </xsl:result-document>
  </xsl:template>
</xsl:stylesheet>
