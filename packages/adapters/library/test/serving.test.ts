// What a server needs of the library.
import { threadId } from 'node:worker_threads';
import { mapResolver } from '@resultdoc/resolver-map';
import { chainResolver, compile, split, tee, transform } from 'resultdoc';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { folderWith } from '#support/folders';
import { ROOT, run } from '#support/programs';
import { DECLARATION, failure, module, PER_RECORD, records, result, sheet } from '#support/xslt';

const JS = 'Q{http://saxonica.com/ns/globalJS}';
const calling = (xpath) =>
  module(
    `<xsl:output method="text"/><xsl:template match="/"><xsl:value-of select="${xpath.replaceAll('js:', JS)}"/></xsl:template>`,
  );
const never = () => new AbortController().signal;

describe('with no resolver', () => {
  test('the results are on the report', async () => {
    const { principal, results, counts } = await transform({
      stylesheet: sheet(`<main/>${result('a/b.txt', 'b', 'method="text"')}`),
      inputs: '<a/>',
    });
    expect([principal.text, results.get('a/b.txt').text, counts.written]).toEqual([`${DECLARATION}<main/>`, 'b', 2]);
    expect([...(await split({ inputs: records(2), at: 'p' })).results.keys()]).toEqual(['1.xml', '2.xml']);
  });

  test('those of a run that failed are on the report of its error', async () => {
    const { report } = await failure(transform({ stylesheet: PER_RECORD, inputs: [records(1), '<'] }));
    expect([report.principal, [...report.results.keys()]]).toEqual([undefined, ['0.xml']]);
  });
});

describe('inputs', () => {
  test.each([[''], [' \n'], [['']], [{ path: '' }], [{ text: { path: 'book.xml' } }]])(
    '%j is refused',
    async (inputs) => expect((await failure(split({ inputs, at: 'p' }))).code).toBe('RDOP0001'),
  );

  test.each([`${ROOT}examples/book/book.xml`, ''])('the text %j is never a path', async (text) => {
    expect((await failure(transform({ stylesheet: PER_RECORD, inputs: { text } }))).code).toBe('SXXP0003');
    expect((await failure(split({ inputs: { text }, at: 'chapter' }))).code).toBe('SXXP0003');
  });
});

test.each([
  ['a missing stylesheet', (resolver) => ({ stylesheet: 'none.xsl', inputs: '<a/>', resolver })],
  ['a missing input', (resolver) => ({ stylesheet: PER_RECORD, inputs: ['<a/>', 'none.xml'], resolver })],
  [
    'no input that can be read',
    (resolver) => ({ stylesheet: PER_RECORD, inputs: 'none.xml', keepGoing: true, resolver }),
  ],
  [
    'a missing second stylesheet',
    (resolver) => ({ stylesheet: PER_RECORD, inputs: '<a/>', resolver: chainResolver('none.xsl', resolver) }),
  ],
  ['missing functions', (resolver) => ({ stylesheet: PER_RECORD, inputs: '<a/>', functions: 'none.mjs', resolver })],
])('a run with %s opens no resolver', async (_, optionsWith) => {
  const [open, close] = [vi.fn(), vi.fn()];
  const report = await transform(optionsWith(tee({ ...mapResolver(), open, close }))).catch((error) => error.report);
  expect([report.ok, open.mock.calls, close.mock.calls]).toEqual([false, [], []]);
});

test.each([
  [() => transform({ stylesheet: PER_RECORD, inputs: '<a/>', unset: undefined, parms: {} }), /"parms".*"params"/],
  [() => transform({ stylesheet: PER_RECORD, inputs: '<a/>', banana: 1 }), /"banana"$/],
  [() => transform({ stylesheet: PER_RECORD, inputs: '<a/>', limits: { deph: 1 } }), /"deph".*"depth"/],
  [() => split({ inputs: '<p/>', at: 'p', chunks: 2 }), /"chunks".*"chunk"/],
  [() => compile(PER_RECORD, { onmessage() {} }), /"onMessage"/],
])('an unknown option is refused with the nearest name: %#', async (run, words) =>
  expect(await failure(run())).toMatchObject({ code: 'RDOP0001', reason: expect.stringMatching(words) }),
);

