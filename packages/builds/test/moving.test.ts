// A project that moves with its state folder keeps its manifest.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { filesIn, folderWith, namesIn, writeFiles } from '#support/folders';
import { cli } from '#support/programs';
import { result, sheet } from '#support/xslt';

const BUILD = 'transform t.xsl in -o out --incremental --prune --explain';
const pageOf = (xpath) => sheet(result('{/*/@id}.xml', `<r><xsl:value-of select="${xpath}"/></r>`));

/** Builds a project in the folder `a`. */
async function built(xpath, more = {}, command = BUILD) {
  const files = {
    't.xsl': pageOf(xpath),
    'in/1.xml': '<d id="x"/>',
    'in/2.xml': '<d id="y"/>',
    'side.xml': '<s>1</s>',
    ...more,
  };
  const top = folderWith(Object.fromEntries(Object.entries(files).map(([name, text]) => [`a/${name}`, text])));
  writeFiles(top, { 'outer.xml': '<s>near a</s>', 'deeper/outer.xml': '<s>near b</s>' });
  expect((await cli(`${top}/a`, command)).status).toBe(0);
  return { top, from: `${top}/a`, to: `${top}/deeper/b` };
}

const restore = (from, to) => fs.cpSync(from, to, { recursive: true });

test.each([
  ['moved', fs.renameSync],
  ['copied', restore],
])('once it is %s, no input runs, and edits and pruning work in the new place', async (_, carry) => {
  const { from, to } = await built("doc('side.xml')");
  carry(from, to);
  expect((await cli(to, BUILD)).stderr).toContain('of which none ran');
  writeFiles(to, { 'side.xml': '<s>2</s>' });
  fs.rmSync(`${to}/in/2.xml`);
  expect((await cli(to, BUILD)).stderr).toContain('side.xml has changed');
  expect(filesIn(to, 'out')).toEqual({ 'x.xml': expect.stringContaining('<r>2</r>') });
  if (carry === restore) expect(namesIn(from, 'out')).toEqual(['x.xml', 'y.xml']);
});

test('the builds of a config keep their records too', async () => {
  const builds = { one: { stylesheet: 't.xsl', inputs: 'in/1.xml' }, two: { stylesheet: 't.xsl', inputs: 'in/2.xml' } };
  const config = JSON.stringify({ output: 'out', incremental: true, prune: true, builds });
  const { from, to } = await built('1', { 'resultdoc.config.json': config }, 'build');
  const records = fs.readdirSync(`${from}/.resultdoc`);
  fs.renameSync(from, to);
  expect((await cli(to, 'build')).stderr.match(/none ran|did not run/g)).toHaveLength(2);
  expect([fs.readdirSync(`${to}/.resultdoc`), namesIn(to, 'out')]).toEqual([records, ['x.xml', 'y.xml']]);
});

test('a stylesheet that can see where it is runs again', async () => {
  const { from, to } = await built('base-uri()');
  fs.renameSync(from, to);
  expect((await cli(to, BUILD)).stderr).toContain('the folder of the project');
  expect(filesIn(to, 'out')['x.xml']).toContain('deeper/b/in/1.xml');
});

test('a file outside the project is read from the new place', async () => {
  const { from, to } = await built("doc('../outer.xml')");
  fs.renameSync(from, to);
  await cli(to, BUILD);
  expect(filesIn(to, 'out')['x.xml']).toContain('near b');
});

test('a copy that names a file of the original by its absolute path follows that file', async () => {
  const { from, to } = await built('doc(/*/@side)', { 'in/1.xml': '<d id="x"/>' });
  writeFiles(from, { 'in/1.xml': `<d id="x" side="file://${encodeURI(from)}/side.xml"/>` });
  const command = [...BUILD.split(' '), '--allow-read', `${from}/../..`];
  await cli(from, command);
  restore(from, to);
  await cli(to, command);
  writeFiles(from, { 'side.xml': '<s>2</s>' });
  await cli(to, command);
  expect(filesIn(to, 'out')['x.xml']).toContain('<r>2</r>');
});

test('a record with the name that earlier releases gave it is found', async () => {
  const { contentDigest } = await import('@resultdoc/disk');
  const { from } = await built('1');
  const own = fs.readdirSync(`${from}/.resultdoc`).find((name) => name !== '.gitignore');
  const former = contentDigest(JSON.stringify([`stylesheet ${from}/t.xsl`, `file://${encodeURI(from)}/out/`]));
  fs.renameSync(`${from}/.resultdoc/${own}`, `${from}/.resultdoc/${former.replace(/^-/, '_')}`);
  expect((await cli(from, BUILD)).stderr).toContain('of which none ran');
  expect(fs.readdirSync(`${from}/.resultdoc`).sort()).toEqual(['.gitignore', own].sort());
});
