// Packages, through all that a stylesheet passes: the cache, builds, compiled files, records and fn:transform.
import fs from 'node:fs';
import { compile, transform } from 'resultdoc';
import { expect, test } from 'vitest';
import { project } from '#support/building';
import { filesIn, folderWith, writeFiles } from '#support/folders';
import { giving, overriding, using, xslPackage } from '#support/packages';
import { cli } from '#support/programs';
import { result } from '#support/xslt';

const top = (body, uses = using('lib')) =>
  xslPackage('top', `${uses}<xsl:output method="text"/><xsl:template match="/">${body}</xsl:template>`);
const library = (word, attributes = '') =>
  xslPackage('lib', `<xsl:param name="s" static="yes" select="''"/>${giving('f', `'${word}' || $s`)}`, attributes);
const FILES = { 't.xsl': top('{p:f()}'), 'libs/lib.xsl': library('one'), 'in.xml': '<a/>' };
const configuration = (content) =>
  `<configuration xmlns="http://saxon.sf.net/ns/configuration" edition="HE">${content}</configuration>`;

const printed = async (folder, command) => {
  const { stdout, stderr } = await cli(folder, command);
  return stdout.trim() || stderr;
};

test.each([
  ['transform t.xsl in.xml --package libs/lib.xsl', {}, 'one'],
  [
    'transform t.xsl in.xml',
    { 'resultdoc.config.json': '{ "packages": [{ "file": "libs/lib.xsl", "params": { "s": "!" } }] }' },
    'one!',
  ],
  ['-xsl:t.xsl -s:in.xml -lib:two.xsl;libs/lib.xsl', { 'two.xsl': library('two', 'package-version="2"') }, 'two'],
  [
    '-config:libs/saxon.xml -xsl:main -s:in.xml',
    {
      'libs/two.xsl': library('two', 'package-version="2"'),
      'libs/saxon.xml': configuration(`<xsltPackages><package name="urn:lib" version="2" sourceLocation="two.xsl"/>
        <package name="urn:lib" sourceLocation="lib.xsl" priority="1"><withParam name="s" select="1 + 1"/></package>
        <package name="urn:unused" sourceLocation="absent.xsl"/><package name="urn:top" shortName="main" sourceLocation="../t.xsl"/></xsltPackages>`),
    },
    'one2',
  ],
  ['transform t.xsl in.xml --package absent.xsl', {}, /Cannot read absent\.xsl/],
  ['transform t.xsl in.xml --package in.xml', {}, /in\.xml is not an xsl:package with a name/],
  ['transform t.xsl in.xml --package lib.json', { 'lib.json': '{"N":"package"}' }, /lib\.json is compiled/],
  ['transform t.xsl in.xml', {}, /Name its file with --package \(at t\.xsl:2\)/],
])('%s', async (command, files, expected) => {
  expect(await printed(folderWith({ ...FILES, ...files }), command)).toMatch(
    typeof expected === 'string' ? new RegExp(`^${expected}$`) : expected,
  );
});

test('the cache follows a package, and the choice of one', async () => {
  const folder = folderWith({ ...FILES, 'two.xsl': library('two', 'package-version="0.5"') });
  const packages = [`${folder}/libs/lib.xsl`, `${folder}/two.xsl`];
  async function run() {
    const stylesheet = await compile(`${folder}/t.xsl`, { packages });
    return [(await transform({ stylesheet, inputs: '<a/>' })).principal.text, stylesheet.origin];
  }
  await run();
  expect(await run()).toEqual(['one', 'cache']);
  writeFiles(folder, { 'libs/lib.xsl': library('edited') });
  expect((await run())[0]).toBe('edited');
  writeFiles(folder, { 'two.xsl': library('two', 'package-version="3"') });
  expect((await run())[0]).toBe('two');
});

test('a program can supply a package', async () => {
  const read = (uri) => (uri.href === 'mem:/lib.xsl' ? library('supplied') : undefined);
  const { principal } = await transform({
    stylesheet: FILES['t.xsl'],
    inputs: '<a/>',
    packages: ['mem:/lib.xsl'],
    read,
  });
  expect(principal.text).toBe('supplied');
});

test('a build runs again when a package changes', async () => {
  const site = project({ ...FILES, 'in/1.xml': '<a/>' });
  const options = { packages: [`${site.folder}/libs/lib.xsl`] };
  await site.build(options);
  expect((await site.build(options)).why).toEqual([]);
  site.edit({ 'libs/lib.xsl': library('edited') });
  expect([(await site.build(options)).why, site.out()]).toEqual([
    ['in/1.xml: libs/lib.xsl has changed'],
    { '1.txt': 'edited' },
  ]);
});

const WRITING = {
  'base.xsl': xslPackage(
    'base',
    `<xsl:output omit-xml-declaration="yes" use-character-maps="c"/><xsl:character-map name="c"><xsl:output-character character="!" string="?"/></xsl:character-map>
    <xsl:param name="mark"/>${giving('word', "'base'")}<xsl:template name="write" visibility="public"><xsl:variable name="n"><xsl:number/></xsl:variable>${result('{p:word()}-{@id}.xml', '<r n="{$n}">{$mark}</r>')}</xsl:template>`,
  ),
  'lib.xsl': xslPackage(
    'lib',
    `${overriding('base', giving('word', "'lib'", 'private'))}<xsl:template name="p:write" visibility="public"><xsl:call-template name="write"/></xsl:template>`,
  ),
  't.xsl': top(
    '<xsl:for-each select="d/e"><xsl:call-template name="write"/><xsl:call-template name="p:write"/></xsl:for-each>',
    using('lib') + using('base'),
  ),
  'in.xml': '<d><e id="a"/><e id="b"/></d>',
};
const WRITTEN = {
  'base-a.xml': '<r n="1">?</r>',
  'base-b.xml': '<r n="2">?</r>',
  'lib-a.xml': '<r n="1">?</r>',
  'lib-b.xml': '<r n="2">?</r>',
};

test.each(['', ' --at /d/e'])('a compiled file carries its packages, one of them twice%s', async (flags) => {
  const folder = folderWith(WRITING);
  expect(
    await cli(folder, 'compile t.xsl --package lib.xsl --package base.xsl -o far/t.json --relocatable'),
  ).toMatchObject({ status: 0 });
  for (const name of ['t.xsl', 'lib.xsl', 'base.xsl']) fs.rmSync(`${folder}/${name}`);
  const { stderr } = await cli(folder, `transform far/t.json in.xml -o out mark=!${flags}`);
  expect([filesIn(folder, 'out'), stderr]).toEqual([WRITTEN, expect.not.stringContaining('warning')]);
});

test('fn:transform finds a package by its name, and links what that uses', async () => {
  const start = `${using('lib')}<xsl:template name="start" visibility="public">{p:f()}</xsl:template>`;
  const call = "transform(map { 'package-name': 'urn:start', 'initial-template': QName('', 'start') })?output";
  const folder = folderWith({
    ...FILES,
    'start.xsl': xslPackage('start', start),
    't.xsl': top(`<xsl:value-of select="${call}"/>`, ''),
  });
  expect(await printed(folder, 'transform t.xsl in.xml --package start.xsl --package libs/lib.xsl')).toBe('one');
});
