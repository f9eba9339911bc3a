import { spawnSync } from 'node:child_process';
import { fileResolver } from '@resultdoc/resolver-file';
import { mapResolver } from '@resultdoc/resolver-map';
import { deliver } from '@resultdoc/testkit';
import { splitXsd, validatingResolver } from '@resultdoc/xsd';
import { describe, expect, test } from 'vitest';
import { filesIn, folderWith, namesIn, writeFiles } from '#support/folders';
import { has } from '#support/programs';
import { failure } from '#support/xslt';

const NAMESPACES = 'xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:a="urn:a" xmlns:b="urn:b" xmlns:c="urn:c"';
const schema = (name, body, more = '') =>
  `<xs:schema ${NAMESPACES} ${name && `targetNamespace="urn:${name}"`} ${more}>\n${body}\n</xs:schema>`;
const importOf = (name, location) =>
  `<xs:import namespace="urn:${name}" ${location ? `schemaLocation="${location}"` : ''}/>`;
const element = (name, type = 'xs:int') => `<xs:element name="${name}" type="${type}"/>`;
const simple = (name, base = 'xs:int', facet = '') =>
  `<xs:simpleType name="${name}"><xs:restriction base="${base}">${facet}</xs:restriction></xs:simpleType>`;
const catalog = (entries) => `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entries}</catalog>`;

async function cut(files, options = {}) {
  const folder = folderWith(files);
  const warnings = [];
  await splitXsd({
    schema: `${folder}/${Object.keys(files)[0]}`,
    resolver: fileResolver({ directory: `${folder}/out` }),
    onMessage: ({ text }) => warnings.push(text),
    ...options,
  });
  function judge(xsd, xml) {
    writeFiles(folder, { 'instance.xml': xml.replace(/(?=\/?>)/, ` ${NAMESPACES}`) });
    const env = { ...process.env, XML_CATALOG_FILES: 'catalog.xml' };
    const { status } = spawnSync('xmllint', ['--nonet', '--noout', '--schema', xsd, 'instance.xml'], {
      cwd: folder,
      env,
    });
    return { 0: 'valid', 3: 'invalid' }[status] ?? 'does not compile';
  }
  const pieces = namesIn(folder, 'out').filter((name) => !name.includes('/'));
  expect(pieces.filter((name) => judge(`out/${name}`, '<none/>') !== 'invalid')).toEqual([]);
  const piece = (name) => `out/${options.layout === 'shared' ? 'schema_element_' : ''}${name}.xsd`;
  return { folder, warnings, pieces, judge, verdicts: (name, ...xmls) => xmls.map((xml) => judge(piece(name), xml)) };
}

