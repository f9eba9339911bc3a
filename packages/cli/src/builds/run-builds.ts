import path from 'node:path';
import type { Build, BuildOptions } from '@resultdoc/builds';
import type { ConfiguredBuild } from '@resultdoc/core/internal';
import { toParams } from '../assignments.js';
import { callerOptions } from '../caller.js';
import type { Invocation } from '../commands/invocation.js';
import { compileAhead, untilDone } from '../compile-ahead.js';
import { emptyRunHint } from '../hints/empty-run.js';
import { inputsOf } from '../inputs.js';
import { localOptions, splitOptions, stylesheetOptions } from '../job-options.js';
import { defaultConfigIn } from '../load-config.js';
import { type Occasion, Presenter } from '../output/presenter.js';
import { coloured, printable, printLine, printWarning } from '../output/terminal.js';
import { type OpenDestination, pipelineOf } from '../pipeline.js';
import { type Settings, settingsOf } from '../settings.js';
import { AcrossBuilds } from './across-builds.js';
import { flagsFor } from './destinations.js';
import type { ChosenBuild } from './named-builds.js';

/** Builds, and the config that they come from. */
export interface Plan {
  builds: ChosenBuild[];
  folder: string;
  file: string | undefined;
  /** Those of all the builds in the config. Undefined if the job is on the command line. */
  names: string[] | undefined;
}

/** The default config of a folder goes by that folder, so its builds keep their records if it changes its language. */
function idOf({ folder, file, names }: Plan, name = ''): string | undefined {
  return names && `${file === defaultConfigIn(folder) ? folder : file} ${name}`;
}

function placeInConfig(
  { builds, file, names }: Plan,
  chosen: ChosenBuild,
  { ifExists }: Settings,
): ConfiguredBuild | undefined {
  if (file === undefined || names === undefined) return undefined;
  const order = builds.map(({ name = '' }) => name);
  const index = builds.indexOf(chosen);
  const [done, pending] = [order.slice(0, index), order.slice(index + 1)];
  return { file, name: chosen.name ?? '', names, done, pending, hasIfExists: ifExists !== undefined };
}

/** A build with no stylesheet splits its inputs, or only copies. */
async function withoutStylesheet(
  settings: Settings,
  { listeners }: Presenter,
  open?: OpenDestination,
): Promise<BuildOptions> {
  const { resolver, baseUri } = await pipelineOf(settings, listeners.onMessage, { open });
  return { ...splitOptions(settings), ...listeners, resolver, baseOutputUri: baseUri };
}

async function optionsOf(
  { flags: given, signal }: Invocation,
  plan: Plan,
  chosen: ChosenBuild,
  presenter: Presenter,
  across: AcrossBuilds | undefined,
): Promise<BuildOptions> {
  const { folder, file } = plan;
  const { name, config, sharedParams = [] } = chosen;
  const flags = flagsFor(chosen, given);
  const settings = await settingsOf(flags, { config, folder, file });
  const { stylesheet, copy } = config;
  // The parameters that named builds share need not be declared by each.
  const shared = name === undefined ? [] : [...sharedParams, ...Object.keys(toParams(flags.param))];
  const inputs = await inputsOf([config.inputs ?? []].flat());
  const open = across?.openerFor(chosen, settings);
  const job =
    stylesheet === undefined
      ? await withoutStylesheet(settings, presenter, open)
      : { ...stylesheetOptions(settings), ...(await localOptions(settings, presenter, {}, open)) };
  return {
    ...job,
    ...(await callerOptions(settings, { build: placeInConfig(plan, chosen, settings), sharedParams: shared })),
    stylesheet,
    inputs: inputs.length > 0 ? inputs : undefined,
    copy,
    incremental: flags.incremental ?? (flags.watch || config.incremental),
    prune: settings.prune,
    allowEmpty: settings.allowEmpty,
    dryRun: settings.dryRun,
    id: idOf(plan, name),
    stateDirectory: settings.stateDirectory ?? path.join(folder, '.resultdoc'),
    onExplain({ source = 'The stylesheet', reason }) {
      if (flags.explain) printLine(coloured('dim', printable(`${source} runs, because ${reason}`)));
    },
    signal,
  };
}

/** Those of a build that has a fault in them are left out. It reports that when it has its turn. */
async function allSettings({ flags }: Invocation, { builds, folder, file }: Plan): Promise<Settings[]> {
  const outcomes = await Promise.allSettled(
    builds.map(async (chosen) => ({
      ...(await settingsOf(flagsFor(chosen, flags), { config: chosen.config, folder, file })),
      stylesheet: chosen.config.stylesheet,
    })),
  );
  return outcomes.flatMap((outcome) => (outcome.status === 'fulfilled' ? outcome.value : []));
}

async function runInTurn(
  invocation: Invocation,
  plan: Plan,
  build: Build,
  occasionOf: (name: string | undefined) => Occasion,
  across: AcrossBuilds | undefined,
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
    const own = await presenter.present(async () =>
      build(await optionsOf(invocation, plan, chosen, presenter, across)),
    );
    if (own !== 0) failed.add(name);
    status = Math.max(status, own);
  }
  return status;
}

/** Runs each build in turn, and gives the exit status. `occasionOf` says how each is to be shown. */
export function runBuilds(
  invocation: Invocation,
  plan: Plan,
  build: Build,
  occasionOf: (name: string | undefined) => Occasion,
): Promise<number> {
  return untilDone(invocation.signal, async (signal) => {
    if (plan.builds.length === 1) return runInTurn(invocation, plan, build, occasionOf, undefined);
    const all = await allSettings(invocation, plan);
    // The first build is about to compile its own stylesheets.
    for (const settings of all.slice(1))
      compileAhead([settings.stylesheet ?? [], settings.chain ?? []].flat(), settings, signal);
    const across = new AcrossBuilds(all, invocation.signal);
    try {
      return await runInTurn(invocation, plan, build, occasionOf, across);
    } finally {
      await across.close();
    }
  });
}
