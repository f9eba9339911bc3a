import { compile, transform } from 'resultdoc';
import { describe, expect, test } from 'vitest';
import { folderWith, writeFiles } from '#support/folders';
import { cli } from '#support/programs';
import { failure, inAttribute, module, sheet } from '#support/xslt';

const xslt = (top) =>
  module(top, 'version="3.0" expand-text="yes" xmlns:f="urn:f" xmlns:js="http://saxonica.com/ns/globalJS"');
const BAD = (fault) => `xs:integer(@a[../@k = '${fault}'])`;
/** The input says which fault is to happen. Each is marked with its name. */
const DEEP = xslt(`<xsl:template name="t">
  <q>
    <xsl:variable name="v" select="${BAD('variable')}"/><!--variable-->
    <xsl:value-of select="$v"/>
    <xsl:value-of select="f:number(@a[../@k = 'function'])"/>
    <z a="{${BAD('attribute')}}"/><!--attribute-->
    <xsl:choose>
      <xsl:when test="@never"/>
      <xsl:when test="${BAD('when')}"/><!--when-->
    </xsl:choose>
    <xsl:for-each select=".,.">
      <xsl:sort select="${BAD('sort')}"/><!--sort-->
    </xsl:for-each>
    <xsl:call-template name="u">
      <xsl:with-param name="p" select="${BAD('param')}"/><!--param-->
    </xsl:call-template>
    <xsl:try select="xs:integer(@a)"><xsl:catch/></xsl:try>
    <xsl:variable name="w" as="xs:integer" select="if (@k = 'type') then string(@a) else 1"/><!--type-->
    <xsl:sequence select="$w, ${BAD('after')}"/><!--after-->
    <xsl:if test="@k = 'stop'">
      <xsl:message terminate="yes">no</xsl:message><!--stop-->
    </xsl:if>
    <xsl:iterate select="."><xsl:copy-of select="doc((@a, @k)[../@k = 'doc'])"/><xsl:break/></xsl:iterate><!--doc-->
    <xsl:result-document href="a"><xsl:sequence select="@k[. = 'own'] ! error(QName('urn:e', 'mine'), 'why')"/></xsl:result-document><!--own-->
  </q>
</xsl:template>
<xsl:template name="u"><xsl:param name="p"/>{$p}</xsl:template>
<xsl:function name="f:number"><xsl:param name="x"/>
  <xsl:sequence select="xs:integer($x)"/><!--function-->
</xsl:function>`);
const FILES = {
  't.xsl': xslt(
    '<xsl:import href="a/m.xsl"/>\n<xsl:template match="/"><out>\n<xsl:apply-templates/></out></xsl:template>',
  ),
  'a/m.xsl': xslt(
    '<xsl:import href="b/m.xsl"/>\n<xsl:template match="r"><p>\n<xsl:call-template name="t"/></p></xsl:template>',
  ),
  'a/b/m.xsl': DEEP,
};

