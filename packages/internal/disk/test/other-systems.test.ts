// The tests run only on Linux, so what other systems do is put in by hand.
import fs from 'node:fs';
import { watch } from '@resultdoc/builds';
import { inPathOrder } from '@resultdoc/disk';
import { fileResolver } from '@resultdoc/resolver-file';
import { zipResolver } from '@resultdoc/resolver-zip';
import { deliver } from '@resultdoc/testkit';
import { expect, onTestFinished, test, vi } from 'vitest';
import { filesIn, folderWith, namesIn, writeFiles } from '#support/folders';
import { until } from '#support/programs';
import { failure, records } from '#support/xslt';

function pretend(value) {
  const real = Object.getOwnPropertyDescriptor(process, 'platform');
  Object.defineProperty(process, 'platform', { value });
  onTestFinished(() => void Object.defineProperty(process, 'platform', real));
}

function refuseRenames(code, times) {
  const spy = vi.spyOn(fs, 'renameSync');
  for (let count = 0; count < times; count++) {
    spy.mockImplementationOnce(() => {
      throw Object.assign(new Error(code), { code });
    });
  }
  onTestFinished(() => spy.mockRestore());
  return spy;
}

const DOCUMENT = [{ href: 'a.xml', text: '<a/>' }];

test.each(['EPERM', 'EBUSY'])('on Windows, a rename that gets %s is tried again', async (code) => {
  const folder = folderWith({ 'old/a.xml': 'old' });
  pretend('win32');
  for (const resolver of [
    fileResolver({ directory: `${folder}/new` }),
    fileResolver({ directory: `${folder}/old` }),
    zipResolver({ file: `${folder}/a.zip` }),
  ]) {
    refuseRenames(code, 3);
    await deliver(resolver, DOCUMENT);
  }
  expect(filesIn(folder)).toEqual({ 'new/a.xml': '<a/>', 'old/a.xml': '<a/>', 'a.zip': expect.any(String) });
});

test.each([
  ['win32', 11],
  ['linux', 1],
])(
  'on %s, a rename that never succeeds is an error after %i tries, and the old file stays',
  async (platform, tries) => {
    const folder = folderWith({ 'a.xml': 'old' });
    pretend(platform);
    const spy = refuseRenames('EPERM', 100);
    expect((await failure(deliver(fileResolver({ directory: folder }), DOCUMENT))).message).toContain('a.xml');
    expect([spy.mock.calls.length, filesIn(folder)]).toEqual([tries, { 'a.xml': 'old' }]);
  },
);

test('paths have the same order with backslashes', () => {
  const order = ['a-b/c.xml', 'a/z.xml', 'a1.xml', 'aB.xml'];
  const backslashed = (paths) => paths.map((file) => file.replaceAll('/', '\\'));
  expect(inPathOrder(order.toReversed(), '/')).toEqual(order);
  expect(inPathOrder(backslashed(order.toReversed()), '\\')).toEqual(backslashed(order));
});

test('on macOS, a folder of inputs takes one watch, which sees an edit and a new file', async () => {
  const folder = folderWith(Object.fromEntries(Array.from({ length: 50 }, (_, n) => [`in/${n}.xml`, records(1)])));
  pretend('darwin');
  const stop = new AbortController();
  const job = { inputs: `${folder}/in`, at: 'p', name: '{stem()}-{@id}.xml', stateDirectory: `${folder}/state` };
  let builds = 0;
  const watching = watch(
    (build) => build({ ...job, resolver: fileResolver({ directory: `${folder}/out` }) }).then(() => builds++),
    { signal: stop.signal, onError: expect.unreachable },
  );
  await until(() => builds > 0);
  writeFiles(folder, { 'in/7.xml': records(2) });
  await until(() => namesIn(folder, 'out').includes('7-1.xml'));
  writeFiles(folder, { 'in/new.xml': records(1) });
  await until(() => namesIn(folder, 'out').includes('new-0.xml'));
  expect(process.getActiveResourcesInfo().filter((kind) => kind === 'FSEventWrap').length).toBeLessThan(10);
  stop.abort();
  await watching;
});
