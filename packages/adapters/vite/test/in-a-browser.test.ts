// One site through the development server, a build and its preview, in Chromium. SCREENSHOTS names a folder for pictures of each.
import puppeteer from 'puppeteer-core';
import * as vite7 from 'vite';
import * as vite8 from 'vite-8';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { filesIn, folderWith, writeFiles } from '#support/folders';
import { has, run } from '#support/programs';
import { module, result } from '#support/xslt';
import { settings } from './settings.js';

const DOT =
  '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><circle cx="10" cy="10" r="9" fill="teal"/></svg>';
const HEAD = `<title>{@id}</title><link rel="stylesheet" href="/src/look.css"/><link rel="stylesheet" href="/made.css"/>
  <script type="module" src="/src/main.js"/><script src="/src/classic.js"/><script type="module" src="/made.js"/>`;
const BODY = `<h1>{.}</h1><p>Tea is 100% %MODE% fine.</p><img src="/made.svg"/><img src="/src/own.svg"/><img src="/public.svg"/>
  <a href="/deep/100%25.html">next</a><output/>`;
const PAGE = `<html><head>${HEAD}</head><body>${BODY}</body></html>`;
const XHTML =
  '<html xmlns="http://www.w3.org/1999/xhtml"><head><title>x</title><link rel="stylesheet" href="/src/look.css"/><script type="module" src="/src/main.js"/></head><body><img src="/made.svg"/><output/></body></html>';

const FILES = {
  'resultdoc.config.json': JSON.stringify({
    builds: { pages: { stylesheet: 'page.xsl', inputs: 'teas' }, shared: { stylesheet: 'shared.xsl' } },
  }),
  'teas/green.xml': '<tea id="index">Grüner Tee</tea>',
  'teas/odd.xml': '<tea id="deep/100%25">Odd</tea>',
  'page.xsl': module(
    `<xsl:template match="tea">\n${result('{@id}.html', PAGE, `method="html" encoding="{if (@id = 'index') then 'ISO-8859-1' else 'UTF-8'}"`)}\n</xsl:template>`,
    'version="3.0" expand-text="yes"',
  ),
  'shared.xsl': module(`<xsl:template name="xsl:initial-template">
    ${result('made.css', 'p { color: rgb(0, 0, 255) }', 'method="text"')}${result('made.js', 'window.made = 1', 'method="text"')}
    ${result('made.svg', DOT)}${result('page.xhtml', XHTML, 'method="xhtml"')}
    ${result('api/count.json', `<xsl:sequence select="count(collection('teas?select=*.xml'))"/>`, 'method="json"')}</xsl:template>`),
  'src/main.js': `import count from '/api/count.json'; import './more.css';
    document.querySelector('output').textContent = count + ' teas';`,
  'src/classic.js': 'window.classic = 1',
  'src/look.css': 'h1 { color: rgb(0, 128, 0) }',
  'src/more.css': 'output { color: rgb(255, 0, 0) }',
  'src/own.svg': DOT,
  'src/other.js': 'console.log("an entry of the project")',
  'public/public.svg': DOT,
};

const PATIENT = { timeout: 60_000 };

