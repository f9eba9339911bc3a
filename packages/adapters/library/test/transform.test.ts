import fs from 'node:fs';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { dedupeResolver } from '@resultdoc/resolver-dedupe';
import { fileResolver } from '@resultdoc/resolver-file';
import { mapResolver } from '@resultdoc/resolver-map';
import { testResolver } from '@resultdoc/testkit';
import { DOMParser } from '@xmldom/xmldom';
import { chainResolver, compile, documentParam, tee, transform, xpathParam } from 'resultdoc';
import { describe, expect, test } from 'vitest';
import { filesIn, folderWith } from '#support/folders';
import { failure, module, outputs, PER_RECORD, result, sheet, textsOf } from '#support/xslt';

const p = (id, text = '') => `<p id="${id}">${text}</p>`;
const idsOf = async (inputs) =>
  Object.keys(await outputs(PER_RECORD, { inputs }))
    .join(' ')
    .replaceAll('.xml', '');

describe('inputs', () => {
  test('of every kind, in order', async () => {
    const folder = folderWith({
      'd/b.xml': p('b'),
      'd/a/c.XML': p('c'),
      'd/.x.xml': p('x'),
      'd/y.txt': '',
      'g1.data': p('g'),
      'z.xml.gz': gzipSync(p('z')),
      '[1].xml': p('l'),
    });
    const node = new DOMParser().parseFromString(p('dom'), 'text/xml');
    const inputs = [
      `${folder}/d`,
      `${folder}/d/b.xml`,
      `${folder}/g*.data`,
      `${folder}/z.xml.gz`,
      `${folder}/[1].xml`,
      p('text'),
      Buffer.from(p('bytes')),
      node,
      Readable.from(['<p id=', '"stream"/>']),
    ];
    expect(await idsOf(inputs)).toBe('c b g z l text bytes dom stream');
  });

  test('an async iterable is a series, and a stream of bytes is one input', async () => {
    expect(
      await idsOf(
        (async function* () {
          yield* [p(1), { text: p(2), name: 'two.xml' }];
        })(),
      ),
    ).toBe('1 2');
    expect(await idsOf(fs.createReadStream(`${folderWith({ 'a.xml': p(3) })}/a.xml`, { highWaterMark: 3 }))).toBe('3');
    expect(await idsOf([])).toBe('');
  });

  test.each(['none.xml', '*.none', 'empty'])('%s fails before anything is delivered', async (name) => {
    const error = await failure(idsOf([p(1), `${folderWith({ 'empty/a.txt': '' })}/${name}`]));
    expect(error).toMatchObject({
      code: 'RDIN0001',
      message: expect.stringContaining(name),
      report: { counts: { written: 0 } },
    });
  });

  test('a folder leaves out the output folder inside it', async () => {
    const folder = folderWith({ 'a.xml': p(1) });
    const run = () =>
      transform({ stylesheet: PER_RECORD, inputs: folder, resolver: fileResolver({ directory: `${folder}/out` }) });
    await run();
    expect((await run()).counts).toMatchObject({ inputs: 1, unchanged: 1 });
  });
});

describe('starting a stylesheet', () => {
  const stylesheet = module(
    `<xsl:output method="text"/><xsl:param name="v" select="()"/><xsl:param name="n" as="xs:integer" select="0"/>
    <xsl:template name="xsl:initial-template">{serialize($v, map { 'method': 'adaptive', 'item-separator': ' ', 'omit-xml-declaration': true() })} {$n + 1}</xsl:template>
    <xsl:template name="k:named"><xsl:param name="a"/>{$a}<xsl:call-template name="inner"/></xsl:template>
    <xsl:template name="inner"><xsl:param name="t" tunnel="yes"/>{$t}</xsl:template>
    <xsl:template match="/" mode="m">{count(//text())}</xsl:template>
    <xsl:template match=".[. instance of map(*)]">{?a?2}</xsl:template>`,
    'version="3.0" expand-text="yes" xmlns:k="urn:k"',
  );
  const text = async (options) => Object.values(await outputs(stylesheet, { inputs: undefined, ...options })).join();

  test.each([
    [[1, 'a', true, null], '1 "a" true()'],
    [{ a: ['b'] }, 'map{"a":["b"]}'],
    [xpathParam('1 to 2'), '1 2'],
    [new DOMParser().parseFromString('<dom/>', 'text/xml'), '<dom/>'],
  ])('the parameter %#', async (v, expected) => expect(await text({ params: { v, n: '4' } })).toBe(`${expected} 5`));

  test('a document parameter is read like an input', async () => {
    const file = `${folderWith({ 'd.xml': '<!DOCTYPE d [<!ENTITY e "x">]><d>&e;</d>' })}/d.xml`;
    expect(await text({ params: { v: documentParam(file) } })).toBe('<d>x</d> 1');
  });

  test('template, mode, JSON and stripping', async () => {
    expect(await text({ initialTemplate: 'k:named', templateParams: { a: 'A' }, tunnelParams: { t: 'T' } })).toBe('AT');
    const inputs = '<a> <b xml:space="preserve"> </b> x</a>';
    expect([
      await text({ inputs, initialMode: 'm' }),
      await text({ inputs, initialMode: 'm', stripSpace: true }),
    ]).toEqual(['3', '2']);
    expect(await outputs(stylesheet, { inputs: { name: 'in.json', text: '{"a": [1, 2]}' } })).toEqual({
      'in.txt': '2',
    });
    expect((await failure(text({ inputs: { name: 'in.json', text: '{\n"a" 1}' } }))).message).toMatch(
      /FOJS0001.*in\.json:2/,
    );
    expect((await failure(text({ initialTemplate: 'none' }))).code).toBe('XTDE0040');
  });
});

