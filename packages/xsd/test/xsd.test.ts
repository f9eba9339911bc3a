import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { fileResolver } from '@resultdoc/resolver-file';
import { mapResolver } from '@resultdoc/resolver-map';
import { deliver, testResolver } from '@resultdoc/testkit';
import { splitXsd, validatingResolver } from '@resultdoc/xsd';
import { describe, expect, test } from 'vitest';
import { filesIn, folderWith, writeFiles } from '#support/folders';
import { has } from '#support/programs';
import { failure } from '#support/xslt';

const schema = (attributes, body) =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>\n${body}\n</xs:schema>`;
const sequence = (...parts) => `<xs:sequence>${parts.join('')}</xs:sequence>`;
const holding = (name, content, after = '') =>
  `<xs:element name="${name}"><xs:complexType>${content}</xs:complexType>${after}</xs:element>`;
const derived = (name, base) =>
  `<xs:complexType name="${name}"><xs:complexContent><xs:extension base="${base}"><xs:attribute name="${name}"/></xs:extension></xs:complexContent></xs:complexType>`;
const simple = (name, body = '<xs:restriction base="xs:int"/>') =>
  `<xs:simpleType name="${name}">${body}</xs:simpleType>`;
const identity = (kind, attributes) =>
  `<xs:${kind} ${attributes}><xs:selector xpath="."/><xs:field xpath="@k"/></xs:${kind}>`;

const filesOf = (importsBack) => ({
  'src/main.xsd': schema(
    'targetNamespace="urn:m" xmlns="urn:m" xmlns:o="urn:o" elementFormDefault="qualified"',
    `<xs:annotation><xs:documentation>About</xs:documentation></xs:annotation>
    <xs:include schemaLocation="parts/chameleon.xsd"/><xs:import namespace="urn:o" schemaLocation="other%20files/o.xsd"/>
    <!-- the base --><xs:complexType name="Base"/>${derived('Child', 'Base')}${derived('Grandchild', 'Child')}${derived('Sibling', 'Base')}
    ${simple('Item')}${simple('List', '<xs:list itemType="Item"/>')}${simple('Union', '<xs:union memberTypes="List xs:date"/>')}${simple('Unused', '<xs:restriction base="xs:string"/>')}
    <xs:attribute name="global" type="Union"/><xs:attributeGroup name="Attributes"><xs:attribute ref="global"/></xs:attributeGroup>
    <xs:group name="Item">${sequence('<xs:element name="text" type="xs:string"/>')}</xs:group>
    <xs:element name="typed" type="Child"/><xs:element name="blocked" type="Child" block="extension"/>
    ${holding('grouped', '<xs:group ref="Item"/><xs:attributeGroup ref="Attributes"/>')}
    <xs:element name="head" type="xs:string"/><xs:element name="member" substitutionGroup="head"/><xs:element name="junior" substitutionGroup="member"/>
    ${holding('host', sequence('<xs:element ref="head"/>'))}
    ${holding('ping', sequence('<xs:element ref="pong" minOccurs="0"/>'))}${holding('pong', sequence('<xs:element ref="ping" minOccurs="0"/>'))}
    ${holding('keyed', '<xs:attribute name="k"/>', identity('key', 'name="key"'))}${holding('referring', '<xs:attribute name="k"/>', identity('keyref', 'name="ref" refer="key"'))}
    ${holding('foreign', sequence('<xs:element ref="o:thing"/>'))}${holding('open', sequence('<xs:any namespace="urn:o"/>'))}`,
  ),
  'src/parts/chameleon.xsd': schema(
    '',
    `<xs:complexType name="Plain">${sequence('<xs:element name="unqualified"/>')}</xs:complexType><xs:element name="included" type="Plain"/>`,
  ),
  'src/other files/o.xsd': schema(
    'targetNamespace="urn:o" xmlns:m="urn:m"',
    importsBack
      ? '<xs:import namespace="urn:m" schemaLocation="../main.xsd"/><xs:element name="thing" type="m:Item"/>'
      : '<xs:element name="thing" type="xs:int"/>',
  ),
});

const NS = 'xmlns="urn:m" xmlns:m="urn:m" xmlns:o="urn:o" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
/** For each element: a valid instance, then an invalid one, as attributes and content. */
const INSTANCES = {
  typed: [
    ['xsi:type="Grandchild" Grandchild="1"', ''],
    ['xsi:type="Sibling"', ''],
  ],
  grouped: [
    ['m:global="1 2"', '<text/>'],
    ['m:global="x"', '<text/>'],
  ],
  host: [
    ['', '<junior/>'],
    ['', '<ping/>'],
  ],
  ping: [
    ['', '<pong><ping/></pong>'],
    ['', '<ping/>'],
  ],
  pong: [
    ['', '<ping><pong/></ping>'],
    ['', '<pong/>'],
  ],
  included: [
    ['', '<unqualified xmlns=""/>'],
    ['', '<unqualified/>'],
  ],
  foreign: [
    ['', '<o:thing>1</o:thing>'],
    ['', '<o:thing>x</o:thing>'],
  ],
  open: [
    ['', '<o:thing>1</o:thing>'],
    ['', '<o:other/>'],
  ],
};

async function splitInto(folder, options) {
  await splitXsd({
    schema: `${folder}/src/main.xsd`,
    resolver: fileResolver({ directory: `${folder}/out` }),
    ...options,
  });
  return filesIn(folder, 'out');
}

test('each piece has exactly what its element needs, in order, with its annotations', async () => {
  const pieces = await splitInto(folderWith(filesOf(false)));
  const globals = (name) =>
    [...pieces[`${name}.xsd`].matchAll(/^<xs:(\w+) (?:name|namespace)="([^"]*)"/gm)].map((match) => match[2]).join(' ');
  expect(
    Object.fromEntries(
      ['typed', 'blocked', 'grouped', 'head', 'junior', 'host', 'ping', 'referring', 'foreign', 'included'].map(
        (name) => [name, globals(name)],
      ),
    ),
  ).toEqual({
    typed: 'Base Child Grandchild typed',
    blocked: 'Base Child blocked',
    grouped: 'Item List Union global Attributes Item grouped',
    head: 'head',
    junior: 'head member junior',
    host: 'head member junior host',
    ping: 'ping pong',
    referring: 'keyed referring',
    foreign: 'urn:o foreign',
    included: 'Plain included',
  });
  expect(pieces['typed.xsd']).toMatch(/About.*the base/s);
  expect(pieces['foreign.xsd']).toContain('schemaLocation="../src/other%20files/o.xsd"');
  expect((await splitInto(folderWith(filesOf(false)), { allTypes: true }))['head.xsd']).toContain('Unused');
});

test('a flat schema may have only types', async () => {
  const folder = folderWith({
    'src/main.xsd': schema('', `<xs:include schemaLocation="more.xsd"/>${simple('A')}`),
    'src/more.xsd': schema('', simple('B')),
  });
  const files = await splitInto(folder, { layout: 'flat' });
  expect(Object.keys(files)).toEqual(['main.xsd']);
  expect(files['main.xsd'].match(/name="\w"|include/g).sort()).toEqual(['name="A"', 'name="B"']);
});

test.each([
  ['self-contained', ['ping.xsd']],
  ['shared', ['schema_element_ping.xsd', 'schema_types.xsd']],
  ['flat', ['main.xsd']],
])('roots keep only what they need in the layout %s', async (layout, names) => {
  const files = await splitInto(folderWith(filesOf(false)), { layout, roots: ['ping'] });
  expect(Object.keys(files)).toEqual(names);
  const declared = Object.values(files)
    .join('')
    .match(/(?<=name=")\w+/g);
  expect(declared.sort()).toEqual(['ping', 'pong']);
});

test('an unknown root gets the nearest name', async () =>
  expect((await failure(splitInto(folderWith(filesOf(false)), { roots: ['groupd'] }))).message).toContain(
    'Did you mean "grouped"?',
  ));

describe.skipIf(!has('xmllint'))('by xmllint', () => {
  const cases = ['self-contained', 'shared'].flatMap((layout) => [
    [layout, 'link', false],
    [layout, 'copy', false],
    [layout, 'link', true],
  ]);

  test.each(cases)('%s, %s, importing back: %s', async (layout, imports, importsBack) => {
    const folder = folderWith(filesOf(importsBack));
    const pieces = Object.keys(await splitInto(folder, { layout, imports })).filter((name) => !name.includes('/'));
    /** 0: valid, 3: invalid, 5: the schema does not compile. */
    function verdict(xsd, xml) {
      writeFiles(folder, { 'instance.xml': xml });
      return spawnSync('xmllint', ['--nonet', '--noout', '--schema', xsd, 'instance.xml'], { cwd: folder }).status;
    }
    expect(pieces.filter((name) => verdict(`out/${name}`, '<none/>') !== 3)).toEqual([]);
    for (const [name, instances] of Object.entries(INSTANCES)) {
      const verdicts = (xsd) =>
        instances.map(([attributes, content]) => verdict(xsd, `<${name} ${NS} ${attributes}>${content}</${name}>`));
      expect([
        name,
        verdicts('src/main.xsd'),
        verdicts(`out/${layout === 'shared' ? 'schema_element_' : ''}${name}.xsd`),
      ]).toEqual([name, [0, 3], [0, 3]]);
    }
  });

  test.each([
    [false, undefined],
    [true, undefined],
    [true, ['foreign', 'typed']],
    [false, ['open', 'host', 'included']],
  ])('flat, importing back: %s, with the roots %s', async (importsBack, roots) => {
    const folder = folderWith(filesOf(importsBack));
    expect(Object.keys(await splitInto(folder, { layout: 'flat', roots }))).toEqual(['main.xsd', 'o.xsd']);
    fs.rmSync(`${folder}/src`, { recursive: true });
    function verdict(name, [attributes, content]) {
      writeFiles(folder, { 'instance.xml': `<${name} ${NS} ${attributes}>${content}</${name}>` });
      return spawnSync('xmllint', ['--noout', '--schema', 'out/main.xsd', 'instance.xml'], { cwd: folder }).status;
    }
    for (const [name, instances] of Object.entries(INSTANCES))
      expect([name, ...instances.map((each) => verdict(name, each))]).toEqual([
        name,
        !roots || roots.includes(name) ? 0 : 3,
        3,
      ]);
  });
});

test.each([
  [schema('', '<xs:redefine schemaLocation="http://127.0.0.1/x.xsd"/>'), /redefine.*`catalogs`.*main\.xsd:2/],
  [schema('', '<xs:element name="a" type="Missing"/>'), /no type named Missing.*main\.xsd:2/],
  [schema('', '<xs:include schemaLocation="none.xsd"/>'), /none\.xsd.*main\.xsd:2/],
  [schema('', simple('A')), /no global element/],
  ['<a/>', /not an XML Schema/],
])('refuses what it cannot split: %#', async (text, why) => {
  const folder = folderWith({ 'src/main.xsd': text });
  expect(await failure(splitInto(folder))).toMatchObject({ code: 'RDXS0001', message: expect.stringMatching(why) });
  expect(filesIn(folder, 'out')).toEqual({});
});

describe('validatingResolver', () => {
  testResolver(test, () => {
    const map = mapResolver();
    const folder = folderWith({ 'doc.xsd': schema('', '<xs:element name="doc" type="xs:string"/>') });
    return {
      resolver: validatingResolver(map, { schema: `${folder}/doc.xsd` }),
      read: (path) => map.documents.get(path)?.text,
    };
  });

  test('holds back an invalid document, and names its URI, line and reason', async () => {
    const map = mapResolver({ form: 'tree' });
    const files = filesOf(false);
    const folder = folderWith({ ...files, 'src/main.xsd': files['src/main.xsd'].replace('%20', ' ') });
    const resolver = validatingResolver(map, { schema: `${folder}/src/main.xsd` });
    const samples = ['1', 'one'].map((value) => ({
      href: `${value}.xml`,
      text: `<foreign ${NS}>\n<o:thing>${value}</o:thing></foreign>`,
    }));
    const { errors } = await deliver(resolver, samples, { keepGoing: true });
    expect(errors).toMatchObject([
      {
        code: 'RDXS0003',
        uri: 'map:/results/one.xml',
        line: 2,
        message: expect.stringContaining("'one' is not a valid"),
      },
    ]);
    expect([...map.documents.keys()]).toEqual(['1.xml']);
  });

  test.each([
    ['<xs:element name="a" type="Missing"/>', /RDXS0002.*Missing/],
    ['<xs:include schemaLocation="none.xsd"/>', /RDIN0001.*none\.xsd/],
  ])('explains a bad schema: %#', async (body, why) => {
    const resolver = validatingResolver(mapResolver(), {
      schema: `${folderWith({ 's.xsd': schema('', body) })}/s.xsd`,
    });
    expect((await failure(deliver(resolver, []))).message).toMatch(why);
  });
});
