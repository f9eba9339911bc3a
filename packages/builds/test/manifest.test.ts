import fs from 'node:fs';
import { build } from '@resultdoc/builds';
import { mapResolver } from '@resultdoc/resolver-map';
import { nullResolver } from '@resultdoc/resolver-null';
import { zipResolver } from '@resultdoc/resolver-zip';
import { compile } from 'resultdoc';
import { describe, expect, test } from 'vitest';
import { project } from '#support/building';
import { countIn, filesIn, folderWith, namesIn } from '#support/folders';
import { cli, ROOT, startCli, until } from '#support/programs';
import { cut } from '#support/splitting';
import { failure, PER_RECORD, records } from '#support/xslt';

const page = (...ids) => `<d>${ids.map((id) => `<p id="${id}"/>`).join('')}</d>`;
const SITE = { 't.xsl': PER_RECORD, 'in/1.xml': page('a'), 'in/2.xml': page('deep/er/b', 'c') };
async function built(files = SITE) {
  const site = project(files);
  await site.build();
  return site;
}
const stateFile = (site, pattern) =>
  `${site.folder}/state/${namesIn(site.folder, 'state').find((name) => pattern.test(name))}`;

describe('pruning', () => {
  test('stale results go with their empty folders, and no other file or folder', async () => {
    const site = await built({ ...SITE, 'out/deep/mine.txt': '' });
    fs.mkdirSync(`${site.folder}/out/empty`);
    site.edit({ 'in/2.xml': null });
    expect((await site.build({ prune: false })).pruned).toEqual([]);
    expect((await site.build({ dryRun: true })).pruned).toEqual(['out/deep/er/b.xml', 'out/c.xml']);
    expect(Object.keys(site.out())).toHaveLength(4);
    expect((await site.build()).pruned).toEqual(['out/deep/er/b.xml', 'out/c.xml']);
    expect(fs.readdirSync(`${site.folder}/out`, { recursive: true }).sort()).toEqual([
      'a.xml',
      'deep',
      'deep/mine.txt',
      'empty',
    ]);
  });

  test('a dry run writes nothing, and leaves the record as it was', async () => {
    const site = await built();
    site.edit({ 'in/1.xml': page('new') });
    const before = filesIn(site.folder);
    expect((await site.build({ dryRun: true })).counts).toMatchObject({ written: 1, unchanged: 2 });
    expect(filesIn(site.folder)).toEqual(before);
  });

  test('a stale result stays if it was edited, is read now, or lies behind a link', async () => {
    const site = await built({ ...SITE, 'in/3.xml': page('d') });
    site.edit({ 'in/2.xml': null, 'in/3.xml': null, 'out/c.xml': 'mine' });
    fs.renameSync(`${site.folder}/out/deep`, `${site.folder}/elsewhere`);
    fs.symlinkSync('../elsewhere', `${site.folder}/out/deep`);
    const { pruned, warnings } = await site.build({ copy: [{ from: `${site.folder}/out/d.xml`, to: 'copy.xml' }] });
    expect([pruned, warnings]).toEqual([[], ['out/c.xml is no longer a result, but it stays, as it has been edited']]);
    expect(namesIn(site.folder, 'elsewhere')).toEqual(['er/b.xml']);
  });

  test('nothing goes after a failure, and it goes later', async () => {
    const site = await built();
    site.edit({ 'in/1.xml': '<d>', 'in/2.xml': page('c', 'e') });
    expect(await site.build({ keepGoing: true })).toMatchObject({ ok: false, pruned: [] });
    site.edit({ 'in/1.xml': page('a'), 'in/2.xml': page('c') });
    expect((await site.build()).pruned.sort()).toEqual(['out/deep/er/b.xml', 'out/e.xml']);
  });

  test('nothing goes that another build writes now, or when the results go elsewhere', async () => {
    const site = await built();
    await site.build({ id: 'other', inputs: `${site.folder}/in/2.xml` });
    const baseOutputUri = `${site.folder}/out/`;
    expect((await site.build({ resolver: nullResolver(), baseOutputUri })).pruned).toEqual([]);
    expect((await site.build({ inputs: `${site.folder}/in/1.xml` })).pruned).toEqual([]);
    expect(Object.keys(site.out())).toHaveLength(3);
  });
});

