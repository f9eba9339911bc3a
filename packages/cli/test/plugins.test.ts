// The user's own code on the command line: plugins under --if-exists, and --functions.
import { expect, test } from 'vitest';
import { filesIn, folderWith } from '#support/folders';
import { cli } from '#support/programs';
import { PER_RECORD, records, result, sheet } from '#support/xslt';

const plugin = (members) => `import fs from 'node:fs';
  export default ({ ifExists }) => ({
    baseUri: new URL('p:/'), ${members}
    open: () => fs.writeFileSync('log', ''),
    resolve: () => ({ write: () => fs.appendFileSync('log', String(ifExists)) }),
  });`;
const JOB = { 't.xsl': PER_RECORD, 'in.xml': records(1), log: 'before' };

test.each([
  ['that declares the policy', 'ifExists,', '--if-exists fail', 0, 'fail'],
  ['that does not', '', '--if-exists fail', 2, 'before'],
  ['that declares another', "ifExists: 'overwrite',", '--if-exists skip', 2, 'before'],
  ['with the default', '', '--if-exists overwrite', 0, 'overwrite'],
])('--if-exists and a plugin %s', async (_, members, flags, status, log) => {
  const folder = folderWith({ ...JOB, 'p.mjs': plugin(members) });
  const ran = await cli(folder, `transform t.xsl in.xml --resolver ./p.mjs ${flags}`);
  expect([ran.status, filesIn(folder).log]).toEqual([status, log]);
  if (status) expect(ran.stderr).toContain('./p.mjs does not follow --if-exists');
});

test("--if-exists is refused for a config's resolver, and for a route's", async () => {
  const config = (setting) => `const to = () => ({ write() {} }); export default { ${setting} };`;
  const folder = folderWith({
    ...JOB,
    'a.mjs': config('resolver: to'),
    'b.mjs': config("routes: [{ glob: '*.txt', to }]"),
  });
  const run = (file) => cli(folder, `transform t.xsl in.xml --if-exists skip --config ${file}`);
  expect(await run('a.mjs')).toMatchObject({ status: 2 });
  expect(await run('b.mjs')).toMatchObject({ status: 2, stderr: expect.stringContaining('route 1') });
});

test.each([
  'transform none.xsl in.xml',
  'transform t.xsl none.xml',
  'split none.xml --at p',
  'transform t.xsl in.xml --then none.xsl',
  'split in.xml --at p --validate none.xsd',
])('%s opens no plugin', async (command) => {
  const folder = folderWith({ ...JOB, 'p.mjs': plugin('') });
  expect([(await cli(folder, `${command} --resolver ./p.mjs`)).status, filesIn(folder).log]).toEqual([1, 'before']);
});

const SHOUT = '{Q{http://saxonica.com/ns/globalJS}shout(.)}';
const SHOUTING = {
  't.xsl': sheet(result('{name(*)}.txt', SHOUT, 'method="text"')),
  'in/a.xml': '<a>x</a>',
  'in/b.xml': '<b>y</b>',
  'f.mjs': 'export const shout = (text) => text.toUpperCase();',
  'f.cjs': "module.exports = Object.fromEntries([['shout', (text) => text.toUpperCase()]]);",
  'f.ts': 'export const shout = (text: string): string => text.toUpperCase();',
  'sub/c.json': '{ "functions": "../f.mjs" }',
  'bad.mjs': 'export const shout = ;',
};

test.each([
  '--functions f.mjs',
  '--functions f.mjs --jobs 2',
  '--functions f.cjs --jobs 2',
  '--functions f.ts --jobs 2',
  '--config sub/c.json',
])('%s', async (flags) => {
  const folder = folderWith(SHOUTING);
  expect(await cli(folder, `transform t.xsl in -o out ${flags}`)).toMatchObject({ status: 0 });
  expect(filesIn(folder, 'out')).toEqual({ 'a.txt': 'X', 'b.txt': 'Y' });
});

test.each([
  ['--functions none.mjs', /none\.mjs were not found/],
  ['--functions bad.mjs', /bad\.mjs do not load/],
  ['-q', /no JavaScript function shout.*--functions/],
])('%s is explained', async (flags, message) =>
  expect((await cli(folderWith(SHOUTING), `transform t.xsl in -o out ${flags}`)).stderr).toMatch(message),
);

const STAMP = `({ ...result, document: createDocument({ text: result.document.text + mark }) })`;
const wrapper = (own) => `(next, { mark = '${own}' }) => wrapResolver(next, (result) => ${STAMP})`;
const IMPORT = "import { createDocument, wrapResolver } from '@resultdoc/core';";

test('wrappers stand in front of the output in their order, and need not have core installed', async () => {
  const folder = folderWith({
    ...JOB,
    'a.mjs': `${IMPORT} export default ${wrapper('a')};`,
    'b.ts': `${IMPORT} export default ${wrapper('b')} satisfies unknown;`,
    'c.cjs': `const { createDocument, wrapResolver } = require('@resultdoc/core'); module.exports = ${wrapper('c')};`,
    'sub/config.mjs': `${IMPORT} export default { wrap: ['../a.mjs', ${wrapper('f')}], wrapOptions: { mark: '!' } };`,
  });
  const written = async (flags) => {
    expect(await cli(folder, `transform t.xsl in.xml -o out -q ${flags}`)).toMatchObject({ status: 0, stderr: '' });
    return filesIn(folder, 'out')['0.xml'];
  };
  expect(await written('--wrap ./a.mjs --wrap ./b.ts --wrap ./c.cjs')).toBe('<p id="0">0</p>abc');
  expect(await written('--wrap ./a.mjs --wrap-option mark=x --incremental')).toBe('<p id="0">0</p>x');
  expect(await written('--wrap ./a.mjs --wrap-option mark=y --incremental')).toBe('<p id="0">0</p>y');
  expect(await written('--config sub/config.mjs')).toBe('<p id="0">0</p>!!');
});

test.each([
  ['export default 1;', 'needs a default export that takes a resolver and options'],
  ['export default () => {};', 'must return a handler function'],
  ["import 'absent';", 'does not load'],
])('a wrapper that is %j is refused', async (code, cause) => {
  const ran = await cli(folderWith({ ...JOB, 'w.mjs': code }), 'transform t.xsl in.xml -o out --wrap ./w.mjs');
  expect([ran.status > 0, ran.stderr]).toEqual([true, expect.stringContaining(cause)]);
});

test('a config sets the start of a stylesheet and the manners of the command, unless a flag does', async () => {
  const top = `<xsl:template match="/" mode="m"><xsl:param name="a"/><xsl:param name="b" tunnel="yes"/>${result('r.xml', '<r>{$a}{$b}</r>')}</xsl:template>`;
  const config = {
    initialMode: 'm',
    templateParams: { a: 1 },
    tunnelParams: { b: 2 },
    dryRun: true,
    json: true,
    quiet: true,
  };
  const folder = folderWith({ ...JOB, 't.xsl': sheet('', top), 'resultdoc.config.json': JSON.stringify(config) });
  const dry = await cli(folder, 'transform t.xsl in.xml -o out');
  expect([JSON.parse(dry.stdout).counts.written, dry.stderr, filesIn(folder)['out/r.xml']]).toEqual([1, '', undefined]);
  expect((await cli(folder, 'transform t.xsl in.xml -o out --no-dry-run --no-json')).stdout).toBe('');
  expect(filesIn(folder)['out/r.xml']).toContain('<r>12</r>');
});
