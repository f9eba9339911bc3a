// What a merge keeps only once: the header of a text, and what lies around the records of XML.
import { dedupeResolver } from '@resultdoc/resolver-dedupe';
import { mapResolver } from '@resultdoc/resolver-map';
import { compile, transform } from 'resultdoc';
import { describe, expect, test } from 'vitest';
import { folderWith } from '#support/folders';
import { cli, ROOT } from '#support/programs';
import { failure, result, sheet, textsOf } from '#support/xslt';

const AS_TEXT = await compile(
  sheet(result('all', '<xsl:value-of select="?text"/>', 'method="text"')).replace('match="/"', 'match="."'),
);
const AS_XML = await compile(sheet(result('all', '<xsl:copy-of select="."/>')));

async function merged(stylesheet, inputs, options, more = {}) {
  const [map, warnings] = [mapResolver(), []];
  const resolver = dedupeResolver(map, { policy: 'merge', ...options });
  await transform({ stylesheet, inputs, resolver, onMessage: ({ text }) => warnings.push(text), ...more });
  return { text: Object.values(textsOf(map)).join('|'), warnings };
}
const ofTexts = (texts, options) =>
  merged(
    AS_TEXT,
    texts.map((text) => ({ text: JSON.stringify({ text }), type: 'json' })),
    options,
  );
const ofXml = (inputs, options, more) => merged(AS_XML, inputs, options, more);

describe('a header', () => {
  test.each([
    [['h\n1\n', 'h\n2\n'], 1, 'h\n1\n2\n'],
    [['h\r\nu\r\n1\r\n', 'h\r\nu\r\n2\r\n3\r\n'], 2, 'h\r\nu\r\n1\r\n2\r\n3\r\n'],
    [['h\n1', 'h\n2', 'h\n3'], 1, 'h\n1\n2\n3'],
    [['', 'h\n', 'h', 'h\n1', '', 'h\n', 'h\n2\n'], 1, 'h\n1\n2\n'],
  ])('%j with %i lines of it', async (texts, mergeHeader, text) =>
    expect(await ofTexts(texts, { mergeHeader })).toEqual({ text, warnings: [] }),
  );

  test.each([
    [['a,b\n1\n', 'a,c\n2\n'], 1, /the header is "a,c" here, and "a,b" before/],
    [['h\nu\n1\n', 'h'], 2, /fewer lines than the 2/],
  ])('%j cannot be merged', async (texts, mergeHeader, reason) =>
    expect(await failure(ofTexts(texts, { mergeHeader }))).toMatchObject({
      code: 'XTDE1490',
      input: 'input-2',
      reason: expect.stringMatching(reason),
    }),
  );

  test.each([
    [['h\n1\n', '', 'h\n2\n'], true],
    [['h\n1\n'], false],
    [['h\n1\n', 'h\n2\n', 'g\n3\n'], false],
    [['1\n', '1\n'], false],
    [['\n1', '\n2'], false],
  ])('for %j, the run asks whether there is one: %s', async (texts, asks) => {
    if (asks)
      expect((await failure(ofTexts(texts))).reason).toMatch(
        /^all has the line "h" .*`mergeHeader: 1`.*`mergeHeader: 0`/,
      );
    expect((await ofTexts(texts, { mergeHeader: asks ? 0 : undefined })).text).toBe(texts.join(''));
  });

  test("with no element to merge at, it is the root's first children", async () => {
    const inputs = [1, 2].map((n) => `<t><h/><r>${n}</r></t>`);
    expect((await failure(ofXml(inputs))).reason).toMatch(/same <h> .*`mergeHeader: 0`/);
    expect((await ofXml(inputs, { mergeHeader: 1 })).text).toBe('<t><h/><r>1</r><r>2</r></t>');
    expect((await ofXml(inputs, { mergeHeader: 0 })).text).toBe('<t><h/><r>1</r><h/><r>2</r></t>');
  });
});

