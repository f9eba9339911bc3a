// The compile cache serves a project that has moved. It must then give what compiling in the new place gives.

import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import path from 'node:path';
import { mapResolver } from '@resultdoc/resolver-map';
import { chainResolver, compile, transform } from 'resultdoc';
import { expect, test } from 'vitest';
import { folderWith } from '#support/folders';
import { inAttribute, module, outputs } from '#support/xslt';

const EXPRESSIONS = [
  'static-base-uri()',
  'static-base-uri#0()',
  "resolve-uri('x')",
  "doc('side.xml'), document('side.xml'), doc-available('only-here.xml')",
  "document('')/base-uri()",
  "unparsed-text('side.xml'), unparsed-text-lines('side.xml'), json-doc('side.json'), unparsed-text-available('only-here.xml')",
  "collection('.?select=side.xml'), uri-collection('.?select=side.xml')",
  "base-uri(parse-xml('<a/>'))",
  "base-uri(json-to-xml('1')), base-uri(analyze-string('a', 'a'))",
  '($tree, $tree//node(), $tree//@*, $element, $element/*, $copy, $copy/*, $text, copy-of($tree), snapshot($tree/*)) ! base-uri()',
  'document($tree/a/@href), document($element/@href), document("side.xml", $tree)',
  "transform(map { 'stylesheet-location': 'inner.xsl', 'source-node': / })?output",
];

const BODY = `
  <xsl:variable name="tree"><a href="side.xml">t<b xml:base="sub/"><c/></b><d xml:base="http://example.org/"/></a></xsl:variable>
  <xsl:variable name="element" as="element()"><a href="side.xml" xml:base="./"><b xml:base="sub/x"/></a></xsl:variable>
  <xsl:variable name="copy" as="node()"><xsl:copy-of select="/"/></xsl:variable>
  <xsl:variable name="text">t</xsl:variable>
  ${EXPRESSIONS.map((xpath) => `<v><xsl:value-of select="${inAttribute(xpath)}"/></v>`).join('\n')}
  <v><xsl:evaluate xpath="'static-base-uri(), string(doc(''side.xml'')), unparsed-text(''side.xml'')'"/></v>
  <v><xsl:source-document href="side.xml"><xsl:value-of select="."/></xsl:source-document></v>`;

function projectIn(place, more = {}) {
  const sides = ['', 'sub/', 'lib/', 'lib/sub/', 'lib/sub/sub/'].flatMap((folder) => [
    [`${folder}side.xml`, `<s>${place} ${folder}</s>`],
    [`${folder}side.json`, `"${place} ${folder}"`],
    [
      `${folder}inner.xsl`,
      module('<xsl:template match="/"><i><xsl:value-of select="static-base-uri()"/></i></xsl:template>'),
    ],
  ]);
  return folderWith({
    't.xsl': module(
      `<xsl:import href="lib/l.xsl"/><xsl:template match="/"><r>${BODY}<xsl:call-template name="l"/></r></xsl:template>`,
    ),
    'lib/l.xsl': module(
      `<xsl:template name="l">${BODY}<xsl:if test="1" xml:base="sub/side.xml">${BODY}</xsl:if></xsl:template>`,
    ),
    'in.xml': '<a/>',
    ...Object.fromEntries(sides),
    ...more,
  });
}

test.each([false, true])('every base URI follows the move, with javaDefaults %s', async (javaDefaults) => {
  const cacheDirectory = folderWith({});
  const [before, after] = [projectIn('before'), projectIn('after', { 'only-here.xml': '<o/>' })];
  const run = async (folder, options) => {
    const stylesheet = await compile(`${folder}/t.xsl`, { javaDefaults, ...options });
    return {
      origin: stylesheet.origin,
      texts: await outputs(stylesheet, { inputs: `${folder}/in.xml`, cacheDirectory }),
    };
  };
  const first = await run(before, { cacheDirectory });
  const [moved, clean] = [await run(after, { cacheDirectory }), await run(after, { cacheDirectory: false })];
  const valuesOf = ({ texts }) => Object.values(texts).join().split('<v>');
  expect(valuesOf(moved)).toEqual(valuesOf(clean));
  expect(valuesOf(moved).join()).not.toMatch(/before/);
  expect([first.origin, moved.origin, clean.origin]).toEqual(['compiled', 'cache', 'compiled']);
  expect((await run(before, { cacheDirectory })).texts).toEqual(first.texts);
});

test.each([
  ['asks for its base URI while it compiles', '<xsl:variable name="b" static="yes" select="static-base-uri()"/>', '$b'],
  [
    'looks a function up',
    '',
    "function-lookup(QName('http://www.w3.org/2005/xpath-functions', 'static-base-uri'), 0)()",
  ],
])('a stylesheet that %s is compiled again', async (_, top, xpath) => {
  const files = {
    't.xsl': module(`${top}<xsl:template match="/"><r><xsl:value-of select="${xpath}"/></r></xsl:template>`),
  };
  const cacheDirectory = folderWith({});
  await compile(`${folderWith(files)}/t.xsl`, { cacheDirectory });
  expect((await compile(`${folderWith(files)}/t.xsl`, { cacheDirectory })).origin).toBe('compiled');
});

test('an error names the module where it is now', async () => {
  const files = {
    't.xsl': module('<xsl:template match="/">\n<xsl:value-of select="1 div count(b)"/></xsl:template>'),
    'in.xml': '<a/>',
  };
  const [cacheDirectory, after] = [folderWith({}), folderWith(files)];
  await compile(`${folderWith(files)}/t.xsl`, { cacheDirectory });
  const failing = outputs(`${after}/t.xsl`, { inputs: `${after}/in.xml`, cacheDirectory });
  await expect(failing).rejects.toMatchObject({ code: 'FOAR0001', module: path.join(after, 't.xsl') });
});

test('of several calls that need a stylesheet at once, one compiles it', async () => {
  const [folder, cacheDirectory] = [projectIn('one'), folderWith({})];
  const all = await Promise.all([1, 2, 3].map(() => compile(`${folder}/t.xsl`, { cacheDirectory })));
  expect(all.map(({ origin }) => origin).sort()).toEqual(['cache', 'cache', 'compiled']);
});

test('the stylesheets of a chain compile side by side', async () => {
  const sheetOf = (name) =>
    module(`<xsl:template match="/"><${name}><xsl:copy-of select="."/></${name}></xsl:template>`);
  const folder = folderWith({ 'a.xsl': sheetOf('a'), 'b.xsl': sheetOf('b') });
  const [cacheDirectory, map, events] = [folderWith({}), mapResolver(), []];
  const listen = ({ stylesheet, stage }) =>
    stage?.startsWith('reading') || events.push([path.basename(stylesheet), stage]);
  const resolver = chainResolver(`${folder}/b.xsl`, map, { cacheDirectory });
  subscribe('resultdoc:compile', listen);
  await transform({ stylesheet: `${folder}/a.xsl`, inputs: '<r/>', resolver, cacheDirectory });
  unsubscribe('resultdoc:compile', listen);
  const begun = (name) => events.findIndex(([stylesheet, stage]) => stylesheet === name && stage);
  expect(begun('b.xsl')).toBeLessThan(events.findLastIndex(([stylesheet]) => stylesheet === 'a.xsl'));
  expect([...map.documents.values()][0].text).toContain('<b><a><r/></a></b>');
});