describe.skipIf(!has('xmllint')).each([
  { layout: 'self-contained', imports: 'link' },
  { layout: 'self-contained', imports: 'copy' },
  { layout: 'shared', imports: 'link' },
])('every piece compiles: $layout, $imports', (options) => {
  test('an import by URL is named, and what it needs of ours is kept', async () => {
    const { warnings, verdicts, folder } = await cut(
      {
        'a.xsd': schema(
          'a',
          importOf('b', 'http://127.0.0.1/b.xsd') + element('R', 'b:T') + element('S') + simple('Ours'),
        ),
        'b.xsd': schema('b', importOf('a') + simple('T', 'a:Ours')),
        'catalog.xml': catalog('<system systemId="http://127.0.0.1/b.xsd" uri="b.xsd"/>'),
      },
      options,
    );
    expect(warnings).toEqual([expect.stringMatching(/http:\/\/127\.0\.0\.1\/b\.xsd.*a\.xsd:2.*`catalogs`/)]);
    expect(verdicts('R', '<a:R>1</a:R>', '<a:R>x</a:R>')).toEqual(['valid', 'invalid']);
    expect(filesIn(folder, 'out')['S.xsd'] ?? '').not.toContain('Ours');
  });

  test('a location that only the principal schema gives is kept, and a missing file that nothing uses is not', async () => {
    const { warnings, verdicts } = await cut(
      {
        'a.xsd': schema(
          'a',
          importOf('b', 'b.xsd') + importOf('c', 'c.xsd') + importOf('d', 'gone.xsd') + element('R', 'b:T'),
        ),
        'b.xsd': schema('b', importOf('c') + simple('T') + simple('Other', 'c:T')),
        'c.xsd': schema('c', simple('T')),
      },
      options,
    );
    expect(warnings).toEqual([expect.stringMatching(/gone\.xsd.*Nothing uses it/)]);
    expect(verdicts('R', '<a:R>1</a:R>')).toEqual(['valid']);
  });

  test('a redefinition counts everywhere, and builds on its original', async () => {
    const group = (content) => `<xs:group name="G"><xs:sequence>${content}</xs:sequence></xs:group>`;
    const attributes = (content) => `<xs:attributeGroup name="A">${content}</xs:attributeGroup>`;
    const redefine = (file, body) => `<xs:redefine schemaLocation="${file}">${body}</xs:redefine>`;
    const { verdicts, judge } = await cut(
      {
        '3.xsd': schema(
          'a',
          redefine(
            '2.xsd',
            simple('T', 'a:T', '<xs:maxLength value="3"/>') + attributes('<xs:attribute name="kept"/>'),
          ),
        ),
        '2.xsd': schema(
          'a',
          redefine(
            '1.xsd',
            simple('T', 'a:T', '<xs:minLength value="2"/>') + group(`<xs:group ref="a:G"/>${element('more')}`),
          ),
        ),
        '1.xsd': schema(
          '',
          `${simple('T', 'xs:string', '<xs:pattern value="x*"/>')}${group(element('t', 'T'))}
          ${attributes('<xs:attribute name="kept"/><xs:attribute name="dropped"/>')}
          <xs:element name="R"><xs:complexType><xs:group ref="G"/><xs:attributeGroup ref="A"/></xs:complexType></xs:element>`,
        ),
      },
      options,
    );
    const instance = (text, attribute = 'kept', more = '<more>1</more>') =>
      `<a:R ${attribute}=""><t>${text}</t>${more}</a:R>`;
    const instances = [
      instance('xx'),
      ...['x', 'xxxx', 'yy'].map((text) => instance(text)),
      instance('xx', 'dropped'),
      instance('xx', 'kept', ''),
    ];
    expect(verdicts('R', ...instances)).toEqual(['valid', ...Array(5).fill('invalid')]);
    expect(instances.map((xml) => judge('3.xsd', xml))).toEqual(verdicts('R', ...instances));
  });

  test('an override replaces what it matches, with the defaults of that document', async () => {
    const holder =
      '<xs:element name="R"><xs:complexType><xs:sequence><xs:element name="in" type="a:T"/></xs:sequence></xs:complexType></xs:element>';
    const { verdicts, pieces } = await cut(
      {
        'a.xsd': schema(
          'a',
          `<xs:override schemaLocation="1.xsd">${holder}${simple('T', 'xs:date')}${element('Unmatched')}</xs:override>`,
        ),
        '1.xsd': schema('a', element('R') + simple('T'), 'elementFormDefault="qualified"'),
      },
      options,
    );
    expect(pieces.join()).not.toContain('Unmatched');
    expect(verdicts('R', '<a:R><a:in>2030-01-01</a:in></a:R>', '<a:R><a:in>1</a:in></a:R>')).toEqual([
      'valid',
      'invalid',
    ]);
  });

  test.each([
    ['definitions', 'http://schemas.xmlsoap.org/wsdl/', schema('', importOf('c', 'c.xsd'))],
    ['description', 'http://www.w3.org/ns/wsdl', importOf('c', 'c.xsd')],
  ])('the schemas of <%s> are cut, with those of the files that it imports', async (root, namespace, wrapper) => {
    const wsdl = (body) => `<w:${root} xmlns:w="${namespace}" ${NAMESPACES}>${body}</w:${root}>`;
    const inline = (...args) => schema(...args).replace(NAMESPACES, '');
    const { verdicts } = await cut(
      {
        's.wsdl': wsdl(
          `<w:import location="more.wsdl"/><w:types>${inline('a', importOf('b') + element('R', 'b:T'))}${wrapper}</w:types>`,
        ),
        'more.wsdl': wsdl(
          `<w:import location="s.wsdl"/><w:types>${inline('b', simple('T') + element('R', 'xs:date'))}</w:types>`,
        ),
        'c.xsd': schema('c', element('C')),
      },
      options,
    );
    expect(verdicts('R', '<a:R>1</a:R>', '<a:R>x</a:R>')).toEqual(['valid', 'invalid']);
    expect([...verdicts('R-2', '<b:R>2030-01-01</b:R>'), ...verdicts('C', '<c:C>1</c:C>')]).toEqual(['valid', 'valid']);
  });

  test('a schema that only imports stands for what it imports', async () => {
    const { verdicts } = await cut(
      {
        'all.xsd': schema('', importOf('a', 'a.xsd') + importOf('b', 'b.xsd')),
        'a.xsd': schema('a', importOf('b') + element('A', 'b:T')),
        'b.xsd': schema('b', simple('T') + element('B')),
      },
      options,
    );
    expect([...verdicts('A', '<a:A>1</a:A>'), ...verdicts('B', '<b:B>1</b:B>')]).toEqual(['valid', 'valid']);
  });
});

