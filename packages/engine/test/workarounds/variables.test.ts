// The body of a loop must not disturb the variables of its select.
import { judgedBy } from '#support/judged';

const BODY = '<xsl:value-of select="for $k in 1 return /a/e[@n = current()/@n][$k]/@n"/>';
const KEY = '/a/e[@n = current()/@n]/@n';
const ALIKE = '$all[@d = current()]';
const forEachGroup = (loop) => `<xsl:for-each select="a/e/@d">${loop};</xsl:for-each>`;

judgedBy(
  'Saxon-HE',
  'a loop',
  [
    ...[ALIKE, '//e[@d = current()]', 'for $d in . return $all[@d = $d]', '$all ! .[@d = current()]'].map(
      (select) => `<xsl:for-each select="${select}">${BODY}</xsl:for-each>`,
    ),
    `<xsl:for-each select="${ALIKE}" version="1.0">${BODY}</xsl:for-each>`,
    `<xsl:iterate select="${ALIKE}">${BODY}</xsl:iterate>`,
    `<xsl:for-each-group select="${ALIKE}" group-adjacent="${KEY}">${BODY}</xsl:for-each-group>`,
    `<xsl:for-each select="${ALIKE}"><xsl:sort select="${KEY}"/>${BODY}</xsl:for-each>`,
    `<xsl:apply-templates select="${ALIKE}" mode="n"><xsl:sort select="${KEY}"/></xsl:apply-templates>`,
    `<xsl:merge><xsl:merge-source select="$all[@d = $all[@n = current()/../@n]/@d]"><xsl:merge-key select="${KEY}"/></xsl:merge-source><xsl:merge-action><xsl:value-of select="@n"/></xsl:merge-action></xsl:merge>`,
    `<xsl:for-each select="${ALIKE} ! [@n, 0]"><xsl:value-of select="(1)[exists(current())] ! ''"/><xsl:value-of select="?1"/></xsl:for-each>`,
  ].map((loop) => [forEachGroup(loop), '12;12;3;']),
  {
    top: `<xsl:variable name="all" select="/a/e"/><xsl:template match="e" mode="n">${BODY}</xsl:template>`,
    files: { 'in.xml': '<a><e d="x" n="1"/><e d="x" n="2"/><e d="y" n="3"/></a>' },
  },
);

judgedBy('Saxon-HE', 'variables side by side in one expression', [
  ['(for $a in 1 to 2 return (1 to 2) ! (. * $a))[some $b in (7, 8) satisfies $b > 0]', '1 2 2 4'],
  ['for $x in (for $a in 1 to 2 return (1 to 2) ! (. * $a)) return (let $b := 9 return $x + $b)', '10 11 11 13'],
  ['(let $a := 2 return (1 to 3) ! (. * $a)) ! (let $b := 9 return . + $b)', '11 13 15'],
  ['(for $a in 1 to 2, $b in 1 to 2 return $a * $b) ! (for $c in 7, $d in 8 return . + $c + $d)', '16 17 17 19'],
  ['deep-equal(for $a in (1, 2) return (1, $a, $a), for $b in 0 return (1, 1, 1, 1, 2, 2))', 'true'],
]);

judgedBy(
  'Saxon-HE',
  'a pattern that starts at document-node(), and has a position',
  [['<xsl:apply-templates select="//@*" mode="first"/>', 'yesno']],
  {
    top: '<xsl:template match="document-node()/*/@*[1]" mode="first">yes</xsl:template><xsl:template match="@*" mode="first">no</xsl:template>',
    files: { 'in.xml': '<a k="1"><e k="2"/></a>' },
  },
);
