<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:b="urn:example:book"
                exclude-result-prefixes="#all" expand-text="yes">
  <xsl:param name="pretty" as="xs:boolean" select="true()"/>
  <xsl:output name="page" method="html" html-version="5"/>
  <xsl:output name="index" method="json" indent="yes"/>

  <xsl:function name="b:href" as="xs:string">
    <xsl:param name="id" as="xs:string"/>
    <xsl:sequence select="encode-for-uri($id) || '.html'"/>
  </xsl:function>

  <xsl:template match="/book">
    <xsl:apply-templates select="chapter"/>
    <xsl:result-document href="index.json" format="index">
      <xsl:sequence select="array { chapter ! map { 'title': string(title), 'href': b:href(@id) } }"/>
    </xsl:result-document>
  </xsl:template>

  <xsl:template match="chapter">
    <xsl:result-document href="{b:href(@id)}" format="page" indent="{$pretty}" encoding="{(@encoding, 'UTF-8')[1]}">
      <html lang="{../@xml:lang}">
        <head><title>{title} – {../title}</title></head>
        <body>
          <h1>{position()}. {title}</h1>
          <xsl:apply-templates select="para"/>
          <nav>
            <xsl:variable name="here" select="."/>
            <xsl:for-each select="preceding-sibling::chapter[1], following-sibling::chapter[1]">
              <a href="{b:href(@id)}">
                <xsl:attribute name="rel" select="if (. &lt;&lt; $here) then 'prev' else 'next'"/>
                <xsl:value-of select="title"/>
              </a>
            </xsl:for-each>
          </nav>
        </body>
      </html>
    </xsl:result-document>
  </xsl:template>

  <xsl:template match="para">
    <p><xsl:apply-templates/></p>
  </xsl:template>

  <xsl:template match="link">
    <a href="{b:href(@to)}"><xsl:apply-templates/></a>
  </xsl:template>
</xsl:stylesheet>
