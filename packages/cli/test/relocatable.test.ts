import fs from 'node:fs';
import { runXslt3 } from '@resultdoc/engine-saxonjs/testing';
import { expect, test } from 'vitest';
import { folderWith, writeFiles } from '#support/folders';
import { cli, ROOT } from '#support/programs';
import { module } from '#support/xslt';

const text = (select, top = '') =>
  module(
    `${top}<xsl:template name="xsl:initial-template"><xsl:value-of select="${select}"/></xsl:template><xsl:output method="text"/>`,
  );

const SOURCES = {
  'src/t.xsl': text(
    "doc('codes.xml'), doc-available('gone.xml'), unparsed-text('t.txt'), document('')//*:own, $lib, count(collection('many')), tokenize(resolve-uri('x'), '/')[last() - 1]",
    '<xsl:import href="lib/m.xsl"/><own xmlns="urn:o">own</own>',
  ),
  'src/lib/m.xsl': `<!DOCTYPE x SYSTEM "e.dtd">${module(`<own xmlns="urn:o">&e;</own><xsl:variable name="lib" select="doc('codes.xml'), document('')//*:own"/>`)}`,
  'src/lib/e.dtd': '<!ENTITY e "entity">',
  'src/gone.xml': '<g/>',
  'src/codes.xml': '<c>stale</c>',
};
const SHIPPED = {
  'far/codes.xml': '<c>EUR</c>',
  'far/lib/codes.xml': '<c>GBP</c>',
  'far/t.txt': 'text',
  'far/many/1.xml': '<a/>',
};
const EXPECTED = 'EUR false text own GBP entity 1 far';

const printed = async (folder) => (await cli(folder, 'transform far/t.sef.json -q')).stdout.trim();

test.each([
  'compile src/t.xsl -o built.json --relocatable',
  // By now the cache has the compiler's work, from another folder.
  '-xsl:src/t.xsl -export:built.json -nogo -relocate:on',
])('%s finds its side files, and its own text, wherever it is shipped', async (command) => {
  const folder = folderWith({ ...SOURCES, ...SHIPPED });
  expect(await cli(folder, command)).toMatchObject({ status: 0 });
  fs.renameSync(`${folder}/built.json`, `${folder}/far/t.sef.json`);
  expect(await printed(folder)).toBe(EXPECTED);
  fs.rmSync(`${folder}/src`, { recursive: true });
  expect(await printed(folder)).toBe(EXPECTED);
});

test('the stored file still runs', async () => {
  const folder = folderWith({
    ...SHIPPED,
    'far/t.sef.json': fs.readFileSync(`${ROOT}test/fixtures/format-2-relocatable.sef.json`),
  });
  expect(await printed(folder)).toBe(EXPECTED);
});

test('resultdoc and xslt3 each run the relocatable file of the other', async () => {
  const folder = folderWith({ 'src/t.xsl': text("doc('codes.xml')"), 'src/codes.xml': '<c>stale</c>' });
  writeFiles(folder, SHIPPED);
  await runXslt3(folder, ['-xsl:src/t.xsl', '-export:far/t.sef.json', '-nogo', '-relocate:on']);
  expect(await printed(folder)).toBe('EUR');
  await cli(folder, 'compile src/t.xsl -o far/t.sef.json --relocatable');
  expect((await runXslt3(folder, ['-xsl:far/t.sef.json', '-it'])).printed.trim()).toBe('EUR');
});

test('a stylesheet whose base URIs cannot follow it is refused', async () => {
  const folder = folderWith({ 't.xsl': text("function-lookup(QName('urn:x', 'f'), 0)") });
  expect(await cli(folder, 'compile t.xsl -o t.json --relocatable')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('cannot be made relocatable'),
  });
});
