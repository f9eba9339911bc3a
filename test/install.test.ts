// As a stranger gets it: from packed tarballs, and from git, in folders outside the checkout.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { filesIn, folderWith, namesIn, writeFiles } from '#support/folders';
import { ROOT, run } from '#support/programs';
import { PER_RECORD, records } from '#support/xslt';
import { PACKAGES } from '../scripts/packages.mjs';

const MINUTES = 60_000;
const JOB = {
  'package.json': '{ "private": true }',
  't.xsl': PER_RECORD,
  'in/a.xml': records(2),
  'in/b.xml': `<!DOCTYPE d [<!ENTITY e "x">]>${records(3, () => '&e;')}`,
};

/** Without what the package manager that runs the tests has put in the environment. */
const env = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /^(npm_(?!config_(registry|cache))|pnpm_|NODE_PATH)/i.test(name))
    .map((name) => [name, undefined]),
);

async function succeed(cwd, command, ...args) {
  const result = await run(command, args, { cwd, env: { ...env, RESULTDOC_CACHE_DIR: `${cwd}/cache` } });
  expect(result, result.stderr + result.stdout).toMatchObject({ status: 0 });
  return result;
}

async function pack(...names) {
  const tarballs = folderWith();
  await succeed(ROOT, process.execPath, 'scripts/pack.mjs', tarballs, ...names);
  return namesIn(tarballs).map((name) => path.join(tarballs, name));
}

async function install(folder, ...names) {
  await succeed(folder, 'npm', 'install', '--no-audit', '--no-fund', ...(await pack(...names)));
  return Object.keys(JSON.parse(fs.readFileSync(`${folder}/package-lock.json`, 'utf8')).packages).flatMap((key) =>
    key.split('node_modules/').slice(1),
  );
}

async function expectMainJob(folder) {
  const job = () =>
    succeed(
      folder,
      'node_modules/.bin/resultdoc',
      ...'transform t.xsl in -o out --dedupe first --jobs 2 --timing'.split(' '),
    );
  expect((await job()).stderr).toContain('was compiled');
  expect((await job()).stderr).toContain('found in the cache');
  expect(filesIn(folder, 'out')).toEqual({
    '0.xml': '<p id="0">0</p>',
    '1.xml': '<p id="1">1</p>',
    '2.xml': '<p id="2">x</p>',
  });
}

test(
  'the command runs the main job, and names an optional package until it is installed',
  async () => {
    const folder = folderWith(JOB);
    await install(folder, '@resultdoc/cli');
    await expectMainJob(folder);
    const zip = ['split', 'in', '--at', 'p', '-o', 'a.zip'];
    expect(await run('node_modules/.bin/resultdoc', zip, { cwd: folder, env })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('npm install @resultdoc/resolver-zip'),
    });
    await install(folder, '@resultdoc/resolver-zip');
    await succeed(folder, 'node_modules/.bin/resultdoc', ...zip);
  },
  10 * MINUTES,
);

function compileTyped(folder) {
  const flags = '--strict --exactOptionalPropertyTypes --module nodenext --types node --typeRoots'.split(' ');
  return succeed(
    folder,
    process.execPath,
    `${ROOT}node_modules/typescript/bin/tsc`,
    ...flags,
    `${ROOT}node_modules/@types`,
    'typed.mts',
  );
}

const TYPED = `
const trees = mapResolver({ form: 'tree' });
const custom: ResultDocumentResolver<'raw'> = { form: 'raw', resolve: () => ({ write: ({ value }) => void value }) };
export const resolver = route(
  [
    { glob: '*.a', to: { form: 'tree', resolve: () => ({ write: ({ element }) => element?.getAttribute('id') }) } },
    { glob: '*.b', to: { resolve: () => ({ write: ({ text }) => text.length }) } },
    { glob: '*.c', to: (uri, { path }) => ({ write: ({ bytes }) => [uri.href, path, bytes.length] }) },
    // @ts-expect-error A tree has no text.
    { glob: '*.d', to: { form: 'tree', resolve: () => ({ write: ({ text }) => text }) } },
  ],
  tee(trees, custom, mapResolver()),
);
export const plugin: ResolverPlugin = () => ({ resolve: () => ({ write: ({ text }) => text.length }) });
export const later: ResolverPlugin = async () => ({ form: 'serialized', resolve: () => ({ write: ({ text }) => text.length }) });
// @ts-expect-error The node is typed, and not any.
trees.documents.get('a')?.node.nonsense;
`;

