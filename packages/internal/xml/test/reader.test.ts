import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { encode, repertoireOf } from '@resultdoc/core/internal';
import { decodeAll, loadLibxml } from '@resultdoc/xml';
import fc from 'fast-check';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { read } from '#support/reading';
import { startHttp } from '#support/servers';

beforeAll(loadLibxml);

const declared = (encoding, body = '<a>é</a>') => `<?xml version="1.0" encoding="${encoding}"?>${body}`;

describe('encodings', () => {
  test.each([
    ['UTF-8 with a mark', encode('<a>é</a>', 'utf-8', true)],
    ['UTF-16 big-endian', encode(declared('UTF-16'), 'utf-16')],
    ['UTF-16 little-endian with no mark', encode(declared('UTF-16'), 'utf-16le')],
    ['UTF-16 that still declares UTF-8', encode(declared('UTF-8'), 'utf-16le', true)],
    ['UTF-8 that still declares UTF-16', Buffer.from(declared('utf-16'))],
    ['marked UTF-8 that still declares Latin-1', encode(declared('ISO-8859-1'), 'utf-8', true)],
    ['UTF-32', encode(declared('UTF-32'), 'utf-32')],
    ['ISO-8859-15', encode(declared('ISO-8859-15'), 'ISO-8859-15')],
    ['gzip', gzipSync('<a>é</a>')],
  ])('%s', (_, bytes) => expect(read(bytes)).toBe('<a>é</a>'));

  test.each([
    [Buffer.from('<a>\n caf\xe9 </a>', 'latin1'), /RDIN0002.*UTF-8.*in\.xml:2:5/],
    [Buffer.from(declared('US-ASCII', '<a>\xe9</a>'), 'latin1'), /RDIN0002.*US-ASCII/],
    [Buffer.from(declared('Shift_JIS', '<a>\x81</a>'), 'latin1'), /RDIN0002.*Shift_JIS/],
    [Buffer.from('\ufeff<a>\ud800</a>', 'utf16le'), /RDIN0002.*UTF-16/],
    [Buffer.from(declared('GB18030', '<a>\x81</a>'), 'latin1'), /RDIN0002.*GB18030/],
    [Buffer.from('0000003c000000610000003e00110000', 'hex'), /RDIN0002.*UTF-32.*1:4/],
    [declared('base64'), /RDIN0002.*not supported/],
  ])('bytes that do not fit are an error: %#', (bytes, why) => expect(() => read(bytes)).toThrow(why));

  test.each(['GB18030', 'UTF-32LE', 'UTF-32BE'])('U+FFFD is a character of %s', (encoding) =>
    expect(read(encode(declared(encoding, '<a>\ufffd😀</a>'), encoding))).toBe('<a>\ufffd😀</a>'),
  );

  test('what is encoded decodes to the same text', () => {
    const names = [
      'UTF-8',
      'UTF-16',
      'UTF-16LE',
      'ISO-8859-1',
      'ISO-8859-7',
      'windows-1251',
      'windows-1252',
      'Shift_JIS',
      'EUC-KR',
      'GBK',
      'Big5',
    ];
    const character = fc.oneof(
      fc.constantFrom(...'aé€ЖΩ緑茶한\\~¥😀'),
      fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
    );
    fc.assert(
      fc.property(fc.constantFrom(...names), fc.array(character, { maxLength: 40 }), (name, characters) => {
        const text = declared(
          name,
          characters.filter((each) => (repertoireOf(name)?.(each) ?? 'held') === 'held').join(''),
        );
        expect(decodeAll(encode(text, name), 'in.xml').replace(/^\ufeff/, '')).toBe(text);
      }),
    );
  });
});

