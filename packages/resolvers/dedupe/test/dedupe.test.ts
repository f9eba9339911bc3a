import { setTimeout as sleep } from 'node:timers/promises';
import { dedupeResolver, memoryClaims } from '@resultdoc/resolver-dedupe';
import { mapResolver } from '@resultdoc/resolver-map';
import { deliver, testResolver } from '@resultdoc/testkit';
import { describe, expect, test } from 'vitest';
import { failure, textsOf } from '#support/xslt';

const docs = (...pairs) =>
  pairs.map((pair, n) => ({ href: pair.split('=')[0], text: `<d>${pair.split('=')[1]}</d>`, source: `in${n}` }));

async function kept(options, samples) {
  const map = mapResolver();
  const { counts } = await deliver(dedupeResolver(map, options), samples);
  return { counts, texts: Object.entries(textsOf(map)).map(([path, text]) => `${path}=${text.slice(3, -4)}`) };
}

describe.each(['first', 'last', 'identical', 'rename'])('%s', (policy) => {
  testResolver(test, () => {
    const map = mapResolver();
    return { resolver: dedupeResolver(map, { policy }), read: (path) => map.documents.get(path)?.text };
  });
});

test.each([
  ['first', 'a=1'],
  ['last', 'a=3'],
])('%s keeps one', async (policy, winner) => {
  expect(await kept({ policy }, docs('a=1', 'b=2', 'a=3'))).toMatchObject({
    texts: [winner, 'b=2'],
    counts: { written: 2, skipped: 1 },
  });
});

test('rename keeps all, also when a later name is taken', async () => {
  const { texts } = await kept(
    { policy: 'rename' },
    docs('a.xml=1', 'a-2.xml=2', 'a.xml=3', 'a-3.xml=4', 'v1.0/.x=5', 'v1.0/.x=6'),
  );
  expect(texts).toEqual(['a.xml=1', 'a-2.xml=2', 'a-3.xml=3', 'a-3-2.xml=4', 'v1.0/.x=5', 'v1.0/.x-2=6']);
});

test.each(['serialized', 'tree', 'raw'])(
  'identical drops an equal %s document, and names both writers of another',
  async (form) => {
    const error = await failure(
      deliver(dedupeResolver(mapResolver({ form }), { policy: 'identical' }), docs('a=1', 'a=1', 'a=2')),
    );
    expect(error.message).toMatch(/XTDE1490.*in0.*in2.*different/);
    expect(error.report.counts).toMatchObject({ written: 1, skipped: 1, failed: 1 });
  },
);

test('last holds more than fits its memory', async () => {
  const large = 'é'.repeat(500_000);
  const { texts } = await kept(
    { policy: 'last' },
    docs(...Array.from({ length: 30 }, (_, n) => `${n % 10}=${n}${large}`)),
  );
  expect(texts.map((text) => text.replace(large, ''))).toEqual(Array.from({ length: 10 }, (_, n) => `${n}=${n + 20}`));
});

test('a slow store carries the policy across runs, and a resolver without one starts afresh', async () => {
  const memory = memoryClaims();
  const store = {
    claim: (...args) => sleep(2).then(() => memory.claim(...args)),
    release: async (uri) => memory.release(uri),
  };
  await kept({ store }, docs('a=1'));
  expect((await kept({ store }, docs('a=2', 'b=3', 'b=4'))).texts).toEqual(['b=3']);
  expect((await kept({ store, policy: 'rename' }, docs('a=5', 'a=6'))).texts).toEqual(['a-2=5', 'a-3=6']);

  const resolver = dedupeResolver(mapResolver());
  await deliver(resolver, docs('a=1'));
  expect((await deliver(resolver, docs('a=2'))).counts.written).toBe(1);
});

test('a document that was not delivered does not keep its claim', async () => {
  const store = memoryClaims();
  await failure(
    deliver(
      dedupeResolver(() => ({ write: () => Promise.reject(new Error('no')) }), { store }),
      docs('a=1'),
    ),
  );
  expect((await kept({ store }, docs('a=2'))).texts).toEqual(['a=2']);
});