describe('a run-time error two imports deep', () => {
  const folder = folderWith(FILES);
  const run = (fault, options) =>
    failure(transform({ stylesheet: `${folder}/t.xsl`, inputs: `<r a="x" k="${fault}"/>`, ...options }));

  test.each([
    ...['variable', 'function', 'attribute', 'when', 'sort', 'param', 'after'].map((fault) => [fault, 'FORG0001']),
    ...Object.entries({ type: 'XTTE0570', stop: 'XTMM9000', doc: 'XPTY0004', own: 'Q{urn:e}mine' }),
  ])('has its line, its excerpt and its callers: %s', async (fault, code) => {
    const lines = DEEP.split('\n');
    const index = lines.findIndex((line) => line.includes(`<!--${fault}-->`));
    const error = await run(fault);
    expect(error).toMatchObject({ code, module: `${folder}/a/b/m.xsl`, line: index + 1, excerpt: lines[index] });
    expect(error.callers.slice(-3)).toMatchObject([
      { name: 'template name="t"' },
      { name: 'template match="r"', module: `${folder}/a/m.xsl`, line: 4 },
      { name: 'template match="/"', module: `${folder}/t.xsl`, line: 4 },
    ]);
    expect(error.callers).toHaveLength(fault === 'function' ? 4 : 3);
  });

  test('is not traced in a run that has a time limit, unless that is asked for', async () => {
    const signal = AbortSignal.timeout(100_000);
    expect(await run('when', { signal })).toMatchObject({ canTrace: true });
    expect((await run('when', { signal, trace: true })).callers).toHaveLength(3);
  });

  test('is shown with its callers by the command', async () => {
    writeFiles(folder, { 'in.xml': '<r a="x" k="function"/>' });
    const { stderr } = await cli(folder, 'transform t.xsl in.xml');
    expect(stderr).toMatch(
      /30 \| <xsl:sequence.*\n {2}in function f:number \(a\/b\/m.xsl:30\)\n {2}called from template name="t" \(a\/b\/m.xsl:6\)\n/,
    );
  });
});

test('finding the callers repeats neither a function of the user nor a message', async () => {
  const [calls, messages] = [[], []];
  const stylesheet = xslt(`<xsl:template match="/"><xsl:message>once</xsl:message>{f:down(2)}</xsl:template>
    <xsl:function name="f:down"><xsl:param name="n"/>
      <xsl:sequence select="if ($n > 0) then f:down(js:less($n)) else 1 idiv xs:integer($n)"/></xsl:function>`);
  const functions = { less: (n) => calls.push(n) && n - 1 };
  const error = await failure(
    transform({ stylesheet, inputs: '<a/>', functions, onMessage: ({ text }) => messages.push(text) }),
  );
  expect([calls, messages]).toEqual([[2, 1], ['once']]);
  expect(error.callers.map(({ line }) => line)).toEqual([4, 4, 4, 2]);
  expect(error.excerpt).toContain('1 idiv');
});

test('a large stylesheet is traced only when that is asked for, and from then on', async () => {
  const many = `<xsl:template name="unused" use-when="false()">${'{1}'.repeat(301)}</xsl:template>`;
  const folder = folderWith({ 't.xsl': sheet('{1 idiv count(x)}', many), 'in.xml': '<a/>' });
  const callersOf = async (flags = '') => {
    const { stdout, stderr } = await cli(folder, `transform t.xsl in.xml --json${flags}`);
    return [JSON.parse(stdout).errors[0].callers?.length, stderr.includes('add --trace')];
  };
  expect([await callersOf(), await callersOf(' --trace'), await callersOf()]).toEqual([
    [undefined, true],
    [1, false],
    [1, false],
  ]);
});

test('a stylesheet that has been edited since it was compiled is not traced', async () => {
  const folder = folderWith({ 't.xsl': sheet('{1 idiv count(x)}') });
  const stylesheet = await compile(`${folder}/t.xsl`);
  writeFiles(folder, { 't.xsl': sheet('\n\n{1 idiv count(x)}') });
  expect((await failure(transform({ stylesheet, inputs: '<a/>' }))).callers).toBeUndefined();
});

