import fs from 'node:fs';
import { ResultDocError } from '@resultdoc/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { filesIn, folderWith, namesIn } from '#support/folders';
import { CLI, cli, has, run } from '#support/programs';
import { DECLARATION, module, PER_RECORD, records, result, sheet } from '#support/xslt';
import { COMMANDS } from '../dist/command-table.js';
import { parseSaxonFlags } from '../dist/saxon/parse.js';

const PAGES = folderWith({
  't.xsl': module(
    `<xsl:param name="a" select="'none'"/><xsl:output method="html" indent="no"/>
    <xsl:template match="/" name="main" mode="#default m"><p>{$a}</p>${result('side-{$a}.xml', '<s><t/></s>', 'method="xml"')}</xsl:template>
    <xsl:template match=".[. instance of map(*)]"><p>{?k}</p></xsl:template>`,
    'version="3.0" expand-text="yes"',
  ),
  'r.xsl': PER_RECORD,
});
const withPages = (files) => folderWith({ 'in.xml': records(2), ...files });
const words = (text) => text.split(' ').map((word) => word.replace(/\b[tr]\.xsl/, `${PAGES}/$&`));
const resultdoc = (folder, text, options) => cli(folder, words(text), options);

describe('transform', () => {
  test('with -o, the principal result is named for its input and method', async () => {
    const folder = withPages();
    const { stdout, stderr } = await resultdoc(folder, 'transform t.xsl in.xml -o out a=1');
    expect(filesIn(folder, 'out')).toEqual({ 'in.html': '<p>1</p>', 'side-1.xml': `${DECLARATION}<s><t/></s>` });
    expect([stdout, stderr]).toEqual(['', expect.stringMatching(/^2 documents written from 1 input \([\d.]+ s\)\n$/)]);
  });

  test.each(['-', '-q'])('without -o, it goes to standard output; %s reads standard input', async (word) => {
    const folder = folderWith();
    expect((await resultdoc(folder, `transform t.xsl ${word} -p ?a=1+1`, { input: '<a/>' })).stdout).toBe('<p>2</p>');
    expect(namesIn(folder)).toEqual(['side-2.xml']);
  });

  test('--json gives one object, also after a failure, and --dry-run writes nothing', async () => {
    const folder = withPages({ 'bad.xml': '<a>' });
    const { stdout, status } = await resultdoc(folder, 'transform r.xsl bad.xml in.xml -k --json --dry-run -o out');
    expect([status, namesIn(folder)]).toEqual([1, ['bad.xml', 'in.xml']]);
    expect(JSON.parse(stdout)).toMatchObject({
      ok: false,
      documents: [{ path: '0.xml', source: 'in.xml', status: 'written' }, { path: '1.xml' }],
      inputs: [
        { source: 'bad.xml', status: 'failed', error: { code: 'SXXP0003', line: 1 } },
        { status: 'done', documents: 2 },
      ],
    });
    expect(JSON.parse((await resultdoc(folder, 'transform t.xsl in.xml --json')).stdout).output).toEqual([
      '<p>none</p>',
    ]);
    expect(JSON.parse((await cli(folder, 'transform none.xsl in.xml --json')).stdout).errors).toMatchObject([
      { code: 'RDIN0001' },
    ]);
  });

  test('an error shows its source line, with no stack, and data cannot command the terminal', async () => {
    const folder = withPages({
      's.xsl': sheet('<xsl:message terminate="yes">{*}</xsl:message>'),
      'in.xml': '<?xml version="1.1"?><a>&#27;[2J</a>',
    });
    const { stderr, status } = await cli(folder, 'transform s.xsl in.xml -q');
    expect([status, stderr]).toEqual([
      1,
      'error XTMM9000: The stylesheet stopped: \\u001b[2J (at s.xsl:3, input in.xml)\n  3 | <xsl:message terminate="yes">{*}</xsl:message>\n',
    ]);
  });
});