test.each([
  ['<a>\n\n<b x="1" x="2"/></a>', /x twice.*in\.xml:3:1/],
  ['<a/>\n<b/>', /second root.*in\.xml:2:1/],
  ['<a>\r\n<b></c></a>', /<\/b> was expected.*in\.xml:2:4/],
  ['<a>AT&T</a>', /&amp;.*in\.xml:1:6/],
  ['<a>&nbsp;</a>', /&nbsp; is not declared/],
  ['<p:a/>', /prefix/],
  ['<a>\n\x0b</a>', /U\+000B.*in\.xml:2:1/],
  ['\n<?xml version="1.0"?><a/>', /very first/],
  ['<a><b>', /cut off/],
  ['', /empty/],
  ['<!DOCTYPE a [\n<!ENTITY x y>]><a/>', /DTD.*in\.xml:2/],
  ['<!DOCTYPE a [<!ENTITY x "&x;">]><a>&x;</a>', /refers to itself/],
  ['<!DOCTYPE a [<!ENTITY x "<b>">]><a>&x;</b></a>', /leaves an element open/],
])('%j is refused with its place and cause', (text, why) => expect(() => read(text)).toThrow(why));

describe('DTDs', () => {
  test('parameter entities, conditional sections, defaults, and external entities in other encodings', () => {
    const files = {
      'in/dtd files/a.dtd': `<!ENTITY % on "INCLUDE"><![%on;[<!ENTITY % more SYSTEM "more é.ent">%more;]]><![IGNORE[<!ENTITY z "no">]]>
        <!ENTITY % plane "&#38;#38;#x1D"><!ENTITY A "%plane;504;"><!ENTITY who "outer"><!ELEMENT a (b)*>
        <!ATTLIST b kind CDATA "&who; &lt;" list NMTOKENS #IMPLIED xmlns:k CDATA #FIXED "urn:k">`,
      'in/dtd files/more é.ent': '<!ENTITY part SYSTEM "part.xml">',
      'in/dtd files/part.xml': Buffer.from('<?xml encoding="windows-1252"?><k:i>\x80&A;</k:i>', 'latin1'),
    };
    expect(
      read('<!DOCTYPE a SYSTEM "dtd files/a.dtd" [<!ENTITY who "inner">]><a>\n <b list=" x  y ">&part;</b></a>', files),
    ).toBe('<a><b xmlns:k="urn:k" list="x y" kind="inner &lt;"><k:i>€𝔄</k:i></b></a>');
  });

  test('line ends are normalised in every part, but not where a reference gives one', () => {
    const files = {
      'in/a.dtd': '<!ENTITY % p SYSTEM "p.ent">\r\n<!ENTITY e "1\r\n2\r3&#13;%p;">\r<!ATTLIST a b CDATA "x\r\ny">',
      'in/p.ent': '4\r\n5',
    };
    expect(read('<!DOCTYPE a SYSTEM "a.dtd"><a>&e;</a>', files)).toBe('<a b="x y">1\n2\n3&#13;4\n5</a>');
  });

  test('an input reaches only its own folder, and those allowed', () => {
    const text = '<!DOCTYPE a [<!ENTITY x SYSTEM "../other/x.txt">]><a>&x;</a>';
    expect(() => read(text, { 'other/x.txt': 'secret' })).toThrow(/RDIN0004.*`allowDirectories`/);
    expect(read(text, { 'other/x.txt': 'shared' }, (folder) => ({ allowDirectories: [`${folder}/other`] }))).toBe(
      '<a>shared</a>',
    );
    const link = (folder) => fs.symlinkSync('../other/x.txt', `${folder}/in/link`) ?? {};
    expect(() => read(text.replace('../other/x.txt', 'link'), { 'other/x.txt': 'secret' }, link)).toThrow(/RDIN0004/);
  });

  test('the network is never asked: a DTD there is a warning, unless it is needed', async () => {
    const server = await startHttp((_, response) => response.end('<!ENTITY x "y">'));
    onTestFinished(server.close);
    const doctype = `<!DOCTYPE a SYSTEM "${server.url}/a.dtd">`;
    const warnings = [];
    expect(read(`${doctype}<a/>`, {}, undefined, warnings)).toBe('<a/>');
    expect(warnings).toEqual([expect.stringMatching(/a\.dtd.*`catalogs`/)]);
    expect(() => read(`${doctype}<a>&x;</a>`)).toThrow(/&x; is not declared.*a\.dtd/);
    expect(server.requests).toEqual([]);
  });

  test('catalogs map by public identifier and by prefix, but not out of that prefix', () => {
    const catalog = (entries) => `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entries}</catalog>`;
    const files = {
      'catalog.xml': catalog(
        '<nextCatalog catalog="none.xml"/><nextCatalog catalog="lib/next.xml"/><rewriteSystem systemIdStartString="urn:lib:" rewritePrefix="lib/"/>',
      ),
      'lib/next.xml': catalog('<group xml:base="v1/"><public publicId="-//A//EN" uri="a.dtd"/></group>'),
      'lib/v1/a.dtd': '<!ENTITY % m SYSTEM "../m.ent">%m;',
      'lib/m.ent': '<!ENTITY x "found">',
    };
    const viaCatalog = (id) =>
      read(`<!DOCTYPE a ${id}><a>&x;</a>`, { ...files, 'm.ent': files['lib/m.ent'] }, (folder) => ({
        catalogs: [`${folder}/catalog.xml`],
      }));
    expect(viaCatalog('PUBLIC "-//A//EN" "missing.dtd"')).toBe('<a>found</a>');
    expect(viaCatalog('SYSTEM "urn:lib:m.ent"')).toBe('<a>found</a>');
    expect(() => viaCatalog('SYSTEM "urn:lib:../m.ent"')).toThrow(/not declared/);
  });
});

