// Untidy dumps: groups with no records, CDATA, records of several kinds, and a fault followed by a second run.
import { fileResolver } from '@resultdoc/resolver-file';
import fc from 'fast-check';
import { split } from 'resultdoc';
import { describe, expect, test } from 'vitest';
import { filesIn, folderWith } from '#support/folders';
import { cut, inPieces, withoutBreaks } from '#support/splitting';
import { failure, outputs, sheet } from '#support/xslt';

const statement = (name, entries) => `<s><who>${name}</who>${entries}<sum>${name}</sum></s>`;
const EMPTY_GROUPS = 'Groups that have no records are in no result: ';

/** Banks hold statements, which hold entries. Any of them may be empty, and each text says whose it is. */
const banks = fc
  .array(fc.array(fc.nat(2), { maxLength: 4 }), { minLength: 1, maxLength: 4 })
  .filter((all) => all.flat().some(Boolean));
function dumpOf(all) {
  const records = [];
  const entries = (owner, count) =>
    Array.from({ length: count }, (_, n) => {
      records.push(`<e><![CDATA[<${owner}.${n}>]]></e>`);
      return records.at(-1);
    }).join('');
  const bank = (counts, b) =>
    `<b><id>${b}</id>${counts.map((count, s) => statement(`${b}.${s}`, entries(`${b}.${s}`, count))).join('')}<end/></b>`;
  return { text: `<d><head/>${all.map(bank).join('')}<foot/></d>`, records };
}
const recordsIn = (texts) => texts.flatMap((text) => text.match(/<e>.*?<\/e>/g) ?? []);

describe('groups with no records', () => {
  test('each record comes out once, with nothing of another group, whatever is empty', async () => {
    const prolog = fc.constantFrom('', '<!DOCTYPE d [<!ENTITY x "y">]>');
    await fc.assert(
      fc.asyncProperty(banks, prolog, fc.constantFrom(11, 1e6), async (all, doctype, size) => {
        const { text, records } = dumpOf(all);
        const { texts } = await cut(inPieces(doctype + text, size), 'e', { envelope: true });
        const wanted = records.map((record) => {
          const [owner, bank] = /(\d)\.\d/.exec(record);
          return `<d><head/><b><id>${bank}</id>${statement(owner, record)}<end/></b><foot/></d>`;
        });
        expect(withoutBreaks(texts)).toEqual(wanted);
      }),
    );
  });

  test('one is taken out of an ancestor that has ended before the group is known', async () => {
    const text = `<d><b>${statement('idle', '')}<x/><e>1</e><y/></b><b>${statement('B', '<e>2</e>')}</b></d>`;
    const { texts } = await cut(text, 'e', { envelope: true });
    expect(withoutBreaks(texts)[0]).toBe('<d><b><x/><e>1</e><y/></b></d>');
  });

  test('an element of the same name in another place or namespace is envelope', async () => {
    const kept = '<h><s>1</s></h><s xmlns="urn:x">2</s>';
    const { texts, warnings } = await cut(`<d>${kept}<s><e/></s></d>`, 'e', { envelope: true });
    expect([withoutBreaks(texts), warnings]).toEqual([[`<d>${kept}<s><e/></s></d>`], []]);
  });

  test('one warning counts them for all inputs, and does not call them envelope', async () => {
    const text = `<d><s/><s><e/></s><s>idle</s></d>`;
    for (const envelope of [true, undefined])
      expect((await cut([text, text], 'e', { envelope })).warnings).toEqual([`${EMPTY_GROUPS}4 <s>`]);
    expect((await cut(text, 'e', { envelope: false })).warnings).toEqual([]);
    const documents = await cut('<d><h/></d><d><e/></d>', 'e', { multiDocument: true, envelope: true });
    expect(documents.warnings).toEqual([`${EMPTY_GROUPS}1 <d>`]);
  });

  test('they do not count against the limit once they are known, and no stylesheet or condition sees them', async () => {
    const text = `<d>${statement('first', '')}${statement('A', '<e/>')}${statement('idle', '').repeat(100)}</d>`;
    const options = {
      inputs: text,
      at: 'e',
      envelope: true,
      limits: { envelopeBytes: 200 },
      where: 'count(//s) = 1',
      isolated: true,
    };
    expect(Object.values(await outputs(sheet('<xsl:text>{//who}</xsl:text>'), options))).toEqual(['A']);
  });
});

