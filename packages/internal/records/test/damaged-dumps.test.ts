import { expect, test } from 'vitest';
import { folderWith } from '#support/folders';
import { cut, inPieces, withoutBreaks } from '#support/splitting';
import { failure, outputs, sheet } from '#support/xslt';

const DOCUMENTS = Buffer.concat([
  Buffer.from(
    '<?xml version="1.0" encoding="ISO-8859-1"?>\n<!DOCTYPE g [<!ENTITY e "one">]><g><p>é&e;</p></g>\n',
    'latin1',
  ),
  Buffer.from(
    '\ufeff<?xml version="1.0"?><?xml-stylesheet href="s"?><!DOCTYPE g [<!ENTITY e "two"><!ATTLIST p a CDATA "1">]>',
  ),
  Buffer.from('<g><h/><p>é&e;<![CDATA[<?xml version="1.0" encoding="UTF-16"?>é]]></p></g><g><p>é</p></g>'),
]);
const SECOND = '<p a="1">étwo<![CDATA[<?xml version="1.0" encoding="UTF-16"?>é]]></p>';

test.each([1, 2, 3, 7, 64, 1e6])('each document has its own encoding and DTD, in pieces of %i', async (size) =>
  expect(withoutBreaks((await cut(inPieces(DOCUMENTS, size), 'p', { multiDocument: true })).texts)).toEqual([
    '<p>éone</p>',
    SECOND,
    '<p>é</p>',
  ]),
);

test('each document has its own envelope, and a chunk of several has one root', async () => {
  const piecesOf = async (options) =>
    withoutBreaks((await cut(DOCUMENTS, 'p', { multiDocument: true, ...options })).texts);
  expect(await piecesOf({ envelope: true })).toEqual([
    '<g><p>éone</p></g>',
    `<?xml-stylesheet href="s"?><g><h/>${SECOND}</g>`,
    '<g><p>é</p></g>',
  ]);
  expect(await piecesOf({ chunk: 2, envelope: false })).toEqual([
    `<documents><g><p>éone</p></g><g>${SECOND}</g></documents>`,
    '<documents><g><p>é</p></g></documents>',
  ]);
});

test('a stylesheet runs on each document', async () =>
  expect(
    await outputs(sheet('<xsl:text>{/g/@n}</xsl:text>'), { inputs: '<g n="a"/><g n="b"/>', multiDocument: true }),
  ).toEqual({
    'input-1-1.xml': 'a',
    'input-1-2.xml': 'b',
  }));

test.each([
  ['<!DOCTYPE g [<!ENTITY e "x">]><g/><g>&e;</g>', /&e; is not declared/],
  ['<g/>\n<?xml version="1.0"?>', /no root element/],
  ['<g><?xml version="1.0"?><g/>', /very first thing/],
  ['<g/>junk<g/>', /text after the root/],
])('%s is still an error', async (text, reason) =>
  expect((await failure(cut(text, 'g', { multiDocument: true }))).reason).toMatch(reason),
);

test.each(['<g/><g/>', '<g/>\n<?xml version="1.0"?><g/>', '<g/><!DOCTYPE g><g/>'])(
  '%s suggests the flag',
  async (text) => expect((await failure(cut(text, 'g'))).reason).toContain('`multiDocument`'),
);

const BAD = '<d>\n <p a="x&#0;&#xD83D;&#xDE00;\x01">&#55357;&#56832;a\x0bb&#55357;c&#xFFFF;&#9;<!--\x02--></p></d>';

test.each([
  ['drop', '<p a="x😀">😀abc\t<!----></p>'],
  ['replace', '<p a="x�😀�">😀a�b�c�\t<!--�--></p>'],
])('badCharacters: %s', async (badCharacters, text) => {
  for (const size of [1, 5, 1e6]) {
    const { texts, warnings } = await cut(inPieces(BAD, size), 'p', { badCharacters });
    expect(texts['1.xml']).toBe(text);
    expect(warnings).toEqual(['8 characters that XML forbids were repaired. The first is at in.xml:2:2']);
  }
});

test.each([3, 1e6])('the warning has the place of a character, in pieces of %i', async (size) =>
  expect(
    (await cut(inPieces('<d>\r\n<p/>\n<p>ab\x1f</p></d>', size), 'p', { badCharacters: 'drop' })).warnings,
  ).toEqual(['1 character that XML forbids was repaired, at in.xml:3:6']),
);

test('a whole document and its entities are repaired too, but not a stylesheet', async () => {
  const folder = folderWith({ 'in.xml': '<!DOCTYPE a [<!ENTITY e SYSTEM "e.txt">]><a>x\f&e;</a>', 'e.txt': 'y\x01' });
  const warnings = [];
  const options = { inputs: `${folder}/in.xml`, badCharacters: 'drop', onMessage: ({ text }) => warnings.push(text) };
  expect(await outputs(sheet('<xsl:text>{.}</xsl:text>'), options)).toEqual({ 'in.xml': 'xy' });
  expect(warnings).toEqual([expect.stringMatching(/^2 characters/)]);
  expect((await failure(outputs(sheet('\x01'), options))).code).toMatch(/SXXP0003|XTSE/);
});

test.each(['<p>\x0b</p>', '<p>&#55357;&#56832;</p>'])('%j suggests the flag', async (text) =>
  expect((await failure(cut(text, 'p'))).reason).toContain("`badCharacters: 'drop'`"),
);
