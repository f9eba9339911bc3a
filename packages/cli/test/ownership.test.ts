import fs from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { filesIn, folderWith, namesIn, writeFiles } from '#support/folders';
import { cli, ROOT, run } from '#support/programs';
import { PER_RECORD, result, sheet } from '#support/xslt';

const page = (id, text = '') => `<d><p id="${id}">${text}</p></d>`;
const SITE = { 't.xsl': PER_RECORD, 'in/a.xml': page('a'), 'in/b.xml': page('b'), 'in/c.xml': page('c') };
const CONFIG = 'resultdoc.config.json';
const job = (inputs = 'in') => ({ stylesheet: 't.xsl', inputs });
const config = (settings) => JSON.stringify({ output: 'out', prune: true, ...settings });

/** Gives a function that makes changes, runs a command, and gives its outcome with the names in out/. */
function steps(files) {
  const folder = folderWith(files);
  async function step(changes, command = 'build') {
    for (const [name, content] of Object.entries(changes)) {
      if (content === null) fs.rmSync(`${folder}/${name}`, { recursive: true });
      else writeFiles(folder, { [name]: content });
    }
    const outcome = await cli(folder, command);
    return { ...outcome, out: fs.existsSync(`${folder}/out`) ? namesIn(folder, 'out').join(' ') : '' };
  }
  return Object.assign(step, { folder });
}

describe('who owns a file', () => {
  test('two config files with one output prune only their own pages', async () => {
    const step = steps({ ...SITE, 'one.json': config(job('in/a.xml')), 'two.json': config(job('in/[bc].xml')) });
    await step({}, 'build --config one.json');
    expect((await step({}, 'build --config two.json')).out).toBe('a.xml b.xml c.xml');
    expect((await step({ 'in/c.xml': null }, 'build --config one.json')).out).toBe('a.xml b.xml c.xml');
    expect((await step({}, 'build --config two.json')).out).toBe('a.xml b.xml');
  });

  test('a build that is renamed or removed leaves nothing behind, not even its record', async () => {
    const step = steps({
      ...SITE,
      s: '',
      [CONFIG]: config({ builds: { pages: job(), art: { copy: [{ from: 's' }] } } }),
    });
    await step({});
    const renamed = await step({ 'in/c.xml': null, [CONFIG]: config({ builds: { site: job() } }) });
    expect(renamed).toMatchObject({ out: 'a.xml b.xml', stderr: expect.not.stringContaining('warning') });
    expect(namesIn(step.folder, '.resultdoc').filter((name) => name.endsWith('record'))).toHaveLength(1);
  });

  test('when a build is cut in two, the pages of the half that has not run yet stay', async () => {
    const step = steps({ ...SITE, [CONFIG]: config(job()) });
    await step({});
    const halves = config({ builds: { one: job('in/a.xml'), two: job('in/b.xml') } });
    expect((await step({ [CONFIG]: halves }, 'build one')).out).toBe('a.xml b.xml c.xml');
    expect((await step({}, 'build two')).out).toBe('a.xml b.xml');
  });

  test('a job that moves from transform into a config takes its pages along', async () => {
    const step = steps(SITE);
    await step({}, 'transform t.xsl in -o out --prune');
    expect((await step({ 'in/c.xml': null, [CONFIG]: config(job()) })).out).toBe('a.xml b.xml');
    expect((await step({ [CONFIG]: config(job('in/a.xml')) })).out).toBe('a.xml');
  });

  test('what it does not take along is spoken of once', async () => {
    const step = steps(SITE);
    await step({}, 'transform t.xsl in -o out --prune');
    expect(await step({ [CONFIG]: config(job('in/a.xml')) })).toMatchObject({
      out: 'a.xml b.xml c.xml',
      stderr: expect.stringContaining('seems to replace the build of t.xsl, which also wrote out/b.xml and 1 more'),
    });
    expect((await step({})).stderr).not.toContain('warning');
  });

  test('a renamed stylesheet, and a renamed config file, are still the same build', async () => {
    const step = steps({ ...SITE, 'one.json': config(job()) });
    await step({}, 'build --config one.json');
    const moved = { 'one.json': null, 'two.json': config(job('in/[ab].xml')) };
    expect((await step(moved, 'build --config two.json')).out).toBe('a.xml b.xml');
    await step({ 'two.json': null }, 'transform t.xsl in -o out --prune');
    const renamed = { 't.xsl': null, 'u.xsl': PER_RECORD, 'in/b.xml': page('x') };
    expect((await step(renamed, 'transform u.xsl in -o out --prune')).out).toBe('a.xml c.xml x.xml');
  });

  test('after any renaming and regrouping, the output is that of a clean build', async () => {
    const ids = ['a', 'b', 'c', 'd'];
    // For each input, the build that has it, if any does. The builds of two.json are x and y.
    const layout = fc.array(fc.constantFrom('p', 'q', 'r', 'x', 'y', undefined), { minLength: 4, maxLength: 4 });
    const configOf = (owners, names) => {
      const inputsOf = (name) => ids.filter((_, index) => owners[index] === name).map((id) => `in/${id}.xml`);
      const used = names.filter((name) => inputsOf(name).length > 0);
      const builds = used.map((name) => [name, { inputs: inputsOf(name), at: 'p', name: '{@id}.xml' }]);
      return config({ builds: { ...Object.fromEntries(builds), always: { copy: [{ from: 'z' }] } } });
    };
    await fc.assert(
      fc.asyncProperty(fc.array(layout, { minLength: 3, maxLength: 3 }), async (layouts) => {
        const step = steps({ z: '', ...Object.fromEntries(ids.map((id) => [`in/${id}.xml`, page(id)])) });
        for (const owners of layouts) {
          await step({ [CONFIG]: configOf(owners, ['p', 'q', 'r']), 'two.json': configOf(owners, ['x', 'y']) });
          const { out, status } = await step({}, 'build --config two.json');
          const wanted = ids.filter((_, index) => owners[index]).map((id) => `${id}.xml`);
          expect([status, out]).toEqual([0, [...wanted, 'z'].join(' ')]);
        }
      }),
      { numRuns: Math.ceil(Number(process.env.RANDOM_BUILDS ?? 40) / 10) },
    );
  }, 600_000);
});

