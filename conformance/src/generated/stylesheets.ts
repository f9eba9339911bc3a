// The files of a program. Each case has two lines to itself, so that a compiler's error tells which case it refuses.
import type { Case, Program } from './family.js';

export const NAMESPACES = [
  'xmlns:xsl="http://www.w3.org/1999/XSL/Transform"',
  'xmlns:xs="http://www.w3.org/2001/XMLSchema"',
  'xmlns:map="http://www.w3.org/2005/xpath-functions/map"',
  'xmlns:array="http://www.w3.org/2005/xpath-functions/array"',
  'xmlns:math="http://www.w3.org/2005/xpath-functions/math"',
  'xmlns:f="urn:f" xmlns:x="urn:x"',
].join(' ');

export const moduleName = (number: number | string): string => `m${number}.xsl`;

export function filesOf({ family, defaults, input, cases }: Program): Record<string, string> {
  const guarded = (body: string): string =>
    family.isVersion1 ? body : `<xsl:try>${body}<xsl:catch><error/></xsl:catch></xsl:try>`;
  const lines = [
    `<xsl:stylesheet version="${family.isVersion1 ? '1.0' : '3.0'}" ${NAMESPACES} ${defaults}>`,
    ...cases.map(({ top }) => top),
    `${family.shared?.replace(/\n\s*/g, ' ') ?? ''}<xsl:output method="xml"/><xsl:template match="/"><all><xsl:for-each select="*">`,
    ...cases.map(({ body }) => `<case>${guarded(body)}</case>`),
    '</xsl:for-each></all></xsl:template></xsl:stylesheet>',
  ];
  const modules = cases.flatMap(({ number, module }) => (module ? [[moduleName(number), module]] : []));
  return { 'in.xml': input, 'main.xsl': lines.join('\n'), ...Object.fromEntries(modules) };
}

/** The case that a line of main.xsl belongs to. */
export const caseAt = ({ cases }: Program, line: number): Case | undefined =>
  cases[line - 2] ?? cases[line - 3 - cases.length];
