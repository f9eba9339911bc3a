import { setTimeout as sleep } from 'node:timers/promises';
import { observedBuild, type build as plainBuild, withResolver } from '../build.js';
import type { BuildRun } from '../build-run.js';
import type { Build, BuildOptions, WatchOptions } from '../options.js';
import type { KnownRecord } from '../record/format.js';
import { Echoes } from './echoes.js';
import { FolderWatcher } from './folder-watcher.js';
import { Places } from './places.js';

/** A save is often several writes, and a checkout many. */
const QUIET_MS = 15;
const LONGEST_WAIT_MS = 500;
/** How far the clock that stamps files may be behind. */
const CLOCK_LAG_MS = 10;

/** What one rebuild leaves to the next. */
interface Session {
  records: Map<string, KnownRecord>;
  places: Places | undefined;
}

/** Calls the user's function, and gives the places that its builds depend on. */
async function rebuildOnce(
  rebuild: (build: typeof plainBuild) => unknown,
  options: WatchOptions,
  session: Session,
): Promise<Places> {
  const places = new Places();
  const runs: BuildRun[] = [];
  const observer = { records: session.records, onRun: (run: BuildRun) => void runs.push(run) };
  for (const file of options.files ?? []) places.addFile(file);
  const observed: Build = async (given) => {
    try {
      places.addOptions(given);
      const report = await observedBuild({ incremental: true, signal: options.signal, ...given }, observer);
      if (!report.ok) places.addFailure(report.errors[0], session.places);
      return report;
    } catch (error) {
      places.addFailure(error, session.places);
      throw error;
    }
  };
  const build = ((given: BuildOptions) => withResolver(given, observed)) as typeof plainBuild;
  try {
    await rebuild(build);
  } catch (error) {
    places.addFailure(error, session.places);
    if (!options.signal.aborted) options.onError(error);
  }
  for (const run of runs) places.addRun(run);
  session.records = new Map(runs.flatMap(({ written }) => (written ? [written] : [])));
  return places;
}

/**
 * Calls `rebuild` now, and again whenever something changes that its builds depend on, until the signal fires.
 * `rebuild` must use the `build` that it is given, which is incremental by default.
 */
export async function watch(rebuild: (build: typeof plainBuild) => unknown, options: WatchOptions): Promise<void> {
  const { signal, onError } = options;
  const changes = new Set<string>();
  const session: Session = { records: new Map(), places: undefined };
  const echoes = new Echoes();
  let lastChange = 0;
  let wake: (() => void) | undefined;
  const watcher = new FolderWatcher({
    matters: (file) => session.places?.matters(file) === true,
    onChange(file) {
      changes.add(file);
      echoes.noteChange(file);
      lastChange = performance.now();
      wake?.();
    },
    onError,
  });

  /** Changes are judged after a build, as only then is it known which of them the build made itself. */
  async function nextChange(current: Places): Promise<void> {
    const counts = (file: string): boolean => current.matters(file) && (current.isKnown(file) || !echoes.isEcho(file));
    while (!signal.aborted && ![...changes].some(counts)) {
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
      echoes.rebuildBegins();
      const current = await rebuildOnce(rebuild, options, session);
      echoes.rebuildEnds();
      session.places = current;
      const added = signal.aborted ? [] : await watcher.watch(current.folders());
      if (!added.some((folder) => current.hasChanged(folder, start))) await nextChange(current);
    }
  } finally {
    signal.removeEventListener('abort', onAbort);
    await watcher.close();
  }
}
