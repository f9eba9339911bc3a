import fs from 'node:fs';
import { zipResolver } from '@resultdoc/resolver-zip';
import { transform } from 'resultdoc';
import { expect, test } from 'vitest';
import { project } from '#support/building';
import { folderWith } from '#support/folders';
import { judgedBy } from '#support/judged';
import { failure, inAttribute, outputs, result, sheet } from '#support/xslt';

async function zipOf(parts) {
  const file = `${folderWith({})}/a.zip`;
  const results = Object.entries(parts).map(([name, text]) =>
    result(name, `<xsl:value-of select="'${inAttribute(text)}'"/>`, 'method="text"'),
  );
  await transform({ stylesheet: sheet(results.join('')), inputs: '<a/>', resolver: zipResolver({ file }) });
  return fs.readFileSync(file);
}

const ZIP = await zipOf({
  'word/body.xml': '<w see="../media/größe 1.xml" next="notes.xml">inside</w>',
  'word/notes.xml': '<n>notes</n>',
  'media/größe 1.xml': '<m>media</m>',
  'lines.txt': 'one&#10;&#10;twö&#10;'.replaceAll('&#10;', "' || codepoints-to-string(10) || '"),
  'data.json': '{"a": 1, "a": 2}',
  'large.xml': `<l>${' '.repeat(20_000)}</l>`,
});
const JAR = `<xsl:variable name="jar" select="'jar:' || resolve-uri('a.docx') || '!/'"/>`;

judgedBy(
  'Saxon-HE',
  'a part of a zip',
  [
    ["doc($jar || 'word/body.xml'), document($jar || 'word/notes.xml')", 'inside notes'],
    ["document(doc($jar || 'word/body.xml')/w/@next)", 'notes'],
    ["doc(resolve-uri('../media/gr%C3%B6%C3%9Fe%201.xml', base-uri(doc($jar || 'word/body.xml'))))", 'media'],
    ["document(doc($jar || 'word/body.xml')/w/@see)", 'media', 'Java wants the space escaped'],
    [
      "doc($jar || 'word/body.xml') is doc($jar || 'word/body.xml'), ends-with(base-uri(doc($jar || 'word/body.xml')), 'a.docx!/word/body.xml')",
      'true true',
    ],
    [
      "($jar || 'word/body.xml', $jar || 'none.xml', $jar || 'lines.txt', replace($jar, 'docx', 'zip') || 'x') ! doc-available(.)",
      'true false false false',
    ],
    ["($jar || 'lines.txt', $jar || 'none.txt') ! unparsed-text-available(.)", 'true false'],
    [
      "unparsed-text($jar || 'lines.txt'), string-join(unparsed-text-lines($jar || 'lines.txt'), '|')",
      'one\n\ntwö\n one||twö',
    ],
    ["string-length(unparsed-text-lines($jar || 'lines.txt', 'iso-8859-1')[3])", '4'],
    ["collection('a.docx?select=*e*.xml') ! name(*)", 'n m l'],
    [
      "collection($jar || 'word/') ! name(*), collection('a.docx?select=*.json;content-type=text/plain')",
      'w n {"a": 1, "a": 2}',
      'Saxon finds nothing in a folder of a zip',
    ],
    ["json-doc($jar || 'data.json')?a, json-doc($jar || 'data.json', map { 'duplicates': 'use-last' })?a", '1 2'],
    ['<xsl:source-document href="{$jar}word/notes.xml"><xsl:value-of select="."/></xsl:source-document>', 'notes'],
    [
      `<xsl:try><xsl:value-of select="unparsed-text($jar || 'none')"/><xsl:catch errors="*:FOUT1170">missing</xsl:catch></xsl:try>`,
      'missing',
    ],
  ],
  { top: JAR, files: { 'a.docx': ZIP } },
);

const reading = (xpath) => sheet(`<r><xsl:value-of select="${xpath}"/></r>`, JAR);

test.each([
  ["doc($jar || 'large.xml')", ZIP, /More than 10000 bytes/],
  ["unparsed-text($jar || 'large.xml')", ZIP, /More than 10000 bytes/],
  ["doc($jar || 'none.xml')", ZIP, /a\.docx!\/none\.xml: the zip has no such file/],
  ["doc($jar || 'word/body.xml')", ZIP.subarray(0, 300), /the zip is damaged/],
  ["doc($jar || 'word/body.xml')", Buffer.from(ZIP).fill('x', 50, 55), /the zip is damaged/],
  ["doc('jar:http://localhost/a.zip!/a.xml')", ZIP, /only local files/],
  ["doc('jar:a.zip')", ZIP, /a jar: URI is/],
])('%s fails clearly', async (xpath, zip, reason) => {
  const folder = folderWith({ 't.xsl': reading(xpath), 'a.docx': zip });
  const failing = outputs(`${folder}/t.xsl`, { inputs: '<a/>', limits: { documentBytes: 10_000 } });
  expect((await failure(failing)).reason).toMatch(reason);
});

test('a part that is larger than it says is not unpacked', async () => {
  const zip = await zipOf({ 'a.txt': 'x'.repeat(20_000) });
  zip.writeUInt32LE(10, zip.lastIndexOf('PK\x01\x02') + 24);
  const folder = folderWith({ 't.xsl': reading("unparsed-text($jar || 'a.txt')"), 'a.docx': zip });
  expect((await failure(outputs(`${folder}/t.xsl`, { inputs: '<a/>' }))).reason).toMatch(/the zip is damaged/);
});

test.each(['doc', 'unparsed-text'])('a build that reads one with %s() depends on the zip', async (name) => {
  const site = project({ 't.xsl': reading(`${name}($jar || 'word/notes.xml')`), 'a.docx': ZIP, 'in/1.xml': '<a/>' });
  await site.build();
  expect((await site.build()).why).toEqual([]);
  site.edit({ 'a.docx': await zipOf({ 'word/notes.xml': '<n>new</n>' }) });
  expect([(await site.build()).why, site.out()['1.xml']]).toEqual([
    ['in/1.xml: a.docx has changed'],
    expect.stringContaining('new'),
  ]);
});
