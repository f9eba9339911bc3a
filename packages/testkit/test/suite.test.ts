import { testResolver } from '@resultdoc/testkit';
import { expect, test } from 'vitest';

async function failuresOf(keep) {
  const failures = [];
  const bodies = [];
  testResolver(
    (name, body) => bodies.push(() => body().catch(() => failures.push(name))),
    () => {
      const kept = new Map();
      return {
        resolver: (_, request) => ({ write: (document) => keep(kept, request, document) }),
        read: (path) => kept.get(path)?.toString(),
        readBytes: (path) => kept.get(path),
      };
    },
  );
  for (const body of bodies) await body();
  return failures;
}

test('passes a sound handler', async () => {
  expect(await failuresOf((kept, { path }, { bytes }) => kept.set(path, Buffer.from(bytes)))).toEqual([]);
});

test('catches a resolver that takes every document for text', async () => {
  expect(await failuresOf((kept, { path }, { text }) => kept.set(path, text))).toEqual([
    expect.stringContaining('binary'),
  ]);
});

test('catches a name that is decoded twice', async () => {
  expect(
    await failuresOf((kept, { path }, { bytes }) => kept.set(decodeURIComponent(path), Buffer.from(bytes))),
  ).toEqual([expect.stringContaining('decoded once')]);
});

test('catches bytes that are read in the wrong encoding', async () => {
  expect(
    await failuresOf((kept, { path }, { bytes }) => kept.set(path, Buffer.from(bytes).toString('latin1'))),
  ).toContainEqual(expect.stringContaining('every character'));
});