describe('forms', () => {
  const stylesheet = sheet(
    `${result('tree', '<k:a xmlns:k="urn:k" k:b="1">x<xsl:comment>c</xsl:comment></k:a>')}${result('mixed', 'x<a/><b/>')}${result('none', '')}
    <xsl:if test="maps">${result('data', "<xsl:sequence select=\"1, map { 'a': [true(), 'x'] }, /*, /*/@n\"/>")}</xsl:if>`,
  );

  test('tree and raw, also side by side', async () => {
    const [trees, raws, texts] = [mapResolver({ form: 'tree' }), mapResolver({ form: 'raw' }), mapResolver()];
    await transform({ stylesheet, inputs: '<a/>', resolver: tee(trees, raws, texts) });
    const { node, element } = trees.documents.get('tree');
    expect([
      node.nodeType,
      element.namespaceURI,
      element.getAttributeNS('urn:k', 'b'),
      element.childNodes.length,
    ]).toEqual([9, 'urn:k', '1', 2]);
    expect(trees.documents.get('mixed').node.toString()).toBe('x<a/><b/>');
    expect([raws.documents.get('tree').value.nodeType, raws.documents.get('none').value, textsOf(texts).none]).toEqual([
      1,
      null,
      '',
    ]);
  });

  test('a form by URI lets a result be raw that could not be text', async () => {
    const seen = {};
    const resolver = {
      form: (uri) => (uri.href.endsWith('data') ? 'raw' : 'serialized'),
      resolve: ({ path }) => ({ write: (document) => Object.assign(seen, { [path]: { ...document } }) }),
    };
    await transform({ stylesheet, inputs: '<maps n="2"/>', resolver, baseOutputUri: 'test:/' });
    expect(seen.data.value).toMatchObject([1, { a: [true, 'x'] }, { tagName: 'maps' }, { name: 'n', value: '2' }]);
    expect(seen.mixed.text).toContain('x<a/><b/>');
    expect((await failure(outputs(stylesheet, { inputs: '<maps n="2"/>' }))).code).toBe('SENR0001');
  });
});

