// A module of our own, with the declarations that rewritten code needs.
import { escapeText, XML_DECLARATION } from '@resultdoc/xml';
import { LIBRARY_NAME } from '../runtime-names.js';
import { XSL } from '../stylesheet/xslt-tree.js';
import type { Findings } from './rule.js';

const NAMESPACES = `xmlns:xsl="${XSL}" xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:math="http://www.w3.org/2005/xpath-functions/math"`;

/** For XPath in the text of such a declaration. */
export const inAttribute = (xpath: string): string => escapeText(xpath).replaceAll('"', '&quot;');

/** Undefined if there are none. It is imported first, so the stylesheet's own functions and templates outrank it. */
export function libraryModule({ library }: Findings): string | undefined {
  if (library.size === 0) return undefined;
  const declarations = [...library.values()].join('\n');
  return `${XML_DECLARATION}<xsl:stylesheet version="3.0" ${NAMESPACES} exclude-result-prefixes="#all" xml:base="file:///${LIBRARY_NAME}">${declarations}</xsl:stylesheet>`;
}
