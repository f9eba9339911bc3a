import { inAttribute } from '../../../../rewrite/library-module.js';
import { giving, inTypeScript, type LibraryFunction, type LibraryParam, stringFrom } from './library-function.js';

const TEXT: LibraryParam = ['text', 'string'];

/** Token elements, which are siblings in one tree. */
function tokens(name: string, second: LibraryParam): LibraryFunction {
  const select = inAttribute(inTypeScript(name, '$text', `$${second[0]}`));
  return {
    params: [TEXT, second],
    body: `<xsl:variable name="tree"><xsl:for-each select="${select}"><token><xsl:value-of select="."/></token></xsl:for-each></xsl:variable>
      <xsl:sequence select="$tree/*"/>`,
  };
}

/**
 * The run-time function cuts the text into strings that stay, and the positions of the replacements that go between
 * them. The result is one tree, so that its string value is the whole text, as in xsltproc.
 */
const REPLACE: LibraryFunction = {
  params: [TEXT, ['searches', 'any'], ['replacements', 'any']],
  body: `<xsl:variable name="tree">
      <xsl:for-each select="${inAttribute(inTypeScript('replace', '$text', 'array { $searches ! string() }'))}">
        <xsl:variable name="part" select="if (. instance of xs:numeric) then subsequence($replacements, ., 1) else ."/>
        <xsl:choose>
          <xsl:when test="$part instance of element() or $part instance of document-node()"><xsl:copy-of select="$part"/></xsl:when>
          <xsl:otherwise><xsl:value-of select="$part"/></xsl:otherwise>
        </xsl:choose>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="$tree"/>`,
};

export const STRINGS: Record<string, LibraryFunction> = {
  tokenize: tokens('tokenize', ['delimiters', 'string', 'codepoints-to-string((9, 10, 13, 32))']),
  split: tokens('split', ['pattern', 'string', "' '"]),
  replace: REPLACE,
  concat: giving('string-join($nodes ! string())', ['nodes', 'any']),
  padding: giving(stringFrom('padding', '$length', '$text'), ['length', 'number'], ['text', 'string', "' '"]),
  align: giving(
    stringFrom('align', '$text', '$padding', '$side'),
    TEXT,
    ['padding', 'string'],
    ['side', 'string', "'left'"],
  ),
  'encode-uri': giving(
    stringFrom('encode-uri', '$text', '$all', '$encoding'),
    TEXT,
    ['all', 'boolean'],
    ['encoding', 'string', "'UTF-8'"],
  ),
  'decode-uri': giving(stringFrom('decode-uri', '$text', '$encoding'), TEXT, ['encoding', 'string', "'UTF-8'"]),
};
