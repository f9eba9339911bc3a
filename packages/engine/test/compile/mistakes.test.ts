// The mistakes that the model finds before the compiler starts.
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { expect, onTestFinished, test } from 'vitest';
import { folderWith } from '#support/folders';
import { failure, module, outputs, sheet } from '#support/xslt';

const value = (xpath) => `<xsl:value-of select="${xpath}"/>`;
const TOP = `<xsl:variable name="title"/><xsl:key name="person" match="p" use="@id"/><xsl:template name="footer"/>
  <xsl:function name="f:price" xmlns:f="urn:f"><xsl:param name="a"/><xsl:sequence select="$a"/></xsl:function>`.replace(
  /\n\s*/,
  '',
);
const withF = (body) => `<r xmlns:f="urn:f" xmlns:tei="urn:tei">${body}</r>`;

test.each([
  [value('1 +'), 'XPST0003', 'The XPath does not parse after "1 +": it ends too soon'],
  ['<a b="{1"/>', 'XTSE0350', 'The value template does not parse'],
  ['<a b="}"/>', 'XTSE0370', 'a "}" has no "{" before it'],
  ['<xsl:number count="1 + 1"/>', 'XTSE0340', 'The pattern does not parse'],
  [value('$titel'), 'XPST0008', 'There is no variable $titel. Did you mean $title?'],
  [`<xsl:variable name="local"/>{$locl}`, 'XPST0008', 'Did you mean $local?'],
  [value('substrng(., 1)'), 'XPST0017', 'There is no function substrng. Did you mean substring?'],
  [value('f:prize(1)'), 'XPST0017', 'Did you mean f:price?'],
  [value('f:price()'), 'XPST0017', 'f:price() takes 1 argument, and is given 0'],
  [value('concat(1)'), 'XPST0017', 'concat() takes 2 or more arguments, and is given 1'],
  [value('format-date#3'), 'XPST0017', 'format-date() takes 2 or 5 arguments'],
  [value('tie:p'), 'XPST0081', 'The prefix tie is not declared. Did you mean tei?'],
  ['<xsl:call-template name="foter"/>', 'XTSE0650', 'There is no template foter. Did you mean footer?'],
  ['<xsl:call-template name="q:footer"/>', 'XTSE0280', 'The prefix q is not declared'],
  ['<xsl:foreach select="*"/>', 'XTSE0010', 'There is no instruction xsl:foreach. Did you mean xsl:for-each?'],
])('%s is %s', async (body, code, reason) => {
  const error = await failure(outputs(sheet(withF(body), TOP)));
  expect(error).toMatchObject({ code, reason: expect.stringContaining(reason), line: 3 });
});

test('those of all modules are told together, and the compiler never starts', async () => {
  const stages = [];
  const note = ({ stage }) => stages.push(stage);
  subscribe('resultdoc:compile', note);
  onTestFinished(() => unsubscribe('resultdoc:compile', note));
  const folder = folderWith({
    't.xsl': sheet(`${value('$a')}\n${value("key('persn', 1)")}`, `<xsl:import href="m.xsl"/>${TOP}`),
    'm.xsl': module(`<xsl:template match="p">${value('lenght()')}</xsl:template>`),
  });
  const error = await failure(outputs(`${folder}/t.xsl`));
  expect(
    [error, ...error.others].map(({ code, module, line, excerpt }) => [code, module.split('/').at(-1), line, excerpt]),
  ).toEqual([
    ['XPST0008', 't.xsl', 3, expect.stringContaining('$a')],
    ['XTDE1260', 't.xsl', 4, expect.stringContaining('persn')],
    ['XPST0017', 'm.xsl', 2, expect.stringContaining('lenght')],
  ]);
  expect(stages.join()).not.toContain('compiling');
});

test('an unknown key alone is a warning, as it may never be reached', async () => {
  const said = [];
  const stylesheet = sheet(`<r>{if (*/@none) then key('persn', 1) else 'ok'}</r>`, TOP);
  const results = await outputs(stylesheet, { cacheDirectory: false, onMessage: ({ text }) => said.push(text) });
  expect(Object.values(results)).toEqual(['<r>ok</r>']);
  expect(said).toEqual([expect.stringMatching(/There is no key persn\. Did you mean person\? \(at .*:3\)/)]);
});

test('an accumulator has the variable $value', async () => {
  const top =
    '<xsl:mode use-accumulators="n"/><xsl:accumulator name="n" initial-value="0"><xsl:accumulator-rule match="*" select="$value + 1"/></xsl:accumulator>';
  expect(Object.values(await outputs(sheet("<r>{accumulator-after('n')}</r>", top), { inputs: '<a/>' }))).toEqual([
    '<r>1</r>',
  ]);
});

test.each([
  [`<xsl:value-of select="$none" use-when="false()"/>`],
  [`<xsl:if test="false()" version="1.0" select="no XPath"/>`],
  [`<xsl:later version="4.0"><xsl:fallback/></xsl:later>`],
  [`<xsl:if test="function-available('later')" version="1.0">${value('later()')}</xsl:if>`],
  [`<xsl:try select="()"><xsl:catch xmlns:e="http://www.w3.org/2005/xqt-errors" select="$e:code"/></xsl:try>`],
])('%s is no mistake', async (body) => {
  const said = [];
  expect(Object.values(await outputs(sheet(`<r>${body}</r>`), { onMessage: (each) => said.push(each) }))).toEqual([
    '<r/>',
  ]);
  expect(said.filter(({ text }) => !text.includes('It is ignored'))).toEqual([]);
});
