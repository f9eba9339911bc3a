// What the XML, catalog and XInclude standards ask of a reader, kind by kind.
import { spawnSync } from 'node:child_process';
import { loadLibxml, parseJson } from '@resultdoc/xml';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { folderWith } from '#support/folders';
import { has } from '#support/programs';
import { read } from '#support/reading';
import { cut, inPieces } from '#support/splitting';
import { failure, outputs, result, sheet } from '#support/xslt';

beforeAll(loadLibxml);

describe('declarations', () => {
  const ENTITY = '<!DOCTYPE a [<!ENTITY e SYSTEM "e.ent">]><a>&e;</a>';
  const DTD = '<!DOCTYPE a SYSTEM "e.ent"><a/>';
  const ALONE = '<?xml version="1.0" standalone="yes"?>';

  test.each([
    [ENTITY, '<?xml version="1.0"?>x', /needs an encoding.*e\.ent:1/],
    [ENTITY, '<?xml encoding="UTF-8" standalone="no"?>x', /may not have standalone/],
    [ENTITY, '<?xml version="1.1" encoding="UTF-8"?>x', /entity in XML 1\.1/],
    [DTD, '<?xml version="1.0"?>', /needs an encoding.*e\.ent:1/],
    [`<!DOCTYPE a [<!ENTITY e "<?xml encoding='UTF-8'?>">]><a>&e;</a>`, '', /cannot hold an XML declaration/],
    ['<?xml version="1.0" encoding="UTF:8"?><a/>', '', /not of the form/],
    ['<!DOCTYPE a PUBLIC "a{b" "e.ent"><a/>', '', /public identifier/],
    ['<!DOCTYPE a [<!ENTITY e PUBLIC "a\tb" "e.ent">]><a/>', '', /DTD has a fault/],
    [`${ALONE}<!DOCTYPE a SYSTEM "e.ent"><a b="&e;"/>`, '<!ENTITY e "x">', /standalone="yes".*&e;/],
  ])('%s with %s is refused', (text, entity, message) =>
    expect(() => read(text, { 'in/e.ent': entity })).toThrow(message),
  );

  test.each([
    [ENTITY, '<?xml encoding="UTF-8"?>x'],
    [`${ALONE}<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>`, ''],
    ['<!DOCTYPE a SYSTEM "e.ent"><a>&e;</a>', '<!ENTITY % end "ANY>"><!ELEMENT a %end;<!ENTITY e "x">'],
  ])('%s with %s is read', (text, entity) => expect(read(text, { 'in/e.ent': entity })).toBe('<a>x</a>'));
});

describe('entities', () => {
  test('a declaration in the value of a parameter entity belongs to the file that refers to that', () => {
    const files = {
      'in/lib/a.ent': `<!ENTITY % file SYSTEM "deep/b.ent"><!ENTITY % both "%file;<!ENTITY two SYSTEM 't.txt'>"><!ENTITY own SYSTEM "t.txt">`,
      'in/lib/deep/b.ent': "<!ENTITY one SYSTEM 't.txt'>",
      'in/t.txt': 'top ',
      'in/lib/t.txt': 'lib ',
      'in/lib/deep/t.txt': 'deep ',
    };
    expect(read('<!DOCTYPE a [<!ENTITY % a SYSTEM "lib/a.ent">%a;%both;]><a>&one;&two;&own;</a>', files)).toBe(
      '<a>top top lib </a>',
    );
  });

  test('a value that looks like a declaration stays as it is', () =>
    expect(
      read(
        `<!DOCTYPE a [<!-- <!ENTITY c SYSTEM "x --><!ENTITY e "<![CDATA[<!ENTITY b PUBLIC 'p' 'b.xml'>]]>">]><a>&e;</a>`,
      ),
    ).toBe("<a><![CDATA[<!ENTITY b PUBLIC 'p' 'b.xml'>]]></a>"));

  test('what comes from an external entity has its base URI', async () => {
    const folder = folderWith({
      'in.xml': '<!DOCTYPE a [<!ENTITY e SYSTEM "sub/e.xml">]><a>&e;<z/></a>',
      'sub/e.xml': '<b see="side.xml"><c xml:base="deep/"><d/></c></b>',
      'sub/side.xml': '<s>beside</s>',
    });
    const bases = `{(//*, //@see) ! substring-after(base-uri(), resolve-uri('.', base-uri(/)))} {document(//@see)}`;
    expect(await outputs(sheet(result('r', bases)), { inputs: `${folder}/in.xml` })).toEqual({
      r: 'in.xml sub/e.xml sub/deep/ sub/deep/ in.xml sub/e.xml beside',
    });
  });
});