describe('owners', () => {
  test('compiled stylesheets, and stylesheets as text, are told apart', async () => {
    const site = project({ ...SITE, 'u.xsl': PER_RECORD, 'in/3.xml': page('d'), 'in/4.xml': page('e') });
    const stylesheets = [
      await compile(`${site.folder}/t.xsl`),
      await compile(`${site.folder}/u.xsl`),
      PER_RECORD,
      `${PER_RECORD} `,
    ];
    for (const [index, stylesheet] of stylesheets.entries())
      expect((await site.build({ stylesheet, inputs: `${site.folder}/in/${index + 1}.xml` })).pruned).toEqual([]);
    site.edit({ 'in/1.xml': null, 'in/2.xml': null, 'in/4.xml': null });
    expect((await site.build({ inputs: `${site.folder}/in/3.xml` })).pruned).toEqual(['out/a.xml']);
  });

  test('a record with no owner is inherited by the build that makes the same files', async () => {
    const site = await built();
    fs.rmSync(stateFile(site, /owner$/));
    site.edit({ 'in/2.xml': null });
    expect((await site.build({ id: 'new', dryRun: true })).pruned).toHaveLength(2);
    expect((await site.build({ id: 'new' })).pruned).toEqual(['out/deep/er/b.xml', 'out/c.xml']);
  });

  test('an owner of format 1 is read', async () => {
    // It names a stylesheet that is gone, so all its files are inherited, even those of a job with other parameters.
    const site = await built();
    fs.copyFileSync(`${ROOT}test/fixtures/build-owner-1`, stateFile(site, /owner$/));
    site.edit({ 'in/1.xml': page('z') });
    expect((await site.build({ id: 'new', params: { other: 1 } })).pruned).toEqual(['out/a.xml']);
  });
});

test('a new result cannot take the file of one that is kept by way of a link', async () => {
  const site = await built();
  fs.symlinkSync('.', `${site.folder}/out/link`);
  site.edit({ 'in/3.xml': page('link/a') });
  expect((await failure(site.build())).code).toBe('XTDE1490');
});

describe('the record', () => {
  test.each([
    ['missing', (file) => fs.rmSync(file), []],
    ['cut off', (file) => fs.truncateSync(file, 200), [expect.stringContaining('is damaged')]],
    [
      'changed',
      (file) => fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace('c.xml', 'm.xml')),
      [expect.stringContaining('is damaged')],
    ],
  ])('one that is %s means a full build and no pruning', async (_, damage, warnings) => {
    const site = await built();
    damage(stateFile(site, /record$/));
    site.edit({ 'in/2.xml': page('c') });
    expect(await site.build()).toMatchObject({ ran: [{}, {}], pruned: [], warnings });
    expect((await site.build()).why).toEqual([]);
  });

  test('an input whose stored results are damaged runs again, and old ones are not kept', async () => {
    const site = await built();
    const pack = stateFile(site, /pack$/);
    fs.writeFileSync(pack, fs.readFileSync(pack, 'utf8').replace('<p', '<q'));
    expect((await site.build()).why).toEqual([expect.stringContaining('missing or damaged')]);
    expect(namesIn(site.folder, 'state').filter((name) => name.endsWith('.pack'))).toHaveLength(2);
  });

  test('one of format 1 is read', async () => {
    // The fixture was written in /fixtures/build. Moved here, it needs its paths changed, and then its digest.
    const { contentDigest } = await import('@resultdoc/disk');
    const site = await built();
    const record = stateFile(site, /record$/);
    const [head, stored] = fs.readFileSync(`${ROOT}test/fixtures/build-record-1`, 'utf8').split('\n');
    expect(head).toBe(`resultdoc-build/1 ${contentDigest(stored)}`);
    const body = stored.replaceAll('/fixtures/build', site.folder);
    fs.writeFileSync(record, `resultdoc-build/1 ${contentDigest(body)}\n${body}`);
    site.edit({ 'in/2.xml': null });
    expect(await site.build()).toMatchObject({ pruned: ['out/deep/er/b.xml', 'out/c.xml'], warnings: [] });
  });

  test('it is never in the output, and git is told to ignore it', async () => {
    const folder = folderWith(SITE);
    await cli(folder, 'transform t.xsl in -o out --incremental');
    expect(filesIn(folder, '.resultdoc')['.gitignore']).toBe('*\n');
    const whole = folderWith(SITE);
    await cli(whole, 'transform t.xsl in -o . --incremental');
    expect(namesIn(whole).filter((name) => name.includes('resultdoc'))).toEqual([]);
    expect((await cli(whole, 'transform t.xsl in -o . --incremental')).stderr).toContain('of which none ran');
  });

  test('what a killed run wrote is pruned later, and the next run does not wait for it', async () => {
    const folder = folderWith({ 't.xsl': PER_RECORD, 'in.xml': page('a') });
    const command = 'transform t.xsl in.xml --at p -o out --incremental --prune';
    await cli(folder, command);
    fs.writeFileSync(`${folder}/in.xml`, records(50_000));
    const killed = startCli(folder, command);
    await until(() => countIn(folder, 'out') > 300);
    killed.child.kill('SIGKILL');
    await killed.done;
    fs.writeFileSync(`${folder}/in.xml`, page('b'));
    expect((await cli(folder, command)).stderr).not.toContain('Waiting');
    expect(namesIn(folder, 'out')).toEqual(['b.xml']);
    expect(namesIn(folder, '.resultdoc')).toHaveLength(4);
  });

  test('runs of one build take turns', async () => {
    const folder = folderWith({ 't.xsl': PER_RECORD, 'in.xml': records(1500) });
    const runs = await Promise.all(
      [1, 2, 3].map(() => cli(folder, 'transform t.xsl in.xml -o out --incremental --prune --json')),
    );
    expect(runs.map(({ stdout }) => JSON.parse(stdout).ran.length).sort()).toEqual([0, 0, 1]);
    expect(countIn(folder, 'out')).toBe(1500);
  });

  test('a folder that cannot hold it is named', async () => {
    const site = project({ ...SITE, state: 'a file' });
    expect((await failure(site.build())).message).toMatch(/RDBU0001.*`stateDirectory`/);
  });
});

