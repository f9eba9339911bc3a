<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns="http://www.w3.org/1999/xhtml" expand-text="yes">
  <xsl:param name="identifier" select="'urn:example:book:tea'"/>
  <xsl:param name="modified" select="'2026-01-01T00:00:00Z'"/>
  <xsl:output indent="yes"/>
  <xsl:output name="page" method="xhtml" html-version="5" include-content-type="no"/>

  <xsl:template match="/book">
    <xsl:apply-templates select="chapter"/>
    <xsl:call-template name="navigation"/>
    <xsl:call-template name="package"/>
    <xsl:result-document href="META-INF/container.xml">
      <container version="1.0" xmlns="urn:oasis:names:tc:opendocument:xmlns:container">
        <rootfiles>
          <rootfile full-path="EPUB/package.opf" media-type="application/oebps-package+xml"/>
        </rootfiles>
      </container>
    </xsl:result-document>
    <!-- Last here, and still first in the archive. -->
    <xsl:result-document href="mimetype" method="text">application/epub+zip</xsl:result-document>
  </xsl:template>

  <xsl:template name="package">
    <xsl:result-document href="EPUB/package.opf">
      <package version="3.0" unique-identifier="id" xmlns="http://www.idpf.org/2007/opf">
        <metadata xmlns:dc="http://purl.org/dc/elements/1.1/">
          <dc:identifier id="id">{$identifier}</dc:identifier>
          <dc:title>{title}</dc:title>
          <dc:language>{@xml:lang}</dc:language>
          <meta property="dcterms:modified">{$modified}</meta>
        </metadata>
        <manifest>
          <item id="nav" href="nav.xhtml" media-type="application/xhtml+xml" properties="nav"/>
          <xsl:for-each select="chapter">
            <item id="{@id}" href="{@id}.xhtml" media-type="application/xhtml+xml"/>
          </xsl:for-each>
        </manifest>
        <spine>
          <xsl:for-each select="chapter">
            <itemref idref="{@id}"/>
          </xsl:for-each>
        </spine>
      </package>
    </xsl:result-document>
  </xsl:template>

  <xsl:template name="navigation">
    <xsl:result-document href="EPUB/nav.xhtml" format="page">
      <html xmlns:epub="http://www.idpf.org/2007/ops" lang="{@xml:lang}">
        <head><title>{title}</title></head>
        <body>
          <nav epub:type="toc">
            <ol>
              <xsl:for-each select="chapter">
                <li><a href="{@id}.xhtml">{title}</a></li>
              </xsl:for-each>
            </ol>
          </nav>
        </body>
      </html>
    </xsl:result-document>
  </xsl:template>

  <xsl:template match="chapter">
    <xsl:result-document href="EPUB/{@id}.xhtml" format="page">
      <html lang="{../@xml:lang}">
        <head><title>{title}</title></head>
        <body>
          <h1>{title}</h1>
          <xsl:apply-templates select="para"/>
        </body>
      </html>
    </xsl:result-document>
  </xsl:template>

  <xsl:template match="para">
    <p><xsl:apply-templates/></p>
  </xsl:template>

  <xsl:template match="link">
    <a href="{@to}.xhtml"><xsl:apply-templates/></a>
  </xsl:template>
</xsl:stylesheet>
