<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:csv="urn:csv">
  <!-- One line of CSV. A value is quoted if it has a comma, a quote or a line end, and its quotes are doubled. -->
  <xsl:function name="csv:row">
    <xsl:param name="values"/>
    <xsl:variable name="fields" select="$values ! csv:inert(string(.))
      ! (if (matches(., '[&quot;,\r\n]')) then '&quot;' || replace(., '&quot;', '&quot;&quot;') || '&quot;' else .)"/>
    <xsl:value-of select="string-join($fields, ',') || '&#10;'"/>
  </xsl:function>

  <!-- A spreadsheet runs a value that begins with one of these signs as a formula. An apostrophe makes it text. -->
  <xsl:function name="csv:inert">
    <xsl:param name="value"/>
    <xsl:variable name="isNumber" select="matches($value, '^[-+]?[0-9.]+$')"/>
    <xsl:sequence select="if (matches($value, '^[-=+@\t\r]') and not($isNumber)) then &quot;'&quot; || $value else $value"/>
  </xsl:function>
</xsl:stylesheet>
