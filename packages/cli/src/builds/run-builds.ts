import path from 'node:path';
import type { Build, BuildOptions, ConfiguredBuild } from '@resultdoc/builds';
import type { ChosenBuild, Settings } from '@resultdoc/config';
import {
  AcrossBuilds,
  configIn,
  loadBuildOptions,
  mergeSettings,
  overridesFor,
  pendingStylesheets,
} from '@resultdoc/config';
import { whileCompilingAhead } from '@resultdoc/runtime';
import { toParams } from '../assignments.js';
import type { Invocation } from '../commands/invocation.js';
import type { Flags } from '../flags.js';
import { emptyRunHint } from '../hints/empty-run.js';
import { type Presentation, Presenter } from '../output/presenter.js';
import { coloured, printable, printLine, printWarning } from '../output/terminal.js';
import { toOverrides } from '../settings.js';

/** Builds, and the config that they come from. */
export interface Plan {
  builds: ChosenBuild[];
  folder: string;
  file: string | undefined;
  /** The names of all the builds in the config. Undefined if the job is on the command line. */
  names: string[] | undefined;
}

/** The default config of a folder goes by that folder, so its builds keep their records if it changes its language. */
function idOf({ folder, file, names }: Plan, name = ''): string | undefined {
  return names && `${file === configIn(folder) ? folder : file} ${name}`;
}

function describeConfigured(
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

function settingsFor(chosen: ChosenBuild, { folder, file }: Plan, flags: Flags): Settings {
  return mergeSettings({ config: chosen.config, folder, file }, overridesFor(chosen, toOverrides(flags)));
}

async function commandBuild(
  { flags, signal }: Invocation,
  plan: Plan,
  chosen: ChosenBuild,
  presenter: Presenter,
  across: AcrossBuilds | undefined,
): Promise<BuildOptions> {
  const { name, config, sharedParams = [] } = chosen;
  const settings = settingsFor(chosen, plan, flags);
  return {
    ...(await loadBuildOptions(settings, { ...presenter.output, open: across?.createOpener(chosen, settings) })),
    ...presenter.listeners,
    configured: describeConfigured(plan, chosen, settings),
    // The parameters that named builds share need not be declared by each.
    sharedParams: name === undefined ? [] : [...sharedParams, ...Object.keys(toParams(flags.param))],
    incremental: flags.incremental ?? (flags.watch || config.incremental),
    allowEmpty: settings.allowEmpty,
    dryRun: settings.dryRun,
    id: idOf(plan, name),
    stateDirectory: settings.stateDirectory ?? path.join(plan.folder, '.resultdoc'),
    isTerminalSignal: true,
    onExplain({ source = 'The stylesheet', reason }) {
      if (flags.explain) printLine(coloured('dim', printable(`${source} runs, because ${reason}`)));
    },
    signal,
  };
}

/** A build whose settings are wrong is left out. It reports that when it has its turn. */
function allSettings({ flags }: Invocation, plan: Plan): Settings[] {
  return plan.builds.flatMap((chosen) => {
    try {
      return settingsFor(chosen, plan, flags);
    } catch {
      return [];
    }
  });
}

async function runInTurn(
  invocation: Invocation,
  plan: Plan,
  build: Build,
  presentationOf: (name: string | undefined) => Presentation,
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
    const presenter = new Presenter(invocation.flags, { ...presentationOf(name), hintIfEmpty });
    const own = await presenter.present(async () =>
      build(await commandBuild(invocation, plan, chosen, presenter, across)),
    );
    if (own !== 0) failed.add(name);
    status = Math.max(status, own);
  }
  return status;
}

/** Runs each build in turn, and gives the exit status. `presentationOf` says how each is to be shown. */
export async function runBuilds(
  invocation: Invocation,
  plan: Plan,
  build: Build,
  presentationOf: (name: string | undefined) => Presentation,
): Promise<number> {
  if (plan.builds.length === 1) return runInTurn(invocation, plan, build, presentationOf, undefined);
  const all = allSettings(invocation, plan);
  // The first build is about to compile its own stylesheets.
  const later = all
    .slice(1)
    .flatMap((settings) => pendingStylesheets(settings, [settings.stylesheet ?? [], settings.chain ?? []].flat()));
  const across = new AcrossBuilds(all, invocation.signal);
  try {
    return await whileCompilingAhead(later, () => runInTurn(invocation, plan, build, presentationOf, across));
  } finally {
    await across.close();
  }
}
