import type { SubmitOptions } from '@resultdoc/bullmq';
import type { Settings } from '@resultdoc/config';
import { importOptional } from '@resultdoc/config';
import type { RunReport } from '@resultdoc/core';
import { invalidOption } from '@resultdoc/core';
import { withoutCredentials } from '@resultdoc/runtime';
import type { Flags } from '../flags.js';
import type { Listeners } from '../output/presenter.js';
import { printLine } from '../output/terminal.js';

function checkTravels({
  resolver,
  routes,
  chain,
  wrap,
  resolverOptions = {},
  headers = {},
  allowDirectories,
  principalFile,
}: Settings): void {
  if (Object.keys({ ...resolverOptions, ...headers }).length > 0) {
    throw invalidOption(
      'Resolver options and headers may hold credentials, so they do not go into a queue. Give them to the workers',
    );
  }
  if (routes || (resolver && typeof resolver !== 'string'))
    throw invalidOption(
      'The routes and resolvers of a config cannot go into a queue. Make them a plugin that the workers allow',
    );
  if (chain) throw invalidOption('--then cannot run on a queue. Use chainResolver in a plugin that the workers allow');
  if (wrap) throw invalidOption('--wrap cannot run on a queue. Use the wrapper in a plugin that the workers allow');
  if (principalFile !== undefined) throw invalidOption('On a queue, each input names its own principal result');
  if (allowDirectories)
    throw invalidOption('On a queue, results go only below -o. For folders to read from, use --allow-read');
}

/** Submits a run and follows it. An interrupt leaves it running. */
export async function runOnQueue(
  job: Omit<SubmitOptions, 'queue' | 'functions'>,
  flags: Flags,
  settings: Settings,
  listeners: Listeners,
): Promise<RunReport> {
  checkTravels(settings);
  const { submit, attach } = await importOptional('@resultdoc/bullmq', '--queue');
  const queue = flags.queue as string;
  const run = await submit({
    ...job,
    queue,
    output: settings.output,
    resolver: settings.resolver as string | undefined,
    dryRun: settings.dryRun,
    functions: settings.functions as string | undefined,
    dedupe: settings.dedupe as SubmitOptions['dedupe'],
    ifExists: settings.ifExists as SubmitOptions['ifExists'],
    gzip: settings.gzip,
    validate: settings.validate,
    groupSize: flags.group,
    keepSeconds: flags['keep-seconds'],
    onCreated(id) {
      printLine(
        `Submitted. If this is interrupted, the run goes on: resultdoc attach ${id} --queue ${withoutCredentials(queue)}`,
      );
    },
  });
  return attach({ ...listeners, queue, run, signal: job.signal });
}
