<?xml version="1.0" encoding="UTF-8"?>
<!-- Reads all the letters, and writes a small file for each, which names the letters before and after it. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template name="xsl:initial-template">
    <xsl:variable name="letters" select="sort(collection('in?select=*.xml')/letter, (), function($letter) { $letter/@date })"/>
    <xsl:for-each select="$letters">
      <xsl:variable name="at" select="position()"/>
      <xsl:result-document href="{@id}.xml">
        <neighbours previous="{$letters[$at - 1]/@id}" next="{$letters[$at + 1]/@id}"/>
      </xsl:result-document>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
