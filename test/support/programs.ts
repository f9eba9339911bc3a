import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = `${ROOT}packages/cli/bin/resultdoc.js`;

export const SAXON_JAR = process.env.SAXON_JAR ?? 'Saxon-HE 12.5, whose jar SAXON_JAR names,';

export const has = (program) =>
  program === SAXON_JAR
    ? fs.existsSync(SAXON_JAR) && has('java')
    : spawnSync('sh', ['-c', `command -v ${program}`]).status === 0;

/** Starts a program. `output` grows as it runs, and `done` gives it with the exit status. */
export function start(command, args, { input = '', ...options } = {}) {
  const child = spawn(command, args, { ...options, env: { ...process.env, ...options.env } });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  child.stdin.on('error', () => {});
  if (input !== null) child.stdin.end(input);
  const done = new Promise((resolve) => child.on('close', (status, signal) => resolve({ ...output, status, signal })));
  return { child, output, done };
}

export const run = (command, args, options) => start(command, args, options).done;

export const saxonHe = (cwd, args) =>
  run('java', ['-XX:TieredStopAtLevel=1', '-cp', SAXON_JAR, 'net.sf.saxon.Transform', ...words(args)], { cwd });

const words = (args) => (typeof args === 'string' ? args.split(' ') : args);

export const startCli = (cwd, args, options = {}) =>
  start(process.execPath, [CLI, ...words(args)], { cwd, ...options });
export const cli = (cwd, args, options) => startCli(cwd, args, options).done;

export async function until(condition) {
  for (const deadline = Date.now() + 90_000; !(await condition()); await sleep(5)) {
    if (Date.now() > deadline) throw new Error(`Still false: ${condition}`);
  }
}
