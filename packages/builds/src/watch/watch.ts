import { setTimeout as sleep } from 'node:timers/promises';
import { observedBuild } from '../build.js';
import type { BuildRun } from '../build-run.js';
import type { Build, WatchOptions } from '../options.js';
import { FolderWatcher } from './folder-watcher.js';
import { Places } from './places.js';

/** A save is often several writes, and a checkout many. */
const QUIET_MS = 15;
const LONGEST_WAIT_MS = 500;
/** How far the clock that stamps files may be behind. */
const CLOCK_LAG_MS = 10;

/** Calls the user's function, and gives the places that its builds depend on. */
async function rebuildOnce(
  rebuild: (build: Build) => unknown,
  options: WatchOptions,
  earlier: Places | undefined,
): Promise<Places> {
  const places = new Places();
  for (const file of options.files ?? []) places.addFile(file);
  const build: Build = async (given) => {
    let run: BuildRun | undefined;
    try {
      places.addOptions(given);
      const report = await observedBuild({ incremental: true, signal: options.signal, ...given }, (started) => {
        run = started;
      });
      if (!report.ok) places.addFailure(report.errors[0], earlier);
      return report;
    } catch (error) {
      places.addFailure(error, earlier);
      throw error;
    } finally {
      if (run) places.addRun(run);
    }
  };
  try {
    await rebuild(build);
  } catch (error) {
    places.addFailure(error, earlier);
    if (!options.signal.aborted) options.onError(error);
  }
  return places;
}

/**
 * Calls `rebuild` now, and again whenever something changes that its builds depend on, until the signal fires.
 * `rebuild` must use the `build` that it is given, which is incremental by default.
 */
export async function watch(rebuild: (build: Build) => unknown, options: WatchOptions): Promise<void> {
  const { signal, onError } = options;
  const changes = new Set<string>();
  let places: Places | undefined;
  let lastChange = 0;
  let wake: (() => void) | undefined;
  const watcher = new FolderWatcher({
    matters: (file) => places?.matters(file) === true,
    onChange(file) {
      changes.add(file);
      lastChange = performance.now();
      wake?.();
    },
    onError,
  });

  /** Changes are judged after a build, as only then is it known which of them the build made itself. */
  async function nextChange(current: Places): Promise<void> {
    while (!signal.aborted && ![...changes].some((file) => current.matters(file))) {
      changes.clear();
      await new Promise<void>((resolve) => {
        wake = resolve;
      });
    }
    const start = performance.now();
    while (performance.now() - lastChange < QUIET_MS && performance.now() - start < LONGEST_WAIT_MS) await sleep(5);
  }

  const onAbort = (): void => wake?.();
  signal.addEventListener('abort', onAbort);
  try {
    while (!signal.aborted) {
      changes.clear();
      const start = Date.now() - CLOCK_LAG_MS;
      const current = await rebuildOnce(rebuild, options, places);
      places = current;
      const added = signal.aborted ? [] : await watcher.watch(current.folders());
      if (!added.some((folder) => current.hasChanged(folder, start))) await nextChange(current);
    }
  } finally {
    signal.removeEventListener('abort', onAbort);
    await watcher.close();
  }
}
