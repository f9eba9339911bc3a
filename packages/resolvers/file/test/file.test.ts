import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { resolveHref } from '@resultdoc/core';
import { isInside } from '@resultdoc/disk';
import { fileResolver } from '@resultdoc/resolver-file';
import { deliver, testResolver } from '@resultdoc/testkit';
import { describe, expect, test } from 'vitest';
import { filesIn, folderWith, namesIn } from '#support/folders';
import { failure } from '#support/xslt';
import { uriToPath } from '../dist/uri-to-path.js';

const doc = (href, text = '<new/>') => ({ href, text });
const write = (folder, samples, options, more) =>
  deliver(fileResolver({ directory: path.join(folder, 'out'), ...options }), samples, more);

testResolver(test, () => {
  const directory = folderWith();
  return {
    resolver: fileResolver({ directory }),
    read: (name) => new Map(Object.entries(filesIn(directory))).get(name),
    readBytes: (name) => fs.readFileSync(`${directory}/${name}`),
  };
});

describe('stays inside its folder', () => {
  function trapped() {
    const folder = folderWith({ 'out/in/.keep': '', 'other/there.xml': 'old' });
    for (const [name, target] of Object.entries({
      folder: '../other',
      'file.xml': '../other/there.xml',
      'dangling.xml': '../other/new.xml',
      inner: 'in',
    })) {
      fs.symlinkSync(target, path.join(folder, 'out', name));
    }
    return folder;
  }

  test.each([
    '../other/x.xml',
    '%2e%2e/other/x.xml',
    '../out-2/x.xml',
    'folder/x.xml',
    'folder/new/x.xml',
    'file.xml',
    'dangling.xml',
  ])('%s is refused', async (href) => {
    const folder = trapped();
    expect((await failure(write(folder, [doc(href)]))).message).toMatch(/SXRD0004.*outside the output folder/);
    expect(fs.readdirSync(folder).sort()).toEqual(['other', 'out']);
    expect(fs.readdirSync(path.join(folder, 'other'))).toEqual(['there.xml']);
  });

  test('absolute hrefs, inner links and allowed folders are fine', async () => {
    const folder = trapped();
    const absolute = pathToFileURL(path.join(folder, 'out/abs.xml')).href;
    await write(folder, [doc(absolute), doc('inner/a.xml'), doc('file.xml')], {
      allowDirectories: [path.join(folder, 'other')],
    });
    expect(filesIn(folder)).toMatchObject({
      'out/abs.xml': '<new/>',
      'out/in/a.xml': '<new/>',
      'other/there.xml': '<new/>',
    });
  });

  test('two names of one file clash', async () => {
    expect((await failure(write(trapped(), [doc('in/a.xml'), doc('inner/a.xml')]))).code).toBe('XTDE1490');
  });
});

test('names that differ in case are two files, or an error where they are one', async () => {
  const folder = folderWith();
  const resolver = fileResolver({ directory: folder });
  // What a file system that ignores case would show once A.xml is written.
  const alias = ({ path: name }) =>
    name === 'A.xml' && !fs.existsSync(`${folder}/a.xml`) && fs.linkSync(`${folder}/A.xml`, `${folder}/a.xml`);
  expect(
    (await failure(deliver(resolver, [doc('A.xml', '<first/>'), doc('a.xml')], { onDocument: alias }))).message,
  ).toMatch(/XTDE1490.*A\.xml.*a\.xml/);
  expect(filesIn(folder)['A.xml']).toBe('<first/>');

  const report = await deliver(resolver, [doc('B.xml'), doc('b.xml')], { keepGoing: true });
  expect(namesIn(folder).filter((name) => /^b/i.test(name))).toHaveLength(report.ok ? 2 : 1);
});

test('follows its policy for files that exist', async () => {
  const folder = folderWith({ 'out/a.xml': '<old/>' });
  expect((await write(folder, [doc('a.xml'), doc('b.xml')], { ifExists: 'skip' })).counts).toMatchObject({
    skipped: 1,
    written: 1,
  });
  expect((await failure(write(folder, [doc('a.xml')], { ifExists: 'fail' }))).message).toMatch(/a\.xml: it exists/);
  expect((await write(folder, [doc('a.xml'), doc('c/d.xml')], { dryRun: true })).counts.written).toBe(2);
  expect(filesIn(folder, 'out')).toEqual({ 'a.xml': '<old/>', 'b.xml': '<new/>' });
});