describe('the Saxon style', () => {
  test.each([
    ['-s:in.xml a=x=y', '<p>x=y</p>'],
    ['-s:in.xml +a=word.xml -im:m', '<p>word</p>'],
    ['-it:main ?a=2*3 !method=text', '6'],
    ['-json:in.data', '<p>v</p>'],
  ])('%s', async (flags, principal) => {
    const folder = withPages({ 'word.xml': '<w>word</w>', 'in.data': '{"k": "v"}' });
    await resultdoc(folder, `-xsl:t.xsl -o:out/main.htm ${flags} --if-exists fail`);
    expect(filesIn(folder, 'out')['main.htm']).toBe(principal);
    for (const [name, text] of Object.entries(filesIn(folder, 'out')))
      if (name !== 'main.htm') expect(text).toContain('<s><t/></s>');
  });

  test('a folder as the source makes -o: a folder', async () => {
    const folder = folderWith({ 'in/a.xml': '<a/>', 'in/b.dita': '<b/>' });
    await resultdoc(folder, '-xsl:t.xsl -s:in -o:out --dedupe first');
    expect(namesIn(folder, 'out')).toEqual(['a.html', 'b.html', 'side-none.xml']);
  });

  test("with Java's defaults, the results of a folder have Saxon's names", async () => {
    const folder = folderWith({ 'in/a.xml': '<a/>', 'in/b.dita': '<b/>' });
    await resultdoc(folder, '-xsl:t.xsl -s:in -o:out --dedupe first --java-defaults');
    expect(namesIn(folder, 'out')).toEqual(['a.xml', 'b.dita.xml', 'side-none.xml']);
  });

  test.each([
    ['-strip:none -dtd:off -expand:on', '2'],
    ['-strip:none --at /*', '2'],
    ['-strip:ignorable', '0'],
  ])('%s leaves %s texts where a DTD allows none', async (flags, count) => {
    const folder = folderWith({
      'count.xsl': sheet('<xsl:text>{count(a/text())}</xsl:text>', '<xsl:output method="text"/>'),
      'a.xml': '<!DOCTYPE a [<!ELEMENT a (b*)><!ELEMENT b EMPTY>]><a> <b/> </a>',
    });
    expect((await cli(folder, `-xsl:count.xsl -s:a.xml ${flags}`)).stdout.trim()).toBe(count);
  });

  test.each(['-dtd:on', '-expand:off', '-ext:off'])('%s is refused', async (flag) =>
    expect(await cli(folderWith({}), `-xsl:t.xsl ${flag}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('can only be'),
    }),
  );

  test('any words are read, or refused with our own error', async () => {
    const word = fc.array(
      fc.constantFrom(
        ...'-:=!+?{} .1',
        '--',
        '-xsl:',
        '-s',
        '-it',
        '-strip:',
        'a',
        '--jobs',
        '--param',
        '--no-',
        'json',
        '__proto__',
        'constructor',
        '-p',
        '-_',
      ),
      { maxLength: 4 },
    );
    await fc.assert(
      fc.asyncProperty(
        fc.array(
          word.map((parts) => parts.join('')),
          { maxLength: 4 },
        ),
        async (args) => {
          try {
            return (await parseSaxonFlags(['-xsl:t.xsl', ...args])).stylesheet !== '';
          } catch (error) {
            return error instanceof ResultDocError && error.code === 'RDOP0001';
          }
        },
      ),
      { numRuns: 3000 },
    );
  });
});

test.each([
  ['transform t.xsl --dedup first', /Did you mean --dedupe\?/],
  ['tranform t.xsl', /Did you mean transform\?/],
  ['-xls:t.xsl', /Unknown flag -xls/],
  ['transform', /needs a STYLESHEET/],
  ['transform t.xsl -o', /-o needs a value/],
  ['transform t.xsl --jobs two', /whole number/],
  ['transform t.xsl --dedupe best', /first, last, identical, rename/],
  ['split in.xml', /--at is needed/],
  ['split in.xml --at p[1]', /no predicates/],
  ['split in.xml --at p --name {id', /lone/],
  ['compile t.xsl', /--output is needed/],
])('%s is wrong usage', async (args, message) => {
  expect(await cli(withPages(), args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test('compile writes a SEF that transform takes, and never over its source', async () => {
  const folder = withPages({ 's.xsl': PER_RECORD });
  await cli(folder, 'compile s.xsl -o build/s.sef.json');
  await cli(folder, 'transform build/s.sef.json in.xml -o out');
  expect(namesIn(folder, 'out')).toEqual(['0.xml', '1.xml']);
  expect((await cli(folder, 'compile s.xsl -o s.xsl')).stderr).toContain('XTDE1500');
});

test('split loads nothing of the engine', async () => {
  const hook = `data:text/javascript,${encodeURIComponent('export const resolve = (name, context, next) => { if (/engine|saxon-js/.test(name)) throw new Error(name); return next(name, context); }')}`;
  const folder = withPages({
    'watch.mjs': `import { register } from 'node:module'; register(${JSON.stringify(hook)});`,
  });
  const watched = (args) => run(process.execPath, ['--import', './watch.mjs', CLI, ...words(args)], { cwd: folder });
  expect((await watched('split in.xml --at p -o out')).status).toBe(0);
  expect((await watched('transform r.xsl in.xml -o out')).stderr).toContain('engine');
});

describe('plugins', () => {
  test("come from the user's project by package name, with options", async () => {
    const folder = withPages({
      'node_modules/my-plugin/package.json': '{ "type": "module", "exports": { "import": "./index.js" } }',
      'node_modules/my-plugin/index.js':
        'export default (options) => (uri, { path }) => ({ write: () => console.log(path, options) });',
    });
    const { stdout } = await cli(
      folder,
      'split in.xml --at d --resolver my-plugin --resolver-option a=007 --resolver-option b:=[1]',
    );
    expect(stdout).toBe("1.xml { a: '007', b: [ 1 ] }\n");
  });

  test.each([
    [undefined, /was not found/],
    ['export const a = 1;', /needs a default export/],
    ['export default () => ({});', /resolve\(request\)/],
    ['export default (', /does not load/],
    ['export default () => { throw new Error("no key"); };', /failed to start: no key/],
  ])('a bad one is named, with what it lacks: %#', async (text, message) => {
    const { stderr, status } = await cli(
      withPages(text && { 'p.mjs': text }),
      'split in.xml --at p --resolver ./p.mjs',
    );
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/^error RDOP0002: The plugin \.\/p\.mjs [^\n]*\n(?: .*\|.*\n)*$/),
    ]);
    expect(stderr).toMatch(message);
  });
});

describe('a config file', () => {
  const config = `const folder: string = 'pages';
    export default { output: 'out', params: { a: 'config' }, routes: [{ glob: '*.html', to: folder }] };`;

  test('routes results, relative to itself, and flags win over it', async () => {
    const folder = withPages({ 'site/resultdoc.config.ts': config });
    await resultdoc(`${folder}/site`, 'transform t.xsl ../in.xml');
    await resultdoc(folder, 'transform t.xsl in.xml --config site/resultdoc.config.ts -o other a=flag');
    expect(namesIn(folder)).toEqual([
      'in.xml',
      'other/side-flag.xml',
      'site/out/side-config.xml',
      'site/pages/in.html',
      'site/resultdoc.config.ts',
    ]);
    fs.rmSync(`${folder}/site/pages`, { recursive: true });
    for (const flag of ['--dry-run', '--resolver=null'])
      await resultdoc(`${folder}/site`, `transform t.xsl ../in.xml ${flag}`);
    expect(namesIn(folder, 'site/pages')).toEqual([]);
  });

  test.each([
    ['{ "dedup": "first" }', /Did you mean dedupe/],
    ['{ "routes": {} }', /routes must be of type array/],
    ['{', /is not JSON.*config\.json:1:2/],
  ])('%s is explained', async (text, message) => {
    const { stderr, status } = await cli(withPages({ 'resultdoc.config.json': text }), 'split in.xml --at p');
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
    expect(stderr).toContain('resultdoc.config.json');
  });
});

describe('help', () => {
  test.each(Object.keys(COMMANDS))('%s has examples', async (command) => {
    expect(await cli(PAGES, `${command} --help`)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(`Examples:[^]*resultdoc ${command} `),
    });
  });

  test('completion offers commands, flags and choices', async () => {
    const offered = async (...typed) =>
      (await cli(PAGES, ['--get-yargs-completions', 'resultdoc', ...typed], { env: { SHELL: 'bash' } })).stdout.split(
        '\n',
      );
    expect((await cli(PAGES, 'completion')).stdout).toContain('resultdoc --get-yargs-completions');
    expect(await offered('')).toContain('split-xsd');
    expect(await offered('split', '--')).toContain('--chunk');
    expect(await offered('transform', '--dedupe', '')).toContain('identical');
  });
});

test.skipIf(!has('script') || process.platform !== 'linux')(
  'a terminal gets progress and colour, and NO_COLOR holds',
  async () => {
    const folder = withPages({
      'slow.mjs': 'export default () => () => new Promise((done) => setTimeout(done, 250, { write() {} }));',
    });
    const command = `'${process.execPath}' '${CLI}' split in.xml --at p --resolver ./slow.mjs`;
    const shown = async (NO_COLOR) =>
      (await run('script', ['-qec', command, '/dev/null'], { cwd: folder, env: { NO_COLOR, TERM: 'xterm' } })).stdout;
    expect(await shown('')).toMatch(/█.*100%.*\[32m2 documents written/s);
    expect(await shown('1')).not.toMatch(/\[\d+m/);
  },
);