describe('limits', () => {
  const nested = (leaf) =>
    `<!DOCTYPE a [<!ENTITY e0 "${leaf}">${Array.from({ length: 12 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join('')}]>`;

  test.each([
    `${nested('text')}<a>&e12;</a>`,
    `${nested('')}<a b="&e12;"/>`,
    `<!DOCTYPE a [<!ENTITY e "${'x'.repeat(50_000)}">]><a>${'&e;'.repeat(50_000)}</a>`,
  ])('runaway entities are refused: %#', (text) =>
    expect(() => read(text)).toThrow(/RDIN0003.*`limits.entityExpansion`/),
  );

  test('a large document with many references is not', () => {
    expect(read(`<!DOCTYPE a [<!ENTITY e "ten chars.">]><a>${'&e;'.repeat(500_000)}</a>`)).toHaveLength(5_000_007);
  });

  test('depth and size say what to do', () => {
    expect(() => read('<a>'.repeat(5001))).toThrow(/RDIN0003.*`limits.depth`/);
    for (const data of [`<a>${' '.repeat(2000)}</a>`, gzipSync(`<a>${' '.repeat(2000)}</a>`)]) {
      expect(() => read(data, {}, () => ({ limits: { documentBytes: 1000 } }))).toThrow(/RDIN0003.*`at`/);
    }
  });
});

describe('XInclude', () => {
  const including = (content) => `<a xmlns:xi="http://www.w3.org/2001/XInclude">${content}</a>`;
  const files = {
    'in/sub/b.xml': '<!DOCTYPE b [<!ENTITY e "é">]><b><c xml:id="c">&e;</c><d/></b>',
    'in/t.txt': '<t>',
    'out.xml': '<o/>',
  };
  const included = (content) =>
    read(including(content), files, () => ({ xinclude: true })).replace(/^<a[^>]*>|<\/a>$/g, '');

  test('is off unless asked for', () => expect(read(including('<xi:include href="t.txt"/>'))).toContain('<xi:include'));

  test.each([
    ['<xi:include href="sub/b.xml"/>', '<b xml:base="sub/b.xml"><c xml:id="c">é</c><d/></b>'],
    ['<xi:include href="sub/b.xml" xpointer="c"/>', '<c xml:id="c" xml:base="sub/b.xml">é</c>'],
    ['<xi:include href="sub/b.xml" xpointer="element(/1/2)"/>', '<d xml:base="sub/b.xml"/>'],
    ['<xi:include href="t.txt" parse="text"><xi:fallback>no</xi:fallback></xi:include>', '&lt;t&gt;'],
    ['<xi:include href="none.xml"><xi:fallback><f/></xi:fallback></xi:include>', '<f/>'],
  ])('%s', (content, expected) => expect(included(content)).toBe(expected));

  test.each([
    ['in.xml', /includes itself/],
    ['../out.xml', /outside/],
    ['none.xml', /no such file/],
  ])('refuses %s', (href, why) => {
    expect(() => included(`<xi:include href="${href}"/>`)).toThrow(why);
  });
});