test(
  'the library with the map resolver works from ESM, require() and strict TypeScript, and pulls in little',
  async () => {
    const body = `const results = mapResolver();
    transform({ stylesheet: 't.xsl', inputs: ['in/b*.xml'], resolver: results }).then(() => console.log(results.documents.get('2.xml')?.text));`;
    const imports = "import { transform } from 'resultdoc'; import { mapResolver } from '@resultdoc/resolver-map';";
    const folder = folderWith({
      ...JOB,
      'a.mjs': imports + body,
      'a.cjs': `const { transform } = require('resultdoc'); const { mapResolver } = require('@resultdoc/resolver-map'); ${body}`,
      'typed.mts': `${imports} import { type ResolverPlugin, type ResultDocumentResolver, route, tee } from 'resultdoc'; ${body}${TYPED}`,
    });
    const installed = await install(folder, 'resultdoc', '@resultdoc/resolver-map');
    expect(installed.filter((name) => /yargs|aws|bullmq|ioredis|resolver-zip|chokidar|cli$/.test(name))).toEqual([]);
    await compileTyped(folder);
    for (const file of ['a.mjs', 'a.cjs', 'typed.mjs'])
      expect((await succeed(folder, process.execPath, file)).stdout).toBe('<p id="2">x</p>\n');
  },
  10 * MINUTES,
);

test(
  'core with one resolver pulls in nothing from outside the project',
  async () => {
    const folder = folderWith({
      'package.json': '{}',
      'a.mjs': "import { fileResolver } from '@resultdoc/resolver-file'; fileResolver();",
    });
    expect(await install(folder, '@resultdoc/resolver-file')).toEqual(
      ['compact-map', 'core', 'disk', 'resolver-file'].map((name) => `@resultdoc/${name}`),
    );
    await succeed(folder, process.execPath, 'a.mjs');
    expect(namesIn(folder, 'node_modules/@resultdoc/core')).toEqual(expect.arrayContaining(['LICENSE', 'README.md']));
  },
  10 * MINUTES,
);

test('one command packs every package', async () => expect(await pack()).toHaveLength(PACKAGES.length));

test('the root lists what the packages depend on, for an install from git', () => {
  const needed = PACKAGES.flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {})).filter(
    ([name]) => !name.includes('resultdoc'),
  );
  expect(JSON.parse(fs.readFileSync(`${ROOT}package.json`, 'utf8')).dependencies).toEqual(Object.fromEntries(needed));
});

const FROM_GIT = `
import { createDocument, ResultDocError, transform, wrapResolver } from 'resultdoc';
import * as core from 'resultdoc/core';
import mapResolver from 'resultdoc/resolver-map';
import { deliver } from 'resultdoc/testkit';

async function main(): Promise<void> {
  const { results } = await transform({ stylesheet: 't.xsl', inputs: 'in/b.xml', signal: AbortSignal.timeout(100_000) });
  const map = mapResolver();
  const stamped = wrapResolver(map, (result) => ({ ...result, document: createDocument({ text: result.document.text + '!' }) }));
  await deliver(stamped, [{ href: 'a', text: '<a/>' }]);
  // @ts-expect-error The documents are typed, and not any.
  results.get('2.xml')?.nonsense;
  console.log(results.get('2.xml')?.text, map.documents.get('a')?.text, core.ResultDocError === ResultDocError);
}
void main();
`;

// Each install builds the whole project, which takes minutes.
test.runIf(fs.existsSync(`${ROOT}.git`))(
  'npm install from a git clone gives the command, and under the name resultdoc the library too',
  async () => {
    // A repository of the files as they are now, committed or not.
    const clone = fs.mkdtempSync(path.join(process.env.RESULTDOC_TEST_SCRATCH, 'clone-'));
    const names = (
      await succeed(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
    ).stdout.split('\0');
    writeFiles(
      clone,
      Object.fromEntries(
        names.filter((name) => name && fs.existsSync(ROOT + name)).map((name) => [name, fs.readFileSync(ROOT + name)]),
      ),
    );
    await succeed(
      clone,
      'sh',
      '-c',
      'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -qm test',
    );
    const folder = folderWith(JOB);
    await succeed(folder, 'npm', 'install', '--no-audit', '--no-fund', `git+${pathToFileURL(clone)}`);
    await expectMainJob(folder);
    await succeed(folder, 'node_modules/.bin/resultdoc', ...'split in --at p -o a.zip'.split(' '));

    const named = folderWith({ ...JOB, 'typed.mts': FROM_GIT });
    await succeed(named, 'npm', 'install', '--no-audit', '--no-fund', `resultdoc@git+${pathToFileURL(clone)}`);
    await expectMainJob(named);
    await succeed(
      named,
      'node_modules/.bin/resultdoc',
      ...'transform t.xsl in/a.xml -o a.zip --incremental'.split(' '),
    );
    await compileTyped(named);
    const stdin = { contents: "import './typed.mjs';", resolveDir: named };
    await build({
      stdin,
      bundle: true,
      platform: 'node',
      external: ['saxon-js', 'xslt3'],
      outfile: `${named}/bundle.cjs`,
      logLevel: 'silent',
    });
    for (const file of ['typed.mjs', 'bundle.cjs'])
      expect((await succeed(named, process.execPath, file)).stdout).toBe('<p id="2">x</p> <a/>! true\n');
    const entries = PACKAGES.filter(({ folder }) =>
      /resolvers|testkit|xsd|bullmq|builds|core|cli|disk|compact/.test(folder.slice(ROOT.length)),
    );
    const imports = entries.map(({ manifest }) => `await import('${manifest.name.slice(1)}');`);
    await succeed(named, process.execPath, '--input-type=module', '--eval', imports.join(''));
  },
  10 * MINUTES,
);