test('an upload keeps its encoding, in each of the shapes that the web has for it', async () => {
  const bytes = Uint8Array.from(Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><p id="é"/>', 'latin1'));
  const blob = await new Response(bytes).blob();
  const shapes = [
    blob,
    bytes.buffer,
    blob.stream(),
    { bytes: blob },
    { stream: blob.stream(), uri: 'urn:x:a' },
    { bytes, uri: 'in/a.xml' },
  ];
  for (const inputs of shapes)
    expect([...(await split({ inputs, at: 'p', name: '{@id}' })).results.keys()]).toEqual(['é']);
  const named = await split({ inputs: new File([bytes], '../up.xml'), at: 'p', name: '{stem()}' });
  expect([...named.results.keys()]).toEqual(['up']);
});

describe('a signal', () => {
  let endless;
  beforeAll(async () => {
    endless = await compile(sheet(`{${JS}started()}{sum((1 to 100000) ! sum((1 to 100000) ! (. mod 7)))}`));
  });

  test.each([
    ['alone', (options) => ({ ...options, stylesheet: endless })],
    ['with one job', (options) => ({ ...options, stylesheet: endless, jobs: 1 })],
    [
      'in a second stylesheet',
      ({ functions, ...options }) => ({
        ...options,
        stylesheet: sheet('<a/>'),
        resolver: chainResolver(endless, mapResolver(), { functions }),
      }),
    ],
  ])('stops a transformation that would take hours, %s, while timers fire', async (_, optionsWith) => {
    const controller = new AbortController();
    const functions = { started: () => void setTimeout(() => controller.abort(), 20) };
    const error = await failure(transform(optionsWith({ inputs: '<a/>', signal: controller.signal, functions })));
    expect(error.code).toBe('RDRN0001');
  });

  test('costs other runs nothing, however many there are', async () => {
    const stylesheet = await compile(calling('sum(1 to 20000), /a'));
    const controller = new AbortController();
    const functions = { started: () => controller.abort() };
    const doomed = failure(transform({ stylesheet: endless, inputs: '<a/>', signal: controller.signal, functions }));
    const others = Array.from({ length: 20 }, (_, n) =>
      transform({ stylesheet, inputs: `<a>${n}</a>`, signal: never() }),
    );
    expect((await Promise.all(others)).map(({ principal }) => principal.text)).toEqual(
      others.map((_, n) => `200010000 ${n}`),
    );
    expect((await doomed).code).toBe('RDRN0001');
  });

  test('that is due while the calling thread must do the work still fails the run', async () => {
    const stylesheet = await compile(calling('js:blockFor(30)'));
    const controller = new AbortController();
    vi.stubGlobal('blockFor', (ms) => {
      setTimeout(() => controller.abort(), 1);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
    });
    expect((await failure(transform({ stylesheet, inputs: '<a/>', signal: controller.signal }))).code).toBe('RDRN0001');
    vi.unstubAllGlobals();
  });
});

test('threads stay warm between calls, and do not keep the process alive', async () => {
  const folder = folderWith({
    't.xsl': calling('js:thread()'),
    'functions.mjs': "import { threadId } from 'node:worker_threads'; export const thread = () => threadId;",
    'main.mjs': `import { transform } from '${ROOT}packages/adapters/library/dist/index.js';
      const threads = new Set();
      for (let call = 0; call < 10; call++) {
        const { results } = await transform({ stylesheet: 't.xsl', inputs: ['<a/>', '<b/>'], jobs: 2, functions: 'functions.mjs' });
        for (const { text } of results.values()) threads.add(text);
      }
      process.on('exit', () => console.log([...threads].sort().join(), process.uptime() < 55));`,
  });
  expect(await run(process.execPath, ['main.mjs'], { cwd: folder })).toMatchObject({ status: 0, stdout: '1,2 true\n' });
});

describe('functions', () => {
  const SOURCE = `export const echo = (...args) => JSON.stringify(args);
    export const values = () => ['a', 12345678, 0.5, true, null, [10n ** 20n], new Date(0)];
    export const record = () => ({ k: [7] });
    export function fails() { throw new Error('out of tea'); }
    export async function waits() { throw new Error('unheard'); }`;
  let file;
  let object;
  beforeAll(async () => {
    file = `${folderWith({ 'f.mjs': SOURCE })}/f.mjs`;
    object = { ...(await import(file)) };
  });

  describe.each([
    ['a module, on the calling thread', () => ({ functions: file })],
    ['a module, on another', () => ({ functions: file, signal: never() })],
    ['an object, on the calling thread', () => ({ functions: object })],
    ['an object, from another', () => ({ functions: object, signal: never() })],
  ])('of %s', (_, options) => {
    const text = async (xpath) =>
      (await transform({ stylesheet: calling(xpath), inputs: '<a b="c">d<e>f</e></a>', ...options() })).principal.text;

    test('take plain values', async () =>
      expect(
        await text(
          "js:echo('s', 1, 1.5, true(), (), (1, 2), /a, /a/@b, xs:date('2024-01-02'), map { 'k': ['v', /a/e] })",
        ),
      ).toBe('["s",1,1.5,true,null,[1,2],"df","c","2024-01-02",{"k":["v","f"]}]'));

    test('give items', async () =>
      expect(await text('js:values(), js:values()[2] instance of xs:integer, js:record()?k?1')).toBe(
        'a 12345678 0.5 true 100000000000000000000 1970-01-01T00:00:00Z true 7',
      ));

    test.each([
      ['js:fails()', /^RDRN0005: The function fails threw: out of tea/],
      ['js:waits()', /^RDRN0005: The function waits .*must not be async/],
      ['js:absent()', /^XTDE1425: There is no JavaScript function absent/],
    ])('say what is wrong with %s', async (xpath, message) =>
      expect((await failure(text(xpath))).message).toMatch(message),
    );
  });

  test('keep their state on the calling thread, with any number of jobs, and leave no global behind', async () => {
    const seen = [];
    const functions = { note: (id) => seen.push([id, threadId]) && id };
    const { results } = await transform({
      stylesheet: calling('js:note(//@id)'),
      inputs: records(500),
      at: 'p',
      isolated: true,
      jobs: 2,
      functions,
    });
    expect([seen.length, new Set(seen.map(([, thread]) => thread)).size, results.get('input-1-500.txt').text]).toEqual([
      500,
      1,
      '499',
    ]);
    expect('note' in globalThis).toBe(false);
  });

  test('of runs that overlap are kept apart', async () => {
    const stylesheet = await compile(calling('js:name()'));
    const runs = ['a', 'b', 'c', 'd', 'e', 'f'].map((name, n) =>
      transform({ stylesheet, inputs: '<a/>', functions: { name: () => name }, signal: n % 2 ? never() : undefined }),
    );
    expect((await Promise.all(runs)).map(({ principal }) => principal.text).join('')).toBe('abcdef');
  });

  test('can be caught, and cannot take the name of a global', async () => {
    const stylesheet = sheet(`<xsl:try select="${JS}fails()"><xsl:catch>caught</xsl:catch></xsl:try>`);
    expect((await transform({ stylesheet, inputs: '<a/>', functions: object })).principal.text).toContain('caught');
    expect(
      (
        await failure(
          transform({ stylesheet: calling("js:escape('a')"), inputs: '<a/>', functions: { escape: String } }),
        )
      ).message,
    ).toMatch(/^RDOP0001.*escape/);
  });
});
