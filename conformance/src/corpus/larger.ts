// Makes a larger input of a real one, to show how the time of a row grows.
import fs from 'node:fs';
import path from 'node:path';
import { RESULTDOC, spent } from './processors.js';

/** The innermost element that holds most of the document gets its children several times, but for the first, which may be a heading. */
const REPEATING = `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:param name="times" as="Q{http://www.w3.org/2001/XMLSchema}integer"/>
  <xsl:variable name="all" select="count(//*)"/>
  <xsl:variable name="bulk" select="(/*, //*[*[2]][count(.//*) > $all * 0.6])[last()]"/>
  <xsl:mode on-no-match="shallow-copy"/>
  <xsl:template match="*[. is $bulk]">
    <xsl:copy><xsl:copy-of select="@*, node(), for $n in 2 to $times return *[1]/following-sibling::node()"/></xsl:copy>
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