describe('limits', () => {
  const attributes = (count, each) => Array.from({ length: count }, (_, n) => each(n)).join(' ');
  const reusing = (times) => ({
    'in/a.dtd': `<!ENTITY % p "${attributes(260, (n) => `a${n} CDATA #IMPLIED`)}">${attributes(times, (n) => `<!ATTLIST e${n} %p;>`)}`,
  });

  test('a parameter entity may be used often, up to a limit that can be raised', () => {
    const text = '<!DOCTYPE a SYSTEM "a.dtd"><a/>';
    expect(read(text, reusing(300))).toBe('<a/>');
    expect(() => read(text, reusing(300), () => ({ limits: { entityExpansion: 1000 } }))).toThrow(
      /RDIN0003.*`limits.entityExpansion`/,
    );
  });

  test('a bomb of parameter entities is refused', () => {
    const levels = attributes(12, (n) => `<!ENTITY % p${n + 1} "${`%p${n};`.repeat(10)}">`);
    expect(() =>
      read('<!DOCTYPE a SYSTEM "a.dtd"><a/>', { 'in/a.dtd': `<!ENTITY % p0 "<!--x-->">${levels}%p12;` }),
    ).toThrow(/RDIN0003|SXXP0003/);
  });

  test('a notice may stand in every record', () =>
    expect(
      read(`<!DOCTYPE a [<!ENTITY e "${'x'.repeat(2000)}">]><a>${'<p>&e;</p>'.repeat(10_000)}</a>`).length,
    ).toBeGreaterThan(2e7));

  test('too many namespaces, or attributes for the engine, are refused until the limit is raised', async () => {
    const prefixes = `<a ${attributes(501, (n) => `xmlns:p${n}="urn:${n}"`)}/>`;
    expect(() => read(prefixes)).toThrow(/RDIN0003.*`limits.namespaces`.*in\.xml:1/);
    expect(read(prefixes, {}, () => ({ limits: { namespaces: 501 } }))).toBe(prefixes);
    const inputs = `<a ${attributes(2001, (n) => `a${n}=""`)}/>`;
    const count = (limits) => outputs(sheet(result('r', '{count(/*/@*)}')), { inputs, limits });
    expect((await failure(count())).message).toMatch(/RDIN0003.*`limits.attributes`/);
    expect([await count({ attributes: 2001 }), read(inputs)]).toEqual([{ r: '2001' }, inputs]);
  });
});

