import { mapResolver } from '@resultdoc/resolver-map';
import { chainResolver, transform } from 'resultdoc';
import { expect, test } from 'vitest';
import { project } from '#support/building';
import { folderWith, namesIn } from '#support/folders';
import { cli, run } from '#support/programs';
import { cut } from '#support/splitting';
import { failure, outputs, result, sheet } from '#support/xslt';

const PAGE = sheet(`<p/>${result('parts/{/*/@id}.xml', '<u><xsl:value-of select="current-output-uri()"/></u>')}`);
const TREE = {
  't.xsl': PAGE,
  'in/index.xml': '<d id="0"/>',
  'in/a/index.xml': '<d id="1"/>',
  'in/b c/x:y %41#/index.xml': '<d id="2"/>',
};
const NAMES = [
  'a/index.xml',
  'a/parts/1.xml',
  'b c/x:y %41#/index.xml',
  'b c/x:y %41#/parts/2.xml',
  'index.xml',
  'parts/0.xml',
];

test.each(['in', 'in/**/*.xml', 'in.tar'])(
  'the results of %s keep their folders, and a resolver sees them in the path',
  async (inputs) => {
    const folder = folderWith(TREE);
    await run('tar', ['cf', 'in.tar', '-C', 'in', '.'], { cwd: folder });
    const texts = await outputs(PAGE, { inputs: `${folder}/${inputs}`, keepFolders: true });
    expect(Object.keys(texts).sort()).toEqual(NAMES);
    expect(texts['a/parts/1.xml']).toMatch(/\/a\/parts\/1\.xml</);
  },
);

test('an input may say where it was found', async () => {
  const inputs = { text: '<d id="1"/>', uri: new URL('s3://b/in/a/../x%20y/k.xml'), foundIn: new URL('s3://b/in/') };
  expect(Object.keys(await outputs(PAGE, { inputs, keepFolders: true })).sort()).toEqual([
    'x y/k.xml',
    'x y/parts/1.xml',
  ]);
});

test('split, a chain and a principal file keep them too', async () => {
  const folder = folderWith(TREE);
  const inputs = `${folder}/in`;
  const { texts } = await cut(inputs, 'd', { name: '{stem()}.xml', keepFolders: true });
  expect(Object.keys(texts).sort()).toEqual(NAMES.filter((name) => name.endsWith('index.xml')));
  const map = mapResolver();
  await transform({ stylesheet: PAGE, inputs, keepFolders: true, resolver: chainResolver(sheet('<q/>'), map) });
  expect([...map.documents.keys()].sort()).toEqual(NAMES);
  await cli(folder, 'transform t.xsl in -o out --keep-folders --principal-file page.xml');
  expect(namesIn(folder, 'out')).toEqual(NAMES.map((name) => name.replace('index', 'page')));
});

test('an href may lead up to the output, but not out of it', async () => {
  const folder = folderWith({
    'in/a/1.xml': '<d to="../all.xml"/>',
    't.xsl': sheet(result('{/*/@to}', '<r/>')),
    'far/a/1.xml': '<d to="../../x.xml"/>',
  });
  await cli(folder, 'transform t.xsl in -o out --keep-folders');
  expect(namesIn(folder, 'out')).toEqual(['all.xml']);
  expect((await cli(folder, 'transform t.xsl far -o out --keep-folders')).stderr).toContain('SXRD0004');
});

test('a clash of principal results suggests it, and one of hrefs does not', async () => {
  const inputs = `${folderWith(TREE)}/in`;
  expect((await failure(outputs(PAGE, { inputs }))).reason).toMatch(/`keepFolders`/);
  expect((await failure(outputs(sheet(result('x.xml', '<r/>')), { inputs }))).reason).toMatch(/Make the hrefs differ/);
});

test('a build keeps them when it skips an input, and prunes the old places', async () => {
  const site = project(TREE, { keepFolders: true });
  await site.build();
  site.edit({ 'in/a': null, 'in/z/index.xml': '<d id="1"/>' });
  const { why, pruned, documents } = await site.build();
  expect([why.length, pruned.sort()]).toEqual([1, ['out/a/index.xml', 'out/a/parts/1.xml']]);
  expect(documents.map(({ path }) => path).sort()).toEqual(Object.keys(site.out()).sort());
});
