import fs from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith } from '#support/folders';
import { judgedBy } from '#support/judged';
import { failure, outputs, result, sheet } from '#support/xslt';

const files = {
  'src/a.xml': '<a> <i/> </a>',
  'src/b.xml': '<b/>',
  'src/c1.xml': '<c><part xml:id="p">x</part></c>',
  'src/c+d e.xml': '<d/>',
  'src/deep/e.xml': '<e/>',
  'mixed/.hidden.xml': '<h/>',
  'mixed/note.txt': 'héllo',
  'mixed/n.json': '{"k": [7]}',
  'mixed/picture.png': Buffer.from('89504e4700', 'hex'),
  'mixed/play.tei': '<?xml version="1.0"?><tei/>',
  'mixed/bad.xml': '<a>',
  'lists/list.xml':
    '<collection><doc href="../src/c1.xml"/><doc href="../src/b.xml"/><doc href="../src/a.xml"/></collection>',
};
const roots = (uri) => `sort(collection('${uri}')/*/name())`;
const names = (uri) => `sort(uri-collection('${uri}') ! replace(., '.*/', ''))`;
const sorted = (xpath) =>
  xpath.replace(
    /^sort\((.*)\)$/,
    '<xsl:for-each select="$1"><xsl:sort select="."/><xsl:value-of select="., \'\'"/></xsl:for-each>',
  );
const FOLDER_ORDER = 'Java lists a folder in the order of the file system';

judgedBy(
  'Saxon-HE',
  'collections',
  [
    [sorted(roots('src')), 'a b c d '],
    [sorted(roots('src?select=*.xml;recurse=yes')), 'a b c d e '],
    [sorted(roots('src?select=[a-b].xml')), 'a b '],
    [sorted(roots('src?select=(a|c1).xml')), 'a c '],
    [sorted(roots('src?select=c?.xml')), 'c '],
    [sorted(roots('src?select=%5Bab%5D.xml&amp;recurse=no')), 'a b '],
    [sorted(roots('src?match=[a-c][0-9]*.xml')), 'a b c '],
    [sorted(roots('src?match=%5Ba-c-%5Bb%5D%5D%5Cd*.xml')), 'a c '],
    [sorted(roots('src?select=')), 'a b c d '],
    [roots('src?select={a,b}.xml'), 'a b', 'braces are ours'],
    [sorted(names('src?select=c*')), 'c+d%20e.xml c1.xml '],
    ["count(uri-collection('mixed')), uri-collection('src') instance of xs:anyURI+", '6 true'],
    ["count(uri-collection('src?select=none')), count(collection('src?select=none'))", '0 0'],
    ["collection('mixed?select=*.txt') ! (. instance of xs:string, string-length())", 'true 5'],
    ["collection('mixed?select=*.json')?k?1", '7'],
    ["collection('mixed?select=*.png') ! (. instance of xs:base64Binary, .)", 'true iVBORwA='],
    ["collection('mixed?select=*.tei')/*/name()", 'tei'],
    [
      "collection('mixed?select=*.tei;content-type=text/plain') ! ends-with(., '<tei/>')",
      'true',
      'it came with Saxon 10',
    ],
    ["collection('mixed?select=*.xml;on-error=ignore')/*/name()", 'h'],
    [
      "count(collection('src?select=a.xml')//text()), count(collection('src?select=a.xml;strip-space=yes')//text())",
      '2 0',
      'Java gives the tree that it has read already',
    ],
    [
      "collection('src?select=b.xml;metadata=yes') ! (?length, ?content-type, ?fetch()/*/name())",
      '4 application/xml b',
    ],
    ["collection('lists/list.xml')/*/name()", 'c b a'],
    ["uri-collection('lists/list.xml') ! replace(., '.*/', '')", 'c1.xml b.xml a.xml'],
    ["collection('src?select=*.xml')/*/name()", 'a b d c', FOLDER_ORDER],
    ["count(collection('lists/list.xml') | collection('lists/list.xml'))", '3', 'Java reads a collection anew'],
    [
      "count(distinct-values((collection('src'), collection('lists/list.xml')) ! generate-id())) = count(collection('src') | collection('lists/list.xml'))",
      'true',
      FOLDER_ORDER,
    ],
    ['count(collection()), count(collection(()))', '0 0', 'Java has no default collection either, but says so'],
  ],
  { files },
);

const run = (xpath, more = {}, options = {}) => {
  const folder = folderWith({ ...files, ...more, 't.xsl': sheet(result('r', `{${xpath}}`, 'method="text"')) });
  return { folder, texts: () => outputs(`${folder}/t.xsl`, options) };
};

test.each([
  ["collection('mixed?select=*.xml')", /^FODC0002.*bad\.xml:1/],
  ["collection('none')", /^FODC0002.*none/],
  ["collection('src?select=(a')", /^FODC0004.*"\(a" is not a pattern/],
  ["collection('src?on-error=maybe')", /^FODC0004.*on-error/],
  ["collection('src?parser=org.ccil.cowan.tagsoup.Parser')", /^FODC0004.*Java class/],
  ["collection('src/b.xml')", /^FODC0004.*a list.*b\.xml:1/],
  ["collection('all.zip')", /^FODC0002.*all\.zip.*the zip is damaged/],
  ["collection('mixed?select=note.txt;content-type=application/json')", /^FODC0002.*is not JSON.*note\.txt:1:1/],
])('%s is refused with its cause', async (xpath, message) =>
  expect((await failure(run(xpath, { 'all.zip': 'PK\x03\x04' }).texts())).message).toMatch(message),
);

test('on-error=warning names the file that is left out', async () => {
  const warnings = [];
  const { texts } = run(
    "count(collection('mixed?select=*.xml;on-error=warning'))",
    {},
    { onMessage: ({ text }) => warnings.push(text) },
  );
  expect([await texts(), warnings]).toEqual([{ r: '1' }, [expect.stringContaining('bad.xml:1')]]);
});

test('a link back to a folder ends the descent, and the source keeps its turn in the order', async () => {
  const { folder } = run("generate-id() ! collection('src?select=?.xml;recurse=yes')/*/name()");
  fs.symlinkSync('..', `${folder}/src/deep/up`);
  expect(await outputs(`${folder}/t.xsl`, { inputs: `${folder}/src/b.xml` })).toEqual({ r: 'a b e' });
});
