// As a stranger gets it from packed tarballs.
import fs from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { expectCodeToRun, hasCode, MANUAL, READMES } from '#support/doc-code';
import { folderWith, namesIn, writeFiles } from '#support/folders';
import { env, lastingFolder, MINUTES, npmInstall, pack, succeed } from '#support/installing';
import { compileTyped, expectMainJob, JOB } from '#support/main-job';
import { ROOT, run } from '#support/programs';
import { PACKAGES } from '../scripts/packages.mjs';

const { packageManager } = JSON.parse(fs.readFileSync(`${ROOT}package.json`, 'utf8'));

async function install(folder, ...names) {
  await npmInstall(folder, ...(await pack(...names)));
  return Object.keys(JSON.parse(fs.readFileSync(`${folder}/package-lock.json`, 'utf8')).packages).flatMap((key) =>
    key.split('node_modules/').slice(1),
  );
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
  'core with one resolver pulls in only a few small libraries',
  async () => {
    const folder = folderWith({
      'package.json': '{}',
      'a.mjs': "import { fileResolver } from '@resultdoc/resolver-file'; fileResolver();",
    });
    expect(await install(folder, '@resultdoc/resolver-file')).toEqual([
      ...['compact-map', 'core', 'disk', 'resolver-file'].map((name) => `@resultdoc/${name}`),
      'fastest-levenshtein',
      'mime-db',
      'mime-types',
      'picomatch',
      'quick-lru',
    ]);
    await succeed(folder, process.execPath, 'a.mjs');
    expect(namesIn(folder, 'node_modules/@resultdoc/core')).toEqual(expect.arrayContaining(['LICENSE', 'README.md']));
  },
  10 * MINUTES,
);

describe('with every package', () => {
  const folder = lastingFolder();
  let tarballs;
  beforeAll(async () => {
    tarballs = await pack();
    writeFiles(folder, { 'package.json': '{}' });
    await npmInstall(folder, ...tarballs);
  });

  test('one command has packed them', () => expect(tarballs).toHaveLength(PACKAGES.length));

  test.each(READMES.filter(hasCode))('the code in $name runs', ({ text }) => expectCodeToRun(text, folder));

  test('each import that works from git works here too, as does each package by its own name', async () => {
    const { exports } = JSON.parse(fs.readFileSync(`${ROOT}package.json`, 'utf8'));
    const names = Object.keys(exports)
      .filter((subpath) => subpath !== './package.json')
      .map((subpath) => `resultdoc${subpath.slice(1)}`);
    const documented = MANUAL.flatMap(({ text }) =>
      [...text.matchAll(/ from '(@?resultdoc[^']*)'/g)].map(([, name]) => name),
    );
    expect(names).toEqual(expect.arrayContaining(documented));
    const program = `for (const name of ${JSON.stringify(names.filter((name) => !name.endsWith('/vite')))}) {
      const [ours, own] = [await import(name), await import(name.includes('/') ? '@' + name : name)];
      if (Object.keys(own).some((key) => ours[key] !== own[key])) console.log(name);
    }
    console.log(import.meta.resolve('resultdoc/vite').endsWith('vite.js'));`;
    expect((await succeed(folder, process.execPath, '--input-type=module', '--eval', program)).stdout).toBe('true\n');
  });

  test.each([packageManager, 'yarn@1'])(
    '%s installs them, and asks the registry for none',
    async (manager) => {
      const own = folderWith({ ...JOB, '.yarnrc': 'cache-folder "./yarn-cache"' });
      await succeed(own, 'npx', '--yes', manager, 'add', ...tarballs);
      await expectMainJob(own);
    },
    10 * MINUTES,
  );
});

test('the root lists what the packages depend on, for an install from git', () => {
  const needed = PACKAGES.flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {})).filter(
    ([name]) => !name.includes('resultdoc'),
  );
  const { dependencies, peerDependencies } = JSON.parse(fs.readFileSync(`${ROOT}package.json`, 'utf8'));
  expect({ ...dependencies, ...peerDependencies }).toEqual(Object.fromEntries(needed));
});
