// XPath that the compiler or the caller makes gets the same corrections as any other.
import { runXslt3 } from '@resultdoc/engine-saxonjs/testing';
import { compile, xpathParam } from 'resultdoc';
import { expect, test } from 'vitest';
import { folderWith } from '#support/folders';
import { judgedBy } from '#support/judged';
import { cli } from '#support/programs';
import { failure, module, outputs, sheet } from '#support/xslt';

const HALF = "format-number(0.125, '0.00')";
const imported = (name) => module(`<xsl:template name="${name}"><xsl:value-of select="${HALF}"/></xsl:template>`);

judgedBy(
  'Saxon-HE',
  'static expressions and shadow attributes',
  [
    ['$rounded, $twice', '2.3 4.6'],
    [
      `<xsl:text use-when="round(2.31e0, 1) = 2.3e0">kept</xsl:text><xsl:text use-when="round(2.31e0, 1) != 2.3e0">dropped</xsl:text>`,
      'kept',
    ],
    ['<xsl:value-of _select="{$code}"/>', '7'],
    ['<xsl:call-template name="a"/>', '0.12'],
    ['<xsl:call-template name="b"/>', '0.12'],
  ],
  {
    top: `<xsl:param name="name" static="yes" select="'a'"/><xsl:import _href="{$name}.xsl"/>
    <xsl:include _href="{if (system-property('xsl:version') = '3.0' and function-available('abs', 1)) then 'b' else 'none'}.xsl"/>
    <xsl:variable name="rounded" static="yes" select="round(2.31e0, 1)"/>
    <xsl:variable name="twice" static="yes" as="xs:double" select="round($rounded * 2, 1)"/>
    <xsl:variable name="code" static="yes" select="'123456789012345677 mod 10'"/>`,
    files: { 'a.xsl': imported('a'), 'b.xsl': imported('b') },
  },
);

test('a computed import follows its static parameter, and is cached', async () => {
  const named = (text) => module(`<xsl:template name="t"><r>${text}</r></xsl:template>`);
  const top = `<xsl:param name="m" static="yes" select="'a'"/><xsl:import _href="{$m}.xsl"/>`;
  const folder = folderWith({
    't.xsl': sheet('<xsl:call-template name="t"/>', top),
    'a.xsl': named('a'),
    'b.xsl': named('b'),
  });
  for (const m of ['a', 'b'])
    expect(Object.values(await outputs(`${folder}/t.xsl`, { params: { m } }))).toEqual([`<r>${m}</r>`]);
  expect((await compile(`${folder}/t.xsl`, { params: { m: 'b' } })).origin).toBe('cache');
});

test.each(['', 'static="yes"'])('the XPath of a parameter %s', async (kind) => {
  const params = { p: xpathParam(`123456789012345677 mod 10, ${HALF}`) };
  expect(Object.values(await outputs(sheet('<r>{$p}</r>', `<xsl:param name="p" ${kind}/>`), { params }))).toEqual([
    '<r>7 0.12</r>',
  ]);
});

test('a required parameter is required even if it is not read', async () =>
  expect((await failure(outputs(sheet('<r/>', '<xsl:param name="p" required="yes"/>')))).code).toBe('XTDE0050'));

test('a SEF from elsewhere that calls a faulty function runs only on purpose', async () => {
  const folder = folderWith({
    'bad.xsl': sheet('<r>{round(a/@p, 1)}</r>'),
    'good.xsl': sheet('<r>{round(a/@p)}</r>'),
    'in.xml': '<a p="2.31"/>',
  });
  for (const name of ['bad', 'good']) await runXslt3(folder, [`-xsl:${name}.xsl`, `-export:${name}.json`, '-nogo']);
  expect(await cli(folder, 'transform bad.json in.xml')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/RDRN0006: bad\.json .* round\(\).* Give its source.*--allow-uncorrected/),
  });
  for (const command of ['bad.json in.xml --allow-uncorrected', 'good.json in.xml'])
    expect(await cli(folder, `transform ${command}`)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('<r>2'),
    });
});