describe('builds that meet', () => {
  const copies = (more) =>
    config({ builds: { one: { copy: [{ from: 'a', to: 'x' }] }, two: { copy: [{ from: 'b', to: 'x' }], ...more } } });

  test('may write one file only with the same content, or if they say which wins', async () => {
    const step = steps({ a: '1', b: '1', [CONFIG]: copies() });
    const content = () => filesIn(step.folder, 'out').x;
    expect(await step({})).toMatchObject({ status: 0, stderr: expect.not.stringContaining('warning') });
    const clash = await step({ b: '2' });
    expect([clash.status, content()]).toEqual([1, '1']);
    expect(clash.stderr).toMatch(/XTDE1490.*out\/x is also a result of the build one/);
    expect((await step({}, 'build two')).stderr).toMatch(/^warning out\/x is also a result of the build one/);
    expect([(await step({ [CONFIG]: copies({ ifExists: 'overwrite' }) })).status, content()]).toEqual([0, '2']);
  });

  test('cannot share an archive', async () => {
    const step = steps({ a: '1', b: '2', [CONFIG]: copies() });
    expect(await step({}, 'build -o all.zip')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('one and two both write all.zip'),
    });
  });

  test('-o moves the last of a chain, and what it reads is fresh', async () => {
    const parts = { inputs: 'in', at: 'p', name: '{@id}.xml', output: 'parts' };
    const step = steps({ ...SITE, [CONFIG]: config({ builds: { parts, pages: job('parts') } }) });
    await step({});
    expect((await step({ 'in/a.xml': page('a', 'new') }, 'build -o dist')).status).toBe(0);
    expect(filesIn(step.folder, 'dist')).toEqual({
      'a.xml': '<p id="a">new</p>',
      'b.xml': '<p id="b"/>',
      'c.xml': '<p id="c"/>',
    });
  });

  test('one that reads old results from a shared output fails', async () => {
    const index = { stylesheet: 'index.xsl', inputs: 'in/a.xml', needs: ['pages'] };
    const files = { 'index.xsl': sheet(result('index.txt', "{doc('out/a.xml')}", 'method="text"')) };
    const step = steps({ ...SITE, ...files, [CONFIG]: config({ builds: { pages: job(), index } }) });
    expect((await step({})).status).toBe(0);
    expect(await step({}, 'build -o dist')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/RDBU0004.*out\/a.xml/),
    });
    expect((await step({})).status).toBe(0);
  });

  test.each([
    ['build', CONFIG],
    ['transform t.xsl in', CONFIG],
    ['split in --at p --name {@id}', CONFIG],
    ['transform t.xsl in --functions f.mjs', 'f.mjs'],
  ])('"%s" cannot overwrite %s', async (command, name) => {
    const files = {
      't.xsl': sheet(result('{//@id}', 'lost', 'method="text"')),
      'in/a.xml': page(name),
      'f.mjs': 'export const f = () => 1;',
      [CONFIG]: config({ ...job(), output: '.' }),
    };
    const step = steps(files);
    expect(await step({}, command)).toMatchObject({ status: 1, stderr: expect.stringContaining('XTDE1500') });
    expect(filesIn(step.folder)[name]).toBe(files[name]);
  });
});

test('a run that makes nothing prunes only when it is told to', async () => {
  const step = steps({ ...SITE, [CONFIG]: config({ ...job(), at: 'p' }) });
  await step({});
  const refused = await step({ [CONFIG]: config({ ...job(), at: 'p', where: '@typo' }) }, 'build --json');
  expect(refused).toMatchObject({ status: 1, out: 'a.xml b.xml c.xml' });
  expect(refused.stderr).toMatch(/RDBU0003.*would remove 3 files.*--allow-empty/);
  expect(JSON.parse(refused.stdout)).toMatchObject({ ok: false, errors: [{ code: 'RDBU0003' }] });
  expect(await step({}, 'build --allow-empty')).toMatchObject({ status: 0, out: '' });
});

