// Flags that no other test gives by name.
import { expect, test } from 'vitest';
import { filesIn, folderWith, namesIn } from '#support/folders';
import { cli } from '#support/programs';
import { module } from '#support/xslt';

const STYLESHEET = module(
  `<xsl:output method="text"/>
  <xsl:template match="/">{count(//text())} {//b}</xsl:template>
  <xsl:template match="/" mode="other">other mode</xsl:template>
  <xsl:template name="start"><xsl:param name="a"/><xsl:param name="b" tunnel="yes"/>{$a}{$b}</xsl:template>`,
  'version="3.0" expand-text="yes"',
);
const FILES = {
  't.xsl': STYLESHEET,
  'in.xml': '<a xmlns:xi="http://www.w3.org/2001/XInclude"> <xi:include href="b.xml"/> </a>',
  'b.xml': '<b>included</b>',
};

test.each([
  ['in.xml', '2 '],
  ['in.xml --strip-space', '0 '],
  ['in.xml --xinclude', '3 included'],
  ['in.xml --initial-mode other', 'other mode'],
  ['--initial-template start --template-param a=1 --tunnel-param b=2', '12'],
])('transform %s --quiet', async (flags, stdout) => {
  expect(await cli(folderWith(FILES), `transform t.xsl ${flags} --quiet`)).toMatchObject({
    status: 0,
    stdout,
    stderr: '',
  });
});

test('--max-size refuses a larger document', async () => {
  expect((await cli(folderWith(FILES), 'transform t.xsl in.xml --max-size 10')).stderr).toContain('RDIN0003');
});

test('--ns gives a prefix its meaning', async () => {
  const folder = folderWith({ 'in.xml': '<d><r xmlns="urn:a" id="a"/><r xmlns="urn:b" id="b"/></d>' });
  await cli(folder, 'split in.xml --at p:r --ns p=urn:b --name {@id} -o out');
  expect(namesIn(folder, 'out')).toEqual(['b']);
});

test('--layout, --imports and --all-types choose what split-xsd writes', async () => {
  const schema = (namespace, content) =>
    `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:o="urn:o" targetNamespace="${namespace}">${content}</xs:schema>`;
  const type = (name) => `<xs:simpleType name="${name}"><xs:restriction base="xs:string"/></xs:simpleType>`;
  const folder = folderWith({
    'o.xsd': schema('urn:o', type('other')),
    's.xsd': schema(
      'urn:s',
      `<xs:import namespace="urn:o" schemaLocation="o.xsd"/><xs:element name="a" type="o:other"/><xs:element name="b" type="xs:string"/>${type('spare')}`,
    ),
  });
  const ways = { plain: '', shared: ' --layout shared', copied: ' --imports copy', all: ' --all-types' };
  await Promise.all(Object.entries(ways).map(([name, flags]) => cli(folder, `split-xsd s.xsd -o ${name}${flags}`)));
  expect(namesIn(folder, 'plain')).toEqual(['a.xsd', 'b.xsd']);
  expect(filesIn(folder, 'plain')['a.xsd']).toContain('schemaLocation="../o.xsd"');
  expect(namesIn(folder, 'shared')).toContain('schema_types.xsd');
  expect(namesIn(folder, 'copied').filter((name) => name.endsWith('o.xsd'))).toHaveLength(1);
  expect(['plain', 'all'].map((name) => filesIn(folder, name)['b.xsd'].includes('spare'))).toEqual([false, true]);
});