describe('other destinations', () => {
  test('an archive is built whole, with its copies, and that is said', async () => {
    const site = project({ ...SITE, 'art/c.xml': '<p id="copied"/>' });
    const options = () => ({
      resolver: zipResolver({ file: `${site.folder}/all.zip` }),
      copy: [{ from: `${site.folder}/art`, to: 'art' }],
    });
    await site.build(options());
    site.edit({ 'in/1.xml': page('new') });
    expect(await site.build(options())).toMatchObject({
      ran: [{}],
      warnings: [expect.stringMatching(/built whole.*not pruned/)],
    });
    const { texts } = await cut(`${site.folder}/all.zip`, 'p', { name: '{@id}' });
    expect(Object.keys(texts)).toEqual(['copied', 'c', 'deep%2Fer%2Fb', 'new']);
  });

  test('a map of trees gets every result from an input that did not run', async () => {
    const site = project(SITE);
    const maps = [mapResolver({ form: 'tree' }), mapResolver({ form: 'tree' })];
    await site.build({ resolver: maps[0] });
    expect((await site.build({ resolver: maps[1] })).why).toEqual([]);
    expect([...maps[1].documents.values()].map(({ element }) => element.getAttribute('id'))).toEqual([
      'a',
      'deep/er/b',
      'c',
    ]);
  });

  test('the files of a zip are inputs that can be skipped', async () => {
    const site = project(SITE);
    const file = `${site.folder}/in.zip`;
    await build({
      copy: [{ from: `${site.folder}/in` }],
      resolver: zipResolver({ file }),
      stateDirectory: `${site.folder}/state`,
    });
    expect((await site.build({ inputs: file })).why).toHaveLength(2);
    expect(await site.build({ inputs: file })).toMatchObject({ why: [], counts: { unchanged: 3, inputs: 2 } });
  });
});

describe('copies', () => {
  const LARGE = Buffer.alloc(3e6, 'fffe00', 'hex');

  test('files and folders are copied as they are, once, and pruned', async () => {
    const site = project({ ...SITE, 'art/x y#.png': LARGE, 'art/.htaccess': 'h', 'art/.git/x': '', 's.css': 's' });
    const from = (name) => `${site.folder}/${name}`;
    const copy = [
      { from: from('art'), to: 'img' },
      { from: from('s.css') },
      { from: from('s.css'), to: 'css/' },
      { from: from('s.css'), to: 'css/new.css' },
    ];
    await site.build({ copy });
    expect(Object.keys(site.out()).filter((name) => !name.endsWith('xml'))).toEqual([
      'css/new.css',
      'css/s.css',
      'img/.htaccess',
      'img/x y#.png',
      's.css',
    ]);
    expect(fs.readFileSync(from('out/img/x y#.png')).equals(LARGE)).toBe(true);
    site.edit({ 's.css': 't', 'art/.htaccess': null });
    expect(await site.build({ copy })).toMatchObject({
      counts: { written: 3, unchanged: 4 },
      pruned: ['out/img/.htaccess'],
      why: [],
    });
  });

  test('a folder that has become empty does not take its copies with it, unless that is allowed', async () => {
    const site = project({ ...SITE, 'art/a.png': '' });
    const copy = [{ from: `${site.folder}/art` }];
    await site.build({ copy });
    site.edit({ 'art/a.png': null });
    expect(await failure(site.build({ copy }))).toMatchObject({ code: 'RDBU0003', report: { ok: false, pruned: [] } });
    expect((await site.build({ copy, allowEmpty: true })).pruned).toEqual(['out/a.png']);
    site.edit({ 'in/1.xml': null });
    expect((await site.build({ copy })).pruned).toEqual(['out/a.xml']);
  });

  test.each([
    [{ from: 't.xsl', to: '../up' }, /must be a path below the output/],
    [{ from: 'gone' }, /Cannot read .*gone, which is to be copied/],
    [{ from: 't.xsl', to: 'a.xml' }, /XTDE1490.*a\.xml/],
  ])('%j is refused', async ({ from, to }, message) => {
    const site = project(SITE);
    expect((await failure(site.build({ copy: [{ from: `${site.folder}/${from}`, to }] }))).message).toMatch(message);
  });
});

test('an object in a bucket counts as gone only when its prefix has been listed', async () => {
  const site = project({ 't.xsl': PER_RECORD });
  const object = (id, foundIn) => ({
    name: `s3://b/in/${id}.xml`,
    uri: `s3://b/in/${id}.xml`,
    text: page(id),
    foundIn,
  });
  const prefix = new URL('s3://b/in/');
  await site.build({ inputs: [object('a', prefix), object('b', prefix)] });
  expect((await site.build({ inputs: [object('a')] })).pruned).toEqual([]);
  expect((await site.build({ inputs: [object('a', prefix)] })).pruned).toEqual(['out/b.xml']);
});