describe('the element to merge at', () => {
  const feed = (items, around = '') =>
    `<rss v="2">${around}<x:channel xmlns:x="urn:x">${items}</x:channel>${around}</rss>`;

  test.each(['channel', 'x:channel', '/rss/channel', 'rss/*', '/*//channel'])('%s', async (mergeAt) =>
    expect(
      await ofXml([feed('', '<!--<a>-->'), feed('<i>1</i>', '<!--<a>-->'), feed('<i a="/>">2</i><i/>', '<!--<a>-->')], {
        mergeAt,
      }),
    ).toEqual({
      text: feed('<i>1</i><i a="/&gt;">2</i><i/>', '<!--<a>-->'),
      warnings: [],
    }),
  );

  test('its first children may be a header, and indentation is that of one document', async () => {
    const indented = { serialization: { indent: true } };
    const inputs = [1, 2].map((n) => feed(`<t>T</t><i>${n}</i>`, '<h/>'));
    const whole = await ofXml([feed('<t>T</t><i>1</i><i>2</i>', '<h/>')], {}, indented);
    expect(
      await ofXml([...inputs, feed('<t>T</t>', '<h/>')], { mergeAt: 'channel', mergeHeader: 1 }, indented),
    ).toEqual(whole);
    expect((await failure(ofXml(inputs, { mergeAt: 'channel' }))).reason).toMatch(/same <t> .*`mergeHeader`/);
  });

  test.each([
    [
      [feed('<i/>', '<h>1</h>'), feed('<i/>', '<h>2</h>')],
      /must be the same in each, but is .*<h>2.* here, and .*<h>1/,
    ],
    [[feed('<i/>'), '<rss v="2"/>'], /root element is/],
    [['<rss><channel/><channel/></rss>'], /more than one element/],
  ])('%j cannot be merged', async (inputs, reason) =>
    expect((await failure(ofXml(inputs, { mergeAt: 'channel' }))).reason).toMatch(reason),
  );

  test.each([
    [[feed('<i>1</i>'), feed('<i>2</i>')], {}, "`mergeAt: 'x:channel'`"],
    [[feed('<t/><i>1</i>'), feed('<t/><i>2</i>')], {}, "`mergeAt: 'x:channel'`"],
    [[feed('<i>1</i>'), feed('<i>2</i>')], { mergeAt: 'chanel' }, "`mergeAt: 'chanel'` matches no element"],
    [[feed('<i>1</i>'), feed('<i>2</i>')], { mergeAt: '/rss' }, undefined],
    [['<l><p id="1"><n/></p></l>', '<l><p id="2"><n/></p></l>'], {}, undefined],
    [['<l><p><n>1</n><m/></p></l>', '<l><p><n>2</n><m/></p></l>'], {}, undefined],
    [['<l><p>1</p></l>', '<l><p>2</p></l>'], {}, undefined],
  ])('%j with %j is refused with: %s', async (inputs, options, words) => {
    if (words) expect((await failure(ofXml(inputs, options))).reason).toContain(words);
    else expect((await ofXml(inputs, options)).warnings).toEqual([]);
  });
});

test.each([{ mergeAt: 'a[1]' }, { mergeAt: '' }, { mergeHeader: -1 }, { policy: 'first', mergeAt: 'a' }])(
  '%j is refused',
  (options) => expect(() => dedupeResolver(mapResolver(), { policy: 'merge', ...options })).toThrow(/merge/),
);

test('the flags need --dedupe merge', async () =>
  expect((await cli(folderWith({}), 'split in.xml --at p --merge-header 0')).stderr).toContain('needs --dedupe merge'));

test("the manual's CSV stylesheet quotes what needs it, and lets no value become a formula", async () => {
  const values = ['a,b', 'say &quot;hi&quot;', 'one&#10;two', 'one&#13;two', '=1+1', '@x,y', '-1.5', '-1+1', ''];
  const inputs = `<d>${values.map((value) => `<Record type="t" sourceName="${value}" value="1"/>`).join('')}</d>`;
  const { text } = await merged(`${ROOT}examples/dumps/rows.xsl`, inputs, { mergeHeader: 1 }, { at: 'Record' });
  const fields = ['"a,b"', '"say ""hi"""', '"one\ntwo"', '"one\rtwo"', "'=1+1", `"'@x,y"`, '-1.5', "'-1+1", ''];
  expect(text).toBe(`date,source,value\n${fields.map((field) => `,${field},1\n`).join('')}`);
});
