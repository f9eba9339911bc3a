import { decodeAll } from '@resultdoc/xml';
import fc from 'fast-check';
import { compile, transform } from 'resultdoc';
import { beforeAll, expect, test } from 'vitest';
import { folderWith } from '#support/folders';
import { DECLARATION, failure, module, result, sheet } from '#support/xslt';
import { evaluate, loadSaxon, saxon } from '../../dist/saxon.js';

let copy;
beforeAll(async () => {
  const map =
    '<xsl:character-map name="m"><xsl:output-character character="§" string="&amp;sect;"/></xsl:character-map>';
  copy = await compile(sheet(result('r', '<xsl:copy-of select="/"/>'), map));
});

async function delivered(stylesheet, inputs, options) {
  const all = [];
  await transform({
    stylesheet,
    inputs,
    baseOutputUri: 't:/',
    resolver: (_, request) => ({ write: (document) => all.push({ ...request, ...document }) }),
    ...options,
  });
  return all;
}
const written = async (input, serialization) => (await delivered(copy, input, { serialization }))[0];

const XHTML = 'xmlns="http://www.w3.org/1999/xhtml"';
const META = '<meta http-equiv="Content-Type" content="text/html; charset=windows-1252"';

test.each([
  ['<a b="&lt;&quot;&#10;">&amp;&gt;&#13;</a>', {}, '<a b="&lt;&#34;&#xA;">&amp;&gt;&#xD;</a>'],
  ['<a xmlns="urn:a"><b xmlns=""/></a>', {}, '<a xmlns="urn:a"><b xmlns=""/></a>'],
  [
    '<a> <b><c/></b><p>x<i><j/></i></p><k xml:space="preserve"><l/></k><s><t/></s></a>',
    { indent: true, suppressIndentation: 's' },
    '\n<a>\n   <b>\n      <c/>\n   </b>\n   <p>x<i><j/></i></p>\n   <k xml:space="preserve"><l/></k>\n   <s><t/></s>\n</a>',
  ],
  [
    '<a>ł]]&gt;</a>',
    { cdataSectionElements: ['a'], encoding: 'ISO-8859-1', omitXmlDeclaration: true },
    '<a>&#x142;<![CDATA[]]]]><![CDATA[>]]></a>',
  ],
  ['<a b="§">§e\u0301</a>', { useCharacterMaps: 'm', normalizationForm: 'NFC' }, '<a b="&sect;">&sect;é</a>'],
  ['<a/>', { doctypeSystem: 'a.dtd', doctypePublic: '-//A' }, '\n<!DOCTYPE a PUBLIC "-//A" "a.dtd">\n<a/>'],
  ['<a>x<!--c--><b>&lt;</b></a>', { method: 'text' }, 'x<'],
  [
    '<html><head><meta charset="x"/><script>a&lt;b</script></head><body><br/><p/><input checked="checked"/><a href="é">ł</a></body></html>',
    { indent: false, encoding: 'windows-1252' },
    `<!DOCTYPE html>\n<html><head>${META}><script>a<b</script></head><body><br><p></p><input checked><a href="%C3%A9">&#x142;</a></body></html>`,
  ],
  [
    '<html><body><p><b>a</b><i>b</i></p><pre><div/></pre></body></html>',
    { version: '4.01' },
    '<html>\n   <body>\n      <p><b>a</b><i>b</i></p>\n      <pre><div></div></pre>\n   </body>\n</html>',
  ],
  [
    `<html ${XHTML}><head/><body><br/><p/></body></html>`,
    { indent: false, encoding: 'windows-1252', omitXmlDeclaration: true },
    `<html ${XHTML}><head>${META} /></head><body><br /><p></p></body></html>`,
  ],
  [
    '<html><head><!--c--><?p?></head><my-button action="é" checked="checked"><head/><x:a xmlns:x="urn:x"/></my-button></html>',
    { indent: false, encoding: 'windows-1252' },
    `<!DOCTYPE html>\n<html><head>${META}><!--c--><?p></head><my-button action="é" checked="checked"><head></head><x:a xmlns:x="urn:x"></x:a></my-button></html>`,
  ],
  [
    `<html ${XHTML}><head><script/></head><br/></html>`,
    { method: 'html', version: '4.0', indent: false, encoding: 'windows-1252' },
    `<html ${XHTML}><head>${META}><script></script></head><br/></html>`,
  ],
  [`<script ${XHTML}>a&lt;b</script>`, { method: 'html' }, `<script ${XHTML}>a<b</script>`],
  ['<a href="é"/>', { method: 'xhtml', htmlVersion: 5, indent: false }, '<a href="%C3%A9"></a>'],
  ['<a href="§">§</a>', { method: 'html', useCharacterMaps: 'm' }, '<a href="%C2%A7">&sect;</a>'],
  ['<a>&#13;</a>', { cdataSectionElements: 'a' }, '<a>&#xD;</a>'],
  ['<a>〜～<!--〜～--></a>', { encoding: 'Shift_JIS', omitXmlDeclaration: true }, '<a>&#x301c;&#xff5e;<!--〜～--></a>'],
])('%s with %j', async (input, serialization, expected) => {
  expect((await written(input, serialization)).text.replace(DECLARATION, '')).toBe(expected);
});

