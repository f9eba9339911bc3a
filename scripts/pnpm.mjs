// Runs the pinned pnpm, with nothing installed but Node and npm.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { ROOT } from './packages.mjs';

const { packageManager } = JSON.parse(fs.readFileSync(`${ROOT}package.json`, 'utf8'));

/**
 * Ends this process if pnpm fails. On Windows, npx needs a shell, which would cut an argument at each space.
 * @type {(args: string[], stdio?: import('node:child_process').StdioOptions) => void}
 */
export function pnpm(args, stdio = 'inherit') {
  const shell = process.platform === 'win32';
  const words = ['--yes', packageManager, ...args].map((word) => (shell ? `"${word}"` : word));
  const { status } = spawnSync('npx', words, { cwd: ROOT, stdio, shell });
  if (status !== 0) process.exit(status ?? 1);
}
