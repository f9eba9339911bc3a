import { judgedBy } from '#support/judged';

const sorted = (sorts) => `<xsl:for-each select="a/e">${sorts}<xsl:value-of select="@n"/></xsl:for-each>`;
const grouped = (how, sorts) =>
  `<xsl:for-each-group select="a/e" ${how}>${sorts}<xsl:value-of select="position(), ':', current-group() ! @n, ' '" separator=""/></xsl:for-each-group>`;

judgedBy(
  'Saxon-HE',
  'sorts, groups, keys and patterns',
  [
    [sorted('<xsl:sort select="@v" data-type="number" order="descending"/>'), '31245'],
    [sorted('<xsl:sort select="number(@v)"/>'), '24513'],
    [sorted('<xsl:sort select="@v ! number()"/>'), '25413'],
    [sorted('<xsl:sort select="@s" order="descending"/>'), '41532'],
    [sorted('<xsl:sort order="descending"><xsl:sequence select="@s"/></xsl:sort>'), '41532'],
    [sorted('<xsl:sort select="@v" data-type="{a/@type}" order="descending"/><xsl:sort select="-@n"/>'), '31542'],
    [grouped('group-by="@k"', '<xsl:sort select="@v" data-type="number" order="descending"/>'), '1:13 2:25 3:4 '],
    [
      grouped(
        'group-by="@k"',
        '<xsl:sort select="count(current-group())"/><xsl:sort select="current-grouping-key()" order="descending"/>',
      ),
      '1:4 2:25 3:13 ',
    ],
    [
      grouped(
        'group-starting-with="e[@k = \'x\']"',
        '<xsl:sort select="1"/><xsl:sort select="@n" order="descending"/>',
      ),
      '1:345 2:12 ',
    ],
    [grouped('group-by="@k"', '<xsl:sort select="position()" order="descending"/>'), '1:4 2:25 3:13 '],
    [grouped('group-by="@k"', '<xsl:sort select="@s"/>'), '1:25 2:13 3:4 '],
    ['<xsl:apply-templates select="a/e[1]/(., @*)" mode="m"/>', 'number 1secondxb'],
    ["key('k', ('y', 'x', 'x')) ! @n, key('k', a/e/@k)[last()]/@n", '1 2 3 5 5'],
  ],
  {
    files: {
      'in.xml': `<a type="number"><e n="1" v="5" k="x" s="b"/><e n="2" k="y"/><e n="3" v="9" k="x" s=""/>
        <e n="4" v="n/a" k="z" s="c"/><e n="5" k="y" s="a"/></a>`,
    },
    top: `<xsl:key name="k" match="e" use="@k"/><xsl:template match="@*[2]" mode="m">second</xsl:template>
      <xsl:template match="e[number(@n) instance of xs:double]" mode="m">number </xsl:template>`,
  },
);

judgedBy('Saxon-HE', 'a key function that mixes NaN with decimals', [
  ["sort((2.5, 3, 1.5, 3), (), function($n) { if ($n = 3) then number('x') else $n })", '3 3 1.5 2.5'],
  ["Q{http://www.w3.org/2005/xpath-functions/array}sort([number('x'), 0.5, 0.25])?*", 'NaN 0.25 0.5'],
  ["sort((xs:float('NaN'), -2.5, 1), (), abs#1)", 'NaN 1 -2.5'],
]);
