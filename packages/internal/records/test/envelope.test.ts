import { createRequire } from 'node:module';
import { dedupeResolver } from '@resultdoc/resolver-dedupe';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cut, inPieces, withoutBreaks } from '#support/splitting';
import { failure, outputs, result, sheet } from '#support/xslt';

const { DOMParser, XMLSerializer } = createRequire(import.meta.url)('@xmldom/xmldom');
const parse = (text) => new DOMParser().parseFromString(text, 'text/xml').documentElement;
const written = (node) => new XMLSerializer().serializeToString(node);
/** Tags with their namespaces, whichever declarations give them those. */
const shapeOf = (node) => [
  written(node).replace(/ xmlns="[^"]*"/g, ''),
  [...node.getElementsByTagName('*')].map((each) => each.namespaceURI),
];

const STATEMENT = `<?style a?><doc><head>H</head><s id="1"><who>A</who><e n="1"/><mid/><e n="2"/><sum>3</sum></s><s id="2"><who>B</who><e n="3"/></s><foot/></doc>`;

test("each record gets its own parent's envelope, in order", async () => {
  const { texts, warnings } = await cut(STATEMENT, 'e', { envelope: true });
  const around = (inner) => `<?style a?><doc><head>H</head>${inner}<foot/></doc>`;
  expect(withoutBreaks(texts)).toEqual([
    around('<s id="1"><who>A</who><e n="1"/><mid/><sum>3</sum></s>'),
    around('<s id="1"><who>A</who><mid/><e n="2"/><sum>3</sum></s>'),
    around('<s id="2"><who>B</who><e n="3"/></s>'),
  ]);
  expect(warnings).toEqual([]);
});

const { branch } = fc.letrec((tie) => ({
  branch: fc
    .tuple(
      fc.constantFrom('g', 'g a="&lt;"', 'k:g', 'g xmlns="urn:other"'),
      fc.array(
        fc.oneof(
          { depthSize: 'small', maxDepth: 4 },
          fc.constantFrom('<e n="#" t="0"/>', '<e n="#" t="1">é<e/></e>', '<k:e n="#" t="1"/>'),
          fc.constantFrom('<h>é&amp;</h>', '<!--c-->', '<?p d?>', 'text'),
          tie('branch'),
        ),
        { maxLength: 5 },
      ),
    )
    .map(([tag, children]) => `<${tag}>${children.join('')}</${tag.split(' ')[0]}>`),
}));
const dump = branch.map((text) => {
  let count = 0;
  return `<d xmlns:k="urn:k"><e n="0" t="0"/>${text.replaceAll('#', () => ++count)}<f/></d>`;
});

const numbersIn = (text) => [...text.matchAll(/ n="(\d+)"/g)].map((match) => match[1]);

const pathOf = (element) =>
  element.nodeType === 1 ? `${pathOf(element.parentNode)}/${element.namespaceURI} ${element.localName}` : '';

/** The definition of an envelope: take away the other records, and each group that then has no record. */
function expected(text, numbers) {
  const root = parse(text);
  const groups = [...root.getElementsByTagName('*')].filter((each) => numbersIn(written(each)).length > 0);
  const groupPaths = new Set(groups.map(pathOf));
  const prune = (element) => {
    for (const child of [...element.childNodes]) {
      const inside = child.nodeType === 1 ? numbersIn(written(child)) : [];
      if (groupPaths.has(pathOf(child)) && !inside.some((number) => numbers.includes(number)))
        element.removeChild(child);
      else if (inside.length > 0 && child.localName !== 'e') prune(child);
    }
    return element;
  };
  return shapeOf(prune(root));
}

test('every way of grouping gives the document without the other records, however the input arrives', async () => {
  const grouping = fc.constantFrom(
    {},
    { chunk: 2 },
    { chunkSize: 900 },
    { chunk: 3, where: "@t = '1'" },
    { where: 'count(../*) > 0', isolated: true },
    { name: '{@t}.xml', wrap: (next) => dedupeResolver(next, { policy: 'merge' }) },
  );
  await fc.assert(
    fc.asyncProperty(dump, grouping, fc.constantFrom(7, 40, 1e6), async (text, options, size) => {
      const { texts } = await cut(inPieces(text, size), 'e', { envelope: true, ...options });
      for (const piece of Object.values(texts)) expect(shapeOf(parse(piece))).toEqual(expected(text, numbersIn(piece)));
      const wanted = options.chunk === 3 ? text.match(/ n="\d+" t="1"/g)?.join('') : text;
      expect(numbersIn(Object.values(texts).join()).sort()).toEqual(numbersIn(wanted ?? '').sort());
    }),
  );
});

