import { createDocument, wrapResolver } from '@resultdoc/core';
import { dedupeResolver } from '@resultdoc/resolver-dedupe';
import { testWrapper } from '@resultdoc/testkit';
import { describe, expect, test } from 'vitest';

const stampAll = (given) => ({ ...given, document: createDocument({ text: `${given.document.text}<!--é-->` }) });
const stamp = (given) => (given.properties.method === 'binary' ? given : stampAll(given));

describe.each([
  ['a stamp', (next) => wrapResolver(next, stamp)],
  ['a rename', (next) => wrapResolver(next, (given) => ({ ...given, path: given.path.toLowerCase() }))],
  ['dedupe first', (next) => dedupeResolver(next)],
  ['dedupe last', (next) => dedupeResolver(next, { policy: 'last' })],
])('%s', (_, wrap) => testWrapper(test, wrap));

async function failuresOf(wrap) {
  const [failures, bodies] = [[], []];
  testWrapper((name, body) => bodies.push(() => body().catch(() => failures.push(name))), wrap);
  for (const body of bodies) await body();
  return failures;
}

test('catches a wrapper that keeps one branch for all runs, and declares no forms', async () => {
  function shared(next) {
    let branch;
    return {
      baseUri: next.baseUri,
      async open(run) {
        branch = await run.branch(next);
      },
      resolve: (request) => ({
        write: async (content) => (await branch.deliver([{ ...request, content }])) ?? 'forwarded',
      }),
      close: (outcome) => branch.close(outcome),
    };
  }
  expect(await failuresOf(shared)).toEqual([expect.stringContaining('form'), expect.stringContaining('two runs')]);
});

test('catches a wrapper that hands on stale bytes, and one that forgets to close', async () => {
  const stale = (next) => ({
    ...next,
    resolve: (request) => ({
      write: (document) => next.resolve(request).write({ ...document, text: `${document.text}!` }),
    }),
  });
  expect(await failuresOf(stale)).toContainEqual(expect.stringContaining('bytes'));
  expect(await failuresOf((next) => ({ ...next, close() {} }))).toContainEqual(expect.stringContaining('closes'));
});

test('catches a wrapper that takes every document for text', async () => {
  expect(await failuresOf((next) => wrapResolver(next, stampAll))).toEqual([expect.stringContaining('binary')]);
});