test.each([
  ['<ł/>', { encoding: 'ISO-8859-1' }, 'SERE0008'],
  ['<a><!--ł--></a>', { encoding: 'Shift_JIS' }, 'SERE0008'],
  ['<a>ł</a>', { encoding: 'windows-1252', method: 'text' }, 'SERE0008'],
  ['<html><script>ł</script></html>', { encoding: 'US-ASCII' }, 'SERE0008'],
  ['<a>镕</a>', { encoding: 'GB2312', method: 'text' }, 'SERE0008'],
  ['<p>&#x85;</p>', { method: 'html', version: '4.0' }, 'SERE0014'],
  ['<?xml version="1.1"?><a>&#1;</a>', {}, 'SERE0006'],
  ['<a/>', { encoding: 'klingon' }, 'SESU0007'],
  ['<a/>', { standalone: true, omitXmlDeclaration: true }, 'SEPM0009'],
  ['<a/>', { indent: 'maybe' }, 'RDOP0001'],
  ['<a/>', { indnet: true }, 'RDOP0001'],
])('%s with %j is %s', async (input, serialization, code) =>
  expect((await failure(written(input, serialization))).code).toBe(code),
);

test('byte-order marks', async () => {
  const hex = async (serialization) =>
    Buffer.from((await written('<a>a</a>', { method: 'text', ...serialization })).bytes).toString('hex');
  expect([
    await hex({ byteOrderMark: true }),
    await hex({ encoding: 'UTF-16' }),
    await hex({ encoding: 'UTF-16LE' }),
  ]).toEqual(['efbbbf61', 'feff0061', '6100']);
});

test("in any encoding, a result reads back as the tree that the engine's own serializer writes", async () => {
  const text = fc
    .array(fc.constantFrom(...'aé€Ж緑😀"\' \u0085', '&lt;', '&amp;', ']]&gt;', '&#13;', '&#9;', '\n'), { maxLength: 6 })
    .map((parts) => parts.join(''));
  const encodings = fc.constantFrom(
    'UTF-8',
    'UTF-16',
    'UTF-16LE',
    'US-ASCII',
    'ISO-8859-5',
    'windows-1252',
    'Shift_JIS',
  );
  await loadSaxon(false);
  await fc.assert(
    fc.asyncProperty(text, text, encodings, async (a, b, encoding) => {
      const input = `<a xmlns:k="urn:k" k:v="${a.replaceAll('"', '&quot;')}">${b}<c>${a}</c></a>`;
      const { bytes } = await written(input, { encoding, cdataSectionElements: 'c' });
      const again = (await written(decodeAll(bytes, 'r'), {})).text;
      const own = saxon().serialize(evaluate('parse-xml($x)', { x: (await written(input, {})).text }), {
        method: 'xml',
      });
      expect(again).toBe((await written(input, {})).text);
      expect(String(evaluate('deep-equal(parse-xml($a), parse-xml($b))', { a: again, b: own })[0])).toBe('true');
    }),
    { numRuns: 100 },
  );
});

test('a resolver gets the href as written, and properties by format, precedence and run time', async () => {
  const folder = folderWith({
    'low.xsl': module(
      '<xsl:output name="f" method="html" indent="no" media-type="text/low" cdata-section-elements="a"/><xsl:output encoding="UTF-16"/>',
    ),
    'p.xml':
      '<p:serialization-parameters xmlns:p="http://www.w3.org/2010/xslt-xquery-serialization"><p:method value="json"/></p:serialization-parameters>',
    't.xsl': sheet(
      `${result('./a b', '<x/>', 'format="{\'f\'}" encoding="windows-{1250 + 2}" xmlns:my="urn:my" my:bucket="{name(*)}"')}${result('j', '<xsl:sequence select="[\'é\']"/>', 'parameter-document="p.xml" encoding="US-ASCII"')}<html/>`,
      '<xsl:import href="low.xsl"/><xsl:output name="f" xmlns:k="urn:k" _method="{\'xml\'}" cdata-section-elements="k:b"/><xsl:output name="f" indent="yes" use-when="false()"/>',
    ),
  });
  const [first, json, principal] = await delivered(`${folder}/t.xsl`, '<a/>', {
    principalSerialization: { indent: false },
  });
  expect(first.href).toBe('./a b');
  expect(first.properties).toEqual({
    method: 'xml',
    indent: false,
    mediaType: 'text/low',
    encoding: 'windows-1252',
    cdataSectionElements: ['Q{}a', 'Q{urn:k}b'],
    extensions: { 'Q{urn:my}bucket': 'a' },
  });
  expect(json).toMatchObject({ text: '["\\u00E9"]', properties: { method: 'json', mediaType: 'application/json' } });
  expect(principal).toMatchObject({
    href: '',
    principal: true,
    properties: { method: 'html', encoding: 'UTF-16', indent: false },
  });
});
