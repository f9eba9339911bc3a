// The slips that newcomers make, and what the command says to each.
import fs from 'node:fs';
import { transform } from 'resultdoc';
import { describe, expect, test } from 'vitest';
import { filesIn, folderWith, namesIn } from '#support/folders';
import { CLI, cli, has, run } from '#support/programs';
import { DECLARATION, failure, module, records, result, sheet } from '#support/xslt';
import { flagsOf } from '../dist/command-table.js';
import { commonHint } from '../dist/hints/errors.js';
import { flagWarnings } from '../dist/hints/flags.js';
import { bracesWarning } from '../dist/hints/name-template.js';
import { outputWarning } from '../dist/hints/output.js';
import { compileStatusLine } from '../dist/output/compile-status.js';
import { parseFlags } from '../dist/parse-flags.js';

const SHEETS = folderWith({
  'each.xsl': sheet(
    `<xsl:for-each select="d/p">${result('{$before}{@id[not($before)]}.xml', '<r/>')}</xsl:for-each>`,
    `<xsl:param name="before" select="''"/>`,
  ),
  'copy.xsl': module('<xsl:param name="late"/><xsl:mode on-no-match="shallow-copy"/>'),
});
const fresh = (files = {}) => folderWith({ 'in.xml': records(2), ...files });
const resultdoc = (folder, text) =>
  cli(
    folder,
    text.split(' ').map((word) => word.replace(/^\w+\.xsl$/, `${SHEETS}/$&`)),
  );

