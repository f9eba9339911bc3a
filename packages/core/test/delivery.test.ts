import { PassThrough } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { onClose, ResultDocError, route, tee, toStream } from '@resultdoc/core';
import { dedupeResolver } from '@resultdoc/resolver-dedupe';
import { mapResolver } from '@resultdoc/resolver-map';
import { deliver, testResolver } from '@resultdoc/testkit';
import { describe, expect, test } from 'vitest';
import { failure } from '#support/xslt';

const docs = (...hrefs) => hrefs.map((href) => ({ href, text: `<d>${href}</d>` }));

/** A resolver that logs each step, and at one of them does what `fault` does. */
function logging(step, fault) {
  const log = [];
  const at = (name, value) => {
    log.push(name);
    return name === step ? fault() : value;
  };
  const destination = {
    write: () => at('write'),
    close: (error) => at('close', log.push(error ? 'with error' : 'clean')),
  };
  return {
    log,
    open: () => at('open'),
    resolve: () => at('resolve', destination),
    close: ({ status }) => at('end', log.push(status)),
  };
}

describe.each([
  [
    'throws',
    () => {
      throw new Error('boom');
    },
  ],
  ['rejects', () => Promise.reject(new Error('boom'))],
])('a resolver that %s', (_, fault) => {
  test.each([
    ['open', 'SXRD0004', 'open failed end'],
    ['resolve', 'SXRD0004', 'open resolve failed end'],
    ['write', 'SXRD0004', 'open resolve write with error close failed end'],
    ['close', 'SXRD0003', 'open resolve write clean close failed end'],
    ['end', 'SXRD0003', 'open resolve write clean close completed end'],
  ])('at %s fails the run with %s, and all that was opened is closed once', async (step, code, log) => {
    const resolver = logging(step, fault);
    const error = await failure(deliver(resolver, docs('a.xml')));
    expect(error).toBeInstanceOf(ResultDocError);
    expect(error).toMatchObject({ code, cause: { message: 'boom' }, report: { ok: false } });
    expect(resolver.log.join(' ')).toBe(log);
  });
});

test.concurrent.each(['open', 'resolve', 'write', 'close', 'end'])(
  'a resolver that hangs at %s does not outlast an abort',
  async (step) => {
    const controller = new AbortController();
    const resolver = logging(step, () => new Promise(() => setTimeout(() => controller.abort(), 10)));
    const error = await failure(deliver(resolver, docs('a.xml'), { signal: controller.signal }));
    expect(error.code).toBe('RDRN0001');
    expect(resolver.log.filter((name) => name === 'end')).toHaveLength(1);
    expect(resolver.log.filter((name) => name === 'close')).toHaveLength(['open', 'resolve'].includes(step) ? 0 : 1);
  },
);

test('a resolver hears of an abort through the signal of its run', async () => {
  const controller = new AbortController();
  const handler = (_, { run }) => ({
    write: () => Promise.all([sleep(1e6, 0, { signal: run.signal }), controller.abort()]),
  });
  const { report } = await failure(deliver(handler, docs('a.xml', 'b.xml'), { signal: controller.signal }));
  expect(report.documents).toMatchObject([{ path: 'a.xml', status: 'failed' }]);
});

test('a failing close hides no earlier error', async () => {
  const fail = (text) => () => Promise.reject(new Error(text));
  const error = await failure(
    deliver({ resolve: () => ({ write: fail('write'), close: fail('close') }), close: fail('end') }, docs('a.xml')),
  );
  expect(error.cause.message).toBe('write');
  expect(error.report.errors.map(({ code }) => code)).toEqual(['SXRD0004', 'SXRD0003']);
});

test('writes overlap up to the limit, and are begun and reported in order', async () => {
  const hrefs = Array.from({ length: 40 }, (_, n) => `${n}.xml`);
  const begun = [];
  const open = { now: 0, most: 0 };
  async function resolve({ path }) {
    begun.push(path);
    open.most = Math.max(open.most, ++open.now);
    return { write: () => sleep(begun.length % 7), close: () => open.now-- };
  }
  const report = await deliver({ resolve, concurrency: 5 }, docs(...hrefs));
  expect(open).toEqual({ now: 0, most: 5 });
  expect(begun).toEqual(hrefs);
  expect(report.documents.map(({ path }) => path)).toEqual(hrefs);
});

