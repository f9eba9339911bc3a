import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { PassThrough } from 'node:stream';
import { zipResolver } from '@resultdoc/resolver-zip';
import { deliver, testResolver } from '@resultdoc/testkit';
import { describe, expect, test } from 'vitest';
import { filesIn, folderWith } from '#support/folders';
import { has } from '#support/programs';
import { failure } from '#support/xslt';
import { directoryRecord, endRecords, packEntry } from '../dist/format.js';

const doc = (href, text = `<d>${'text '.repeat(50)}</d>`) => ({ href, text });
const BOOK = [doc('a.xml'), doc('b/c.xml'), doc('mimetype', 'application/epub+zip'), doc('d.xml')];
const unzip = (...args) => execFileSync('unzip', args, { encoding: 'utf8', maxBuffer: 1 << 26 });

async function streamed(samples, options = {}, more = {}) {
  const stream = new PassThrough();
  const [bytes] = await Promise.all([stream.toArray(), deliver(zipResolver({ stream, ...options }), samples, more)]);
  return Buffer.concat(bytes);
}

describe.skipIf(!has('unzip'))('as unzip reads it', () => {
  testResolver(test, () => {
    const folder = folderWith();
    let files;
    function read(path) {
      if (!files)
        spawnSync('unzip', ['-q', 'a.zip', '-d', 'out'], { cwd: folder, env: { ...process.env, LC_ALL: 'C.UTF-8' } });
      files ??= new Map(Object.entries(filesIn(folder, 'out')));
      return files.get(path);
    }
    return { resolver: zipResolver({ file: `${folder}/a.zip` }), read };
  });

  test('a late mimetype is first and stored, and a file and a stream get the same bytes', async () => {
    const file = `${folderWith()}/new/book.epub`;
    await deliver(zipResolver({ file }), BOOK);
    expect(fs.readFileSync(file).toString('latin1', 30, 58)).toBe('mimetypeapplication/epub+zip');
    expect(unzip('-Z1', file)).toBe('mimetype\na.xml\nb/c.xml\nd.xml\n');
    expect(unzip('-t', file)).toContain('No errors');
    expect(await streamed(BOOK)).toEqual(fs.readFileSync(file));
  });

  test('more than 65,535 entries make a Zip64 archive', async () => {
    const file = `${folderWith()}/many.zip`;
    await deliver(
      zipResolver({ file }),
      Array.from({ length: 66_000 }, (_, n) => doc(`${n}`, '<a/>')),
    );
    expect(unzip('-Z1', file).trim().split('\n')).toHaveLength(66_000);
    expect(unzip('-p', file, '65999')).toBe('<a/>');
  });

  test('an entry past 4 GiB is found', () => {
    const file = `${folderWith()}/sparse.zip`;
    const offset = 2 ** 32 + 10;
    const { entry, data } = packEntry('far.xml', Buffer.from('<far/>'), true);
    const directory = directoryRecord({ ...entry, offset });
    const fd = fs.openSync(file, 'w');
    fs.writeSync(
      fd,
      Buffer.concat([data, directory, endRecords(1, offset + data.length, directory.length)]),
      0,
      undefined,
      offset,
    );
    fs.closeSync(fd);
    expect(unzip('-p', file, 'far.xml')).toBe('<far/>');
  });
});

test.each(['../up.xml', '..%5Cup.xml', 'C%3A/x.xml', 'file:///x.xml', 'folder/'])(
  'the name %s is refused, and the old archive stays',
  async (href) => {
    const folder = folderWith({ 'a.zip': 'old' });
    expect((await failure(deliver(zipResolver({ file: `${folder}/a.zip` }), [doc('a.xml'), doc(href)]))).code).toBe(
      'SXRD0004',
    );
    expect(filesIn(folder)).toEqual({ 'a.zip': 'old' });
  },
);

test('a stream is destroyed, not ended, when the run fails', async () => {
  const stream = new PassThrough().resume();
  const { report } = await failure(
    deliver(zipResolver({ stream, holdBytes: 0 }), [doc('a')], { failWith: new Error('no') }),
  );
  expect(report.errors[1].message).toMatch(/entries \(1\) are discarded/);
  expect([stream.destroyed, stream.writableEnded]).toEqual([true, false]);
});

test('a mimetype that comes too late for a stream is an error', async () => {
  const stream = new PassThrough().resume();
  expect((await failure(deliver(zipResolver({ stream, holdBytes: 10 }), BOOK))).message).toMatch(/mimetype.*holdBytes/);
});

test.each([
  ['a', 'a/b/c.xml'],
  ['a/b/c.xml', 'a/b'],
])('%s and %s cannot be in one archive', async (...names) => {
  const folder = folderWith();
  const resolver = zipResolver({ file: `${folder}/a.zip` });
  const { message } = await failure(
    deliver(
      resolver,
      names.map((name) => doc(name)),
    ),
  );
  for (const name of names) expect(message).toContain(name);
  expect(filesIn(folder)).toEqual({});
});

test('an archive that is replaced keeps its permissions', async () => {
  const file = `${folderWith({ 'a.zip': 'old' })}/a.zip`;
  fs.chmodSync(file, 0o600);
  await deliver(zipResolver({ file }), BOOK);
  expect(fs.statSync(file).mode & 0o777).toBe(0o600);
});
