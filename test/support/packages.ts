import { XSL } from './xslt.ts';

export const PREFIXES = 'xmlns:p="urn:p" xmlns:map="http://www.w3.org/2005/xpath-functions/map"';

/** Its content starts on line 2. */
export const xslPackage = (name, content, attributes = '') =>
  `<xsl:package name="urn:${name}" version="3.0" declared-modes="no" expand-text="yes" ${XSL} ${PREFIXES} xmlns:xs="http://www.w3.org/2001/XMLSchema" exclude-result-prefixes="xs p map" ${attributes}>\n${content}\n</xsl:package>`;

export const using = (name, content = '', attributes = '') =>
  `<xsl:use-package name="urn:${name}" ${attributes}>${content}</xsl:use-package>`;

export const overriding = (name, content) => using(name, `<xsl:override>${content}</xsl:override>`);

/** A function of no arguments in the namespace of `p`. */
export const giving = (local, select, visibility = 'public') =>
  `<xsl:function name="p:${local}" visibility="${visibility}"><xsl:sequence select="${select}"/></xsl:function>`;
