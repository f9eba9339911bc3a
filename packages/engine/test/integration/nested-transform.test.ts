import fs from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith, namesIn } from '#support/folders';
import { judgedBy } from '#support/judged';
import { cli } from '#support/programs';
import { failure, module, outputs, result, sheet } from '#support/xslt';

const inner = (body, top = '') =>
  module(`${top}<xsl:template match="." name="main">${body}</xsl:template>`, 'version="3.0" expand-text="yes"');

const files = {
  'in.xml': '<a> <b> </b></a>',
  'linked.xml': '<?xml-stylesheet href="a.css"?><a xmlns:p="urn:p"> <b p:c="1"> </b></a>',
  'models.xsl': inner(
    result(
      'm.xml',
      '<xsl:processing-instruction name="xml-model">m</xsl:processing-instruction><xsl:copy-of select="*/*"/>',
    ),
  ),
  'side.xml': '<!DOCTYPE s [<!ENTITY z "zed">]><s>&z;</s>',
  'reads.xsl': inner("{doc('side.xml')}"),
  'params.xsl': inner(
    '<xsl:param name="t"/><xsl:param name="u" tunnel="yes"/>{$p instance of xs:integer+, $m?a, $s instance of xs:date, $s, count($e), $t, $u}',
    '<xsl:param name="p"/><xsl:param name="m"/><xsl:param name="e" select="1"/><xsl:param name="s" static="yes" select="0"/>',
  ),
  'echo.xsl': inner(
    '{.}!',
    '<xsl:function name="Q{urn:f}f" visibility="public"><xsl:param name="a"/><xsl:sequence select="count($a), map { 1: 2 }"/></xsl:function>',
  ),
  'pages.xsl': inner(result('a.html', '<p>a<br/></p>', 'method="html" indent="no"') + result('b.xml', 'text<b/>')),
  'strips.xsl': inner('{name(), count(//text())}', '<xsl:strip-space elements="*"/>'),
  'again.xsl': inner("{transform(map { 'stylesheet-location': 'reads.xsl', 'source-node': . })?output}"),
};
const call = (stylesheet, options = "'source-node': .") =>
  `transform(map { 'stylesheet-location': '${stylesheet}', ${options} })`;
const map = (entries) => `map { ${Object.entries(entries).map(([name, value]) => `xs:QName('${name}'): ${value}`)} }`;
const PAGES = "'source-node': ., 'base-output-uri': 'http://out.invalid/x'";

judgedBy(
  'Saxon-HE',
  'fn:transform',
  [
    [`${call('reads.xsl')}?output`, 'zed'],
    [`${call('again.xsl')}?output`, 'zed'],
    [`${call('strips.xsl', "'source-node': doc('linked.xml')")}?output`, ' 0'],
    [
      `${call('models.xsl', "'source-node': doc('linked.xml'), 'base-output-uri': 'http://out.invalid/x'")}?('http://out.invalid/m.xml') ! (node() ! name(), */@* ! namespace-uri(), sort(in-scope-prefixes(*)))`,
      'xml-model b urn:p p xml',
    ],
    [
      `${call('params.xsl', `'source-node': ., 'stylesheet-params': ${map({ p: '(1, 2)', m: "map { 'a': 7 }", e: '()' })}, 'static-params': ${map({ s: "xs:date('2020-01-01')" })}, 'template-params': ${map({ t: '(3, 4)' })}, 'tunnel-params': ${map({ u: '[5]' })}`)}?output`,
      'true 7 true 2020-01-01 0 3 4 5',
    ],
    [
      `${call('echo.xsl', "'initial-function': QName('urn:f', 'f'), 'function-params': [(1, 2, 3)], 'delivery-format': 'raw'")}?output ! (if (. instance of map(*)) then ?1 else .)`,
      '3 2',
    ],
    [
      `${call('echo.xsl', "'initial-match-selection': (1, 2), 'delivery-format': 'serialized', 'serialization-params': map { 'method': 'text' }")}?output`,
      '1!2!',
    ],
    [
      "transform(map { 'stylesheet-node': doc('echo.xsl'), 'initial-template': xs:QName('main'), 'global-context-item': 4 })?output",
      '4!',
    ],
    [
      "transform(map { 'stylesheet-text': unparsed-text('echo.xsl'), 'initial-match-selection': 5 })?output instance of document-node()",
      'true',
    ],
    [
      `${call('echo.xsl', "'initial-match-selection': 6, 'post-process': function($key, $value) { $key || $value }")}?output`,
      'output6!',
      'Saxon gives the function a URI, and not the key of the result',
    ],
    [
      `${call('pages.xsl', PAGES)}?('http://out.invalid/b.xml')/(node() ! name(), string())`.replace(
        '/(node',
        ' ! (node',
      ),
      ' b text',
    ],
    [
      `contains(${call('pages.xsl', `${PAGES}, 'delivery-format': 'serialized'`)}?('http://out.invalid/a.html'), '<p>a<br></p>')`,
      'true',
    ],
    [`${call('strips.xsl', "'source-node': /")}?output, count(//text())`, ' 0 2'],
    [`${call('strips.xsl', "'source-node': /a/b")}?output`, 'b 0', 'Java starts at the root'],
  ],
  { files },
);

test.each([
  [inner('{1 +}'), /^XPST0003.*inner\.xsl:2/],
  [inner("{error(xs:QName('mine'), 'boom')}"), /^mine: boom.*inner\.xsl/],
  [undefined, /^FOXT0002.*inner\.xsl/],
])('a fault in the other stylesheet names it, and can be caught: %#', async (text, message) => {
  const fails = `{${call('inner.xsl')}?output}`;
  const folder = folderWith({
    't.xsl': sheet(fails),
    'catches.xsl': sheet(`<xsl:try>${fails}<xsl:catch>caught</xsl:catch></xsl:try>`),
    ...(text && { 'inner.xsl': text }),
  });
  expect((await failure(outputs(`${folder}/t.xsl`))).message).toMatch(message);
  expect(await outputs(`${folder}/catches.xsl`)).toEqual({ 'input-1.xml': 'caught' });
});

test('the other stylesheet is cached until it changes, and is protected as an input', async () => {
  const folder = folderWith({
    ...files,
    't.xsl': sheet(result('{$to}', `{${call('reads.xsl')}?output}`, 'method="text"'), '<xsl:param name="to"/>'),
  });
  const env = { RESULTDOC_CACHE_DIR: `${folder}/cache` };
  const run = (to, more) => cli(folder, `transform t.xsl in.xml -o . to=${to}`, { env: { ...env, ...more } });
  expect(await run('1.txt')).toMatchObject({ status: 0 });
  // Compiling needs a temporary folder, so this run shows that nothing is compiled.
  expect(await run('2.txt', { TMPDIR: `${folder}/none` })).toMatchObject({ status: 0 });
  fs.writeFileSync(`${folder}/reads.xsl`, inner('changed'));
  await run('3.txt');
  expect(
    namesIn(folder)
      .filter((name) => name.endsWith('.txt'))
      .map((name) => fs.readFileSync(`${folder}/${name}`, 'utf8')),
  ).toEqual(['zed', 'zed', 'changed']);
  expect((await run('reads.xsl')).stderr).toContain('XTDE1500');
});
