// As the README has it installed. Each install builds the whole project.
import fs from 'node:fs';
import { build } from 'esbuild';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { expectCodeToRun, hasCode, MANUAL } from '#support/doc-code';
import { filesIn, folderWith, writeFiles } from '#support/folders';
import { env, isCheckout, lastingFolder, MINUTES, npmInstall, repository, succeed } from '#support/installing';
import { compileTyped, expectMainJob, JOB } from '#support/main-job';
import { ROOT, run, start, until } from '#support/programs';
import { freePort } from '#support/servers';
import { PACKAGES } from '../scripts/packages.mjs';

const { packageManager } = JSON.parse(fs.readFileSync(`${ROOT}package.json`, 'utf8'));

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

const WATCHED = `
import { split, transform } from 'resultdoc';
import { fileResolver } from 'resultdoc/resolver-file';

for (const signal of [undefined, AbortSignal.timeout(100_000)])
  console.log((await transform({ stylesheet: 't.xsl', inputs: 'in/b.xml', cacheDirectory: false, signal })).results.size);
const many = { inputs: '<d>' + '<p/>'.repeat(20_000) + '</d>', at: 'p', resolver: fileResolver({ directory: 'many' }) };
console.log((await split(many)).counts.written);`;

/** A block of the manual, by the name in its first line. */
function blockOf(name) {
  const { text } = MANUAL.find((page) => page.name === 'docs/frameworks.md');
  const from = text.indexOf(`// ${name}\n`);
  return text.slice(from, text.indexOf('```', from));
}

function startUntilDone(args, options) {
  const program = start(process.execPath, args, options);
  onTestFinished(async () => {
    program.child.kill();
    await program.done;
  });
  return program;
}

