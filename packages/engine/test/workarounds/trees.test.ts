// The order of several trees, their IDs and namespaces, and the identity of new nodes.
import { describe, expect, test } from 'vitest';
import { judgedBy } from '#support/judged';
import { outputs, sheet } from '#support/xslt';

const show = (xpath) => `<xsl:value-of select="${xpath}"/>`;
const typed = (name, content, as = 'element()*') => `<xsl:variable name="${name}" as="${as}">${content}</xsl:variable>`;
const tree = (name, content) => `<xsl:variable name="${name}">${content}</xsl:variable>`;
const DAYS = typed('days', '<d n="mon"/><d n="tue"/><d n="wed"/>');
const THREE = tree('a', '<e>a</e>') + tree('b', '<e>b</e>') + tree('c', '<e>c</e>');

judgedBy(
  'Saxon-HE',
  'several trees come in the order in which they were made or first read',
  [
    [DAYS + show('$days/@n'), 'mon tue wed'],
    [DAYS + show('reverse($days)/@n'), 'mon tue wed'],
    [
      `${DAYS}<xsl:for-each-group select="$days" group-by="1">${show('current-group()/@n')}</xsl:for-each-group>`,
      'mon tue wed',
    ],
    [
      `${DAYS}<xsl:call-template name="names"><xsl:with-param name="of" select="tail($days)"/></xsl:call-template>`,
      'tue wed',
    ],
    [DAYS + show('map { 1: $days }(1)/@n'), 'mon tue wed'],
    [THREE + show('($a, $b, $c)/e'), 'a b c'],
    [THREE + show('$a/e | $b/e | $c/e'), 'a b c'],
    ['((1 to 3) ! f:make(.))/@n', '1 2 3'],
    ['(a/e ! copy-of())/@n', '1 2 3'],
    ["((1 to 3) ! parse-xml('<e>' || . || '</e>'))/e", '1 2 3'],
    ['((1 to 3) ! json-to-xml(string()))/*', '1 2 3'],
    ["((2, 3, 1) ! doc(. || '.xml'))/*/@n", '2 3 1'],
    ["count(collection('.?select=in.xml') | .)", '2'],
  ],
  {
    attributes: 'xmlns:f="urn:f"',
    top: `<xsl:template name="names"><xsl:param name="of"/>${show('$of/@n')}</xsl:template>
    <xsl:function name="f:make" as="element()"><xsl:param name="n"/><e n="{$n}"/></xsl:function>`,
    files: {
      'in.xml': '<a><e n="1"/><e n="2"/><e n="3"/></a>',
      '1.xml': '<c n="1"/>',
      '2.xml': '<c n="2"/>',
      '3.xml': '<c n="3"/>',
    },
  },
);

judgedBy(
  'Saxon-HE',
  'only an xml:id, or what a DTD declares, is an ID',
  [
    ["count(id('plain'))", '0'],
    ["id('own') ! name()", 'own'],
    [tree('t', '<e id="a"/><f xml:id="a"/>') + show("id('a', $t) ! name()"), 'f'],
    ["id('declared', doc('dtd.xml')) ! name()", 'e'],
  ],
  {
    files: {
      'in.xml': '<a><plain id="plain"/><own xml:id="own"/></a>',
      'dtd.xml': '<!DOCTYPE a [<!ATTLIST e key ID #IMPLIED>]><a><e key="declared"/></a>',
    },
  },
);

const apart = (content, attributes = 'name="p:o" namespace="urn:p"') =>
  tree('v', `<xsl:element ${attributes} inherit-namespaces="no">${content}</xsl:element>`);
const PREFIXES = show("$v//* ! ('(' || string-join(sort(in-scope-prefixes(.)[. ne 'xml']), ',') || ')')");

