import { build } from '@resultdoc/builds';
import { type Config, checkArchives, chosenBuilds, configFile, withSubfolders } from '@resultdoc/config';
import { invalidOption } from '@resultdoc/core';
import { type Plan, runBuilds } from '../builds/run-builds.js';
import { warnOfRepeatedParams } from '../hints/repeats.js';
import { loadConfigOf } from '../settings.js';
import type { Invocation } from './invocation.js';

const NO_JOB = Object.fromEntries(
  ['stylesheet', 'inputs', 'render', 'copy', 'incremental', 'prune'].map((name) => [name, undefined]),
);

async function execute(invocation: Invocation, planOf: () => Promise<Plan>): Promise<number> {
  if (invocation.flags.watch) return (await import('../builds/watching.js')).watchBuilds(invocation, planOf);
  const plan = await planOf();
  return runBuilds(invocation, plan, build, (name) =>
    name === undefined ? {} : { label: `${name}:`, name, start: performance.now() },
  );
}

/** For a job that is on the command line, whatever the config's own builds are. */
export function buildOwnJob(
  invocation: Invocation,
  job: Pick<Config, 'stylesheet' | 'inputs' | 'render'>,
): Promise<number> {
  return execute(invocation, async () => {
    const { config, folder, file } = await loadConfigOf(invocation.flags);
    const own = { ...config, ...NO_JOB, ...job };
    return { builds: [{ name: undefined, config: own, needs: [] }], folder, file, names: undefined };
  });
}

export default function buildCommand(invocation: Invocation): Promise<number> {
  const { flags, operands } = invocation;
  warnOfRepeatedParams(flags);
  return execute(invocation, async () => {
    const file = configFile(flags.config);
    if (file === undefined)
      throw invalidOption(
        'build takes its job from a config file, such as resultdoc.config.json, and there is none here',
      );
    const { config, folder } = await loadConfigOf(flags);
    const names = config.builds ? Object.keys(config.builds) : [''];
    const builds = withSubfolders(chosenBuilds(config, operands), config);
    checkArchives(builds, { output: flags.output, resolver: flags.resolver });
    return { builds, folder, file, names };
  });
}
