// Command lines of Saxon's, which must give here what they give there.
import { crc32 } from 'node:zlib';
import { documentParam } from 'resultdoc';
import { describe, expect, test } from 'vitest';
import { project } from '#support/building';
import { folderWith } from '#support/folders';
import { cli, has, run, SAXON_JAR } from '#support/programs';
import { inAttribute, module } from '#support/xslt';

const showing = (select, top = '') =>
  module(
    `${top}<xsl:output method="text"/><xsl:param name="p"/><xsl:template match="/" name="xsl:initial-template"><xsl:value-of select="${inAttribute(select)}"/></xsl:template>`,
  );

function numbers(...fields) {
  return Buffer.concat(
    fields.map(([size, value]) => Buffer.from(BigUint64Array.of(BigInt(value)).buffer).subarray(0, size)),
  );
}

/** A stored zip, from pairs of a name and a text. With `isWide`, it has the records of ZIP64. */
function zipOf(entries, isWide = false) {
  const [files, headers] = [[], []];
  for (const [name, text] of entries) {
    const offset = Buffer.concat(files).length;
    const common = numbers(
      [2, 45],
      [4, 0],
      [4, 0x210000],
      [4, crc32(text)],
      [4, text.length],
      [4, text.length],
      [2, name.length],
    );
    const extra = isWide ? numbers([2, 1], [2, 8], [8, offset]) : Buffer.alloc(0);
    files.push(Buffer.from('PK\x03\x04'), common, numbers([2, 0]), Buffer.from(name + text));
    headers.push(
      Buffer.from('PK\x01\x02\x2d\0'),
      common,
      numbers([2, extra.length], [2, 0], [8, 0], [4, isWide ? 0xffffffff : offset]),
      Buffer.from(name),
      extra,
    );
  }
  const [body, list] = [files, headers].map((parts) => Buffer.concat(parts));
  const count = entries.length;
  const wide = [
    Buffer.from('PK\x06\x06'),
    numbers([8, 44], [2, 45], [2, 45], [8, 0], [8, count], [8, count], [8, list.length], [8, body.length]),
    Buffer.from('PK\x06\x07'),
    numbers([4, 0], [8, body.length + list.length], [4, 1]),
  ];
  const end = numbers([4, 0], [2, count], [2, count], [4, list.length], [4, isWide ? 0xffffffff : body.length], [2, 0]);
  return Buffer.concat([body, list, ...(isWide ? wide : []), Buffer.from('PK\x05\x06'), end]);
}

const catalog = (entries) => `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entries}</catalog>`;

const PARTS = [
  [
    'x/main.xsl',
    showing(
      "$lib, doc('../d/side.xml'), unparsed-text('t.txt'), doc(concat('../d/', $name))",
      '<xsl:import href="lib.xsl"/>',
    ),
  ],
  [
    'x/lib.xsl',
    module(
      `<xsl:variable name="lib" select="'lib'"/><xsl:variable name="name" select="replace(name(/*), '.+', 'side.xml')"/>`,
    ),
  ],
  ['x/t.txt', 'text'],
  ['d/side.xml', '<s>side</s>'],
  ['d/entity.xml', '<!DOCTYPE w SYSTEM "w.dtd"><w>&c;</w>'],
  ['d/w.dtd', '<!ENTITY c SYSTEM "c.ent"><!ATTLIST w a CDATA "default">'],
  ['d/c.ent', 'chapter'],
  ['d/including.xml', '<w xmlns:xi="http://www.w3.org/2001/XInclude"><xi:include href="side.xml"/></w>'],
  ['cat.xml', catalog('<public publicId="-//W//EN" uri="d/w.dtd"/>')],
  ['twice.xml', '<t>first</t>'],
  ['twice.xml', '<t>last</t>'],
];