describe('guarantees', () => {
  test('a failed input delivers nothing, and the report says what became of each', async () => {
    const inputs = [p(1), `<d>${p(2)}<p id="3" bad=""/></d>`, `<d>${p(4)}${p(1)}</d>`, p(5)];
    const { report, message } = await failure(transform({ stylesheet: PER_RECORD, inputs, resolver: mapResolver() }));
    expect(message).toMatch(/XTMM9000.*bad 3.*input-2/);
    expect(report.inputs.map(({ status }) => status)).toEqual(['done', 'failed', 'skipped', 'skipped']);

    const going = await transform({ stylesheet: PER_RECORD, inputs, resolver: mapResolver(), keepGoing: true });
    expect(going.documents.map(({ path }) => path)).toEqual(['1.xml', '5.xml']);
    expect(going.errors[1].message).toMatch(/XTDE1490.*input-1.*input-3/);
  });

  test('a repeat within an input is XTDE1490, unless the resolver handles it', async () => {
    const inputs = `<d>${p(1, 'a')}${p('%31', 'b')}</d>`;
    expect((await failure(outputs(PER_RECORD, { inputs }))).code).toBe('XTDE1490');
    const map = mapResolver();
    await transform({ stylesheet: PER_RECORD, inputs, resolver: dedupeResolver(map, { policy: 'last' }) });
    expect(textsOf(map)).toEqual({ '1.xml': p('%31', 'b') });
  });

  test.each(['later', 'side', 'link/side', 'dtd'])('%s.xml, which the run reads, is not overwritten', async (id) => {
    const files = {
      'first.xml': `<!DOCTYPE p SYSTEM "dtd.xml">${p(id)}`,
      'later.xml': '<a/>',
      'side.xml': '<s/>',
      'dtd.xml': '',
      't.xsl': sheet(result('{*/@id}.xml', '<xsl:copy-of select="doc(\'side.xml\')"/>')),
    };
    const folder = folderWith(files);
    fs.symlinkSync('.', `${folder}/link`);
    const inputs = [`${folder}/first.xml`, `${folder}/later.xml`];
    expect(
      (
        await failure(
          transform({ stylesheet: `${folder}/t.xsl`, inputs, resolver: fileResolver({ directory: folder }) }),
        )
      ).code,
    ).toBe('XTDE1500');
    fs.unlinkSync(`${folder}/link`);
    expect(filesIn(folder)).toEqual(files);
  });

  test('an input with a name that the resolver refuses delivers none of its documents', async () => {
    const directory = `${folderWith()}/out`;
    const resolver = tee(dedupeResolver(fileResolver({ directory })));
    const { errors } = await transform({
      stylesheet: PER_RECORD,
      inputs: [`<d>${p(1)}${p('../up')}</d>`, p(2)],
      resolver,
      keepGoing: true,
    });
    expect(errors).toMatchObject([{ code: 'SXRD0004', input: 'input-1' }]);
    expect(Object.keys(filesIn(directory, '..'))).toEqual(['out/2.xml']);
  });

  test('the resolver is closed when the stylesheet does not compile', async () => {
    const closed = [];
    const resolver = dedupeResolver({ ...mapResolver(), close: ({ status }) => closed.push(status) });
    expect(await failure(transform({ stylesheet: '<unclosed>', resolver }))).toMatchObject({
      code: 'SXXP0003',
      report: { ok: false },
    });
    expect(closed).toEqual(['failed']);
  });

  test('a relative href needs a base', async () => {
    expect((await failure(outputs(PER_RECORD, { inputs: p(1), resolver: () => ({ write() {} }) }))).code).toBe(
      'SXRD0002',
    );
  });

  test('messages go to the callback, and the principal result can be dropped', async () => {
    const stylesheet = sheet('<xsl:message>hello <b/></xsl:message><a>{trace(2, "sum")}</a>');
    const messages = [];
    expect(await outputs(stylesheet, { principal: 'discard', onMessage: (message) => messages.push(message) })).toEqual(
      {},
    );
    expect(messages).toMatchObject([
      { kind: 'message', text: 'hello <b/>', source: 'input-1' },
      { kind: 'trace', text: 'sum: 2' },
    ]);
  });

  test('an abort ends a run whose input never comes, and closes the resolver', async () => {
    const controller = new AbortController();
    const closed = [];
    const stream = new Readable({ read: () => controller.abort() });
    const resolver = { ...mapResolver(), close: ({ status }) => closed.push(status) };
    expect(
      (await failure(transform({ stylesheet: PER_RECORD, inputs: stream, resolver, signal: controller.signal }))).code,
    ).toBe('RDRN0001');
    expect(closed).toEqual(['aborted']);
  });

  test('a compiled stylesheet serves runs at once', async () => {
    const stylesheet = await compile(PER_RECORD);
    expect(await Promise.all([1, 2, 3].map((id) => outputs(stylesheet, { inputs: p(id, 'x') })))).toEqual(
      [1, 2, 3].map((id) => ({ [`${id}.xml`]: p(id, 'x') })),
    );
  });
});

describe('chainResolver', () => {
  testResolver(test, () => {
    const map = mapResolver();
    const identity = module('<xsl:mode on-no-match="shallow-copy"/><xsl:output omit-xml-declaration="yes"/>');
    return { resolver: chainResolver(identity, map), read: (path) => map.documents.get(path)?.text };
  });

  test('each stage may add results, and text passes as it is', async () => {
    const map = mapResolver();
    const first = sheet(result('d/a.html', '<html><br/></html>') + result('b.txt', 'a &lt; b', 'method="text"'));
    const second = sheet(
      `<wrapped n="{$n}">{name(*)}</wrapped>${result('{name(*)}.xml', '<extra/>')}`,
      '<xsl:param name="n"/>',
    );
    await transform({ stylesheet: first, inputs: '<a/>', resolver: chainResolver(second, map, { params: { n: 1 } }) });
    expect(textsOf(map)).toEqual({
      'd/html.xml': '<extra/>',
      'd/a.html': '<wrapped n="1">html</wrapped>',
      'b.txt': 'a < b',
    });
  });

  test('a failure names the result that it was working on', async () => {
    const error = await failure(
      transform({ stylesheet: PER_RECORD, inputs: p(1), resolver: chainResolver(sheet('{error()}'), mapResolver()) }),
    );
    expect(error).toMatchObject({ code: 'FOER0000', input: 'input-1', uri: 'map:/results/1.xml' });
  });
});