test.each([
  [importOf('b', 'gone.xsd') + element('R', 'b:T'), /gone\.xsd.*no such file.*a\.xsd:2/],
  [`<xs:redefine schemaLocation="1.xsd">${simple('U')}</xs:redefine>`, /no type named U to redefine.*a\.xsd:2/],
])('what is needed and absent is an error: %#', async (body, why) => {
  expect((await failure(cut({ 'a.xsd': schema('a', body), '1.xsd': schema('a', element('R')) }))).message).toMatch(why);
});

test('pieces are delivered one at a time, so a signal stops the rest', async () => {
  const elements = Array.from({ length: 50 }, (_, n) => element(`e${n}`));
  const stop = new AbortController();
  let count = 0;
  const resolver = () => ({ write: () => void (count++ === 0 && setImmediate(() => stop.abort())) });
  const schemaFile = `${folderWith({ 'a.xsd': schema('a', elements.join('')) })}/a.xsd`;
  expect(
    (await failure(splitXsd({ schema: schemaFile, resolver, baseOutputUri: new URL('x:/'), signal: stop.signal })))
      .code,
  ).toBe('RDRN0001');
  expect(count).toBe(1);
});

describe('validation', () => {
  async function faultsOf(files, ...texts) {
    const folder = folderWith({ 'catalog.xml': catalog(''), ...files });
    const resolver = validatingResolver(mapResolver(), {
      schema: `${folder}/a.xsd`,
      catalogs: [`${folder}/catalog.xml`],
    });
    const { documents } = await deliver(
      resolver,
      texts.map((text, n) => ({ href: `${n}.xml`, text })),
      { keepGoing: true },
    );
    return documents.map(({ error }) => error?.message ?? 'valid');
  }

  test('a schema from a catalog finds its parts beside its file, or through the catalog', async () => {
    const include = (location) => `<xs:include schemaLocation="${location}"/>`;
    const files = {
      'a.xsd': schema('a', importOf('b', 'http://127.0.0.1/v1/b.xsd') + element('R', 'b:T')),
      'copy/v1/b.xsd': schema('b', include('../r&amp;d.xsd') + include('far.xsd') + simple('T', 'b:Near')),
      'copy/r&d.xsd': schema('b', simple('Near', 'b:Far')),
      'other.xsd': schema('b', simple('Far')),
      'catalog.xml': catalog(
        '<uri name="http://127.0.0.1/v1/b.xsd" uri="copy/v1/b.xsd"/><uri name="http://127.0.0.1/v1/far.xsd" uri="other.xsd"/>',
      ),
    };
    expect(await faultsOf(files, '<R xmlns="urn:a">1</R>', '<R xmlns="urn:a">x</R>')).toEqual([
      'valid',
      expect.stringContaining("'x'"),
    ]);
  });

  test('a namespace may have any letters', async () => {
    const own = (body) => schema('café', body, 'xmlns="urn:café"');
    const files = {
      'a.xsd': own(`<xs:include schemaLocation="1.xsd"/>${element('R', 'T')}`),
      '1.xsd': own(simple('T')),
    };
    expect(
      await faultsOf(files, '<R xmlns="urn:café">1</R>', '<R xmlns="urn:café">x</R>', '<R xmlns="urn:café"><u:x/></R>'),
    ).toEqual(['valid', expect.stringContaining("'x'"), expect.stringContaining('RDXS0003')]);
  });

  test("an entity that a result's DTD is to define is read as in HTML", async () => {
    const files = {
      'a.xsd': schema('', element('R', 'T') + simple('T', 'xs:string', '<xs:enumeration value="&#160;&amp;nbsp;"/>')),
    };
    const doctype = '<!DOCTYPE R SYSTEM "r.dtd">\n';
    expect(
      await faultsOf(files, `${doctype}<R>&nbsp;<![CDATA[&nbsp;]]></R>`, `${doctype}<R>&own;</R>`, '<R>&nbsp;</R>'),
    ).toEqual([
      'valid',
      expect.stringContaining('line 2: &own; cannot be validated'),
      expect.stringContaining("Entity 'nbsp' not defined"),
    ]);
  });
});
