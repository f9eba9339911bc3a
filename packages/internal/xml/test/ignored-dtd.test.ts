import { expect, test } from 'vitest';
import { folderWith } from '#support/folders';
import { cut, inPieces } from '#support/splitting';
import { failure, outputs, sheet } from '#support/xslt';

const BROKEN = [
  '<!DOCTYPE d [<!ATTLIST p a CDATA #IMPLIED <!ELEMENT p EMPTY>]>',
  '<!DOCTYPE d [\n<!ELEMENT p EMPTY>\n>\n]\n>',
  '<!DOCTYPE d [<!ATTLIST p a CDATA "open>\n<!-- ]><x -->]><!-- after -->',
  `<!DOCTYPE d [<!ENTITY e "<![CDATA[x]]><b/>"><!ELEMENT [p>]>`,
  '<!DOCTYPE d PUBLIC "a>b">',
];

test.each(BROKEN)('%s is passed over, and without the option the error suggests it', async (doctype) => {
  const input = `<?xml version="1.0"?>\n${doctype}\n<d><p a="1"/></d>`;
  for (const inputs of [input, inPieces(input, 3)])
    expect((await cut(inputs, 'p', { ignoreDtd: true })).texts).toEqual({ '1.xml': '<p a="1"/>' });
  expect((await failure(cut(input, 'p'))).reason).toContain('`ignoreDtd`');
});

test.each([
  '<!ENTITY e "<!--">',
  '<?pi <!-- ?>',
  '<!ENTITY e "]><d><p/></d>">',
  "<!NOTATION n SYSTEM ']><?'>",
  '<!-- " -->',
])('each of three documents is read, although its subset has %s', async (subset) => {
  const input = [1, 2, 3]
    .map((n) => `<?xml version="1.0"?><!DOCTYPE d [${subset}]><d><p>${n}</p><!-- c --></d>`)
    .join('\n');
  for (const inputs of [input, inPieces(input, 1), inPieces(input, 7)])
    expect(Object.values((await cut(inputs, 'p', { ignoreDtd: true, multiDocument: true })).texts)).toEqual([
      '<p>1</p>',
      '<p>2</p>',
      '<p>3</p>',
    ]);
});

test('a subset that is not closed does not swallow its document', async () => {
  const input = '<!DOCTYPE d [<!ELEMENT p ANY>\n<d><p>1</p></d>\n<!DOCTYPE d []><d><p>2</p></d>';
  expect(await failure(cut(input, 'p', { ignoreDtd: true }))).toMatchObject({
    line: 1,
    reason: expect.stringContaining('not closed'),
  });
});

test('nothing of a sound DTD is applied or loaded, and its entities are errors with the right line', async () => {
  const doctype = '<!DOCTYPE d SYSTEM "missing.dtd" [\n<!ATTLIST p a CDATA "1"><!ENTITY e "x">]>\n';
  expect(await cut(`${doctype}<d><p/></d>`, 'p', { ignoreDtd: true })).toMatchObject({
    texts: { '1.xml': '<p/>' },
    warnings: [],
  });
  expect(await failure(cut(`${doctype}<d><p>&e;</p></d>`, 'p', { ignoreDtd: true }))).toMatchObject({
    line: 3,
    reason: expect.stringMatching(/&e; is not declared.*`ignoreDtd`/),
  });
});

test('a document that is looked up is read so too, but a stylesheet keeps its DTD', async () => {
  const stylesheet = `<!DOCTYPE x [<!ENTITY e "own">]>${sheet(`<r>&e;<xsl:value-of select="., doc('side.xml')"/></r>`)}`;
  const folder = folderWith({ 't.xsl': stylesheet, 'side.xml': `${BROKEN[0]}<d>side</d>` });
  const texts = await outputs(`${folder}/t.xsl`, { inputs: `${BROKEN[0]}<d>in</d>`, ignoreDtd: true });
  expect(Object.values(texts)).toEqual(['<r>ownin side</r>']);
});