const FILES = {
  'in.xml': '<a>in</a>',
  'sub/source.xsl': showing('/*, /*/@a'),
  'sub/p.xsl': showing('$p'),
  'sub/count.xsl': showing('count($p//text())', '<xsl:strip-space elements="*"/>'),
  'sub/static.xsl': showing('$s', '<xsl:param name="s" static="yes"/>'),
  'sub/importing.xsl': module('<xsl:import href="jar:file:a.jar!/x/main.xsl"/>'),
  'a b.xml': '<a> <b/> </a>',
  'docs/1.xml': '<x>1</x>',
  'docs/.hidden': 'no',
  'docs/below/2.xml': '<x>2</x>',
  'public.xml': '<!DOCTYPE w PUBLIC "-//W//EN" "absent.dtd"><w>&c;</w>',
  'a.jar': zipOf(PARTS),
  'wide.jar': zipOf(PARTS, true),
  'script.jar': Buffer.concat([Buffer.from('#!/bin/sh\nexec java -jar "$0"\n'), zipOf(PARTS)]),
  'saxon.xml':
    '<configuration xmlns="http://saxon.sf.net/ns/configuration"><global xInclude="true" lineNumbering="true" defaultCollection=""/><xquery emptyLeast="true"/></configuration>',
};

const NEEDS_ABSOLUTE = 'its resolver needs an absolute URI';
const FROM_A_ZIP = 'lib side text side';

/** The arguments, what they print, standard input, and why Saxon is not asked. */
const CASES = [
  ['in.xml sub/source.xsl', 'in'],
  ['-s:in.xml sub/source.xsl', 'in'],
  ['-xsl:sub/source.xsl in.xml', 'in'],
  ['-it sub/p.xsl p=1', '1'],
  ['-s:in.xml -xsl:-', FROM_A_ZIP, FILES['sub/importing.xsl']],
  ['-u -s:a%20b.xml -xsl:sub/count.xsl +p=a%20b.xml', '2', '', NEEDS_ABSOLUTE],
  ['in.xml file:sub/source.xsl', 'in'],
  ['in.xml sub/p.xsl +p=docs', '1'],
  ['in.xml sub/p.xsl ?p=doc("in.xml")', 'in'],
  ['in.xml sub/p.xsl ?p=doc("jar:file:a.jar!/d/entity.xml")', 'chapter', '', NEEDS_ABSOLUTE],
  ['in.xml sub/static.xsl ?s=string(doc("in.xml"))', 'in'],
  ['in.xml sub/count.xsl +p=file:a%20b.xml', '2'],
  ['in.xml sub/count.xsl ?p=doc("a%20b.xml")', '2'],
  ['in.xml jar:file:a.jar!/x/main.xsl', FROM_A_ZIP],
  ['in.xml sub/importing.xsl', FROM_A_ZIP],
  ['jar:file:a.jar!/d/entity.xml sub/source.xsl', 'chapter default', '', NEEDS_ABSOLUTE],
  ['-xi -s:jar:file:a.jar!/d/including.xml sub/source.xsl', 'side', '', NEEDS_ABSOLUTE],
  ['-config:saxon.xml jar:file:a.jar!/d/including.xml sub/source.xsl', 'side', '', NEEDS_ABSOLUTE],
  ['in.xml sub/p.xsl +p=jar:file:a.jar!/twice.xml', 'last'],
  ['in.xml sub/p.xsl +p=jar:file:script.jar!/d/side.xml', 'side'],
  ['in.xml sub/p.xsl +p=jar:file:wide.jar!/d/side.xml', 'side'],
  ['-catalog:jar:file:a.jar!/cat.xml public.xml sub/source.xsl', 'chapter default', '', NEEDS_ABSOLUTE],
  ['-jit:off -l -TJ -xmlversion:1.0 -p:off -tree:linked in.xml sub/source.xsl', 'in'],
];