describe('catalogs', () => {
  const catalog = (entries) => `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entries}</catalog>`;
  const DTDS = Object.fromEntries(['a', 'b', 'c', 'x y'].map((name) => [`lib/${name}.dtd`, `<!ENTITY e "${name}">`]));

  /** Which DTD an identifier leads to, by us, and by xmlcatalog where that is asked. */
  function found(entries, id, more = {}) {
    const files = { ...DTDS, 'c.xml': catalog(entries), 'none.xml': catalog(''), ...more };
    const external = id.startsWith('-//') ? `PUBLIC "${id}" "missing.dtd"` : `SYSTEM "${id}"`;
    try {
      return read(`<!DOCTYPE a ${external}><a>&e;</a>`, files, (folder) => ({ catalogs: [`${folder}/c.xml`] })).slice(
        3,
        -4,
      );
    } catch (error) {
      if (/not declared/.test(error.message)) return undefined;
      throw error;
    }
  }

  const NEXT = {
    'next.xml': catalog(
      '<system systemId="http://x.test/a" uri="lib/c.dtd"/><public publicId="-//A//EN" uri="lib/c.dtd"/>',
    ),
  };
  const JUDGED = [
    ['<system systemId="article.dtd" uri="lib/a.dtd"/>', 'article.dtd', 'a'],
    ['<rewriteSystem systemIdStartString="dtds/" rewritePrefix="lib/"/>', 'dtds/b.dtd', 'b'],
    [
      '<uri name="http://x.test/a" uri="lib/b.dtd"/><system systemId="http://x.test/a" uri="lib/a.dtd"/>',
      'http://x.test/a',
      'a',
    ],
    ['<uri name="http://x.test/a" uri="lib/b.dtd"/><nextCatalog catalog="next.xml"/>', 'http://x.test/a', 'c'],
    ['<uri name="http://x.test/a" uri="lib/b.dtd"/>', 'http://x.test/a', 'b'],
    [
      '<delegateSystem systemIdStartString="http://x.test/" catalog="none.xml"/><nextCatalog catalog="next.xml"/>',
      'http://x.test/a',
      undefined,
    ],
    [
      '<delegatePublic publicIdStartString="-//A" catalog="none.xml"/><nextCatalog catalog="next.xml"/>',
      '-//A//EN',
      undefined,
    ],
    ['<delegatePublic publicIdStartString="-//A" catalog="next.xml"/>', '-//A//EN', 'c'],
    ['<public publicId="-//A B//EN" uri="lib/a.dtd"/>', 'urn:publicid:-:A+B:EN', 'a'],
    [
      '<rewriteSystem systemIdStartString="http://x.test/" rewritePrefix="none/"/><rewriteSystem systemIdStartString="http://x.test/d/" rewritePrefix="lib/"/>',
      'http://x.test/d/a.dtd',
      'a',
    ],
  ];

  test.each(JUDGED)('with %s, %s leads to %s', (entries, id, name) => expect(found(entries, id, NEXT)).toBe(name));

  test.skipIf(!has('xmlcatalog')).each(JUDGED)('xmlcatalog agrees: with %s, %s leads to %s', (entries, id, name) => {
    const cwd = folderWith({ 'c.xml': catalog(entries), 'none.xml': catalog(''), ...NEXT });
    const { stdout } = spawnSync('xmlcatalog', ['--shell', 'c.xml'], {
      cwd,
      encoding: 'utf8',
      input: `${id.startsWith('-//') ? 'public' : 'system'} "${id}"\n`,
    });
    const asUri =
      name === 'b' && id.startsWith('http')
        ? spawnSync('xmlcatalog', ['c.xml', id], { cwd, encoding: 'utf8' }).stdout
        : '';
    expect(/lib\/(\w)\.dtd/.exec(stdout + asUri)?.[1]).toBe(name);
  });

  test.each([
    [String.raw`<system systemId="C:\dtds\a.dtd" uri="lib\a.dtd"/>`, String.raw`C:\dtds\a.dtd`, 'a'],
    [
      String.raw`<rewriteSystem systemIdStartString="C:\my dtds\" rewritePrefix="lib/"/>`,
      'file:/C:/my%20dtds/b.dtd',
      'b',
    ],
    [
      '<rewriteSystem systemIdStartString="HTTP://X.test:80/é/" rewritePrefix="lib/"/>',
      'http://x.test/%c3%a9/x y.dtd',
      'x y',
    ],
    ['<rewriteSystem systemIdStartString="http://x.test" rewritePrefix="lib"/>', 'http://x.test/a.dtd', 'a'],
    ['<systemSuffix systemIdSuffix="/x y.dtd" uri="lib/a.dtd"/>', 'http://x.test/x%20y.dtd', 'a'],
    ['<group prefer="system"><public publicId="-//A//EN" uri="lib/a.dtd"/></group>', '-//A//EN', undefined],
    ['<group prefer="system"><public publicId="-//A//EN" uri="lib/a.dtd"/></group>', 'urn:publicid:-:A:EN', 'a'],
  ])('with %s, %s leads to %s', (entries, id, name) => expect(found(entries, id)).toBe(name));
});