judgedBy(
  'Saxon-HE',
  'inherit-namespaces="no" keeps the namespaces of an element from its children',
  [
    [apart('<xsl:element name="c"><xsl:element name="d"/></xsl:element>') + PREFIXES, '(p) () ()'],
    [
      apart(
        '<xsl:element name="c"><xsl:element name="p:d" namespace="urn:p"><xsl:element name="e"/></xsl:element></xsl:element>',
      ) + PREFIXES,
      '(p) () (p) (p)',
    ],
    [apart('<xsl:element name="c"><xsl:namespace name="p">urn:p</xsl:namespace></xsl:element>') + PREFIXES, '(p) (p)'],
    [
      apart('<xsl:element name="c"/>') + show("$v/*/*/(count(namespace::*), count(namespace-uri-for-prefix('p', .)))"),
      '1 0',
    ],
    [
      apart('<xsl:element name="q:c" namespace="urn:q"/>', 'name="o" namespace="urn:d"') + show('serialize($v/*/*)'),
      '<q:c xmlns:q="urn:q"/>',
    ],
    [
      apart('<xsl:element name="q:c" namespace="urn:q"/>', 'name="o" namespace="urn:d"') +
        show(`contains(serialize($v), 'xmlns=&quot;&quot;')`),
      'true',
    ],
    ["sort(in-scope-prefixes(doc('1.1.xml')/*/*))", 'xml'],
    ["namespace-uri-from-QName(resolve-QName('xml:lang', /*))", 'http://www.w3.org/XML/1998/namespace'],
  ],
  { files: { '1.1.xml': '<?xml version="1.1"?><a xmlns:q="urn:q"><b xmlns:q=""/></a>' } },
);

judgedBy(
  'Saxon-HE',
  'a function that is not new each time gives the same nodes for the same arguments',
  [
    ['f:once(1) is f:once(1), f:cached() is f:cached()', 'true true'],
    ['f:once(/*/@n) is f:once(/*/@n)', 'true', 'Saxon makes new nodes here, which the standard does not allow'],
    ["f:once(1) is f:once(2), f:once(1) is f:once('1'), f:once(1) is f:once((1, 1))", 'false false false'],
  ],
  {
    attributes: 'xmlns:f="urn:f"',
    top: '<xsl:function name="f:once" new-each-time="no"><xsl:param name="a"/><e/></xsl:function><xsl:function name="f:cached" cache="yes"><e/></xsl:function>',
    files: { 'in.xml': '<a n="1"/>' },
  },
);

judgedBy(
  'Saxon-HE',
  'patterns',
  [
    [`${typed('v', '<row><cell/></row>')}<xsl:apply-templates select="$v, $v/cell" mode="m"/>`, 'row cell '],
    ['<xsl:apply-templates select="a/row, a/row/cell" mode="m"/>', 'row - cell - '],
    [
      '<xsl:variable name="s" select="//row"/><xsl:for-each select="$s"><xsl:number level="any" count="$s"/></xsl:for-each>',
      '12',
    ],
    [
      '<xsl:variable name="s" select="//*"/><xsl:for-each select="//row"><xsl:number level="any" count="$s[cell]"/></xsl:for-each>',
      '12',
    ],
    [
      '<xsl:variable name="s" select="a"/><xsl:for-each-group select="//*" group-starting-with="$s/row">.</xsl:for-each-group>',
      '...',
    ],
  ],
  {
    top: '<xsl:template match="row[1]" mode="m">row </xsl:template><xsl:template match="row[1]/cell" mode="m">cell </xsl:template><xsl:template match="*" mode="m">- </xsl:template>',
    files: { 'in.xml': '<a><row><cell/></row><row><cell/></row></a>' },
  },
);

describe.each([
  '<xsl:copy-of select="$v"/>',
  '<xsl:copy select="$v">x</xsl:copy>',
  '<xsl:sequence select="copy-of($v)"/>',
])('text and values keep their order after %s', (copy) => {
  const body = `<xsl:variable name="v">x</xsl:variable><xsl:text>a</xsl:text>${copy}b<xsl:sequence select="1"/><xsl:text>c</xsl:text>`;
  test.each([
    ['method="text"', 'axb1c'],
    ['method="text" item-separator="|"', 'a|x|b|1|c'],
  ])('with %s', async (output, expected) => {
    const results = await outputs(sheet(body, `<xsl:output ${output}/>`));
    expect(Object.values(results)).toEqual([expected]);
  });
});

judgedBy(
  'Saxon-HE',
  'an element that is made in no document has the base URI of the stylesheet',
  [
    [typed('v', '<m>list.xml</m>') + show('base-uri($v) = static-base-uri(), document($v)/name(*)'), 'true list'],
    [
      typed('v', '<m><xsl:attribute name="xml:base">sub/</xsl:attribute><n/></m>') +
        show("base-uri($v/n) = resolve-uri('sub/')"),
      'true',
    ],
    [typed('v', '<xsl:copy-of select="*"/>') + show('base-uri($v) = base-uri(*)'), 'true'],
    [typed('v', '<xsl:attribute name="a"/>', 'attribute()') + show('empty(base-uri($v))'), 'true'],
  ],
  { files: { 'list.xml': '<list/>' } },
);
