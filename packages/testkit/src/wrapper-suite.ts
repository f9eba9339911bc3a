// What holds for any wrapper, whatever it does to results.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  type AnyResolver,
  type Awaitable,
  type ResultDocumentResolver,
  type RunContext,
  toResolver,
  unwritable,
} from '@resultdoc/core';
import { deliver } from './deliver.js';
import { BINARY_SAMPLE, type Sample } from './samples.js';
import type { TestFunction } from './suite.js';

/** Puts the wrapper in front of a resolver. */
export type Wrap = (next: AnyResolver) => Awaitable<AnyResolver>;

export interface WrapperOptions {
  /** A document that the wrapper passes on, for one that drops or refuses others. Its text must be ASCII or Latin-1. */
  sample?: Sample | undefined;
}

const BASE = new URL('test:/wrapped/');

const nextOf = (members: Partial<ResultDocumentResolver> = {}): ResultDocumentResolver => ({
  baseUri: BASE,
  resolve: () => ({ write() {} }),
  ...members,
});

const CASES: Record<string, (wrap: Wrap, sample: Sample) => Promise<void>> = {
  async 'has the base of the resolver that it wraps'(wrap) {
    assert.equal(toResolver(await wrap(nextOf())).baseUri?.href, BASE.href);
  },
  async 'passes a document on, and the report has what was written'(wrap, sample) {
    const uris: string[] = [];
    const { documents } = await deliver(
      await wrap(nextOf({ resolve: ({ uri }) => ({ write: () => uris.push(uri.href) }) })),
      [sample],
    );
    assert.ok(uris.length > 0, 'Nothing was passed on. If the wrapper drops this document, give it a sample');
    assert.deepEqual(
      documents.filter(({ status }) => status === 'written').map(({ uri }) => uri),
      uris,
    );
  },
  async 'takes a binary document'(wrap) {
    const { errors } = await deliver(await wrap(nextOf()), [BINARY_SAMPLE], { keepGoing: true });
    // A wrapper may drop or refuse it, but must not stumble over the text that it lacks.
    assert.deepEqual(
      errors.map(({ message }) => message).filter((message) => /has no text/.test(message)),
      [],
    );
  },
  async 'opens and closes the resolver once, also when the run fails'(wrap, sample) {
    for (const failWith of [undefined, new Error('a fault')]) {
      const events: string[] = [];
      const next = nextOf({ open: () => void events.push('open'), close: ({ status }) => void events.push(status) });
      await deliver(await wrap(next), [sample], { failWith }).catch(() => {});
      assert.deepEqual(events, ['open', failWith ? 'failed' : 'completed']);
    }
  },
  async 'asks for the form that the resolver takes'(wrap, sample) {
    const forms: string[] = [];
    const wrapper = await wrap({
      baseUri: BASE,
      form: 'tree',
      resolve: () => ({ write: ({ node, form }) => node && forms.push(form) }),
    });
    const { form, forms: prepared } = toResolver(wrapper);
    const mayBeAny = typeof form === 'function' && prepared === undefined;
    assert.ok(form === 'tree' || mayBeAny || prepared?.includes('tree'), 'No tree would be made: "forms" lacks it');
    await deliver(wrapper, [sample]);
    assert.deepEqual([...new Set(forms)], ['tree']);
  },
  async 'gives bytes that are its text, in the declared encoding'(wrap, sample) {
    const next = nextOf({
      resolve: ({ properties }) => ({
        write({ text, bytes }) {
          if (/^(?:iso-8859-1|utf-8)$/i.test(properties.encoding))
            assert.equal(Buffer.from(bytes).toString(/^iso/i.test(properties.encoding) ? 'latin1' : 'utf8'), text);
        },
      }),
    });
    await deliver(await wrap(next), [{ ...sample, properties: { ...sample.properties, encoding: 'ISO-8859-1' } }]);
  },
  async 'lets a failure of the resolver fail the run'(wrap, sample) {
    const write = (): Promise<never> => Promise.reject(unwritable('it', 'the disk is on fire'));
    await assert.rejects(deliver(await wrap(nextOf({ resolve: () => ({ write }) })), [sample]), /on fire/);
  },
  async 'keeps two runs apart when they overlap'(wrap, sample) {
    const opened = new Set<RunContext>();
    let gate: Promise<void> | undefined;
    const sources = new Map<RunContext, Set<string | undefined>>();
    const next = nextOf({
      async open(run) {
        opened.add(run);
        // Both runs go on from the same moment, so that each has opened before either writes.
        gate ??= sleep(20);
        await gate;
      },
      resolve: ({ run, source }) => ({
        write: () => source && sources.set(run, new Set(sources.get(run)).add(source)),
      }),
      close: ({ run }) => void opened.delete(run),
    });
    const wrapper = await wrap(next);
    const runs = ['one.xml', 'two.xml'].map((source) => deliver(wrapper, [{ ...sample, source }]));
    const reports = await Promise.all(runs).catch((error) =>
      assert.fail(`The runs got in each other's way: ${error.message}`),
    );
    assert.deepEqual([...sources.values()].map((own) => [...own]).sort(), [['one.xml'], ['two.xml']]);
    assert.ok(
      reports.every(({ ok, documents }) => ok && documents.length > 0),
      "A run's documents are in the other's report",
    );
    assert.equal(opened.size, 0);
  },
};

/** Registers the contract's tests for a wrapper. `wrap` is called for each resolver that it is tried in front of. */
export function testWrapper(test: TestFunction, wrap: Wrap, options: WrapperOptions = {}): void {
  const { sample = { href: 'Page.xml', text: '<doc>café</doc>' } } = options;
  for (const [name, check] of Object.entries(CASES)) test(name, () => check(wrap, sample));
}
