// Installs and builds the workspace with nothing but Node and npm, then runs the pnpm command that it is given.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { ROOT } from './packages.mjs';

const { packageManager } = JSON.parse(fs.readFileSync(`${ROOT}package.json`, 'utf8'));
const install = ['install', '--frozen-lockfile', '--config.confirmModulesPurge=false', '--config.updateNotifier=false'];

for (const args of [install, ['build'], process.argv.slice(2)].filter(({ length }) => length > 0)) {
  const options = { cwd: ROOT, stdio: /** @type {const} */ ('inherit'), shell: process.platform === 'win32' };
  const { status } = spawnSync('npx', ['--yes', packageManager, ...args], options);
  if (status !== 0) process.exit(status ?? 1);
}
