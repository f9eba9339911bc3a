import { setTimeout as sleep } from 'node:timers/promises';
import { dedupeResolver } from '@resultdoc/resolver-dedupe';
import { mapResolver } from '@resultdoc/resolver-map';
import { compile, split, transform } from 'resultdoc';
import { expect, test } from 'vitest';
import { folderWith, namesIn } from '#support/folders';
import { cli } from '#support/programs';
import { failure, module, outputs, PER_RECORD, records, result, sheet, textsOf } from '#support/xslt';

const JS = 'Q{http://saxonica.com/ns/globalJS}';

test.each([[undefined], ['p']])(
  'results, winners, messages and reports are the same for any thread count (at: %s)',
  async (at) => {
    const body = `<xsl:variable name="t"><t/></xsl:variable><xsl:for-each select="//p"><xsl:message terminate="{. = '7 3'}">{.}</xsl:message>
    ${result('{@id}.xml', '<r>{., generate-id(), generate-id($t/t), generate-id(doc("side.xml")/*)}</r>')}</xsl:for-each>`;
    const folder = folderWith({ 't.xsl': sheet(body), 'side.xml': '<!DOCTYPE s SYSTEM "none.dtd"><s/>' });
    const inputs = Array.from({ length: 60 }, (_, input) =>
      input === 20 ? '<d>' : records(5 + input, (n) => `${input} ${n}`),
    );
    async function outcome(jobs) {
      const [map, messages] = [mapResolver(), []];
      const options = { inputs, at, jobs, keepGoing: true, onMessage: (message) => messages.push(message) };
      const report = await transform({
        stylesheet: `${folder}/t.xsl`,
        resolver: dedupeResolver(map, { policy: 'rename' }),
        ...options,
      });
      return { report: JSON.stringify(report), messages, texts: Object.entries(textsOf(map)) };
    }
    const inline = await outcome(1);
    expect(JSON.parse(inline.report).counts.errors).toBe(2);
    expect(await outcome(3)).toEqual(inline);
  },
);

test('a small job starts no thread', async () => {
  const stylesheet = sheet(`<r>{${JS}eval('process.getBuiltinModule("worker_threads").isMainThread')}</r>`);
  const onCallingThread = async (jobs) => Object.values(await outputs(stylesheet, { inputs: ['<a/>', '<b/>'], jobs }));
  expect(await onCallingThread(undefined)).toEqual(['<r>true</r>', '<r>true</r>']);
  expect(await onCallingThread(2)).toEqual(['<r>false</r>', '<r>false</r>']);
});

test("a large job stays where the program's own functions are", async () => {
  globalThis.answer = () => 42;
  const large = `<a>${' '.repeat(9 << 20)}</a>`;
  expect(Object.values(await outputs(sheet(`<r>{${JS}answer()}</r>`), { inputs: [large, large] }))).toEqual([
    '<r>42</r>',
    '<r>42</r>',
  ]);
});

test('a thread that dies fails its own input, by name, and no other', async () => {
  const stylesheet = sheet(`<r>{if (die) then ${JS}eval('process.exit(3)') else 'fine'}</r>`);
  const inputs = Array.from({ length: 100 }, (_, n) => (n === 41 ? '<die/>' : '<a/>'));
  const report = await transform({ stylesheet, inputs, resolver: mapResolver(), jobs: 2, keepGoing: true });
  expect(report.errors).toMatchObject([{ code: 'RDRN0002', input: 'input-42' }]);
  expect(report.counts.written).toBe(99);
});

test('a deep document gets a deep stack, and endless recursion a clear error', async () => {
  const deep = `${'<a>'.repeat(5000)}x${'</a>'.repeat(5000)}`;
  expect(await outputs(module('<xsl:mode on-no-match="shallow-copy"/>'), { inputs: deep })).toEqual({
    'input-1.xml': deep,
  });
  expect((await failure(outputs(sheet('<a><xsl:call-template name="main"/></a>')))).code).toBe('RDRN0003');
});

test.each([
  ['split', split, {}],
  ['transform', transform, { stylesheet: PER_RECORD, jobs: 2 }],
])('a slow resolver slows the reader of %s', async (_, run, options) => {
  const controller = new AbortController();
  let read = 0;
  async function* endless() {
    yield '<d>';
    while (true) yield `<p id="${read++}">${'x'.repeat(1000)}</p>`;
  }
  const handler = () => ({ write: () => sleep(300).then(() => controller.abort()) });
  await failure(
    run({
      ...options,
      inputs: { stream: endless() },
      at: 'p',
      resolver: handler,
      baseOutputUri: 't:/',
      signal: controller.signal,
    }),
  );
  expect(read).toBeLessThan(100);
});

