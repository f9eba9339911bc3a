import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { filesIn, folderWith, namesIn, writeFiles } from '#support/folders';
import { CLI, cli, start, startCli, until } from '#support/programs';
import { module, PER_RECORD, result, sheet } from '#support/xslt';

const page = (id, text = '') => `<d><p id="${id}">${text}</p></d>`;
const INDEX = sheet(
  result('index.txt', "{collection('parts')/*/@id}", 'method="text"'),
  '<xsl:template name="xsl:initial-template"><xsl:call-template name="main"/></xsl:template>',
);
const BUILDS = {
  builds: {
    index: { stylesheet: 'index.xsl', output: 'site', needs: ['parts'] },
    pages: { stylesheet: 't.xsl', inputs: 'parts/*.xml', output: 'site' },
    parts: { inputs: ['all.xml'], at: 'p', name: '{@id}.xml', output: 'parts' },
    art: { copy: [{ from: 's.css' }], output: 'site' },
  },
  incremental: true,
  prune: true,
};
const PROJECT = {
  't.xsl': PER_RECORD,
  'index.xsl': INDEX,
  'all.xml': '<d><p id="a"/><p id="b"/></d>',
  's.css': '',
  'resultdoc.config.json': JSON.stringify(BUILDS),
};
const namesShown = (stderr) => stderr.match(/^\w+(?=: \d)/gm);

describe('build', () => {
  test('builds run after those whose results they read, and prune only their own', async () => {
    const folder = folderWith(PROJECT);
    expect(namesShown((await cli(folder, 'build')).stderr)).toEqual(['parts', 'index', 'pages', 'art']);
    writeFiles(folder, { 'all.xml': '<d><p id="a"/><p id="c"/></d>' });
    const { stderr } = await cli(folder, 'build pages --explain');
    expect(namesShown(stderr)).toEqual(['parts', 'pages']);
    expect(stderr).toMatch(
      /^parts\/c.xml runs, because it is new.*\npages: 1 document written, 1 unchanged, 1 pruned from 2 inputs, of which 1 ran/m,
    );
    await cli(`${folder}/site`, 'build index --config ../resultdoc.config.json');
    expect(filesIn(folder, 'site')).toMatchObject({ 'index.txt': 'a c' });
    expect(namesIn(folder, 'site')).toEqual(['a.xml', 'c.xml', 'index.txt', 's.css']);
  });

  test('a build is left out if one that it needs has failed', async () => {
    const folder = folderWith({ ...PROJECT, 'all.xml': '<d>' });
    expect(await cli(folder, 'build')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/index is left out.*pages is left out/s),
    });
    expect(namesIn(folder, 'site')).toEqual(['s.css']);
  });

  test('--dry-run shows what would be pruned', async () => {
    const folder = folderWith({ 't.xsl': PER_RECORD, 'in/1.xml': page('a'), 'in/2.xml': page('b') });
    await cli(folder, 'transform t.xsl in/1.xml in/2.xml -o out --prune');
    fs.rmSync(`${folder}/in/2.xml`);
    expect((await cli(folder, 'transform t.xsl in/1.xml -o out --prune --dry-run')).stderr).toMatch(
      /^Would prune out\/b.xml\n.*1 would be pruned/,
    );
    expect(namesIn(folder, 'out')).toEqual(['a.xml', 'b.xml']);
  });

  test.each([
    [undefined, 'build', /there is none here/],
    [BUILDS, 'build page', /pages/],
    [{ stylesheet: 't.xsl' }, 'build x', /has no "builds"/],
    [{}, 'build', /needs a stylesheet/],
    [{ builds: { a: { needs: ['b'] }, b: { needs: ['a'] } } }, 'build', /a needs b needs a/],
    [{ builds: { a: { input: 'x' } } }, 'build', /inputs/],
    [{ copy: ['art'] }, 'build', /copy\.0 must be of type object, not string/],
    [{ inputs: ['a.xml', 1] }, 'build', /inputs/],
    [{ catalogs: [true] }, 'build', /catalogs\.0 must be of type string, not boolean/],
    [{}, 'transform t.xsl in --incremental --queue redis://127.0.0.1:1', /not on a queue/],
    [{}, 'transform t.xsl - --watch', /standard input/],
  ])('%j with "%s" is wrong usage', async (config, command, message) => {
    const folder = folderWith(config ? { 'resultdoc.config.json': JSON.stringify(config) } : {});
    expect(await cli(folder, command)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });

  test('a plain run loads none of it', async () => {
    const hook =
      'export const load = (url, context, next) => { if (/builds|dependencies/.test(url)) throw new Error(url); return next(url, context); };';
    const folder = folderWith({
      ...PROJECT,
      'hook.mjs': hook,
      'spy.mjs': "(await import('node:module')).register('./hook.mjs', import.meta.url);",
    });
    await cli(folder, 'transform t.xsl all.xml -o out');
    const env = { NODE_OPTIONS: '--import ./spy.mjs' };
    expect((await cli(folder, 'transform t.xsl all.xml -o out', { env })).status).toBe(0);
    expect((await cli(folder, 'transform t.xsl all.xml -o out --prune', { env })).status).toBe(1);
  });
});

