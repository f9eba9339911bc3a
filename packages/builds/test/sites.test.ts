import fs from 'node:fs';
import { watch } from '@resultdoc/builds';
import { mapResolver } from '@resultdoc/resolver-map';
import { describe, expect, test } from 'vitest';
import { project } from '#support/building';
import { cli, until } from '#support/programs';
import { failure, inAttribute, module, result, sheet } from '#support/xslt';

const page = (href, content = '<d>x</d>') => `<?xml-stylesheet type="text/xsl" href="${href}"?>${content}`;
const html = (body, top = '') =>
  sheet(`<html><body>${body}</body></html>`, `${top}<xsl:output method="html" indent="no" html-version="4"/>`);
const bodyOf = (text) => /<body>(.*)<\/body>/s.exec(text)?.[1];
const select = (xpath, attributes = '') => `<xsl:value-of ${attributes} select="${inAttribute(xpath)}"/>`;
const catalog = (from, to) =>
  `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog"><rewriteURI uriStartString="${from}" rewritePrefix="${to}"/></catalog>`;
const COPYING = html('<xsl:copy-of select="/d/node()"/>');

/** A project whose site is www/. A name that starts with "../" lies outside it. */
function site(files) {
  const defaults = { stylesheet: undefined, inputs: undefined };
  const made = project(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`www/${name}`, text])),
    defaults,
  );
  defaults.render = `${made.folder}/www`;
  return { ...made, www: defaults.render, build: (options) => made.build(options) };
}

test('each page lies at its own path with the extension of its method, and every file is copied', async () => {
  const files = {
    'index.xml': page('/xsl/page.xsl'),
    'a b/ü.rss': page('../xsl/text.xsl'),
    'picture.xml': page('xsl/svg.xsl'),
    'own.xml': page('#s', `<d>${html('own').replace('<xsl:stylesheet', '<xsl:stylesheet id="s"')}</d>`),
    'styled.xml': '<?xml-stylesheet type="text/css" href="s.css"?><d/>',
    'broken.xml': '<d>',
    's.css': 'p {}',
    'xsl/page.xsl': html(
      `<xsl:call-template name="t"/>${result('more.txt', 'more', 'method="text"')}`,
      '<xsl:import href="/xsl/part.xsl"/>',
    ),
    'xsl/part.xsl': module(`<xsl:template name="t">${select("document('/menu.xml')")}</xsl:template>`),
    'xsl/text.xsl': sheet('plain', '<xsl:output method="text"/>'),
    'xsl/svg.xsl': sheet('<svg xmlns="http://www.w3.org/2000/svg"/>'),
    'menu.xml': '<m>menu</m>',
  };
  const { build, out } = site({ ...files, '.git/config': '' });
  await build();
  expect(out()).toEqual({
    ...files,
    'index.html': expect.stringContaining('<body>menu</body>'),
    'more.txt': 'more',
    'a b/ü.txt': expect.stringMatching(/^\s*plain\s*$/),
    'picture.svg': expect.stringContaining('<svg'),
    'own.html': expect.stringContaining('<body>own</body>'),
  });
});

test('any resolver takes a site', async () => {
  const resolver = mapResolver();
  await site({ 'a/b.xml': page('/t.xsl'), 't.xsl': COPYING }).build({ resolver, incremental: false, prune: false });
  expect([...resolver.documents.keys()].sort()).toEqual(['a/b.html', 'a/b.xml', 't.xsl']);
});

test.each([
  ['another file', { 'a.html': 'old' }, 'a.html, which is copied'],
  ['another result', { 'a.rss': page('t.xsl') }, 'a.html'],
  ['the page', { 't.xsl': sheet('<r/>') }, 'the page itself'],
])('a result with the name of %s is an error', async (_, files, words) => {
  const { code, message } = await failure(site({ 'a.xml': page('t.xsl'), 't.xsl': COPYING, ...files }).build());
  expect([code, message]).toEqual(['XTDE1490', expect.stringContaining(words)]);
});