describe('an argument of the wrong type, for a function that is replaced', () => {
  const CALLS = [
    ...[
      'doc',
      'doc-available',
      'collection',
      'uri-collection',
      'unparsed-text',
      'json-doc',
      'generate-id',
      'base-uri',
    ].map((name) => `${name}(//b)`),
    ...[
      'doc($one)',
      'generate-id($one)',
      "id('a', $one)",
      "document('a', //b)",
      'trace(1, //b)',
      'transform($one)',
      'unparsed-entity-uri(//b)',
    ],
    ...["compare('a', 'b', //b)", "format-date($one, '[Y]', (), (), 'UTC')", "matches('a', //b)"],
  ];
  const tests = CALLS.map(
    (call, index) => `<xsl:if test="a/@k = ${index}"><xsl:value-of select="${inAttribute(call)}"/></xsl:if>`,
  );
  const stylesheet = sheet(tests.join(''), '<xsl:param name="one" select="1"/>');

  test.each(CALLS.map((call, index) => [call, index]))(
    '%s is refused in the words of the real function',
    async (call, index) => {
      const { code, reason } = await failure(
        transform({ stylesheet, inputs: `<a k="${index}"><b/><b/></a>`, trace: false }),
      );
      expect(code).toBe('XPTY0004');
      expect(reason).toContain(call.slice(0, call.indexOf('(')));
      expect(reason).not.toMatch(/resultdoc|anonymous|zero-or-one/);
    },
  );
});

test.each([
  ['<xsl:value-of select="doc(@a), 1 cast as xs:nope"/>', 'FORG0001', '{doc(@a), 1 cast as xs:nope}'],
  ['<xsl:result-document href="{$nope}"/>', 'XPST0008', 'nope'],
  ['<xsl:result-document href="{a b}"/>', 'XPST0003', '"b" is out of place'],
  ['<xsl:variable name="v" as="nope" select="1"/>', 'XPST0051', 'nope'],
  ['<a xsl:use-when="nope()"/>', 'XPST0017', 'nope'],
  ['<a xsl:use-when="1 idiv 0"/>', 'FOAR0001', 'zero'],
])('the compile error in %s has its place, and shows nothing of ours', async (body, code, words) => {
  const error = await failure(compile(sheet(body)));
  expect(error).toMatchObject({ code, line: 3, excerpt: body, reason: expect.stringContaining(words) });
  expect(error.reason).not.toMatch(/resultdoc|function\(/);
});

test.each([
  [
    'export default () => () => {\n  null.x;\n};',
    /SXRD0004: In the plugin \.\/p\.mjs: .*\(at p\.mjs:2:8, input in\.xml.*\n {2}2 \| null\.x;/,
  ],
  [
    "export default () => {\n  throw new Error('no');\n};",
    /The plugin \.\/p\.mjs failed to start: no \(at p\.mjs:2:9\)/,
  ],
])('an exception of a plugin names the plugin and its line', async (plugin, message) => {
  const folder = folderWith({ 'p.mjs': plugin, 'in.xml': '<a/>' });
  expect((await cli(folder, 'split in.xml --at a --resolver ./p.mjs')).stderr).toMatch(message);
});

test.each([
  '<xsl:mode name="m" on-no-match="fail"/><xsl:mode name="m" on-no-match="deep-copy"/>',
  '<xsl:character-map name="c" use-character-maps="c"/>',
  '<xsl:attribute-set name="s" use-attribute-sets="s"/>',
  '<xsl:global-context-item/><xsl:global-context-item/>',
])('the fault in %s has its place, which the compiler does not give', async (top) => {
  const error = await failure(compile(module(`<xsl:template name="t"/>\n${top}`)));
  expect(error).toMatchObject({ line: 3, reason: expect.not.stringMatching(/^Error|ex:/) });
});

test('an undeclared prefix and a missing module are fields of their errors', async () => {
  expect(await failure(compile(sheet('{p:f()}')))).toMatchObject({ code: 'XPST0081', missing: 'p' });
  expect(await failure(compile(module('<xsl:import href="gone.xsl"/>')))).toMatchObject({ missing: 'gone.xsl' });
});

test('a fault inside the compiler has the place of the expression', async () => {
  const maps = "Q{http://www.w3.org/2005/xpath-functions/map}merge((map { 'a': 7, 'c': 'x' }[1], map { 'b': 2 }[1]))?b";
  expect(await failure(compile(sheet(`<xsl:value-of select="${maps}"/>`)))).toMatchObject({
    code: 'SXJS0004',
    line: 3,
  });
});