describe.concurrent.each(CASES)('%s', (command, expected, input = '', notForSaxon = undefined) => {
  const folder = folderWith(FILES);
  test('runs', async () => {
    const { stdout, stderr } = await cli(folder, command, { input });
    expect(stdout.trim(), stderr).toBe(expected);
  });
  test.skipIf(notForSaxon || !has(SAXON_JAR))('Saxon-HE agrees', async () => {
    const { stdout, stderr } = await run(
      'java',
      ['-XX:TieredStopAtLevel=1', '-cp', SAXON_JAR, 'net.sf.saxon.Transform', ...command.split(' ')],
      { cwd: folder, input },
    );
    expect(stdout.trim(), stderr).toBe(expected);
  });
});

test.each([
  ['-val:strict', /-val is not supported.*--validate/],
  ['-x:org.Parser', /-x is not supported.*--catalog/],
  ['-now:2020-01-01T00:00:00Z', /SOURCE_DATE_EPOCH/],
  ['-xmlversion:1.1', /can only be 1\.0/],
  ['-p', /-p can only be off/],
  ['-config:in.xml', /no configuration file of Saxon.*in\.xml:1/],
  ['-config:other.xml', /global\/@defaultCollation is not supported with the value "urn:c".*other\.xml:2/],
  ['more.xml', /"more\.xml" is neither a flag nor name=value/],
])('%s is refused by name', async (flag, reason) => {
  const other =
    '<configuration xmlns="http://saxon.sf.net/ns/configuration">\n<global defaultCollation="urn:c"/></configuration>';
  const { status, stderr } = await cli(
    folderWith({ ...FILES, 'other.xml': other }),
    `-s:in.xml -xsl:sub/source.xsl ${flag}`,
  );
  expect([status, stderr]).toEqual([2, expect.stringMatching(reason)]);
});

test('the stylesheet and the source cannot both be standard input', async () => {
  expect((await cli(folderWith(), '-s:- -xsl:-')).stderr).toMatch(/cannot both be standard input/);
});

test.each([
  ['a zip in another folder', 'jar:file:a.jar!/d/c.ent'],
  ['a file beside its zip', 'file:in/c.ent'],
])('an input cannot pull in %s', async (_, systemId) => {
  const input = `<!DOCTYPE w [<!ENTITY c SYSTEM "${systemId}">]><w>&c;</w>`;
  const folder = folderWith({
    ...FILES,
    'in/1.xml': input,
    'in/c.ent': 'secret',
    'in/1.zip': zipOf([['1.xml', input]]),
  });
  const source = systemId.startsWith('jar:') ? 'in/1.xml' : 'jar:file:in/1.zip!/1.xml';
  expect(await cli(folder, `-s:${source} -xsl:sub/source.xsl`)).toMatchObject({
    stdout: '',
    stderr: expect.stringContaining('RDIN0004'),
  });
});

test('a build depends on the zip of its stylesheet and its input, and on the folder of a parameter', async () => {
  const zipWith = (word) => zipOf([['t.xsl', showing(`'${word}', /*, $p`)]]);
  const site = project({ 'x.jar': zipWith('one'), 'in.jar': zipOf([['1.xml', '<a>a</a>']]), 'docs/1.xml': '<x>1</x>' });
  const options = {
    stylesheet: `jar:file://${site.folder}/x.jar!/t.xsl`,
    inputs: `jar:file://${site.folder}/in.jar!/1.xml`,
    params: { p: documentParam(`${site.folder}/docs`) },
  };
  const after = async (changes) => {
    site.edit(changes);
    await site.build(options);
    return site.out()['1.txt'];
  };
  expect(await after({})).toBe('one a 1');
  expect(await after({ 'x.jar': zipWith('two') })).toBe('two a 1');
  expect(await after({ 'in.jar': zipOf([['1.xml', '<a>b</a>']]) })).toBe('two b 1');
  expect(await after({ 'docs/2.xml': '<x>2</x>' })).toBe('two b 1 2');
});