describe.runIf(isCheckout)('from git', { timeout: 10 * MINUTES }, () => {
  const named = lastingFolder();
  let source;
  beforeAll(async () => {
    source = await repository();
    writeFiles(named, { ...JOB, 'typed.mts': FROM_GIT, 'watched.mjs': WATCHED });
    await npmInstall(named, `resultdoc@${source.url}`);
  });

  test('npm gives the command, and the library with its types, which can be bundled', async () => {
    await expectMainJob(named);
    await succeed(
      named,
      'node_modules/.bin/resultdoc',
      ...'transform t.xsl in/a.xml -o a.zip --incremental'.split(' '),
    );
    await compileTyped(named);
    const stdin = { contents: "import './typed.mjs';", resolveDir: named };
    const outfile = `${named}/bundle.cjs`;
    await build({
      stdin,
      bundle: true,
      platform: 'node',
      external: ['saxon-js', 'xslt3'],
      outfile,
      logLevel: 'silent',
    });
    for (const file of ['typed.mjs', 'bundle.cjs'])
      expect((await succeed(named, process.execPath, file)).stdout).toBe('<p id="2">x</p> <a/>! true\n');
    const entries = PACKAGES.filter(({ folder }) =>
      /resolvers|testkit|xsd|bullmq|builds|core|cli|disk|compact/.test(folder.slice(ROOT.length)),
    );
    const imports = entries.map(({ manifest }) => `await import('${manifest.name.slice(1)}');`);
    await succeed(named, process.execPath, '--input-type=module', '--eval', imports.join(''));
  });

  test('the install takes at most 45 MB, and S3 and queues say what else they need', async () => {
    const { stdout } = await succeed(named, 'du', '-sk', 'node_modules');
    expect(Number.parseInt(stdout, 10) * 1024).toBeLessThan(45e6);
    const { peerDependencies } = JSON.parse(fs.readFileSync(`${ROOT}package.json`, 'utf8'));
    const sdk = ['@aws-sdk/client-s3', '@smithy/core'].map((name) => `${name}@${peerDependencies[name]}`);
    const queue = ['bullmq', 'ioredis'].map((name) => `${name}@${/\d+/.exec(peerDependencies[name])}`);
    // Each fails before it would connect.
    const local = { ...env, AWS_ENDPOINT_URL: 'http://127.0.0.1:1' };
    for (const [command, packages] of [
      ['split in --at p -o s3://bucket/', sdk],
      ['split s3://bucket/in/ --at p -o out', sdk],
      ['worker --queue redis://127.0.0.1:1', queue],
    ]) {
      expect(await run('node_modules/.bin/resultdoc', command.split(' '), { cwd: named, env: local })).toMatchObject({
        status: 1,
        stderr: expect.stringContaining(`Run: npm install ${packages.join(' ')}\n`),
      });
    }
  });

  test.each(MANUAL.filter(hasCode))('the code in $name runs', ({ text }) => expectCodeToRun(text, named));

  test('a plugin that imports @resultdoc/core loads', async () => {
    const plugin = "import { toStream } from '@resultdoc/core'; export default () => () => toStream(process.stdout);";
    writeFiles(named, { 'plugin.mjs': plugin });
    const command = 'transform t.xsl in/a.xml --resolver ./plugin.mjs'.split(' ');
    expect((await succeed(named, 'node_modules/.bin/resultdoc', ...command)).stdout).toBe(
      '<p id="0">0</p><p id="1">1</p>',
    );
  });

  test('a program runs under node --watch', async () => {
    const { output } = startUntilDone(['--watch', 'watched.mjs'], { cwd: named, env });
    await until(() => /(Completed|Failed) running/.test(output.stdout));
    expect(output.stdout, output.stderr).toContain('3\n3\n20000\n');
  });

  test('pnpm gives the same, and the recipes for Next.js, Vite and Eleventy work there', async () => {
    const files = ['next.config.mjs', 'app/pages/route.js', 'vite.config.mjs', 'eleventy.config.mjs'];
    const folder = folderWith({
      ...JOB,
      ...Object.fromEntries(files.map((name) => [name, blockOf(name)])),
      'pnpm-workspace.yaml': `onlyBuiltDependencies: ["resultdoc-monorepo@${source.url}#${source.commit}"]`,
      'pages.xsl': JOB['t.xsl'],
      'book.xml': JOB['in/a.xml'],
      'resultdoc.config.json': '{ "stylesheet": "pages.xsl", "inputs": "book.xml" }',
    });
    const frameworks = ['next@~16.5', 'react@19', 'react-dom@19', 'vite@7', '@11ty/eleventy@3'];
    await succeed(folder, 'npx', '--yes', packageManager, 'add', `resultdoc@${source.url}`, ...frameworks);
    await expectMainJob(folder);
    const pages = { '0.xml': '<p id="0">0</p>', '1.xml': '<p id="1">1</p>' };
    await succeed(folder, 'node_modules/.bin/vite', 'build');
    await succeed(folder, 'node_modules/.bin/eleventy');
    expect([filesIn(folder, 'dist'), filesIn(folder, '_site')]).toEqual([pages, pages]);

    await succeed(folder, 'node_modules/.bin/next', 'build');
    const shipped = `${folderWith()}/standalone`;
    fs.renameSync(`${folder}/.next/standalone`, shipped);
    fs.rmSync(`${folder}/node_modules`, { recursive: true });
    const port = await freePort();
    const own = { ...env, HOSTNAME: '127.0.0.1', PORT: port, RESULTDOC_CACHE_DIR: `${shipped}/cache` };
    const { output } = startUntilDone(['server.js'], { cwd: shipped, env: own });
    await until(() => output.stdout.includes('Ready'));
    const response = await fetch(`http://127.0.0.1:${port}/pages`, { method: 'POST', body: JOB['in/b.xml'] });
    expect(await response.text(), output.stderr).toBe('["0.xml","1.xml","2.xml"]');
  });

  test('Yarn takes what npm has packed, and with no name for the package there is still the command', async () => {
    const folder = folderWith({ ...JOB, '.yarnrc': 'cache-folder "./yarn-cache"' });
    await succeed(folder, 'npm', 'pack', source.url);
    await succeed(folder, 'npx', '--yes', 'yarn@1', 'add', 'file:./resultdoc-monorepo-0.0.0.tgz');
    await expectMainJob(folder);
    await succeed(folder, 'node_modules/.bin/resultdoc', ...'split in --at p -o a.zip'.split(' '));
  });
});