test('a link to a page leads to its result, and no other link changes', async () => {
  const links = [
    ['<a href="b.xml"></a>', '<a href="b.html"></a>'],
    ['<a href="/sub/b.xml?q=1&amp;r#top"></a>', '<a href="/sub/b.html?q=1&#38;r#top"></a>'],
    ['<a href="../c%20d.xml"></a>', '<a href="../c%20d.html"></a>'],
    ['<a href="https://example.org/sub/b.xml"></a>', '<a href="https://example.org/sub/b.html"></a>'],
    ['<iframe src="b.xml"></iframe>', '<iframe src="b.html"></iframe>'],
    ['<meta http-equiv="refresh" content="0; url=b.xml"/>', '<meta http-equiv="refresh" content="0; url=b.html">'],
    ['<a href="b.xml" download="">b.xml</a>'],
    ['<a href="b.xml" type="application/rss+xml"></a>'],
    ['<a href="data.xml"></a><a href="https://example.com/sub/b.xml"></a><a href="#b.xml"></a>'],
    ['<script>go(\'href="b.xml"\')</script>'],
  ];
  const { build, out, folder } = site({
    'sub/a.xml': page('/t.xsl', `<d>${links.map(([given]) => given).join('')}</d>`),
    'sub/b.xml': page('/t.xsl'),
    'sub/data.xml': '<d/>',
    'c d.xml': page('t.xsl'),
    't.xsl': COPYING,
    '../catalog.xml': catalog('https://example.org/', 'www/'),
  });
  await build({ catalogs: [`${folder}/catalog.xml`] });
  expect(bodyOf(out()['sub/a.html'])).toBe(links.map((each) => each.at(-1)).join(''));
});

describe('a stylesheet gets what a browser would give it', () => {
  const OUTSIDE = { '../secret.xml': '<s>hidden</s>', '../other.xsl': html('hidden') };

  /** Gives all that the run wrote or said. FOLDER in a file stands for the URL of the folder around the site. */
  async function outcome(files) {
    const made = site({ 'a.xml': page('t.xsl'), ...OUTSIDE, ...files });
    for (const [name, text] of Object.entries(files))
      made.edit({ [`www/${name}`]: text.replaceAll('FOLDER', `file://${made.folder}`) });
    return made.build().then(
      () => bodyOf(made.out()['a.html']),
      (error) => `${error.code} ${error.message}`,
    );
  }

  test.each([
    [{ 'a.xml': page('../other.xsl') }, /^RDIN0001/],
    [{ 'a.xml': page('FOLDER/other.xsl') }, /^RDIN0004/],
    [{ 't.xsl': module('<xsl:import href="FOLDER/other.xsl"/>') }, /^RDIN0004|^XTSE0165/],
    [{ 't.xsl': html(select("document('FOLDER/secret.xml')")) }, /outside/],
    [{ 't.xsl': html(select("unparsed-text('FOLDER/secret.xml')")) }, /outside/],
    [{ 't.xsl': html(select("collection('FOLDER/?select=*.xml')")) }, /outside/],
    [
      { 't.xsl': COPYING, 'a.xml': page('t.xsl', '<!DOCTYPE d [<!ENTITY e SYSTEM "FOLDER/secret.xml">]><d>&e;</d>') },
      /^RDIN0004/,
    ],
    [{ 't.xsl': html(select("count(document('none.xml'))")) }, /^0$/],
    [{ 't.xsl': html(select("environment-variable('PATH')")) }, /^$/],
    [{ 't.xsl': html(select("f:read-text('FOLDER/secret.xml')", 'xmlns:f="http://expath.org/ns/file"')) }, /^XTDE1425/],
    [{ 't.xsl': html(select("function-available('f:exists')", 'xmlns:f="http://expath.org/ns/file"')) }, /^false$/],
    [{ 't.xsl': html(select('js:Date()', 'xmlns:js="http://saxonica.com/ns/globalJS"')) }, /^RDIN0004/],
    [{ 't.xsl': html('<xsl:evaluate xpath="."/>') }, /^RDIN0004/],
    [{ 't.xsl': html(select("transform(map { 'stylesheet-location': '../other.xsl' })?output")) }, /^RDIN0004/],
    [
      { 't.xsl': html('', `<xsl:variable name="v" static="yes" select="string(doc('FOLDER/secret.xml'))"/>`) },
      /^RDIN0004/,
    ],
  ])('%#', async (files, wanted) => {
    const said = await outcome(files);
    expect(said).toMatch(wanted);
    expect(said).not.toContain('hidden');
  });

  test('a symbolic link does not lead out of the site', async () => {
    const { build, folder, www } = site({ 'a.xml': page('t.xsl'), ...OUTSIDE });
    fs.symlinkSync(`${folder}/other.xsl`, `${www}/t.xsl`);
    expect((await failure(build())).message).toMatch(/outside|link/);
  });

  test('a catalog may give the stylesheet', async () => {
    const { build, folder, out } = site({
      'a.xml': page('https://example.org/t.xsl'),
      '../catalog.xml': catalog('https://example.org/', 'looks/'),
      '../looks/t.xsl': module('<xsl:import href="part.xsl"/>'),
      '../looks/part.xsl': COPYING,
    });
    await build({ catalogs: [`${folder}/catalog.xml`] });
    expect(bodyOf(out()['a.html'])).toBe('x');
  });
});

