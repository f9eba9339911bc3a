// The share of the bytes that a run reports must follow the share of its records that are finished.
import fs from 'node:fs';
import { nullResolver } from '@resultdoc/resolver-null';
import { split, transform } from 'resultdoc';
import { expect, test } from 'vitest';
import { folderWith } from '#support/folders';
import { has, run } from '#support/programs';
import { PER_RECORD, records } from '#support/xslt';

const RECORDS = 30_000;

async function largestGap(call, options) {
  const gaps = [];
  const onProgress = ({ counts, bytes, totalBytes }) =>
    gaps.push(Math.abs(bytes / totalBytes - counts.records / RECORDS));
  await call({ at: 'p', resolver: nullResolver(), onProgress, ...options });
  expect(gaps.length).toBeGreaterThan(20);
  return Math.max(...gaps);
}

test.for([
  ['a plain file', 'cat', {}, 0.03],
  ['an envelope', 'cat', { envelope: true }, 0.03],
  ['gzip', 'gzip', {}, 0.2],
  ['bzip2', 'bzip2', {}, 0.05],
])('with %s', async ([, program, options, most], { skip }) => {
  skip(!has(program));
  const folder = folderWith({ 'plain.xml': records(RECORDS) });
  await run('sh', ['-c', `${program} < plain.xml > in.xml`], { cwd: folder });
  const inputs = `${folder}/in.xml`;
  expect(await largestGap(split, { inputs, ...options })).toBeLessThan(most);
  expect(await largestGap(transform, { inputs, stylesheet: PER_RECORD, ...options })).toBeLessThan(most);
});

test('with a tar of documents', async () => {
  const folder = folderWith({});
  fs.mkdirSync(`${folder}/in`);
  for (let n = 0; n < 300; n++) fs.writeFileSync(`${folder}/in/${n}.xml`, records(100));
  await run('tar', ['cf', 'in.tar', 'in'], { cwd: folder });
  expect(await largestGap(split, { inputs: `${folder}/in.tar` })).toBeLessThan(0.05);
});