test('writes to one URI never overlap', async () => {
  const log = [];
  const resolve = () => ({ write: () => sleep(5, log.push('begin')).then(() => log.push('end')) });
  await deliver({ resolve, handlesRepeats: true }, docs('a', 'a'));
  expect(log).toEqual(['begin', 'end', 'begin', 'end']);
});

test('keepGoing passes a failed document, and the run is partial', async () => {
  let status;
  const resolver = {
    resolve: ({ path }) => ({ write: () => (path === 'b' ? Promise.reject(new Error('no')) : 'unchanged') }),
    close(outcome) {
      status = outcome.status;
    },
  };
  const report = await deliver(resolver, docs('a', 'b', 'c'), { keepGoing: true });
  expect(report).toMatchObject({ ok: false, counts: { unchanged: 2, failed: 1, errors: 1 } });
  expect(status).toBe('partial');
});

test('the report lists 10,000 documents, and counts all', async () => {
  let seen = 0;
  const many = docs(...Array.from({ length: 10_050 }, (_, n) => `${n}`));
  const report = await deliver(() => ({ write() {} }), many, { onDocument: () => seen++ });
  expect([report.documents.length, report.counts.written, seen]).toEqual([10_000, 10_050, 10_050]);
});

test('a handler that returns no destination is told so', async () => {
  expect((await failure(deliver(() => undefined, docs('a')))).message).toMatch(/RDOP0002.*write\(document\)/);
});

test('toStream ends the stream only when asked, and onClose runs after it', async () => {
  const stream = new PassThrough();
  const ended = [];
  await deliver(
    (uri) => onClose(toStream(stream, { end: uri.href.endsWith('b') }), () => ended.push(stream.writableEnded)),
    docs('a'),
  );
  await deliver(() => onClose(toStream(stream, { end: true }), () => ended.push(stream.writableEnded)), docs('b'));
  expect(ended).toEqual([false, true]);
  expect(String(stream.read())).toBe('<d>a</d><d>b</d>');
});

describe('route', () => {
  testResolver(test, () => {
    const map = mapResolver();
    return { resolver: route([{ glob: '*.xml', to: map }], map), read: (path) => map.documents.get(path)?.text };
  });

  test('a glob may have a range of characters', async () => {
    const numbered = mapResolver();
    await deliver(route([{ glob: 'p[0-9].xml', to: numbered }], mapResolver()), docs('p1.xml', 'px.xml', 'a/p2.xml'));
    expect([...numbered.documents.keys()]).toEqual(['p1.xml', 'a/p2.xml']);
  });

  test('chooses by glob, scheme or predicate, each in its own form', async () => {
    const [pages, mail, trees, rest] = [mapResolver(), mapResolver(), mapResolver({ form: 'tree' }), mapResolver()];
    const routes = [
      { glob: 'site/**/*.{html,htm}', to: pages },
      { scheme: 'mailto', to: mail },
      { when: ({ href }) => href === 't', to: trees },
    ];
    await deliver(
      route(routes, rest),
      docs('site/a.htm', 'site/b/c.html', 'a.html', 'mailto:a@example.com?subject=x', 't'),
    );
    expect([pages, mail, rest].map((map) => [...map.documents.keys()])).toEqual([
      ['site/a.htm', 'site/b/c.html'],
      ['mailto:a@example.com?subject=x'],
      ['a.html'],
    ]);
    expect(trees.documents.get('t').element.textContent).toBe('t');
  });

  test('refuses what no route takes, and a repeat that its route does not handle', async () => {
    const resolver = route([
      { glob: 'a', to: dedupeResolver(mapResolver()) },
      { glob: 'b', to: mapResolver() },
    ]);
    const { errors } = await deliver(resolver, docs('a', 'a', 'b', 'b', 'c'), { keepGoing: true });
    expect(errors.map(({ code }) => code)).toEqual(['XTDE1490', 'SXRD0004']);
  });
});

describe('tee', () => {
  testResolver(test, () => {
    const map = mapResolver({ form: 'tree' });
    return { resolver: tee(mapResolver(), map), read: (path) => map.documents.get(path)?.node.toString() };
  });

  test('closes what it has opened when a later resolver refuses, and a shared resolver once', async () => {
    const shared = logging();
    await failure(
      deliver(
        tee(shared, route([], shared), () => Promise.reject(new Error('no'))),
        docs('a'),
      ),
    );
    expect(shared.log.join(' ')).toBe('open resolve resolve with error close with error close failed end');
  });
});