test('a record stands inside its ancestors, and has a principal result of its own', async () => {
  const stylesheet = sheet('<xsl:copy-of select="/"/>');
  expect(
    await outputs(stylesheet, { inputs: '<d xmlns:k="urn:k" k:v="1"><head/><g><p>1</p> <p>2</p></g></d>', at: 'p' }),
  ).toEqual({
    'input-1-1.xml': '<d xmlns:k="urn:k" k:v="1"><g><p>1</p></g></d>',
    'input-1-2.xml': '<d xmlns:k="urn:k" k:v="1"><g><p>2</p></g></d>',
  });
});

test('a bad record is named with its line, and keepGoing skips it', async () => {
  const inputs = records(3).replace('id="1"', 'id="1" bad=""');
  expect((await failure(outputs(PER_RECORD, { inputs, at: 'p' }))).message).toMatch(/bad 1.*record 2 on line 3/);
  expect(Object.keys(await outputs(PER_RECORD, { inputs, at: 'p', keepGoing: true }))).toEqual(['0.xml', '2.xml']);
});

test('a document that is looked up is read once', async () => {
  const folder = folderWith({
    't.xsl': sheet(`<xsl:text>{doc('side.xml')}{${JS}spoil()}</xsl:text>`),
    'side.xml': '<s>first</s>',
  });
  globalThis.spoil = () => process.getBuiltinModule('fs').writeFileSync(`${folder}/side.xml`, '<s>second</s>') ?? '';
  expect(Object.values(await outputs(`${folder}/t.xsl`, { inputs: records(3), at: 'p', jobs: 1 }))).toEqual([
    'first',
    'first',
    'first',
  ]);
});

test('the key index of a looked-up document is built once, unless the source could change it', async () => {
  const top = (use) => `<xsl:variable name="own" select="//p/@id"/><xsl:key name="k" match="e" use="${use}"/>`;
  const body = `<xsl:text>{key('k', //p/@id, doc('side.xml'))}</xsl:text>`;
  const folder = folderWith({
    'side.xml': '<s><e k="0">a</e><e k="1">b</e><e k="2">c</e></s>',
    'fixed.xsl': sheet(body, top('trace(string(@k))')),
    'moving.xsl': sheet(body, top('@k[. = $own]')),
  });
  let traces = 0;
  const options = { inputs: records(3), at: 'p', jobs: 1, onMessage: () => traces++ };
  for (const name of ['fixed', 'moving'])
    expect(Object.values(await outputs(`${folder}/${name}.xsl`, options))).toEqual(['a', 'b', 'c']);
  expect(traces).toBe(3);
});

test('the order of documents does not depend on what a thread ran before', async () => {
  const folder = folderWith({
    't.xsl': sheet(`<xsl:text>{(/* | doc('side.xml')/*) ! name()}</xsl:text>`),
    'side.xml': '<s/>',
  });
  expect(new Set(Object.values(await outputs(`${folder}/t.xsl`, { inputs: records(3), at: 'p', jobs: 1 }))).size).toBe(
    1,
  );
});

test('a timer can abort a stylesheet that never ends', async () => {
  const stylesheet = await compile(sheet(`{${JS}eval('for (;;);')}`));
  expect((await failure(outputs(stylesheet, { signal: AbortSignal.timeout(500) }))).code).toBe('RDRN0001');
});

test.each(['', '--jobs 1', '--functions f.mjs'])('an input that runs out of memory fails alone: %s', async (flags) => {
  const greedy =
    "let $s := string-join((1 to 100000) ! 'abcdefghij') return count(reverse((1 to 100000) ! upper-case(concat($s, .))))";
  const folder = folderWith({
    't.xsl': sheet(`<r>{if (big) then (${greedy}) else 1}</r>`),
    'f.mjs': 'export const one = () => 1;',
    'in/a.xml': '<big/>',
    'in/b.xml': '<small/>',
  });
  const env = { NODE_OPTIONS: '--max-old-space-size=200' };
  const { status, stderr } = await cli(folder, `transform t.xsl in -o out -k ${flags}`.trim(), { env });
  expect([status, namesIn(folder, 'out')], stderr).toEqual([1, ['b.xml']]);
  expect(stderr).toMatch(/RDRN0002.*out of memory.*a\.xml/);
});
