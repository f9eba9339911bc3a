import { once } from 'node:events';
import { importOptional, loadFunctions, loadPlugin } from '@resultdoc/config';
import type { AnyResolver } from '@resultdoc/core';
import type { Functions } from '@resultdoc/runtime';
import { toPluginOptions } from '../assignments.js';
import { printable, printLine, printWarning } from '../output/terminal.js';
import type { Invocation } from './invocation.js';

export default async function workerCommand({ flags, signal }: Invocation): Promise<number> {
  const { startWorker } = await importOptional('@resultdoc/bullmq', 'worker');
  const options = toPluginOptions('--resolver-option', flags['resolver-option']);
  const plugins: Record<string, () => Promise<AnyResolver>> = {};
  for (const name of flags['allow-plugin'] ?? []) {
    const create = await loadPlugin(name, process.cwd());
    plugins[name] = () => create(options);
  }
  const functions: Record<string, Functions> = {};
  for (const name of flags['allow-functions'] ?? []) functions[name] = await loadFunctions(name, process.cwd());
  const allowOutputs = flags['allow-dir'] ?? [];
  const worker = await startWorker({
    queue: flags.queue as string,
    allowOutputs,
    plugins,
    functions,
    jobs: flags.jobs,
    lockMs: flags['lock-seconds'] && flags['lock-seconds'] * 1000,
    signal,
    onWarning: (text) => printWarning(text),
  });
  const allowed = [...allowOutputs, ...Object.keys(plugins), ...Object.keys(functions)].join(', ');
  printLine(printable(`Serving jobs. Runs may use: ${allowed || 'nothing but --resolver null; see --allow-dir'}`));
  if (!signal.aborted) await once(signal, 'abort');
  await worker.close();
  return 0;
}
