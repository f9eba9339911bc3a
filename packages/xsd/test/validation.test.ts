// What validation does beyond libxml2's own checks.
import { mapResolver } from '@resultdoc/resolver-map';
import { validatingResolver } from '@resultdoc/xsd';
import { split, transform } from 'resultdoc';
import { describe, expect, test } from 'vitest';
import { folderWith } from '#support/folders';
import { failure, result, sheet } from '#support/xslt';

const schemaOf = (content) =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:t" xmlns="urn:t" elementFormDefault="qualified">${content}</xs:schema>`;
const validating = (content) =>
  validatingResolver(mapResolver(), { schema: `${folderWith({ 's.xsd': schemaOf(content) })}/s.xsd` });

describe('IDs and references', () => {
  const resolver = validating(`
    <xs:simpleType name="ref"><xs:restriction base="xs:IDREF"><xs:maxLength value="9"/></xs:restriction></xs:simpleType>
    <xs:attributeGroup name="links"><xs:attribute name="to" type="ref"/><xs:attribute name="all" type="xs:IDREFS"/></xs:attributeGroup>
    <xs:complexType name="plain"><xs:attribute name="id" type="xs:ID"/></xs:complexType>
    <xs:complexType name="linked"><xs:complexContent><xs:extension base="plain"><xs:attributeGroup ref="links"/></xs:extension></xs:complexContent></xs:complexType>
    <xs:element name="see" type="ref"/>
    <xs:element name="also" substitutionGroup="see"/>
    <xs:group name="items"><xs:choice>
      <xs:element name="p" type="plain"/><xs:element name="a" type="linked"/><xs:element name="key" type="xs:ID"/><xs:element ref="see"/>
      <xs:element name="text"><xs:complexType><xs:sequence><xs:element name="see" type="xs:string"/></xs:sequence><xs:attribute name="to"/></xs:complexType></xs:element>
      <xs:element name="skip"><xs:complexType><xs:sequence><xs:any processContents="skip"/></xs:sequence></xs:complexType></xs:element>
      <xs:element name="lax"/>
    </xs:choice></xs:group>
    <xs:element name="d"><xs:complexType><xs:group ref="items" maxOccurs="unbounded"/></xs:complexType></xs:element>`);
  const run = (content) =>
    split({
      inputs: `<d xmlns="urn:t" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">${content}</d>`,
      at: '/*',
      resolver,
    });

  test.each([
    '<a to="x" all=" x y "/><p id="x"/><key> y </key><see>y</see>',
    '<text to="none"><see>none</see></text>',
    '<skip><see>none</see></skip>',
  ])('%s is valid', async (content) => expect((await run(content)).counts.written).toBe(1));

  test.each([
    '<a to="none"/>',
    '<a id="x" all="x none"/>',
    '<also>none</also>',
    '<p xsi:type="linked" to="none"/>',
    '<lax><unknown><see>none</see></unknown></lax>',
  ])('%s dangles', async (content) =>
    expect((await failure(run(content))).reason).toContain("IDREF 'none' names no ID"),
  );

  test('the ID in a text is unique too', async () =>
    expect((await failure(run('<p id="x"/><key>x</key>'))).reason).toContain("ID 'x' is there twice"));
});

const NUMBERS = `<xs:element name="d"><xs:complexType><xs:sequence>
  <xs:element name="h" type="xs:int" minOccurs="0"/><xs:element name="n" type="xs:int" maxOccurs="unbounded"/></xs:sequence></xs:complexType></xs:element>`;

test.each([
  ['html', 'a.html', 'the html method does not write XML'],
  ['text', 'a.xml', 'is not valid'],
])('a result of the method %s, named %s, does not pass unchecked', async (method, name, words) => {
  const stylesheet = sheet(result(name, '<p>x</p>', `method="${method}"`));
  expect(await failure(transform({ stylesheet, inputs: '<a/>', resolver: validating(NUMBERS) }))).toMatchObject({
    code: 'RDXS0003',
    reason: expect.stringContaining(words),
  });
});

test.each([
  [20, '\n', 13, 14],
  [20, '', 13, 1],
  [40_000, '\n', 39_000, 39_001],
])('in a chunk of %i records, parted by %j, the bad one is named', async (count, gap, position, line) => {
  const records = Array.from({ length: count }, (_, index) => `<n>${index + 1 === position ? 'é' : index}</n>${gap}`);
  const inputs = `<d xmlns="urn:t"><h>1</h>${gap}${records.join('')}</d>`;
  const error = await failure(split({ inputs, at: 'n', chunk: count, envelope: true, resolver: validating(NUMBERS) }));
  expect(error.record).toEqual({ position, line });
});