let browser;
async function newPage() {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  const shown = (read) => expect.poll(() => page.evaluate(read).catch(() => 'loading'), PATIENT);
  const shoot = (name) =>
    process.env.SCREENSHOTS && page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` });
  return { page, shown, shoot };
}

function state() {
  const colours = ['h1', 'p', 'output'].map((name) => getComputedStyle(document.querySelector(name)).color);
  const texts = ['h1', 'p', 'output'].map((name) => document.querySelector(name).textContent);
  return [
    ...texts,
    ...colours,
    [...document.images].every((image) => image.naturalWidth > 0),
    window.made,
    window.classic,
  ];
}
const REST = ['Tea is 100% %MODE% fine.', '2 teas', 'rgb(0, 128, 0)', 'rgb(0, 0, 255)', 'rgb(255, 0, 0)', true, 1, 1];

async function expectSiteAt(url, name) {
  const { page, shown, shoot } = await newPage();
  const response = await page.goto(url);
  await shown(state).toEqual(['Grüner Tee', ...REST]);
  await shoot(name);
  await page.goto(await page.$eval('a', (link) => link.href));
  await shown(state).toEqual(['Odd', ...REST]);
  const xhtml = await page.goto(new URL('page.xhtml', url).href);
  await shown(() => [document.images[0].naturalWidth, document.querySelector('output').textContent]).toEqual([
    20,
    '2 teas',
  ]);
  expect([response.headers()['x-site'], xhtml.headers()['content-type']]).toEqual([
    'tea',
    expect.stringMatching(/^application\/xhtml\+xml/),
  ]);
}

describe.runIf(has('chromium'))('in Chromium', () => {
  beforeAll(async () => {
    const executablePath = (await run('which', ['chromium'])).stdout.trim();
    browser = await puppeteer.launch({ executablePath, args: process.getuid() === 0 ? ['--no-sandbox'] : [] });
  });
  afterAll(() => browser.close());

  describe.each([
    [7, vite7],
    [8, vite8],
  ])('with Vite %i', (version, vite) => {
    test.each(['/', '/my döcs/'])('a site is the same when it is served and built, with the base %s', async (base) => {
      const root = folderWith(FILES);
      const name = `vite${version}${base === '/' ? '' : '-base'}`;
      const server = await (await vite.createServer(settings(root, { base }).config)).listen();
      onTestFinished(() => server.close());
      await expectSiteAt(server.resolvedUrls.local[0], `${name}-dev`);

      await vite.build(settings(root, { base }).config);
      expect(filesIn(root, 'dist')['index.html']).not.toMatch(/main\.js|look\.css|vite-ignore/);
      const preview = await vite.preview(settings(root, { base }).config);
      onTestFinished(() => preview.close());
      await expectSiteAt(preview.resolvedUrls.local[0], `${name}-preview`);
    });

    test("a build keeps the project's own entry, and runs no input again", async () => {
      const root = folderWith({
        ...FILES,
        'page.xsl': FILES['page.xsl'].replace('<html>', '<xsl:message>ran</xsl:message><html>'),
      });
      writeFiles(root, {
        'resultdoc.config.json': FILES['resultdoc.config.json'].replace('{', '{"incremental":true,'),
      });
      const build = { [version === 7 ? 'rollupOptions' : 'rolldownOptions']: { input: `${root}/src/other.js` } };
      for (const runs of [2, 0]) {
        const { config, logged } = settings(root, { build });
        await vite.build(config);
        expect(logged.filter((line) => line === 'ran')).toHaveLength(runs);
        expect(Object.values(filesIn(root, 'dist')).join()).toMatch(/an entry of the project/);
        expect(filesIn(root, 'dist')['deep/100%.html']).toContain('Odd');
      }
    });
  });

  test('the last good page is served during an endless loop, which the next save ends', async () => {
    const root = folderWith(FILES);
    const { config, logged } = settings(root);
    const server = await (await vite7.createServer(config)).listen();
    onTestFinished(() => server.close());
    const { page, shown, shoot } = await newPage();
    await page.goto(server.resolvedUrls.local[0]);
    await shown(state).toContain('Grüner Tee');

    const endless = '<xsl:iterate select="1 to 2000000000"><xsl:if test=". lt 0">x</xsl:if></xsl:iterate>';
    writeFiles(root, { 'page.xsl': FILES['page.xsl'].replace('<h1>', `<h1>${endless}`) });
    await shown(() => document.querySelector('#resultdoc-status')?.textContent).toMatch(
      /resultdoc is running, [2-9] s/,
    );
    await shoot('busy');
    expect(await (await fetch(page.url())).text()).toContain('Grüner Tee');
    expect(logged.join()).toMatch(/resultdoc is \w+/);

    writeFiles(root, { 'page.xsl': FILES['page.xsl'].replace('<h1>', '<h1>Now: ') });
    await shown(state).toContain('Now: Grüner Tee');
    expect(logged.join()).not.toContain('RDRN0001');
  });

  test('one bad input leaves the other pages, and the overlay names it also when a collection has read it', async () => {
    const builds = { shared: { stylesheet: 'shared.xsl' }, pages: { stylesheet: 'page.xsl', inputs: 'teas' } };
    const root = folderWith({
      ...FILES,
      'resultdoc.config.json': JSON.stringify({ builds }),
      'src/main.js': '',
      'teas/bad.xml': '<tea>\n<b></tea>',
    });
    const server = await (await vite7.createServer(settings(root).config)).listen();
    onTestFinished(() => server.close());
    const { page, shown, shoot } = await newPage();
    await page.goto(server.resolvedUrls.local[0]);
    await shown(() => document.querySelector('h1')?.textContent).toBe('Grüner Tee');
    const part = () =>
      [...document.querySelector('vite-error-overlay').shadowRoot.querySelectorAll('.file, .frame')].map(
        (each) => each.textContent,
      );
    await shown(part).toEqual([expect.stringMatching(/bad\.xml:2/), expect.stringContaining('2 | <b></tea>')]);
    await shoot('bad-input');
  });
});
