import { expect, test } from 'vitest';
import { judgedBy } from '#support/judged';
import { failure, module, outputs } from '#support/xslt';

const attribute = (content) =>
  `<xsl:variable name="v§"><e>${content}</e></xsl:variable><xsl:value-of select="exsl:node-set($v§)/e/@t"/>`.replaceAll(
    '§',
    content.length,
  );
const numbered = (attributes) => `<xsl:for-each select="//p"><xsl:number ${attributes}/>;</xsl:for-each>`;
const ATTRIBUTES = 'xmlns:exsl="http://exslt.org/common"';

judgedBy(
  'xsltproc',
  'XSLT 1.0',
  [
    ['a/b/text()', '1'],
    ['$texts', '1'],
    [
      '<xsl:variable name="e"><e t="{a/b/text()}{$texts}"/></xsl:variable><xsl:value-of select="exsl:node-set($e)/e/@t"/>',
      '11',
    ],
    [attribute('<xsl:attribute name="t">n=<xsl:copy-of select="count(a/b)"/>.</xsl:attribute>'), 'n=2.'],
    [
      attribute(
        '<xsl:attribute name="t">(<xsl:copy-of select="concat(a/b, 0)"/><xsl:value-of select="a/b"/>)</xsl:attribute>',
      ),
      '(101)',
    ],
    [numbered('level="multiple" count="s | p" format="1.a"'), '1.a;1.b.a;'],
    [numbered('count="none"'), ';;'],
    [numbered(`level="multiple" count="s[contains(p | s/p, 'x')] | p"`), '1.1;1.1;'],
    [`<xsl:number value="a/b" format="i"/>`, 'i'],
    ["format-number(a/b, '0.0')", '1.0'],
  ],
  {
    version: '1.0',
    attributes: ATTRIBUTES,
    files: { 'in.xml': '<a><b>1</b><b>2</b><s><p>x</p><s><p>y</p></s></s></a>' },
    top: '<xsl:param name="texts" select="//b/text()"/>',
  },
);

const version1 = (body) => module(`<xsl:template match="/">${body}</xsl:template>`, 'version="1.0"');
const only = async (stylesheet, options) => Object.values(await outputs(stylesheet, options))[0];

test('a comment keeps all its content', async () =>
  expect(await only(version1('<r><xsl:comment>n<xsl:copy-of select="1 + 1"/></xsl:comment></r>'))).toBe(
    '<r><!--n 2--></r>',
  ));

test('text stays unescaped in a copy of a variable, and is plain text to all else', async () => {
  const variable =
    '<xsl:variable name="v">&lt;<xsl:value-of select="a" disable-output-escaping="yes"/>&gt;</xsl:variable>';
  const uses = '<r n="{string-length($v)}"><xsl:copy-of select="$v"/>|<xsl:value-of select="$v"/></r>';
  expect(await only(version1(variable + uses), { inputs: '<a>&lt;br/></a>' })).toBe(
    '<r n="7">&lt;<br/>&gt;|&lt;&lt;br/&gt;&gt;</r>',
  );
});

test('a DOCTYPE that is written as text may stand at the top of a standalone document', async () => {
  const doctype = '<xsl:text disable-output-escaping="yes">&lt;!DOCTYPE html></xsl:text>';
  const body = `<xsl:variable name="v">${doctype}<html/></xsl:variable><xsl:copy-of select="$v"/>`;
  const options = { serialization: { method: 'xml', standalone: 'no' } };
  expect(await only(version1(body), options)).toMatch(/\?><!DOCTYPE html><html\/>$/);
});

test('a stray attribute is a warning with its line, and in later versions an error', async () => {
  const stylesheet = version1(
    '\n<xsl:choose><xsl:when test="z"/><xsl:otherwise test="a"><r/></xsl:otherwise></xsl:choose>',
  );
  const said = [];
  expect(await only(stylesheet, { onMessage: ({ text }) => said.push(text) })).toBe('<r/>');
  expect(said).toEqual([expect.stringMatching(/xsl:otherwise has no attribute "test".*:3\)/)]);
  expect((await failure(only(stylesheet.replace('"1.0"', '"2.0"')))).code).toBe('XTSE0090');
});
