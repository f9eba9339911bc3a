// Makes a larger input of a real one, to show how the time of a row grows.
import fs from 'node:fs';
import path from 'node:path';
import { RESULTDOC, spent } from './processors.js';

/** In the innermost element that holds most of the document, each child whose name is repeated gets copies, with IDs of their own. */
const REPEATING = `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:param name="times" as="Q{http://www.w3.org/2001/XMLSchema}integer"/>
  <xsl:variable name="all" select="count(//*)"/>
  <xsl:variable name="lists" select="//*[count(*) > count(distinct-values(*/name()))]"/>
  <xsl:variable name="bulk" select="($lists[1], $lists[count(.//*) > $all * 0.5])[last()]"/>
  <xsl:mode on-no-match="shallow-copy"/>
  <xsl:mode name="copy" on-no-match="shallow-copy"/>
  <xsl:template match="*[.. is $bulk][../*[name() = name(current())][2]]">
    <xsl:variable name="child" select="."/>
    <xsl:copy-of select="."/>
    <xsl:for-each select="2 to $times">
      <xsl:apply-templates select="$child" mode="copy"><xsl:with-param name="n" select="." tunnel="yes"/></xsl:apply-templates>
    </xsl:for-each>
  </xsl:template>
  <xsl:template match="@*:id | @anchor" mode="copy">
    <xsl:param name="n" tunnel="yes"/>
    <xsl:attribute name="{name()}" select="concat(., '-', $n)"/>
  </xsl:template>
</xsl:stylesheet>`;

/** How many times as large each input is to be. */
export const scale = { times: 1 };

/** The larger file lies beside the source, so that its relative names still hold. */
export function larger(source: string, folder: string): string {
  const { times } = scale;
  if (times === 1) return source;
  const { dir, name, ext } = path.parse(source);
  const output = path.join(dir, `${name}-times-${times}${ext}`);
  if (fs.existsSync(output)) return output;
  const stylesheet = path.join(folder, 'repeating.xsl');
  fs.writeFileSync(stylesheet, REPEATING);
  const { seconds } = spent;
  RESULTDOC.run({ folder, stylesheet, source, output, params: { times: String(times) } });
  spent.seconds = seconds;
  return output;
}
