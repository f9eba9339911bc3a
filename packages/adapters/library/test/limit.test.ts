import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { project } from '#support/building';
import { folderWith, namesIn } from '#support/folders';
import { startCli } from '#support/programs';
import { cut, inPieces, withoutBreaks } from '#support/splitting';
import { failure, outputs, PER_RECORD, records, sheet } from '#support/xslt';

const page = (...ids) => `<d>${ids.map((id) => `<p id="${id}"/>`).join('')}</d>`;
const name = '{@id}';

test('it counts the records that are kept, in all inputs together', async () => {
  const inputs = [page(1, 2, 3), page(4, 5, 6, 7), '<broken'];
  for (const where of ['@id != 2', '@id mod 10 != 2']) {
    const { texts, report } = await cut(inputs, 'p', { name, where, limit: 4 });
    expect(Object.keys(texts)).toEqual(['1', '3', '4', '5']);
    expect([report.ok, report.inputs.map(({ status }) => status)]).toEqual([true, ['done', 'done', 'skipped']]);
  }
  expect(Object.keys(await outputs(PER_RECORD, { inputs, at: 'p', limit: 4 }))).toEqual([
    '1.xml',
    '2.xml',
    '3.xml',
    '4.xml',
  ]);
});

test('a fault right after the last record is not met, and the last chunk is delivered', async () => {
  const { texts } = await cut('<d><p/><p/><p/></x>', 'p', { chunk: 2, limit: 3 });
  expect(withoutBreaks(texts)).toEqual(['<d><p/><p/></d>', '<d><p/></d>']);
});

test('with no records, it counts inputs', async () =>
  expect(Object.keys(await outputs(sheet('<r/>'), { inputs: ['<a/>', '<b/>', '<c'], limit: 2 }))).toHaveLength(2));

test('an envelope is whole, however the input arrives', async () => {
  const input = '<d><h/><k>SECRET</k><g><i/><p>1</p><f/></g><g><j/><p>2</p><m/><p>3</p><f/></g><k><p>4</p></k><z/></d>';
  for (const size of [1, 7, 1000]) {
    const { texts } = await cut(inPieces(input, size), 'p', { envelope: true, limit: 2 });
    expect(withoutBreaks(texts)).toEqual([
      '<d><h/><g><i/><p>1</p><f/></g><z/></d>',
      '<d><h/><g><j/><p>2</p><m/><f/></g><z/></d>',
    ]);
  }
});

test.each([String, gzipSync])('a stream is read no further, and is closed', async (pack) => {
  const state = { chunks: 0, isClosed: false };
  async function* stream() {
    try {
      yield Buffer.from(pack('<d>'));
      for (; state.chunks < 100_000; state.chunks++) yield Buffer.from(pack('<p/>'.repeat(1000)));
    } finally {
      state.isClosed = true;
    }
  }
  expect(Object.keys((await cut({ stream: stream() }, 'p', { limit: 5 })).texts)).toHaveLength(5);
  await expect.poll(() => state.isClosed).toBe(true);
  expect(state.chunks).toBeLessThan(200);
});

test.each([
  ['split', String],
  ['split', gzipSync],
  ['transform t.xsl', String],
])('%s ends although its pipe stays open', async (command, pack) => {
  const folder = folderWith({ 't.xsl': PER_RECORD });
  const { child, done } = startCli(folder, `${command} - --at p --limit 2 -o out`, { input: null });
  child.stdin.write(pack(page(1, 2, 3).slice(0, -4)));
  expect([(await done).status, namesIn(folder, 'out')]).toEqual([0, ['1.xml', '2.xml']]);
});

test('the summary counts only the inputs that were read', async () => {
  const folder = folderWith({ 'in/1.xml': page('a'), 'in/2.xml': page('b'), 'in/3.xml': page('c') });
  const { stderr } = await startCli(folder, 'split in --at p --limit 2 -o out').done;
  expect(stderr).toMatch(/^2 documents written from 2 records in 2 inputs \(.*\); stopped at the limit$/m);
});

test('a build with a limit prunes nothing, and the next whole one is right', async () => {
  const site = project({ 't.xsl': PER_RECORD, 'in/1.xml': page('a', 'b'), 'in/2.xml': page('c') }, { at: 'p' });
  await site.build();
  expect(await site.build({ limit: 1 })).toMatchObject({ pruned: [], warnings: ['A run with a limit prunes nothing'] });
  site.edit({ 'in/1.xml': page('a') });
  expect((await site.build()).pruned).toEqual(['out/b.xml']);
  expect(Object.keys(site.out())).toEqual(['a.xml', 'c.xml']);
});

test.each([0, -1, 1.5, '2x'])('%s is no limit', async (limit) =>
  expect((await failure(cut(records(1), 'p', { limit }))).code).toBe('RDOP0001'),
);
