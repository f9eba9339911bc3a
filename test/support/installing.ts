// Installs the project as a stranger does, in folders outside the checkout.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { namesIn, writeFiles } from './folders.js';
import { ROOT, run } from './programs.js';

export const MINUTES = 60_000;

/** Without what the package manager that runs the tests has put in the environment. */
export const env = {
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter((name) => /^(npm_(?!config_(registry|cache))|pnpm_|NODE_PATH)/i.test(name))
      .map((name) => [name, undefined]),
  ),
  NEXT_TELEMETRY_DISABLED: '1',
  YARN_ENABLE_TELEMETRY: '0',
};

/** A folder that lasts until all the tests have run. */
export const lastingFolder = () => fs.mkdtempSync(path.join(process.env.RESULTDOC_TEST_SCRATCH, 'lasting-'));

export async function succeed(cwd, command, ...args) {
  const result = await run(command, args, { cwd, env: { ...env, RESULTDOC_CACHE_DIR: `${cwd}/cache` } });
  expect(result, result.stderr + result.stdout).toMatchObject({ status: 0 });
  return result;
}

export const npmInstall = (folder, ...wanted) =>
  succeed(folder, 'npm', 'install', '--no-audit', '--no-fund', ...wanted);

export async function pack(...names) {
  const tarballs = lastingFolder();
  await succeed(ROOT, process.execPath, 'scripts/pack.mjs', tarballs, ...names);
  return namesIn(tarballs).map((name) => path.join(tarballs, name));
}

export const isCheckout = fs.existsSync(`${ROOT}.git`);

/** A repository of the files as they are now, committed or not. */
export async function repository() {
  const clone = lastingFolder();
  const listed = await succeed(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  const names = listed.stdout.split('\0').filter((name) => name && fs.existsSync(ROOT + name));
  writeFiles(clone, Object.fromEntries(names.map((name) => [name, fs.readFileSync(ROOT + name)])));
  const author = '-c user.name=test -c user.email=test@example.com -c commit.gpgsign=false';
  for (const command of ['init -q', 'add -A', `${author} commit -qm test`])
    await succeed(clone, 'git', ...command.split(' '));
  const { stdout } = await succeed(clone, 'git', 'rev-parse', 'HEAD');
  return { url: `git+${pathToFileURL(clone)}`, commit: stdout.trim() };
}
