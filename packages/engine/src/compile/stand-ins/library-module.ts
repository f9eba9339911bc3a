import { XML_DECLARATION } from '@resultdoc/xml';
import type { Findings, Survey } from '../rewrite/context.js';
import { XSL } from '../xslt-tree.js';
import { DIFFER, DIFFER_DECLARATION } from './compatible-inequality.js';
import { DYN_EVALUATE, evaluationDeclarations } from './exslt/dynamic.js';
import { evaluationOf } from './exslt/eager-variables.js';
import { LIBRARY } from './exslt/library.js';
import { declarationsOf, inAttribute } from './exslt/library-function.js';

const NAMESPACES = `xmlns:xsl="${XSL}" xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:math="http://www.w3.org/2005/xpath-functions/math"`;

/**
 * The text of a module with the functions that stand-ins call, or undefined if they call none. It is imported
 * first, so the stylesheet's own functions and templates outrank it.
 */
export function libraryModule({ libraryCalls }: Findings, survey: Survey): string | undefined {
  const declarations = [...LIBRARY]
    .filter(([name]) => libraryCalls.has(name) && !survey.userFunctions.has(name))
    .flatMap(([name, definition]) => declarationsOf(name, definition));
  if (libraryCalls.has(DYN_EVALUATE)) declarations.push(...evaluationDeclarations(survey));
  if (libraryCalls.has(DIFFER) || libraryCalls.has(DYN_EVALUATE)) declarations.push(DIFFER_DECLARATION);
  if (survey.globalsThatWrite.length > 0) {
    const evaluation = `<xsl:sequence select="${inAttribute(evaluationOf(survey.globalsThatWrite))}"/>`;
    declarations.push(`<xsl:template match="/"><xsl:next-match/>${evaluation}</xsl:template>`);
  }
  if (declarations.length === 0) return undefined;
  return `${XML_DECLARATION}<xsl:stylesheet version="3.0" ${NAMESPACES} exclude-result-prefixes="#all">${declarations.join('\n')}</xsl:stylesheet>`;
}