describe('a slip on the command line', () => {
  test.each([
    ['transform each.xsl in.xml -o o -p befor=x', 0, /no parameter "befor".*Did you mean "before"\?/],
    ['transform each.xsl in.xml -o o --resolver-option thraed:=false', 2, /fileResolver .*"thread"\?/],
    ['transform each.xsl ns.xml -o o', 0, /xpath-default-namespace="urn:n".*\nhint The stylesheet made no result/],
    ['transform in.xml each.xsl', 1, /in\.xml is not a stylesheet.*hint .*transform '.*each\.xsl' in\.xml\n$/s],
    ['transform each.xsl', 1, /hint No input was named/],
    ['transform each.xsl in.xml site', 1, /hint .*write: -o site\n/],
    ['transform copy.xsl in.xml out', 0, /^warning out is read as an input/],
    ['transform each.xsl inn.xml', 1, /hint Did you mean in\.xml\?/],
    ['transform each.xsl in.xml -o o -p before=Two words', 1, /hint If words is part of a parameter's value/],
    ['transform each.xsl in.xml -o o -p before=@id', 1, /hint In an href, only what stands in braces/],
    ['transform each.xsl in.xml -o o -p before=/', 1, /hint An href that begins with a slash/],
    ['transform each.xsl in.xml --serialize indnet=yes', 2, /Did you mean "indent"\?/],
    ['transform each.xsl in.xml --resolver nul', 1, /Did you mean null\?/],
    ['split in.xml --at p --name id.xml -o o', 1, /hint Only what stands in braces/],
    ['split in.xml --at p --name {id}.xml -o o', 1, /If it is an attribute, write \{@id\}/],
    ['split in.xml --at p --where @id=one -o o', 0, /For the text, write 'one'/],
    ['split each.xsl in.xml --at p -o o', 0, /^warning split takes no stylesheet/],
    ['compile copy.xsl -o c.json -p late=1', 0, /"late" is not static/],
    ['in.xml', 2, /A command comes first: resultdoc transform STYLESHEET in\.xml/],
  ])('%s', async (command, status, said) => {
    const folder = fresh({ 'ns.xml': '<d xmlns="urn:n"><p id="1"/></d>', 'out/a.xml': '<a/>' });
    expect(await resultdoc(folder, command)).toMatchObject({ status, stderr: expect.stringMatching(said) });
  });

  test.each([
    ['-s:in.xml', /Saxon's flags are given without a command/],
    ['-output o', /-output needs two dashes: --output/],
    ['--stringparam a b', /Write --param NAME=VALUE/],
    ['--chunk 3', /It belongs to "resultdoc split"/],
  ])('the flag in "transform %s" is explained', (words, said) =>
    expect(() => parseFlags(words.split(' '), flagsOf('transform'))).toThrow(said),
  );

  test.each([
    ['transform', 'result.xml', /folder named result\.xml.*--principal-file result\.xml/],
    ['split', 'all.xml', /folder named all\.xml.*--name/],
    ['transform', 'x.tar.gz', /folder named x\.tar\.gz.*\.zip/],
    ['transform', ':x', /folder named :x.*write: -o x$/],
    ['transform', '~/site', /has not expanded/],
    ['transform', '-', /standard output/],
  ])('%s -o %s gets a warning', (command, output, said) => expect(outputWarning(command, { output })).toMatch(said));

  test.each(['result.xml/', 'v1.2', 'book.zip', 's3://bucket/a.xml/', 'https://example.xml', 'example.org'])(
    '-o %s gets none',
    (output) => expect(outputWarning('transform', { output })).toBeUndefined(),
  );

  test('a name gets a warning only if it seems to lack braces', () => {
    expect(bracesWarning('@id-position().xml')).toBeDefined();
    expect(bracesWarning('@id.xml')).toMatch(/--name '\{@id\}\.xml'$/);
    expect(['all.xml', '{@id}@2x.xml'].map(bracesWarning)).toEqual([undefined, undefined]);
  });

  test('quotes in a text, and a flag with no effect, get warnings', () => {
    expect(flagWarnings({ param: ["a='b'", "?c='d'"], group: 2 })).toEqual([
      expect.stringMatching(/--param a=b$/),
      '--group has no effect without --queue',
    ]);
  });

  test('a usual prefix that is not declared comes with its declaration', () => {
    const error = { code: 'XPST0081', missing: 'xs' };
    expect(commonHint(error)).toBe('Add xmlns:xs="http://www.w3.org/2001/XMLSchema" to xsl:stylesheet');
  });
});

test('a parameter that only a later stylesheet, or another build, declares is no mistake', async () => {
  const builds = { one: { stylesheet: `${SHEETS}/each.xsl`, inputs: 'in.xml' } };
  const folder = fresh({ 'c.json': JSON.stringify({ output: 'b', params: { late: 1 }, builds }) });
  for (const command of ['transform each.xsl in.xml -o o --then copy.xsl -p late=1 -q', 'build --config c.json -q'])
    expect(await resultdoc(folder, command)).toMatchObject({ status: 0, stderr: '' });
});

test('--principal-file names the principal result, and the others go beside it', async () => {
  const folder = fresh({ 'in.xml': '<d/>', 'two.xml': records(2) });
  await resultdoc(folder, 'transform copy.xsl in.xml --principal-file a/100%#1.xml');
  await resultdoc(folder, 'transform each.xsl two.xml -o b --principal-file c/main.xml');
  expect(filesIn(folder, 'a')).toEqual({ '100%#1.xml': `${DECLARATION}<d/>` });
  expect(namesIn(folder, 'b')).toEqual(['c/0.xml', 'c/1.xml']);
});

test('the summary has a line of its own beside the principal result, which stays as it is', async () => {
  const folder = fresh({ 'in.xml': '<d/>' });
  const command = `'${process.execPath}' '${CLI}' transform '${SHEETS}/copy.xsl' in.xml`;
  const { stdout } = await run('sh', ['-c', `${command} 2>&1; ${command} >alone.xml`], { cwd: folder });
  expect(stdout).toMatch(/<d\/>\n1 document written/);
  expect(fs.readFileSync(`${folder}/alone.xml`, 'utf8')).toBe(`${DECLARATION}<d/>`);
});

test('the status of a compilation promises the cache only if it will be used', () => {
  const progress = { stylesheet: 'xsl/big.xsl', stage: 'compiling 9 modules' };
  expect(compileStatusLine({ ...progress, isCached: false }, 3.7)).toBe('big.xsl: compiling 9 modules, 3 s');
  expect(compileStatusLine({ ...progress, isCached: true }, 3.7)).toMatch(/3 s\. This happens once/);
});

test.skipIf(!has('script') || process.platform !== 'linux')('a terminal shows a compilation that lasts', async () => {
  // This holds up the process of the compiler, however fast the machine is.
  const wait =
    'data:text/javascript,if (process.send) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2600)';
  const folder = fresh({ 't.xsl': sheet('<compiled-only-here/>') });
  const command = `'${process.execPath}' '${CLI}' transform t.xsl in.xml`;
  const env = { TERM: 'xterm', NODE_OPTIONS: `--import="${wait}"` };
  const { stdout } = await run('script', ['-qec', command, '/dev/null'], { cwd: folder, env });
  expect(stdout).toMatch(/t\.xsl: compiling 1 module, \d+ s\. This happens once/);
});

test('help has the examples and the everyday flags first, and each flag once', async () => {
  const { stdout } = await cli(SHEETS, 'transform --help');
  expect(stdout).toMatch(/Examples:.*Everyday flags:\n +-o, --output.*Where results go:/s);
  for (const name of Object.keys(flagsOf('transform')))
    expect(stdout.match(new RegExp(`^ +(?:-\\w, )?--${name} `, 'gm')), name).toHaveLength(1);
});

test.each([
  ['-o a.zip --resolver-option level:=9', {}, 'zipResolver has no option "level"'],
  ['--resolver null --resolver-option a=1', {}, 'has no option "a"'],
  ['', { limits: { dept: 5 } }, 'Did you mean "depth"'],
])('an option that would have no effect is refused: %s %j', async (flags, config, words) => {
  const folder = folderWith({ 'in.xml': '<p/>', 'resultdoc.config.json': JSON.stringify(config) });
  expect(await cli(folder, `split in.xml --at p ${flags}`.trim())).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(words),
  });
});

test('a path with a colon in it lies beside its config', async () => {
  const folder = folderWith({ 'in.xml': '<p/>', 'sub/c.json': '{ "output": "site:v1" }' });
  await cli(folder, 'split in.xml --at p --config sub/c.json');
  expect(namesIn(folder, 'sub/site:v1')).toEqual(['1.xml']);
});

test('an error names a flag in the command, and an option in the library', async () => {
  const folder = fresh({
    't.xsl': sheet(`<xsl:for-each select="d/p">${result('{@id}', '{count(../p)}')}</xsl:for-each>`),
  });
  const { reason } = await failure(transform({ stylesheet: `${folder}/t.xsl`, inputs: `${folder}/in.xml`, at: 'p' }));
  expect(reason).toMatch(/leave out `at`.*`isolated/);
  expect(reason).not.toContain('--');
  const { stdout, stderr } = await cli(folder, 'transform t.xsl in.xml --at p -o out --json');
  for (const text of [stdout, stderr]) expect(text).toMatch(/leave out --at.*add --isolated/);
});
