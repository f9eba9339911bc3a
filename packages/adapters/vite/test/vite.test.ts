// examples/site under Vite, with a real browser.
import fs from 'node:fs';
import puppeteer from 'puppeteer-core';
import { transform } from 'resultdoc';
import { build, createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { filesIn, folderWith, writeFiles } from '#support/folders';
import { cli, has, ROOT, run } from '#support/programs';
import { failure, module, result, sheet } from '#support/xslt';
import { settings } from './settings.js';

function site(more = {}) {
  const root = folderWith();
  fs.cpSync(`${ROOT}examples/site`, root, {
    recursive: true,
    filter: (file) => !/\/(node_modules|out|\.resultdoc)$/.test(file),
  });
  writeFiles(root, more);
  const edit = (name, from, to) => writeFiles(root, { [name]: filesIn(root)[name].replace(from, to) });
  return { root, edit };
}

async function serve(root, more) {
  const { logged, config } = settings(root, more);
  const server = await (await createServer(config)).listen();
  onTestFinished(() => server.close());
  return { server, logged, url: server.resolvedUrls.local[0] };
}

const PATIENT = { timeout: 60_000 };

test.runIf(has('chromium'))(
  'a browser follows edits, and shows an error until it is mended',
  async () => {
    const { root, edit } = site();
    edit('page.xsl', '<xsl:call-template', '<xsl:message>ran</xsl:message><xsl:call-template');
    const { url, logged } = await serve(root);
    const executablePath = (await run('which', ['chromium'])).stdout.trim();
    const browser = await puppeteer.launch({ executablePath, args: ['--no-sandbox'] });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const shown = (read) => expect.poll(() => page.evaluate(read).catch(() => 'loading'), PATIENT);
    const body = () => document.body.textContent;
    const overlay = () =>
      document.querySelector('vite-error-overlay')?.shadowRoot.querySelector('.window').textContent ?? '';
    const shoot = (name) =>
      process.env.SCREENSHOTS && page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` });

    await page.goto(url);
    await shown(body).toContain('Teas');
    await Promise.all([page.waitForNavigation({ waitUntil: 'networkidle0' }), page.click('a[href="green.html"]')]);
    expect(await page.$eval('img', (image) => image.naturalWidth)).toBeGreaterThan(0);

    logged.length = 0;
    edit('teas/green.xml', /(<name>)[^<]*/, '$1Sencha');
    await shown(body).toContain('Sencha');
    expect(logged.filter((line) => line === 'ran')).toHaveLength(1);
    await shoot('edited');

    edit('layout.xsl', '<h1>{$title}', '<h1>{$titel}');
    await shown(overlay).toMatch(/XPST0008.*layout\.xsl:13.*13 \| +<h1>\{\$titel\}/s);
    await page.reload();
    await shown(overlay).toContain('XPST0008');
    await shoot('error');

    edit('layout.xsl', '{$titel}', 'Tea: {$title}');
    await shown(body).toContain('Tea: Sencha');
    await shown(overlay).toBe('');
  },
  180_000,
);

test('the server keeps to its base, follows new and removed inputs, and writes no page', async () => {
  const { root } = site();
  const { server } = await serve(root, { base: '/shop/', appType: 'mpa' });
  await server.restart();
  const [url] = server.resolvedUrls.local;
  const get = async (name) =>
    fetch(new URL(name, url)).then(({ status, headers }) => `${status} ${headers.get('content-type')}`);
  expect(await Promise.all(['', 'green', 'site.css'].map(get))).toEqual([
    '200 text/html; charset=utf-8',
    '200 text/html; charset=utf-8',
    expect.stringMatching(/^200 text\/css/),
  ]);
  fs.renameSync(`${root}/teas/green.xml`, `${root}/teas/thé vert.xml`);
  await expect.poll(() => get('thé vert.html'), PATIENT).toMatch(/^200/);
  expect(await get('green.html')).toMatch(/^404/);
  expect(fs.existsSync(`${root}/out`)).toBe(false);
});

test('a config that is broken from the start gives a page for the overlay, and can be mended', async () => {
  const { root, edit } = site();
  edit('resultdoc.config.json', '"prune"', '"prun"');
  const { url, logged } = await serve(root);
  const text = async () => (await fetch(url, { headers: { accept: 'text/html' } })).text();
  expect(await text()).toContain('/@vite/client');
  await expect.poll(() => logged.join()).toContain('prun');
  edit('resultdoc.config.json', '"prun"', '"prune"');
  await expect.poll(text, PATIENT).toContain('green.html');
});

test('vite build makes what the command does, also with a subfolder and a build that another reads', async () => {
  const config = JSON.parse(fs.readFileSync(`${ROOT}examples/site/resultdoc.config.json`, 'utf8'));
  config.builds.list = { stylesheet: 'list.xsl', inputs: 'teas', output: 'work', dedupe: 'merge' };
  config.builds.api = { stylesheet: 'api.xsl', inputs: 'work', output: 'out/api' };
  const { root, edit } = site({
    'resultdoc.config.json': JSON.stringify(config),
    'list.xsl': sheet(result('all.xml', '<all><one/></all>')),
    'api.xsl': sheet(result('count.json', '<xsl:sequence select="count(//one)"/>', 'method="json"')),
  });
  const { config: vite } = settings(root);
  await build(vite);
  await cli(root, 'build');
  expect(filesIn(root, 'dist')).toEqual({ ...filesIn(root, 'out'), 'api/count.json': '3' });
  edit('layout.xsl', '<h1>{$title}', '<h1>{$titel}');
  expect((await failure(build(vite))).message).toMatch(/XPST0008.*layout\.xsl:13/s);
}, 120_000);

test('as under the command, builds need not declare shared parameters, and none may overwrite the config', async () => {
  const builds = {
    first: { stylesheet: 'first.xsl', inputs: 'teas/green.xml', output: '.' },
    second: { stylesheet: 'second.xsl', inputs: 'teas/green.xml', output: 'out', needs: ['first'] },
  };
  const config = JSON.stringify({ params: { shared: 1 }, builds });
  const { root, edit } = site({
    'resultdoc.config.json': config,
    'first.xsl': sheet(result('note.json', '<a/>')),
    'second.xsl': sheet(result('index.html', '<html/>')),
  });
  const { logged, config: vite } = settings(root);
  await build(vite);
  expect(logged.join()).not.toContain('has no parameter');
  edit('first.xsl', 'note.json', 'resultdoc.config.json');
  expect((await failure(build(vite))).message).toContain('XTDE1500');
  expect(filesIn(root)['resultdoc.config.json']).toBe(config);
}, 120_000);

test('server code imports a compiled stylesheet, which follows its modules, and runs without them once built', async () => {
  const variable = (value) => module(`<xsl:variable name="v" select="${value}"/>`);
  const root = folderWith({
    'package.json': '{ "type": "module" }',
    't.xsl': sheet("{$v}{doc('side.xml')}", '<xsl:import href="m.xsl"/><xsl:output method="text"/>'),
    'm.xsl': variable(1),
    'side.xml': '<s>!</s>',
    'main.js': `import { transform } from 'resultdoc'; import stylesheet from './t.xsl';
      console.log((await transform({ stylesheet, inputs: '<a/>' })).principal.text.trim());`,
  });
  fs.mkdirSync(`${root}/node_modules`);
  fs.symlinkSync(`${ROOT}packages/adapters/library`, `${root}/node_modules/resultdoc`);
  const ssr = { external: ['resultdoc'] };
  const { server } = await serve(root, { ssr });
  async function made() {
    const { default: stylesheet } = await server.ssrLoadModule('/t.xsl');
    return (await transform({ stylesheet, inputs: '<a/>' })).principal.text.trim();
  }
  expect(await made()).toBe('1!');
  writeFiles(root, { 'm.xsl': variable(2) });
  await expect.poll(made, PATIENT).toBe('2!');

  const { config: vite } = settings(root, { ssr, build: { ssr: 'main.js' } });
  await build(vite);
  for (const name of ['t.xsl', 'm.xsl', 'side.xml']) fs.rmSync(`${root}/${name}`);
  writeFiles(root, { 'dist/side.xml': '<s>?</s>' });
  expect(await run(process.execPath, ['dist/main.js'], { cwd: root })).toMatchObject({ stdout: '2?\n', stderr: '' });
}, 120_000);

test.each([
  [undefined, undefined],
  ['skip', '1'],
  ['overwrite', '2'],
])('of two builds that make one page, ifExists %s lets %s win', async (ifExists, winner) => {
  const builds = { one: { copy: [{ from: 'a', to: 'x' }] }, two: { copy: [{ from: 'b', to: 'x' }], ifExists } };
  const root = folderWith({ a: '1', b: '2', 'resultdoc.config.json': JSON.stringify({ builds }) });
  const { config } = settings(root);
  if (winner === undefined) await expect(build(config)).rejects.toThrow(/also a result of the build one/);
  else await build(config).then(() => expect(filesIn(root, 'dist').x).toBe(winner));
});