describe('CDATA', () => {
  const RECORD = '<n><![CDATA[<b>&]]>&lt;<![CDATA[]]></n>';

  test.each([
    ['as it is', '', {}],
    ['below a DTD', '<!DOCTYPE d [<!ENTITY x "y">]>', {}],
    ['with repairs', '', { badCharacters: 'drop' }],
    ['with XInclude', '', { xinclude: true }],
    ['in a chunk', '<!DOCTYPE d SYSTEM "absent.dtd">', { chunk: 2 }],
  ])('a record keeps it %s, and so does the envelope', async (_, prolog, options) => {
    const text = `<d><h><![CDATA[ ]]></h>${RECORD}</d>`;
    const { texts } = await cut(prolog + text, 'n', { envelope: true, name: '{.}', ...options });
    expect([Object.keys(texts), withoutBreaks(texts)]).toEqual([['<b>&<'], [text]]);
  });

  test('it is kept in what is included, and in an entity', async () => {
    const include = (more) => `<xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="part.xml" ${more}/>`;
    const folder = folderWith({
      'in.xml': `<!DOCTYPE d [<!ENTITY e "<n><![CDATA[a&#13;b]]></n>">]><d>${include('')}${include('xpointer="element(/1/1)"')}&e;</d>`,
      'part.xml': `<p>${RECORD}</p>`,
    });
    const texts = Object.values((await cut(`${folder}/in.xml`, 'n', { xinclude: true })).texts);
    expect(texts.map((text) => text.replace(/ xml:base="[^"]*"/, ''))).toEqual([
      RECORD,
      RECORD,
      '<n><![CDATA[a]]>&#13;<![CDATA[b]]></n>',
    ]);
  });
});

describe('records of several kinds', () => {
  const MAP = '<m><dot/><g><line><dot/></line></g><area/><line/></m>';

  test.each([[['dot', 'line']], ['dot|line'], [' //dot | g/line|/m/line '], [['dot|line', 'dot']]])(
    '%j selects both, in the order of the input',
    async (at) =>
      expect(Object.values((await cut(MAP, at)).texts)).toEqual(['<dot/>', '<line><dot/></line>', '<line/>']),
  );

  test('there may be many, and a bar in a namespace joins nothing', async () => {
    const names = Array.from({ length: 50 }, (_, n) => `/m/k${n}`);
    expect(Object.keys((await cut('<m><k49/><a xmlns="a|b"/></m>', [...names, 'Q{a|b}a'])).texts)).toHaveLength(2);
  });

  test.each([['a|'], ['|a'], ['a||b'], ['a b'], ['a*'], [[]], [['a', '']]])('%j is refused', async (at) =>
    expect((await failure(cut(MAP, at))).code).toBe('RDOP0001'),
  );
});

describe('a fault', () => {
  test('after one at any byte, a second run that skips what exists has each record once', async () => {
    const grouping = fc.constantFrom(
      {},
      { chunk: 2 },
      { chunk: 3, keepGoing: true },
      { chunkSize: 170 },
      { chunk: 2, envelope: true },
    );
    await fc.assert(
      fc.asyncProperty(banks, grouping, fc.nat(), fc.boolean(), async (all, options, where, isCutOff) => {
        const { text, records } = dumpOf(all);
        const at = where % text.length;
        const directory = folderWith();
        const run = (input) =>
          split({
            inputs: inPieces(input, 50),
            at: 'e',
            envelope: false,
            resolver: fileResolver({ directory, ifExists: 'skip' }),
            ...options,
          });
        const first = await run(text.slice(0, at) + (isCutOff ? '' : `\0${text.slice(at)}`)).catch(
          ({ report }) => report,
        );
        expect([first.ok, (await run(text)).ok]).toEqual([false, true]);
        expect(recordsIn(Object.values(filesIn(directory))).sort()).toEqual(records.sort());
      }),
      { numRuns: 150 },
    );
  });

  test('warnings say what is in no file, and that later numbers have moved', async () => {
    const inputs = ['<d><e/><e/><e/><e/><e/><', '<d><e/></d>'];
    const { texts, warnings } = await cut(inputs, 'e', { chunk: 3, keepGoing: true });
    expect(Object.keys(texts)).toEqual(['1.xml', '2.xml']);
    expect(warnings).toEqual([
      expect.stringMatching(/^The last 2 records before the fault are in no file/),
      expect.stringContaining("`ifExists: 'skip'`"),
    ]);
    const apart = await cut(inputs, 'e', { keepGoing: true, name: '{stem()}-{position()}' });
    expect(apart.warnings).toEqual([]);
  });
});