test('an identical file keeps its time, and a replaced one its permissions', async () => {
  const folder = folderWith({ 'out/same.xml': '<new/>', 'out/run.sh': '<old/>' });
  fs.utimesSync(`${folder}/out/same.xml`, 1000, 1000);
  fs.chmodSync(`${folder}/out/run.sh`, 0o750);
  expect((await write(folder, [doc('same.xml'), doc('run.sh')])).counts).toMatchObject({ unchanged: 1, written: 1 });
  expect(fs.statSync(`${folder}/out/same.xml`).mtimeMs).toBe(1_000_000);
  expect(fs.statSync(`${folder}/out/run.sh`).mode & 0o777).toBe(0o750);
});

test.each([
  ['d/', /folder/],
  ['d', /folder/],
  ['d/x/y', /not a folder/],
  ['x'.repeat(300), /too long/],
  ['mailto:a', /not a file/],
])('explains why %.20s cannot be written', async (href, why) => {
  const folder = folderWith({ 'out/d/x': '' });
  expect((await failure(write(folder, [doc(href)]))).message).toMatch(why);
  expect(namesIn(folder)).toEqual(['out/d/x']);
});

test('with its threads at work, it writes every file, reports a failure, and leaves nothing else', async () => {
  const folder = folderWith();
  const resolver = fileResolver({ directory: folder });
  let behind = 0;
  const watched = {
    ...resolver,
    async resolve(request) {
      if (behind === 0) await new Promise(setImmediate);
      const destination = resolver.resolve(request);
      return {
        write: (document) => {
          const said = destination.write(document);
          behind += Number(said instanceof Promise);
          return said;
        },
      };
    },
  };
  let count = 0;
  function* samples() {
    for (; behind < 2000 && count < 200_000; count++) yield doc(`${count}.xml`, `<n>${count}</n>`);
    fs.mkdirSync(`${folder}/taken`);
    yield doc('taken');
  }
  const report = await deliver(watched, samples(), { keepGoing: true });
  expect(behind).toBeGreaterThanOrEqual(2000);
  expect(report.errors.map(({ message }) => message)).toEqual([expect.stringMatching(/taken: it is a folder/)]);
  expect(fs.readdirSync(folder)).toHaveLength(count + 1);
  expect(filesIn(folder)[`${count - 1}.xml`]).toBe(`<n>${count - 1}</n>`);
});

test.each([
  'file:///a/b.xml',
  "file:///a/(b)'+~.xml",
  'file:///C:/a',
  'file:///a b/é%25',
  'file:///a?b',
  'file:///a#b',
])('%s names the path that Node gives for it', (href) =>
  expect(uriToPath(new URL(href), path.posix)).toBe(fileURLToPath(href, { windows: false })),
);

describe('on Windows', () => {
  const pathOf = (href, base = 'file:///C:/out/') => uriToPath(resolveHref(href, new URL(base)), path.win32);

  test('drive letters and UNC paths', () => {
    expect(pathOf('a b/é%2520.xml')).toBe('C:\\out\\a b\\é%20.xml');
    expect(pathOf('D:\\else\\a.xml')).toBe('D:\\else\\a.xml');
    expect(pathOf('a.xml', 'file://server/share/out/')).toBe('\\\\server\\share\\out\\a.xml');
  });

  test.each([
    ['c:/OUT/a.xml', true],
    ['..\\a.xml', false],
    ['D:/out/a.xml', false],
    ['file://server/out/a.xml', false],
  ])('%s is inside: %s', (href, inside) => {
    expect(isInside('C:\\out', pathOf(href), path.win32)).toBe(inside);
  });

  test.each(['con.xml', 'a/NUL', 'a.xml.', 'x/a.xml:stream', '..%5Ca.xml', 'a%3F.xml'])('%s is refused', (href) => {
    expect(() => pathOf(href)).toThrow(/SXRD0004/);
  });
});
