// As a stranger gets it: from packed tarballs, and from git, in folders outside the checkout.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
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

let tarballs;
beforeAll(async () => {
  tarballs = folderWith();
  const { packageManager } = JSON.parse(fs.readFileSync(`${ROOT}package.json`, 'utf8'));
  await succeed(
    ROOT,
    'npx',
    '--yes',
    packageManager,
    '--filter',
    './packages/**',
    'pack',
    '--pack-destination',
    tarballs,
  );
});

/** These packages of ours, and those that they need, which a registry would supply. */
function closure(names) {
  return names.flatMap((name) => {
    const { manifest } = PACKAGES.find((item) => item.manifest.name === name);
    const needs = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).filter(
      (need) => need.includes('resultdoc') && !manifest.peerDependenciesMeta?.[need],
    );
    return [
      path.join(tarballs, `${name.replace('@', '').replace('/', '-')}-${manifest.version}.tgz`),
      ...closure(needs),
    ];
  });
}

async function install(folder, ...names) {
  await succeed(folder, 'npm', 'install', '--no-audit', '--no-fund', ...new Set(closure(names)));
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
      'typed.mts': `${imports} import { type ResultDocumentResolver, route, tee } from 'resultdoc'; ${body}${TYPED}`,
    });
    const installed = await install(folder, 'resultdoc', '@resultdoc/resolver-map');
    expect(installed.filter((name) => /yargs|aws|bullmq|ioredis|zip|cli$/.test(name))).toEqual([]);
    const flags = [
      '--strict',
      '--exactOptionalPropertyTypes',
      '--module',
      'nodenext',
      '--types',
      'node',
      '--typeRoots',
      `${ROOT}node_modules/@types`,
    ];
    await succeed(folder, process.execPath, `${ROOT}node_modules/typescript/bin/tsc`, ...flags, 'typed.mts');
    for (const file of ['a.mjs', 'a.cjs', 'typed.mjs'])
      expect((await succeed(folder, process.execPath, file)).stdout).toBe('<p id="2">x</p>\n');
  },
  10 * MINUTES,
);

test(
  'core with one resolver pulls in nothing else',
  async () => {
    const folder = folderWith({
      'package.json': '{}',
      'a.mjs': "import { fileResolver } from '@resultdoc/resolver-file'; fileResolver();",
    });
    expect(await install(folder, '@resultdoc/resolver-file')).toEqual(['@resultdoc/core', '@resultdoc/resolver-file']);
    await succeed(folder, process.execPath, 'a.mjs');
    expect(namesIn(folder, 'node_modules/@resultdoc/core')).toEqual(expect.arrayContaining(['LICENSE', 'README.md']));
  },
  10 * MINUTES,
);

test('the root lists what the packages depend on, for an install from git', () => {
  const needed = PACKAGES.flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {})).filter(
    ([name]) => !name.includes('resultdoc'),
  );
  expect(JSON.parse(fs.readFileSync(`${ROOT}package.json`, 'utf8')).dependencies).toEqual(Object.fromEntries(needed));
});

test.skipIf(!fs.existsSync(`${ROOT}.git`))(
  'npm install from a git clone gives the command',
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
  },
  10 * MINUTES,
);
