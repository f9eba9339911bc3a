// The instructions that processors of XSLT 1.0 have for more than one result.
import fs from 'node:fs';
import { compileStylesheet } from '@resultdoc/engine-saxonjs';
import { compile, compileToSef } from 'resultdoc';
import { expect, test } from 'vitest';
import { filesIn, folderWith } from '#support/folders';
import { cli, has, run } from '#support/programs';
import { failure, outputs, XSL } from '#support/xslt';

const NAMESPACES = `xmlns:exsl="http://exslt.org/common" xmlns:saxon="http://icl.com/saxon" xmlns:r="http://xml.apache.org/xalan/redirect"
  xmlns:str="http://exslt.org/strings" extension-element-prefixes="exsl saxon r" exclude-result-prefixes="str"`;
const old = (body, top = '') =>
  `<xsl:stylesheet version="1.0" ${XSL} ${NAMESPACES}>${top}<xsl:template match="/">${body}</xsl:template></xsl:stylesheet>`;
const page = (href, content, attributes = 'method="text"') =>
  `<exsl:document href="${href}" ${attributes}>${content}</exsl:document>`;

const ANYWHERE = old(
  `<xsl:variable name="read">${page('read.txt', 'in a variable')}rest</xsl:variable>
  <xsl:variable name="unread"><xsl:call-template name="write"><xsl:with-param name="name" select="'unread'"/></xsl:call-template></xsl:variable>
  <xsl:call-template name="write">
    <xsl:with-param name="name" select="'outer'"/>
    <xsl:with-param name="content">${page('param.txt', 'in a parameter')}given</xsl:with-param>
  </xsl:call-template>
  ${page('sub/a.txt', `before ${page('b.txt', 'nested')}after`)}
  ${page('{name(*)}.html', '<p>a<br/><xsl:text disable-output-escaping="yes">&amp;copy;</xsl:text></p>', `method="html" indent="no" doctype-public="{''}"`)}
  <xsl:value-of select="$read"/>`,
  `<xsl:output method="text"/><xsl:variable name="global">${page('global.txt', 'in a global')}</xsl:variable>
  <xsl:template name="write"><xsl:param name="name"/><xsl:param name="content" select="$name"/>${page('{$name}.txt', '<xsl:copy-of select="$content"/>')}</xsl:template>`,
);
const EXPECTED = {
  'a.html': '<p>a<br>&copy;</p>',
  'global.txt': 'in a global',
  main: 'rest',
  'outer.txt': 'given',
  'param.txt': 'in a parameter',
  'read.txt': 'in a variable',
  'sub/a.txt': 'before after',
  'sub/b.txt': 'nested',
  'unread.txt': 'unread',
};

test('exsl:document writes from anywhere, and a nested one is named from the one around it', async () => {
  const folder = folderWith({ 't.xsl': ANYWHERE, 'in.xml': '<a/>' });
  expect(await cli(folder, '-xsl:t.xsl -s:in.xml -o:out/main')).toMatchObject({ status: 0 });
  expect(filesIn(folder, 'out')).toEqual(EXPECTED);
});

test.skipIf(!has('xsltproc'))('xsltproc agrees', async () => {
  const cwd = folderWith({ 't.xsl': ANYWHERE.replace(` doctype-public="{''}"`, ''), 'in.xml': '<a/>' });
  fs.mkdirSync(`${cwd}/out/sub`, { recursive: true });
  await run('xsltproc', ['-o', 'out/main', 't.xsl', 'in.xml'], { cwd });
  expect(Object.entries(filesIn(cwd, 'out')).map(([name, text]) => [name, text.trimEnd()])).toEqual(
    Object.entries(EXPECTED),
  );
});

test('saxon:output and redirect:write inherit xsl:output, and exsl:document does not', async () => {
  const body = `<saxon:output href="s"><x>s</x><xsl:fallback>no</xsl:fallback></saxon:output>
    <r:open file="f"/><r:write file="f"><x>f</x></r:write><r:close file="f"/>
    <r:write select="name(*)" file="unused"><x>selected</x></r:write>${page('e', '<x>e</x>', '')}`;
  expect(await outputs(old(body, '<xsl:output method="text"/>'))).toEqual({
    s: 's',
    f: 'f',
    a: 'selected',
    e: '<x>e</x>',
  });
});

test.each([
  ['<r:write file="f" append="true"/>', /^XTSE0090.*cannot append/],
  ['<saxon:output href="f" next-in-chain="b.xsl"/>', /^XTSE0090.*`chainResolver`/],
  ['<exsl:document/>', /^XTSE0010.*which file/],
  [page('f', '1') + page('f', '2'), /^XTDE1490/],
])('%s is refused', async (body, message) => expect((await failure(outputs(old(body)))).message).toMatch(message));

test('a 1.0 stylesheet writes XHTML by the xml method', async () =>
  expect(await outputs(old('<html xmlns="http://www.w3.org/1999/xhtml"><p/><a href="é"/></html>'))).toEqual({
    'input-1.xml': '<html xmlns="http://www.w3.org/1999/xhtml"><p/><a href="é"/></html>',
  }));

test('a stylesheet with EXSLT can be stored, and one without carries none of it', async () => {
  const folder = folderWith({
    't.json': await compileToSef(old(page('p', `<xsl:value-of select="count(str:tokenize('a b'))"/>`))),
  });
  expect(await outputs(await compile(`${folder}/t.json`))).toEqual({ p: '2' });
  const settings = { text: old('<x/>'), params: {}, reading: {}, cacheFolder: false };
  expect((await compileStylesheet(new URL('file:///t.xsl'), settings)).compiled.sef).not.toMatch(
    /tokenize|resultdoc(?!NextUnit|NodeId)[A-Z]/,
  );
});