test('a chunk has at most its size, and the next record would not have fitted', async () => {
  await fc.assert(
    fc.asyncProperty(dump, fc.boolean(), fc.nat(200), async (text, envelope, spare) => {
      const sizesOf = async (options) =>
        [...(await cut(text, 'e', { envelope, ...options })).documents.values()].map(({ bytes, text }) => ({
          size: bytes.length,
          count: numbersIn(text).length,
        }));
      const chunkSize = Math.max(...(await sizesOf({ chunk: 1 })).map(({ size }) => size)) + spare;
      const chunks = await sizesOf({ chunkSize });
      expect(Math.max(...chunks.map(({ size }) => size))).toBeLessThanOrEqual(chunkSize);
      if (chunks.length > 1) expect((await sizesOf({ chunk: chunks[0].count + 1 }))[0].size).toBeGreaterThan(chunkSize);
    }),
    { numRuns: 150 },
  );
});

test('a record that cannot fit is named, and the others go on with keepGoing', async () => {
  const text = `<d>\n<p>1</p>\n<p>${'é'.repeat(100)}</p>\n<p>3</p></d>`;
  expect((await failure(cut(text, 'p', { chunkSize: '0.2kB' }))).message).toMatch(
    /RDIN0003: .* 256 bytes, and `chunkSize` allows 200 .*record 2 on line 3/,
  );
  const { texts } = await cut(text, 'p', { chunkSize: 200, keepGoing: true });
  expect(withoutBreaks(texts)).toEqual(['<d><p>1</p><p>3</p></d>']);
});

test.each(['0', '-1', '5 parsecs', '1e3', '2M', ''])('the size "%s" is refused', async (chunkSize) =>
  expect((await failure(cut('<d><p/></d>', 'p', { chunkSize }))).code).toBe('RDOP0001'),
);

test('namespaces are declared once a chunk, and by each record that stands alone', async () => {
  const text = '<s xmlns="urn:s" xmlns:i="urn:i"><u><i:x/></u><u xmlns:i="urn:j"/></s>';
  expect(withoutBreaks((await cut(text, 'u', { chunk: 9 })).texts)).toEqual([text]);
  expect(withoutBreaks((await cut(text, 'u')).texts)).toEqual([
    '<u xmlns="urn:s" xmlns:i="urn:i"><i:x/></u>',
    '<u xmlns="urn:s" xmlns:i="urn:j"/>',
  ]);
});

test('one warning names what is left out, unless that was asked for', async () => {
  expect((await cut([STATEMENT, '<d>x<e/></d>'], 'e')).warnings).toEqual([
    expect.stringMatching(/<who>, <mid>, <sum>, <head>, <foot>, text\. `envelope`/),
  ]);
  expect((await cut(STATEMENT, 'e', { envelope: false })).warnings).toEqual([]);
  expect((await cut('<d> <!--c--><g><e/></g> </d>', 'e')).warnings).toEqual([]);
});

test('records wait on disk for a footer, and a large chunk is whole', async () => {
  const group = (n) => `<g><h>${n}</h>${`<e>${'é'.repeat(300)}</e>`.repeat(7)}<t>${n}</t></g>`;
  const text = `<d><head/>${Array.from({ length: 2500 }, (_, n) => group(n)).join('\n')}<foot/></d>`;
  const { texts } = await cut(inPieces(text, 50_000), 'e', { envelope: true, chunkSize: '1GiB' });
  expect(texts['1.xml'] === text).toBe(true);
});

test('an input that is cut off gives no record with half an envelope, and an envelope has a limit', async () => {
  const { texts, report } = await cut('<d><h/><e/><e/><f>', 'e', { envelope: true, keepGoing: true });
  expect([texts, report.errors[0].code]).toEqual([{}, 'SXXP0003']);
  const error = await failure(cut(STATEMENT, 'e', { envelope: true, limits: { envelopeBytes: 30 } }));
  expect(error.message).toMatch(/RDIN0003.*`limits.envelopeBytes`.*input-1:1:\d+/);
});

test('a stylesheet sees the header and the footer of its record', async () => {
  const stylesheet = sheet(result('{//e/@n}', '{//head}{//who}{//sum} {count(//e)}', 'method="text"'));
  expect(
    await outputs(stylesheet, { inputs: STATEMENT, at: 'e', envelope: true, isolated: true, where: '@n != 2' }),
  ).toEqual({
    1: 'HA3 1',
    3: 'HB 1',
  });
  expect((await failure(outputs(stylesheet, { envelope: true }))).reason).toContain('needs `at`');
});

test('an input with no records is a warning, and an error only if no input has any', async () => {
  const { warnings, report } = await cut(['<d><x/></d>', '<d><e/></d>', '<d/>'], 'e');
  expect([warnings, report.ok]).toEqual([
    ['No element matches "e" in input-1, which has /d, /d/x', 'No element matches "e" in input-3, which has /d'],
    true,
  ]);
  expect(await failure(cut(['<d/>', '<d/>'], 'e'))).toMatchObject({ code: 'RDIN0005', input: 'input-1' });
  expect((await failure(outputs(sheet(''), { inputs: ['<d/>', '<d/>'], at: 'e' }))).code).toBe('RDIN0005');
});
