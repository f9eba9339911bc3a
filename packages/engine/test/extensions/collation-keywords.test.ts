import { judgedBy } from '#support/judged';

const UCA = 'http://www.w3.org/2013/collation/UCA';
const BLANKED = `'${UCA}?lang=en;alternate=blanked;strength=primary'`;
const NOT_IN_HE = 'Saxon-HE passes over this keyword';
const sorted = (attributes) =>
  `<xsl:for-each select="'b', 'A', 'a', 'B'"><xsl:sort select="." ${attributes}/><xsl:value-of select="."/></xsl:for-each>`;

judgedBy('Saxon-HE', 'collations', [
  [sorted(''), 'ABab'],
  [sorted('lang="en"'), 'aAbB'],
  [sorted('lang="x-none"'), 'aAbB'],
  [sorted(`lang="{lower-case('X-NONE')}" case-order="upper-first"`), 'AaBb'],
  [`sort(('B', 'a'), '${UCA}'), contains('abc', 'b', '${UCA}')`, 'a B true'],
  [`deep-equal(map { 1: ['a'] }, map { 1: ['A'] }, '${UCA}?strength=secondary')`, 'true'],
  [
    `<xsl:evaluate xpath="&quot;'a' eq 'A' and ('b', 'c') = 'C' and 1 lt 2&quot;" default-collation="${UCA}?strength=secondary"/>`,
    'true',
  ],
  [
    `contains('a*b*C', 'B-c', ${BLANKED}), starts-with('-ab', 'A', ${BLANKED}), ends-with('ab', 'a-', ${BLANKED})`,
    'true true false',
    NOT_IN_HE,
  ],
  [`substring-before('a-b*c-d', 'bc', ${BLANKED}), substring-after('a-b*c-d', 'bc', ${BLANKED})`, 'a- -d', NOT_IN_HE],
  [`sort(('côté', 'coté', 'côte', 'cote'), '${UCA}?backwards=yes')`, 'cote côte coté côté', NOT_IN_HE],
  [`sort(('a', 'β', '1'), '${UCA}?reorder=Grek,Latn,digit')`, 'β a 1', NOT_IN_HE],
  [
    `('space', 'punct', 'currency') ! compare('a-$b', 'a b', '${UCA}?alternate=blanked;maxVariable=' || .)`,
    '-1 -1 0',
    NOT_IN_HE,
  ],
]);
