import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { filesIn, folderWith, namesIn } from '#support/folders';
import { cli } from '#support/programs';
import { PER_RECORD, result, sheet } from '#support/xslt';

const NAMES = ['data (old)/a.xml', 'x[ab]/a.xml', 'xa/a.xml', 'r1.xml', 'year=2024/a1.xml'];
const folderWithInputs = () =>
  folderWith({ 't.xsl': PER_RECORD, ...Object.fromEntries(NAMES.map((name, id) => [name, `<p id="${id}"/>`])) });
const inputsOf = ({ stdout }) => JSON.parse(stdout).inputs.map(({ source }) => source);

test.each([
  ['data (old)/*.xml', ['data (old)/a.xml']],
  ['*(old)/*.xml', undefined],
  ['* (old)/*.xml', ['data (old)/a.xml']],
  ['x[ab]/*.xml', ['x[ab]/a.xml']],
  ['x[a-b]/*.xml', ['xa/a.xml']],
  ['r[1].xml', undefined],
  ['r[0-9].xml', ['r1.xml']],
  ['year=2024/a?.xml', ['year=2024/a1.xml']],
])('%s stands for %j', async (word, names) => {
  const outcome = await cli(folderWithInputs(), ['transform', 't.xsl', word, '-o', 'out', '--json']);
  if (names) expect(inputsOf(outcome)).toEqual(names);
  else expect(outcome).toMatchObject({ status: 1, stderr: expect.stringContaining(word) });
});

test.each([
  ['**/*.xml', 'out'],
  ['site', 'link/out'],
  ['link', 'site/out --gzip'],
])('a second run on %s leaves out the results in %s', async (input, output) => {
  const folder = folderWith({ 't.xsl': PER_RECORD, 'site/a.xml': '<p id="1"/>' });
  if (input !== '**/*.xml') fs.symlinkSync('site', `${folder}/link`);
  for (const _ of [1, 2])
    expect(inputsOf(await cli(folder, `transform t.xsl ${input} -o ${output} --json`))).toHaveLength(1);
});

describe('a dry run ends as the real one does', () => {
  test.each([
    ['out', ['a', 'a/b']],
    ['out', ['a/b', 'a']],
    ['out', [`new/${'n'.repeat(300)}`]],
    ['t.xsl/out', ['a']],
    ['out.zip', ['a', 'a/b']],
    ['out.zip', ['../a']],
    ['t.xsl/out.zip', ['a']],
  ])('in %s: %#', async (output, hrefs) => {
    const folder = folderWith({ 'in.xml': '<a/>', 't.xsl': sheet(hrefs.map((href) => result(href, '<a/>')).join('')) });
    const ending = async (...flags) => {
      const { status, stderr } = await cli(folder, ['transform', 't.xsl', 'in.xml', '-o', output, ...flags]);
      return [status, /[A-Z]{4}\d{4}/.exec(stderr)?.[0]];
    };
    const dry = await ending('--dry-run');
    expect(namesIn(folder)).toEqual(['in.xml', 't.xsl']);
    expect([dry[0], dry]).toEqual([1, await ending()]);
  });
});

test('--jobs 1 keeps even a heavy stylesheet of --then on the calling thread', async () => {
  const folder = folderWith({
    'a.xml': '<p id="1"/>',
    'then.xsl': sheet(`<ok>${'text '.repeat(250_000)}</ok>`),
    'count.mjs': `import fs from 'node:fs';
      process.on('worker', () => fs.appendFileSync('threads', '+'));`,
  });
  const env = { NODE_OPTIONS: '--import ./count.mjs' };
  await cli(folder, 'compile then.xsl -o then.json');
  expect((await cli(folder, 'split a.xml --at p -o out --then then.json --jobs 1', { env })).status).toBe(0);
  expect(filesIn(folder).threads).toBeUndefined();
  await cli(folder, 'split a.xml --at p -o out --then then.json', { env });
  expect(filesIn(folder).threads).toBe('+');
});
