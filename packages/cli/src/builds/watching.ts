import { type Build, watch } from '@resultdoc/builds';
import { configFile } from '@resultdoc/config';
import { invalidOption } from '@resultdoc/core';
import type { Invocation } from '../commands/invocation.js';
import { printError } from '../output/errors.js';
import type { Presentation } from '../output/presenter.js';
import { printLine } from '../output/terminal.js';
import { type Plan, runBuilds } from './run-builds.js';

/** What the user has been told of one build, so that a rebuild says only what is new. */
interface Reported {
  warnings: Set<string>;
  hasSucceeded: boolean;
}

/** Builds until the command is interrupted. The plan is made anew each time, as the config may have been edited. */
export async function watchBuilds(invocation: Invocation, planOf: () => Promise<Plan>): Promise<number> {
  const { flags, signal } = invocation;
  const first = await planOf();
  if (first.builds.some(({ config }) => config.inputs?.includes('-')))
    throw invalidOption('--watch cannot watch standard input');
  const reported = new Map<string | undefined, Reported>();

  function presentationOf(name: string | undefined, current: AbortSignal): Presentation {
    const own = reported.get(name) ?? { warnings: new Set<string>(), hasSucceeded: false };
    const time = new Date().toTimeString().slice(0, 8);
    const isNews = !own.hasSucceeded;
    reported.set(name, own);
    own.hasSucceeded = false;
    return {
      label: name === undefined ? time : `${time} ${name}:`,
      start: performance.now(),
      warnings: own.warnings,
      isOutdated: () => current.aborted && !signal.aborted,
      isWorthShowing(report) {
        own.hasSucceeded = report.ok;
        return isNews || !report.ok || [report.ran?.length, report.pruned?.length, report.counts.written].some(Boolean);
      },
    };
  }

  if (!flags.quiet) printLine('Watching for changes. Press Ctrl-C to stop.');
  const file = configFile(flags.config);
  const rebuild = async (build: Build, current: AbortSignal): Promise<number> =>
    runBuilds({ ...invocation, signal: current }, await planOf(), build, (name) => presentationOf(name, current));
  await watch(rebuild, {
    signal,
    files: file === undefined ? [] : [file],
    onError(error) {
      reported.clear();
      printError(error);
    },
  });
  // Only a signal ends it, and the status then says which.
  return 1;
}
