import { setTimeout as sleep } from 'node:timers/promises';
import { toPath } from '@resultdoc/disk';
import { observedBuild, type build as plainBuild, withResolver } from '../build.js';
import type { BuildRun } from '../build-run.js';
import type { KnownManifest } from '../manifest/format.js';
import type { Build, BuildOptions, WatchOptions } from '../options.js';
import { FolderWatcher } from './folder-watcher.js';
import { LogDetector } from './log-detector.js';
import { Outdating } from './outdating.js';
import { WatchedPaths } from './watched-paths.js';

/** A save is often several writes, and a checkout many. */
const QUIET_MS = 15;
const LONGEST_WAIT_MS = 500;
/** How far the clock that stamps files may be behind. */
const CLOCK_LAG_MS = 10;

/** What one rebuild leaves to the next. */
interface Session {
  manifests: Map<string, KnownManifest>;
  paths: WatchedPaths | undefined;
  /** More than 0 if a save has cancelled the rebuild. See `Outdating`. */
  graceMs: number;
}

/** `signal` fires when the watching ends, and when a save has outdated this rebuild. */
type Rebuild = (build: typeof plainBuild, signal: AbortSignal) => unknown;

/** Calls the user's function, and gives the places that its builds depend on. */
async function rebuildOnce(rebuild: Rebuild, options: WatchOptions, session: Session): Promise<WatchedPaths> {
  const paths = new WatchedPaths();
  const runs: BuildRun[] = [];
  const observer = { manifests: session.manifests, onRun: (run: BuildRun) => void runs.push(run) };
  for (const file of options.files ?? []) paths.addFile(file);
  const config = (options.files ?? []).filter((file) => !(file instanceof URL) || file.protocol === 'file:');
  const outdating = new Outdating(new Set(config.map((file) => toPath(file))), runs, session.graceMs);
  const signal = AbortSignal.any([options.signal, outdating.signal]);
  const observed: Build = async (given) => {
    try {
      paths.addOptions(given);
      const report = await observedBuild(
        { incremental: true, ...given, signal: AbortSignal.any([signal, given.signal ?? signal]) },
        observer,
      );
      if (!report.ok) paths.addFailure(report.errors[0], session.paths);
      return report;
    } catch (error) {
      paths.addFailure(error, session.paths);
      throw error;
    }
  };
  const build = ((given: BuildOptions) => withResolver(given, observed)) as typeof plainBuild;
  try {
    await rebuild(build, signal);
  } catch (error) {
    paths.addFailure(error, session.paths);
    if (!signal.aborted) options.onError(error);
  }
  session.graceMs = outdating.end();
  for (const run of runs) paths.addRun(run);
  session.manifests = new Map(runs.flatMap(({ written }) => (written ? [written] : [])));
  return paths;
}

/**
 * Calls `rebuild` now, and again whenever something changes that its builds depend on, until the signal fires.
 * `rebuild` must use the `build` that it is given, which is incremental by default. A save cancels the rebuild that it outdates.
 */
export async function watch(rebuild: Rebuild, options: WatchOptions): Promise<void> {
  const { signal, onError } = options;
  const changes = new Set<string>();
  const session: Session = { manifests: new Map(), paths: undefined, graceMs: 0 };
  const logs = new LogDetector();
  let lastChange = 0;
  let wake: (() => void) | undefined;
  const watcher = new FolderWatcher({
    matters: (file) => session.paths?.matters(file) === true,
    onChange(file) {
      changes.add(file);
      logs.noteChange(file);
      lastChange = performance.now();
      wake?.();
    },
    onError,
  });

  /** Changes are judged after a build, as only then is it known which of them the build made itself. */
  async function nextChange(current: WatchedPaths): Promise<void> {
    const counts = (file: string): boolean => current.matters(file) && (current.isKnown(file) || !logs.isLog(file));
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
      logs.rebuildBegins();
      const current = await rebuildOnce(rebuild, options, session);
      logs.rebuildEnds();
      session.paths = current;
      const added = signal.aborted ? [] : await watcher.watch(current.folders());
      const isOutdated = session.graceMs > 0 || added.some((folder) => current.hasChanged(folder, start));
      if (!isOutdated) await nextChange(current);
    }
  } finally {
    signal.removeEventListener('abort', onAbort);
    await watcher.close();
  }
}
