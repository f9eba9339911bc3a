import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { writeJournals } from './data.js';
import { measure, median, RESULTDOC } from './measure.js';

const INPUTS = 4000;

async function started([command = '', ...args]: string[], ready: string): Promise<ChildProcess> {
  const child = spawn(command, args);
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => String(text).includes(ready) && resolve(text));
    child.on('error', reject).on('exit', () => reject(new Error(`${command} has ended`)));
  });
  return child;
}

/** The cost of a job: the same tiny inputs, one to a job and a hundred to a job, on one worker with one thread. */
export async function queueOverhead(runs: number): Promise<string> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const port = String((probe.address() as AddressInfo).port);
  await once(probe.close(), 'close');
  const queue = ['--queue', `redis://127.0.0.1:${port}`];
  const redisSeconds = (): number =>
    [
      ...execFileSync('redis-cli', ['-p', port, 'info', 'cpu'], { encoding: 'utf8' }).matchAll(
        /used_cpu_(?:sys|user):([\d.]+)/g,
      ),
    ].reduce((sum, match) => sum + Number(match[1]), 0);

  writeJournals('in', INPUTS, 1);
  const children = [
    await started(
      ['redis-server', '--port', port, '--bind', '127.0.0.1', '--save', '', '--appendonly', 'yes'],
      'Ready to accept',
    ),
  ];
  try {
    children.push(await started([...RESULTDOC, 'worker', ...queue, '--allow-dir', 'out', '--jobs', '1'], 'Serving'));
    const command = [...RESULTDOC, 'transform', 'identity.xsl', 'in', '-o', 'out'];
    const local = measure(command);
    const timed = (group: number): number =>
      median(
        Array.from({ length: runs }, () => {
          const run = measure([...command, ...queue, '--group', String(group)]);
          if (run.digest !== local.digest) throw new Error('The queue gave other files than the local run');
          return run.seconds;
        }),
      );
    const grouped = timed(100);
    const before = redisSeconds();
    const single = timed(1);
    const perJob = (seconds: number): string => `${((seconds * 1000) / INPUTS).toFixed(2)} ms`;
    const times = `local ${local.seconds.toFixed(2)} s, 100 inputs a job ${grouped.toFixed(2)} s, one a job ${single.toFixed(2)} s`;
    return `${perJob(single - grouped)} a job, with ${perJob((redisSeconds() - before) / runs)} of Redis's CPU (${times})`;
  } finally {
    for (const child of children) child.kill('SIGKILL');
  }
}
