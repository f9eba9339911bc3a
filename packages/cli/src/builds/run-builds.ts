import path from 'node:path';
import type { Build, BuildOptions } from '@resultdoc/builds';
import { alsoGivenTo } from 'resultdoc/internal';
import { toParams } from '../assignments.js';
import type { Invocation } from '../commands/invocation.js';
import { emptyRunHint } from '../hints/empty-run.js';
import { inputsOf } from '../inputs.js';
import { localOptions, stylesheetOptions } from '../job-options.js';
import { type Occasion, Presenter } from '../output/presenter.js';
import { coloured, printable, printLine, printWarning } from '../output/terminal.js';
import { pipelineOf } from '../pipeline.js';
import { readOptions, recordOptions, type Settings, settingsOf } from '../settings.js';
import type { ChosenBuild } from './named-builds.js';

/** Builds, and the folder of the config that they come from. */
export interface Plan {
  builds: ChosenBuild[];
  folder: string;
  /** What tells these builds from others, beside their names. Undefined if the path of the stylesheet is to do that. */
  id: string | undefined;
}

/** A build with no stylesheet splits its inputs, or only copies. */
async function splitOptions(settings: Settings, { listeners }: Presenter): Promise<BuildOptions> {
  const { name, chunk, chunkSize, keepGoing } = settings;
  const { resolver, baseUri } = await pipelineOf(settings, listeners.onMessage);
  const own = { name, chunk, chunkSize, keepGoing, resolver, baseOutputUri: baseUri };
  return { ...readOptions(settings), ...recordOptions(settings), ...listeners, ...own };
}

async function optionsOf(
  { flags, signal }: Invocation,
  { folder, id }: Plan,
  { name, config, sharedParams = [] }: ChosenBuild,
  presenter: Presenter,
): Promise<BuildOptions> {
  const settings = await settingsOf(flags, { config, folder });
  const { stylesheet, copy } = config;
  // The parameters that named builds share need not be declared by each.
  if (name !== undefined)
    alsoGivenTo(settings.params, async () => [...sharedParams, ...Object.keys(toParams(flags.param))]);
  const inputs = await inputsOf([config.inputs ?? []].flat());
  const job =
    stylesheet === undefined
      ? await splitOptions(settings, presenter)
      : { ...stylesheetOptions(flags, settings), ...(await localOptions(settings, presenter)) };
  return {
    ...job,
    stylesheet,
    inputs: inputs.length > 0 ? inputs : undefined,
    copy,
    incremental: flags.incremental ?? (flags.watch || config.incremental),
    prune: flags.prune ?? config.prune,
    dryRun: settings.dryRun,
    id: id && `${id} ${name ?? ''}`,
    stateDirectory: settings.stateDirectory ?? path.join(folder, '.resultdoc'),
    onExplain({ source = 'The stylesheet', reason }) {
      if (flags.explain) printLine(coloured('dim', printable(`${source} runs, because ${reason}`)));
    },
    signal,
  };
}

/** Runs each build in turn, and gives the exit status. `occasionOf` says how each is to be shown. */
export async function runBuilds(
  invocation: Invocation,
  plan: Plan,
  build: Build,
  occasionOf: (name: string | undefined) => Occasion,
): Promise<number> {
  const failed = new Set<string | undefined>();
  let status = 0;
  for (const chosen of plan.builds) {
    const { name, needs } = chosen;
    if (invocation.signal.aborted) return status || 1;
    const lacking = needs.find((needed) => failed.has(needed));
    if (lacking !== undefined) {
      printWarning(`The build ${name} is left out, as it needs ${lacking}, which failed`);
      failed.add(name);
      continue;
    }
    const hintIfEmpty = chosen.config.stylesheet && emptyRunHint({ ...chosen.config, ...invocation.flags });
    const presenter = new Presenter(invocation.flags, { ...occasionOf(name), hintIfEmpty });
    const own = await presenter.present(async () => build(await optionsOf(invocation, plan, chosen, presenter)));
    if (own !== 0) failed.add(name);
    status = Math.max(status, own);
  }
  return status;
}