describe('XInclude', () => {
  const including = (content, attributes = '') =>
    `<a xmlns:i="http://www.w3.org/2001/XInclude" ${attributes}>${content}</a>`;
  const bare = (text) => text.replace(/^<a[^>]*>|<\/a>$| xmlns:i="[^"]*"/g, '');
  const included = (text, files, settings, warnings) =>
    bare(
      read(
        text,
        files,
        (folder) => ({ xinclude: true, allowDirectories: [`${folder}/shared`], ...settings }),
        warnings,
      ),
    );
  const fallingBack = (href) => including(`<i:include href="${href}"><i:fallback>none</i:fallback></i:include>`);

  test('included text must be XML characters, or is repaired', () => {
    const text = including('<i:include href="t.txt" parse="text"/>');
    expect(() => included(text, { 'in/t.txt': 'a\r\nb\fc' })).toThrow(/U\+000C.*t\.txt:2:2/);
    expect(included(text, { 'in/t.txt': 'a\r\nb\fc' }, { badCharacters: 'drop' })).toBe('a\nbc');
  });

  test('a pointer may lead into the same document, forwards and from text, but not in a circle', async () => {
    const text = including('<i:include xpointer="b"/><b id="b"><i:include xpointer="c"/></b><c id="c"/>');
    const twice = `${'<b id="b"><c id="c"/></b>'.repeat(2)}<c id="c"/>`;
    expect(included(text)).toBe(twice);
    expect(
      bare((await outputs(sheet('<xsl:copy-of select="."/>'), { inputs: text, xinclude: true }))['input-1.xml']),
    ).toBe(twice);
    expect(() => included(including('<b id="b"><i:include xpointer="b"/></b>'))).toThrow(/includes itself/);
    expect((await failure(cut(inPieces(text, 9), 'b', { xinclude: true }))).reason).toContain('read from a stream');
  });

  test('the base stays relative, and the language is kept', () => {
    const files = { 'shared/p.xml': '<p xml:lang="de" xml:base="deep/"><q id="q"/></p>', 'in/n.xml': '<n/>' };
    expect(
      included(
        including('<i:include href="../shared/p.xml" xpointer="q"/><i:include href="n.xml"/>', 'xml:lang="en"'),
        files,
      ),
    ).toBe('<q id="q" xml:base="../shared/deep/" xml:lang="de"/><n xml:base="n.xml" xml:lang=""/>');
    expect(included(including('<i:include href="n.xml"/>'), files)).toBe('<n xml:base="n.xml"/>');
  });

  test('a fallback stands in for what cannot be fetched, and not for what is not allowed', () => {
    for (const href of ['unknown:x', 'urn:x:y', 'https://x.test/a']) {
      const warnings = [];
      expect([included(fallingBack(href), {}, {}, warnings), warnings]).toEqual([
        'none',
        [expect.stringContaining('`catalogs`')],
      ]);
    }
    expect(() => included(fallingBack('../outside.xml'), { 'outside.xml': '<o/>' })).toThrow(
      /RDIN0004.*`allowDirectories`/,
    );
  });

  test('includes count towards the limit, and small parts of a large file cost little', () => {
    const level = (n) => [`in/${n}.xml`, including(`<i:include href="${n + 1}.xml"/>`.repeat(10))];
    const bomb = {
      ...Object.fromEntries([1, 2, 3, 4, 5, 6, 7, 8].map(level)),
      'in/9.xml': `<x>${'x'.repeat(1000)}</x>`,
    };
    expect(() => included(level(0)[1], bomb)).toThrow(/RDIN0003.*`limits.entityExpansion`/);
    const common = { 'in/c.xml': `<c><p id="p"/>${'x'.repeat(100_000)}</c>` };
    expect(included(including('<i:include href="c.xml" xpointer="p"/>'.repeat(300)), common).length).toBeLessThan(
      10_000,
    );
  });
});

describe('JSON', () => {
  test.each([
    ['{\n"a": oops\n}', 2, 6],
    ['[1,]', 1, 4],
    ['{"a" 1}', 1, 6],
    ["{'a':1}", 1, 2],
    ['["a\\x"]', 1, 4],
    ['{}\r\n{}', 2, 1],
    ['[[1, 2}', 1, 7],
    ['', 1, 1],
    ['['.repeat(100_000), 1, 100_001],
  ])('a fault has its place: %#', (text, line, column) =>
    expect(() => parseJson(text, 'a.json')).toThrow(`a.json:${line}:${column})`),
  );

  test('no place is before the damage', () =>
    fc.assert(
      fc.property(fc.json(), fc.nat(), fc.constantFrom(...'x"\\,:]}\n'), (json, number, sign) => {
        const at = number % (json.length + 1);
        try {
          parseJson(json.slice(0, at) + sign + json.slice(at), 'a.json');
        } catch ({ line, column }) {
          // A word or a number is at fault as a whole.
          const start = json.slice(0, at).replace(/[\\\w.+-]*$/, '').length;
          expect(line === 2 || column > start).toBe(true);
        }
      }),
    ));

  test.each([`json-doc('a.json')`, `collection('.?select=a.json')`, `parse-json(unparsed-text('a.json'))`])(
    '%s gives it too',
    async (xpath) => {
      const folder = folderWith({ 'a.json': '{\n "a": oops}', 't.xsl': sheet(`{${xpath}}`) });
      expect((await failure(outputs(`${folder}/t.xsl`))).message).toMatch(/a\.json:2:7/);
    },
  );
});
