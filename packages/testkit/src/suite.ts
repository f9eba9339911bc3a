import assert from 'node:assert/strict';
import type { AnyResolver, Awaitable, RunReport } from '@resultdoc/core';
import { toResolver } from '@resultdoc/core';
import { type DeliverOptions, deliver } from './deliver.js';
import { BINARY_SAMPLE, type Sample } from './samples.js';

/** A fresh resolver for one test, and a way to see what it did. */
export interface Subject {
  resolver: AnyResolver;
  /** The text stored for a decoded path, once the run has ended. Leave out for a resolver that keeps nothing. */
  read?(path: string): Awaitable<string | undefined>;
  /** The same for bytes, which shows whether a binary document is kept whole. */
  readBytes?(path: string): Awaitable<Uint8Array | undefined>;
  /** For a resolver that has no `baseUri`, and needs a certain kind. */
  baseUri?: URL;
  dispose?(): Awaitable<void>;
}

/** `test` of vitest, Jest or node:test, or `it` of Mocha. */
export type TestFunction = (name: string, body: () => Promise<void>) => unknown;

interface Bench {
  resolver: AnyResolver;
  run(samples: Iterable<Sample>, options?: DeliverOptions): Promise<RunReport>;
  /** Asserts what is stored at a path, if the resolver keeps anything. */
  expect(path: string, text: string | undefined): Promise<void>;
  expectBytes(path: string, bytes: Uint8Array): Promise<void>;
  /** Asserts that a path holds this text or nothing, and never a part. */
  expectWholeOrAbsent(path: string, text: string): Promise<void>;
}

type TextSample = Sample & { text: string };

const doc = (href: string, body: string = 'text'): TextSample => ({ href, text: `<doc>${body}</doc>` });
const numbered = (count: number): TextSample[] =>
  Array.from({ length: count }, (_, n) => doc(`d${n % 5}/${n}.xml`, String(n)));

const CASES: Record<string, (bench: Bench) => Promise<void>> = {
  async 'takes a document, and the report accounts for it'({ run, expect }) {
    const { ok, documents } = await run([doc('a.xml')]);
    assert.equal(ok, true);
    assert.deepEqual(
      documents.map(({ path }) => path),
      ['a.xml'],
    );
    await expect('a.xml', '<doc>text</doc>');
  },
  async 'takes a run with no documents'({ run }) {
    assert.deepEqual((await run([])).documents, []);
  },
  async 'keeps folders, spaces and accents in a name, decoded once'({ run, expect }) {
    await run([doc('a b/é/ü.xml', '1'), doc('100%2520.xml', '2'), doc('C%23.xml', '3'), doc('__proto__', '4')]);
    for (const [index, path] of ['a b/é/ü.xml', '100%20.xml', 'C#.xml', '__proto__'].entries())
      await expect(path, `<doc>${index + 1}</doc>`);
  },
  async 'keeps every character of a large document'({ run, expect }) {
    const sample = doc('large.xml', 'é€😀 &amp; '.repeat(50_000));
    await run([sample]);
    await expect('large.xml', sample.text);
  },
  async 'takes a binary document, and keeps every byte'({ run, expectBytes }) {
    await run([BINARY_SAMPLE]);
    await expectBytes(BINARY_SAMPLE.href, BINARY_SAMPLE.bytes);
  },
  async 'takes more documents than may be open at once, and they are reported in order'({ run, expect }) {
    const samples = numbered(100);
    assert.deepEqual(
      (await run(samples)).documents.map(({ path }) => path),
      samples.map(({ href }) => href),
    );
    for (const { href, text } of samples) await expect(href, text);
  },
  async 'loses no repeat in silence'({ resolver, run }) {
    const { documents, errors } = await run([doc('a.xml'), { ...doc('%61.xml'), source: 'other.xml' }], {
      keepGoing: true,
    });
    if (toResolver(resolver).handlesRepeats && errors.length === 0) assert.equal(documents.length, 2);
    else assert.match(errors[0]?.message ?? '', /^XTDE1490.*input\.xml.*other\.xml/);
  },
  async 'closes after a failed run without hiding its error'({ run, expectWholeOrAbsent }) {
    const failure = await run([doc('a.xml')], { failWith: new Error('the first fault') }).then(
      () => undefined,
      (error) => error,
    );
    assert.match(failure?.message ?? '', /the first fault/);
    assert.equal(failure.report.errors[0], failure);
    await expectWholeOrAbsent('a.xml', '<doc>text</doc>');
  },
  async 'stops when the run is aborted, and leaves no part of a document'({ run, expect, expectWholeOrAbsent }) {
    const controller = new AbortController();
    const samples = numbered(30);
    function* aborting(): Generator<Sample> {
      yield* samples;
      controller.abort();
      yield doc('late.xml');
    }
    await assert.rejects(run(aborting(), { signal: controller.signal }), { code: 'RDRN0001' });
    for (const { href, text } of samples) await expectWholeOrAbsent(href, text);
    await expect('late.xml', undefined);
  },
};

/** Registers the contract's tests for a resolver. `create` is called for each of them. */
export function testResolver(test: TestFunction, create: () => Awaitable<Subject>): void {
  for (const [name, check] of Object.entries(CASES)) {
    test(name, async () => {
      const subject = await create();
      const { resolver, baseUri } = subject;
      try {
        await check({
          resolver,
          run: (samples, options) => deliver(resolver, samples, { baseUri, ...options }),
          async expect(path, text) {
            if (subject.read)
              assert.equal(await subject.read(path), text, `The resolver holds the wrong thing at ${path}`);
          },
          async expectBytes(path, bytes) {
            if (!subject.readBytes) return;
            const stored = (await subject.readBytes(path)) ?? [];
            assert.deepEqual([...stored], [...bytes], `The resolver holds the wrong bytes at ${path}`);
          },
          async expectWholeOrAbsent(path, text) {
            assert.equal((await subject.read?.(path)) ?? text, text, `The resolver holds a part of ${path}`);
          },
        });
      } finally {
        await subject.dispose?.();
      }
    });
  }
}