describe('a run on some of the inputs', () => {
  const on = (inputs, flags = '--prune') => `transform t.xsl ${inputs} -o out ${flags}`;

  test('keeps the results of the others until they are gone, and their place in the record', async () => {
    const step = steps(SITE);
    await step({}, on('in', '--incremental'));
    await step({}, on('in/a.xml', '--incremental'));
    expect((await step({ 'in/a.xml': page('x') }, on('in/a.xml', '--incremental --prune'))).out).toBe(
      'b.xml c.xml x.xml',
    );
    expect((await step({}, on('in', '--incremental'))).stderr).toContain('none ran');
    expect((await step({ 'in/c.xml': null }, on('in/a.xml'))).out).toBe('b.xml x.xml');
  });

  test('keeps them after the stylesheet has got another name', async () => {
    const step = steps(SITE);
    await step({}, on('in'));
    const renamed = await step({ 't.xsl': null, 'u.xsl': PER_RECORD }, 'transform u.xsl in/a.xml -o out --prune');
    expect(renamed.out).toBe('a.xml b.xml c.xml');
  });

  test('knows an archive as a whole', async () => {
    const step = steps(SITE);
    const pack = (...names) => run('tar', ['-cf', 'all.tar', ...names], { cwd: step.folder });
    await pack('in/b.xml', 'in/c.xml');
    await step({}, on('in/a.xml all.tar'));
    await pack('in/b.xml');
    expect((await step({}, on('in/a.xml'))).out).toBe('a.xml b.xml c.xml');
    expect((await step({}, on('all.tar'))).out).toBe('a.xml b.xml');
  });

  test('in a config, prunes what is no longer among its inputs', async () => {
    const step = steps({ ...SITE, [CONFIG]: config(job()) });
    await step({});
    expect((await step({ [CONFIG]: config(job('in/a.xml')) })).out).toBe('a.xml');
  });
});

describe('several builds', () => {
  const builds = { parts: { ...job('in/a.xml'), output: 'out/parts' }, top: job('in/b.xml') };
  const LIST = `import fs from 'node:fs';
    export default () => {
      const all = [];
      return {
        open: () => fs.appendFileSync('log', 'open '),
        resolve: ({ path }) => ({ write: () => void all.push(path) }),
        close: ({ status }) => fs.appendFileSync('log', [...all, status].join(' ')),
      };
    };`;
  const logOf = (step) => fs.readFileSync(`${step.folder}/log`, 'utf8');

  test.each([
    [config({ builds }), 'build', ['b.xml', 'parts/a.xml']],
    [config({ builds }), 'build parts', ['parts/a.xml']],
    [
      JSON.stringify({ builds: { ...builds, top: { ...builds.top, output: 'out/top' } } }),
      'build',
      ['parts/a.xml', 'top/b.xml'],
    ],
  ])('keep their subfolders when they are moved: %#', async (text, command, names) => {
    const step = steps({ ...SITE, [CONFIG]: text });
    await step({}, `${command} -o dist`);
    expect(namesIn(step.folder, 'dist')).toEqual(names);
  });

  test('open a plugin once, and each reports its own results', async () => {
    const step = steps({ ...SITE, [CONFIG]: config({ builds, prune: false }), 'list.mjs': LIST });
    const { stderr } = await step({}, 'build --resolver ./list.mjs');
    expect([logOf(step), stderr.match(/1 document written/g).length]).toEqual(['open parts/a.xml b.xml completed', 2]);
  });

  test.each([
    ['fails', { inputs: 'broken.xml' }],
    ['cannot start', { stylesheet: 'none.xsl' }],
    ['gives one name other content', { inputs: 'other.xml', output: 'out/parts' }],
  ])('tell the plugin if one of them %s', async (_, own) => {
    const text = config({ builds: { ...builds, top: { ...builds.top, ...own } }, prune: false });
    const step = steps({ ...SITE, [CONFIG]: text, 'list.mjs': LIST, 'broken.xml': '<', 'other.xml': page('a', 'x') });
    expect((await step({}, 'build --resolver ./list.mjs')).status).toBe(1);
    expect(logOf(step)).toBe('open parts/a.xml failed');
  });

  test('fill one archive through a route, and a wrapper in a plugin adds its last result once', async () => {
    const plugin = `import { createDocument, wrapResolver } from '${ROOT}packages/core/dist/index.js';
      import list from './list.mjs';
      export default () => wrapResolver(list(), (result) => result, { finish: () => [{ path: 'end', document: createDocument({ text: '' }) }] });`;
    const routes = [{ glob: '**/*.xml', to: 'all.zip' }];
    const step = steps({
      ...SITE,
      [CONFIG]: config({ builds, routes, prune: false }),
      'list.mjs': LIST,
      'p.mjs': plugin,
    });
    expect((await step({ 'in/b.xml': page('a', 'other') })).status).toBe(0);
    expect(fs.readFileSync(`${step.folder}/all.zip`, 'latin1')).toMatch(/parts\/a\.xml.*[^/]a\.xml.*other/s);
    await step({ 'in/b.xml': page('b') }, 'build --resolver ./p.mjs');
    expect(logOf(step)).toBe('open parts/a.xml b.xml end completed');
  });
});
