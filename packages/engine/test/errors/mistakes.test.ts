// The slips that are made in a stylesheet, or in its parameters.
import { fileResolver } from '@resultdoc/resolver-file';
import { compile } from 'resultdoc';
import { describe, expect, test } from 'vitest';
import { folderWith } from '#support/folders';
import { failure, module, outputs, result, sheet, XSL } from '#support/xslt';

async function warningsOf(stylesheet, options) {
  const warnings = [];
  await outputs(stylesheet, { ...options, onMessage: ({ text }) => warnings.push(text) });
  return warnings;
}

describe('a namespace of the input', () => {
  const each = (path, attributes = '') =>
    module(
      `<xsl:template match="/"><xsl:for-each select="${path}">${result('{position()}', '<p/>')}</xsl:for-each></xsl:template>`,
      `version="3.0" ${attributes}`,
    );
  const inputs = '<d><p xmlns="urn:n"/></d>';
  const MISSED = [
    expect.stringMatching(/^<p> in the input is in the namespace urn:n.*xpath-default-namespace="urn:n"/),
  ];

  test.each([
    ['//p', '', MISSED],
    ['//p', 'xmlns="urn:n"', MISSED],
    ['//p', 'xmlns:n="urn:n"', MISSED],
    ['//p', 'xpath-default-namespace="urn:n"', []],
    ['//(p | n:p)', 'xmlns:n="urn:n"', []],
    ['d/*:p', '', []],
  ])('with the path %s and %s', async (path, attributes, warnings) =>
    expect(await warningsOf(each(path, attributes), { inputs })).toEqual(warnings),
  );

  test('is warned of once, however many records there are', async () => {
    const many = `<d xmlns="urn:n">${'<p/>'.repeat(500)}</d>`;
    expect(await warningsOf(each('//p'), { inputs: many, at: 'p' })).toEqual(MISSED);
  });
});

describe('a parameter', () => {
  const stylesheet = sheet(
    '<r>{$pages, $size + 1, $side}</r>',
    '<xsl:param name="pages" as="xs:integer" required="yes"/><xsl:param name="size" select="1"/><xsl:param name="side" as="node()?"/><xsl:param name="Q{urn:p}unused"/>',
  );

  test.each([
    [{ pages: 'abc' }, /"abc" is not a valid xs:integer\. That is the value of the parameter pages$/],
    [{ pages: 1, size: 'big' }, /"big" .*the parameter size$/],
    [{ pages: 1, side: 'a.xml' }, /'a\.xml'.* parameter side\. To give a document/],
    [{}, /needs the parameter pages\. Give it with `params: { pages: VALUE }`/],
  ])('is named in the error for %j', async (params, reason) =>
    expect((await failure(outputs(stylesheet, { params }))).reason).toMatch(reason),
  );

  test('that is not declared gets a warning, in any spelling of its name', async () => {
    const params = { pages: 1, '{urn:p}unused': 1, Size: 2, unused: 3, colour: 4 };
    expect(await warningsOf(stylesheet, { params })).toEqual([
      expect.stringMatching(/"Size".*Did you mean "size"\?/),
      expect.stringMatching(/"unused".*Did you mean "Q\{urn:p\}unused"\?/),
      expect.stringMatching(/"colour".*It has: pages, size, side/),
    ]);
  });
});

describe('the line of an error in a tag that shares it with others', () => {
  const on = (line, select) =>
    `<xsl:stylesheet version="3.0" ${XSL}><xsl:variable name="a"/><xsl:template match="/"><a/><b/>${'\n'.repeat(line - 1)}<c><xsl:value-of select="${select}"/></c></xsl:template></xsl:stylesheet>`;

  test.each([1, 9])('is %d, when compiling and when running', async (line) => {
    expect(await failure(compile(on(line, 'f(')))).toMatchObject({ code: 'XPST0003', line });
    expect(await failure(outputs(on(line, '/a + 1')))).toMatchObject({ code: 'FORG0001', line });
  });

  test('is that of its own module', async () => {
    const folder = folderWith({ 'main.xsl': module('<xsl:import href="part.xsl"/>'), 'part.xsl': on(2, '/a + 1') });
    expect(await failure(outputs(`${folder}/main.xsl`))).toMatchObject({ module: `${folder}/part.xsl`, line: 2 });
  });
});

test('braces in text get a warning, unless the stylesheet says whether to expand them', async () => {
  const template = '<xsl:template match="/"><p><style>p {color: red}</style>\n<b>{@id}</b></p></xsl:template>';
  expect(await warningsOf(module(template))).toEqual([
    expect.stringMatching(/^\{@id\} at inline\.xsl:3 .*expand-text/),
  ]);
  expect(await warningsOf(module(template, 'version="3.0" expand-text="no"'))).toEqual([]);
});

test('a misspelt namespace of XSLT is named as the cause', async () =>
  expect((await failure(compile('<stylesheet xmlns="http://www.w3.org/1999/XSL/transform"/>'))).reason).toMatch(
    /the namespace of <stylesheet> must be exactly/,
  ));

test('a resolver refuses an option that it lacks, and one of the wrong type', () => {
  expect(() => fileResolver({ directroy: 'site', dryRun: undefined })).toThrow(
    'fileResolver has no option "directroy". Did you mean "directory"?',
  );
  expect(() => fileResolver({ thread: 'false' })).toThrow(
    /"thread" of fileResolver must be a boolean, and is the string/,
  );
});