describe('--watch', () => {
  function watching(files, command) {
    const folder = typeof files === 'string' ? files : folderWith(files);
    const { child, output, done } = startCli(folder, command);
    onTestFinished(() => child.kill('SIGKILL') && done);
    const read = (name) =>
      fs.existsSync(`${folder}/${name}`) ? fs.readFileSync(`${folder}/${name}`, 'utf8') : undefined;
    const lines = () => output.stderr.match(/^\d\d:\d\d:\d\d .*/gm) ?? [];
    /** Makes a change, and waits until a rebuild has said and done what is expected. */
    async function after(change, isDone) {
      const start = output.stderr.length;
      if (typeof change === 'function') change();
      else writeFiles(folder, change);
      await until(
        () => /^\d\d:\d\d:\d\d |^error /m.test(output.stderr.slice(start)) && isDone(output.stderr.slice(start)),
      );
    }
    return { folder, child, done, read, lines, after };
  }

  test('it follows edits, renames, new and deleted inputs and errors, with a line for each', async () => {
    const stylesheet = (href) =>
      sheet(result('{//@id}', '{.}{$side}', 'method="text"'), `<xsl:import href="${href}"/>`);
    const side = (text) =>
      module(`<xsl:variable name="side" select="'${text}' || unparsed-text('../data/side.txt')"/>`);
    const { folder, child, done, read, lines, after } = watching(
      {
        't.xsl': stylesheet('lib/a.xsl'),
        'lib/a.xsl': side(''),
        'data/side.txt': '',
        'in/1.xml': page('a', 1),
        'in/2.xml': page('b', 1),
      },
      'transform t.xsl in -o out --watch --prune',
    );
    const move = (from, to) => fs.renameSync(`${folder}/${from}`, `${folder}/${to}`);
    await after({}, () => read('out/b') === '1');
    await after({ 'in/1.xml': page('a', 2) }, () => read('out/a') === '2');
    expect(lines()).toEqual([
      expect.stringContaining('2 documents written'),
      expect.stringContaining('1 document written, 1 unchanged from 2 inputs, of which 1 ran'),
    ]);
    for (const text of ['3', '4']) {
      writeFiles(folder, { 'saved.tmp': page('a', text) });
      await after(
        () => move('saved.tmp', 'in/1.xml'),
        () => read('out/a') === text,
      );
    }
    await after({ 'in/new/deep/3.xml': page('c', 1) }, () => read('out/c') === '1');
    await after({ 'in/new/deep/3.xml': page('c', 2) }, () => read('out/c') === '2');
    await after(
      () => fs.rmSync(`${folder}/in/new`, { recursive: true }),
      () => read('out/c') === undefined,
    );
    await after({ 'out/b': 'edited', 'in/1.xml': page('a', 6) }, () => read('out/a') === '6' && read('out/b') === '1');
    fs.rmSync(`${folder}/out`, { recursive: true });
    await after({ 'in/1.xml': page('a', 7) }, () => read('out/a') === '7' && read('out/b') === '1');
    await after({ 'data/side.txt': 's' }, () => read('out/b') === '1s');
    await after({ 'in/2.xml': '<d>' }, (said) => said.includes('SXXP0003'));
    await after({ 'in/2.xml': page('b', 5) }, () => read('out/b') === '5s');
    await after({ 't.xsl': stylesheet('lib/b.xsl') }, (said) => said.includes('XTSE0165'));
    await after({ 'lib/b.xsl': side('m') }, () => read('out/b') === '5ms');
    await after(
      () => move('in', 'away'),
      (said) => said.includes('RDIN0001'),
    );
    await after({ 'in/9.xml': page('z', 1) }, () => read('out/z') === '1ms' && read('out/b') === undefined);
    await after({ 'in/9.xml': page('z', 2) }, () => read('out/z') === '2ms');
    child.kill('SIGINT');
    expect((await done).status).toBe(130);
  });

  test('it follows the config and copied files, and builds that read each other', async () => {
    const config = (more) => `export default ${JSON.stringify({ ...BUILDS, ...more })};`;
    const { 'resultdoc.config.json': _, ...files } = PROJECT;
    const { read, after } = watching({ ...files, 'resultdoc.config.mjs': config() }, 'build --watch');
    await after({}, (said) => said.includes('art:'));
    await after({ 'all.xml': page('c') }, () => read('site/index.txt') === 'c' && read('site/a.xml') === undefined);
    await after({ 's.css': 'new' }, () => read('site/s.css') === 'new');
    await after({ 'resultdoc.config.mjs': 'export default {' }, (said) => said.includes('does not load'));
    await after({ 'resultdoc.config.mjs': config({ gzip: false, serialization: { method: 'html' } }) }, () =>
      read('site/c.xml')?.includes('</p>'),
    );
  });

  test('it follows an input that is a link inside the output, and a linked folder', async () => {
    const folder = folderWith({
      't.xsl': PER_RECORD,
      'real/1.xml': page('a', 1),
      'more/2.xml': page('b', 1),
      'in/x': '',
      'out/x': '',
    });
    fs.symlinkSync('../real/1.xml', `${folder}/out/link.xml`);
    fs.symlinkSync('../more', `${folder}/in/more`);
    const { read, after } = watching(folder, 'transform t.xsl out/link.xml in -o out --watch');
    await after({}, () => read('out/a.xml'));
    for (const text of [2, 3, 4])
      await after({ 'real/1.xml': page('a', text) }, () => read('out/a.xml').includes(text));
    await after({ 'more/3.xml': page('c') }, () => read('out/c.xml'));
  });

  test.each(['2> log', '2>&1 | tee log'])(
    'an error in a log that it watches does not start it again: %s',
    async (to) => {
      const folder = folderWith({ 't.xsl': PER_RECORD, 'a.xml': '<d>', log: '' });
      const command = `"${process.execPath}" "${CLI}" transform t.xsl a.xml -o out --watch ${to}`;
      const { child, done } = start('sh', ['-c', command], { cwd: folder, detached: true });
      onTestFinished(() => process.kill(-child.pid, 'SIGKILL') && done);
      const errors = () => fs.readFileSync(`${folder}/log`, 'utf8').match(/SXXP0003/g)?.length ?? 0;
      await until(errors);
      // It rests once a second has passed with no new error.
      for (let before = 0; before !== errors() && errors() < 20; await sleep(1000)) before = errors();
      expect(errors()).toBeLessThan(20);
      writeFiles(folder, { 'a.xml': page('a') });
      await until(() => fs.existsSync(`${folder}/out/a.xml`));
    },
  );

  test('its own results do not start it again, even where they differ each time', async () => {
    const { read, lines, after } = watching(
      {
        't.xsl': sheet(result('r.txt', '{.}{Q{http://saxonica.com/ns/globalJS}next()}', 'method="text"')),
        'f.mjs': 'let n = 0; export const next = () => ++n;',
        'a.xml': '<a>x</a>',
      },
      'transform t.xsl a.xml -o . --principal discard --functions f.mjs --watch',
    );
    await after({}, () => read('r.txt'));
    await after({ 'a.xml': '<a>y</a>' }, () => read('r.txt').startsWith('y'));
    await after({ 'a.xml': '<a>z</a>' }, () => read('r.txt').startsWith('z'));
    expect(lines().length).toBeLessThan(6);
  });
});
