// Yesterday's file must not pass for today's empty result.
import { expect, test } from 'vitest';
import { filesIn, folderWith, writeFiles } from '#support/folders';
import { cli } from '#support/programs';
import { result, sheet } from '#support/xslt';

const ERRORS = sheet(
  `<xsl:value-of select="//bad"/><xsl:for-each select="//page">${result('{.}', 'page', 'method="text"')}</xsl:for-each>`,
  '<xsl:output method="text"/>',
);

test.each([
  ['', '<a/>', { 'in.txt': '' }],
  ['', '<page>p</page>', { 'in.txt': 'old', p: 'page' }],
  ['--principal-file in.txt', '<page>p</page>', { 'in.txt': '', p: 'page' }],
  ['--principal-file in.txt', '<page>in.txt</page>', { 'in.txt': 'page' }],
  ['--principal-file in.txt --dedupe last', '<page>in.txt</page>', { 'in.txt': 'page' }],
  ['--principal-file in.txt --at r --dedupe merge', '<a><r/><r><bad>new</bad></r><r/></a>', { 'in.txt': 'new' }],
  ['--principal-file in.txt --at r --dedupe merge', '<a><r/><r/></a>', { 'in.txt': '' }],
  ['--principal-file other.txt', '<a/>', { 'in.txt': 'old' }],
  ['--principal discard', '<a/>', { 'in.txt': 'old' }],
])('with "%s", %s leaves %j', async (flags, input, files) => {
  const folder = folderWith({ 't.xsl': ERRORS, 'in.xml': input, 'out/in.txt': 'old' });
  const { status, stderr } = await cli(folder, `transform t.xsl in.xml -o out ${flags}`.trim());
  expect([status, filesIn(folder, 'out')], stderr).toEqual([0, files]);
});

test('an input that does not run empties it too, and pruning removes it', async () => {
  const folder = folderWith({ 't.xsl': ERRORS, 'in.xml': '<a/>', 'b.xml': '<bad>b</bad>' });
  const build = (flags) => cli(folder, `transform t.xsl in.xml b.xml -o out ${flags}`);
  await build('--incremental');
  writeFiles(folder, { 'out/in.txt': 'old' });
  expect([(await build('--incremental')).stderr, filesIn(folder, 'out')['in.txt']]).toEqual([
    expect.stringContaining('none ran'),
    '',
  ]);
  await build('--prune');
  expect(filesIn(folder, 'out')).toEqual({ 'b.txt': 'b' });
});
