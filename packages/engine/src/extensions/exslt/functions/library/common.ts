import { giving, type LibraryFunction } from './library-function.js';

export const COMMON: Record<string, LibraryFunction> = {
  'node-set': {
    params: [['value', 'any']],
    body: `<xsl:choose>
      <xsl:when test="$value instance of node()*"><xsl:sequence select="$value"/></xsl:when>
      <xsl:otherwise><xsl:value-of select="$value"/></xsl:otherwise>
    </xsl:choose>`,
  },
  // A result tree fragment is a document that was not read from anywhere.
  'object-type': giving(
    `if ($value instance of document-node() and empty(document-uri($value))) then 'RTF'
    else if ($value instance of node()*) then 'node-set'
    else if ($value instance of xs:boolean) then 'boolean'
    else if ($value instance of xs:numeric) then 'number'
    else if ($value instance of xs:anyAtomicType) then 'string'
    else 'external'`,
    ['value', 'any'],
  ),
};