describe('as a build', () => {
  const FILES = {
    'a.xml': page('t.xsl', '<d><a href="b.xml"/></d>'),
    'b.xml': page('u.xsl'),
    't.xsl': COPYING,
    'u.xsl': html('u'),
  };

  test('it runs only what has changed, and mends the links of the rest', async () => {
    const { build, edit, out } = site(FILES);
    await build();
    expect((await build()).why).toEqual([]);
    edit({ 'www/u.xsl': html('v') });
    expect((await build()).why).toEqual(['www/b.xml: its stylesheet has changed']);
    expect([out()['a.html'], out()['b.html']].map(bodyOf)).toEqual(['<a href="b.html"></a>', 'v']);
    edit({ 'www/b.xml': '<d/>' });
    expect((await build()).pruned).toEqual(['out/b.html']);
    expect(bodyOf(out()['a.html'])).toBe('<a href="b.xml"></a>');
    edit({ 'www/b.xml': null });
    expect((await build()).pruned).toEqual(['out/b.xml']);
  });

  test.each([
    ['one', { 'u.xsl': html(select('1 +')) }, 1, [...Object.keys(FILES), 'a.html']],
    ['all', { 'u.xsl': html(select('1 +')), 't.xsl': '<' }, 2, []],
  ])('it reports each fault if %s of the stylesheets failed', async (_, broken, count, pages) => {
    const { build, out } = site({ ...FILES, ...broken });
    expect((await build({ keepGoing: true })).errors).toHaveLength(count);
    expect(Object.keys(out()).sort()).toEqual(pages.sort());
  });

  test('a watcher sees a new page', async () => {
    const { options, edit, out, folder } = site(FILES);
    const stop = new AbortController();
    const watching = watch((build) => build(options()), {
      signal: stop.signal,
      onError: (error) => expect.fail(error.message),
    });
    try {
      await until(() => fs.existsSync(`${folder}/out/b.html`));
      edit({ 'www/new/c.xml': page('/u.xsl') });
      await until(() => fs.existsSync(`${folder}/out/new/c.html`));
    } finally {
      stop.abort();
      await watching;
    }
    expect(bodyOf(out()['new/c.html'])).toBe('u');
  });

  test('the command renders, also into the site, twice', async () => {
    const { folder } = site(FILES);
    for (const _ of [1, 2]) expect(await cli(folder, 'render www -o www/public')).toMatchObject({ status: 0 });
    expect(fs.readdirSync(`${folder}/www/public`).sort()).toEqual([...Object.keys(FILES), 'a.html', 'b.html'].sort());
  });

  test.each([
    ['render www', 'needs an output'],
    ['render www/a.xml -o out', 'is a file'],
    ['render none -o out', 'none'],
    ['render www/plain -o out', 'names a stylesheet'],
    ['render www -o www/', 'must be another folder'],
  ])('%s is refused', async (args, words) => {
    const { status, stderr } = await cli(site({ ...FILES, 'plain/a.xml': '<d/>' }).folder, args);
    expect([status > 0, stderr]).toEqual([true, expect.stringContaining(words)]);
  });
});
