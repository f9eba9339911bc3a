import { fileURLToPath, pathToFileURL } from 'node:url';
import { invalidOption, ResultDocError, type RunReport, toError, toResolver } from '@resultdoc/core';
import { abortError } from '@resultdoc/core/internal';
import { displayName, lock, toPath } from '@resultdoc/disk';
import type { ReportWithResults, WithoutResolver } from '@resultdoc/runtime';
import { collectResults, HOST_OPTIONS, InputRun, refuseUnknownOptions, runSplit, toBaseUri } from '@resultdoc/runtime';
import { runTransform, type TransformHooks } from '@resultdoc/runtime/jobs';
import { BuildRun, type KnownManifests } from './build-run.js';
import { type Copies, deliverCopies, filesToCopy } from './copy.js';
import { cannotKeepManifest, makeFolder, manifestFolder } from './manifest/folder.js';
import type { BuildOptions, BuildReport } from './options.js';

const OWN_OPTIONS = [
  ...HOST_OPTIONS,
  'configured',
  'hasAllInputs',
  'stylesheet',
  'render',
  'copy',
  'incremental',
  'prune',
  'allowEmpty',
  'dryRun',
  'id',
  'stateDirectory',
  'onExplain',
];

/** Where results are named. A function gives each input a base of its own, so it is asked about none in particular. */
export function baseOf({ baseOutputUri, resolver }: BuildOptions): URL | undefined {
  const given = typeof baseOutputUri === 'function' ? baseOutputUri(undefined) : baseOutputUri;
  return toBaseUri(given ?? toResolver(resolver).baseUri);
}

async function start(
  options: BuildOptions,
  base: URL | undefined,
  { files }: Copies,
  run: BuildRun,
): Promise<RunReport> {
  const { stylesheet, inputs, at, render, copy = [] } = options;
  const hooks: TransformHooks = {
    files: run.ledger,
    prunes: options.prune === true,
    reads: files.map(({ file }) => pathToFileURL(file).href),
    onRead: (uri) => run.reads.add(uri),
    finish: (delivery, context) => deliverCopies({ files, baseUri: base, digests: run.digests }, delivery, context),
    openCache: (job, sources) => run.openCache(job, sources),
  };
  if (render !== undefined) return (await import('./sites/render.js')).renderSite(options, base, files, hooks);
  if (stylesheet !== undefined) return runTransform({ ...options, stylesheet }, hooks);
  if (inputs !== undefined && at !== undefined) return runSplit({ ...options, inputs, at, baseOutputUri: base }, hooks);
  if (inputs !== undefined || copy.length === 0)
    throw invalidOption(
      'A build needs a stylesheet, or inputs and "at" to split them, or a site to render, or only files to copy',
    );
  return new InputRun([], options, hooks).execute(options.resolver, [], async () => {});
}

/** Says what was asked for, and could not be done. */
function listLimitations(
  { incremental, prune, stylesheet, inputs, limit }: BuildOptions,
  report: RunReport,
  run: BuildRun,
  base: URL | undefined,
): string[] {
  const limits: string[] = [];
  if (prune && limit !== undefined) limits.push('A run with a limit prunes nothing');
  if (incremental && stylesheet === undefined && inputs !== undefined)
    limits.push('A build with no stylesheet splits all its inputs every time');
  // Results in memory are gone after each run, so nobody expects them to be skipped or pruned.
  if (base?.protocol === 'memory:') return limits;
  if ((incremental || prune) && report.counts.written + report.counts.unchanged > run.ledger.count) {
    const what = run.ledger.count > 0 ? 'A part of the output' : 'The output';
    limits.push(`${what} is not a folder of files, so it is built whole every time${prune ? ', and not pruned' : ''}`);
  }
  return limits;
}

async function acquireLock(
  folder: string,
  { dryRun, signal }: BuildOptions,
  warn: (text: string) => void,
): Promise<() => void> {
  if (dryRun) return () => {};
  try {
    makeFolder(folder);
    return await lock(folder, signal, () =>
      warn(`Waiting for another run of this build, which holds ${displayName(folder)}`),
    );
  } catch (error) {
    throw signal?.aborted ? abortError(signal.reason) : cannotKeepManifest(folder, error);
  }
}

/** Adds an error to a finished report, such as an error in pruning. */
function failAfterwards(report: RunReport, error: ResultDocError): void {
  report.ok = false;
  report.counts.errors++;
  report.errors.push(error);
  Object.defineProperty(error, 'report', { value: report, configurable: true });
}

/** Lets a watcher learn from each run what was read and written. */
export interface Observer {
  manifests: KnownManifests;
  onRun(run: BuildRun): void;
}

/** A site is copied whole, and a page that it no longer has is gone. */
function withSiteCopied(options: BuildOptions): BuildOptions {
  const { render, copy = [] } = options;
  return render === undefined ? options : { ...options, copy: [{ from: render }, ...copy], hasAllInputs: true };
}

export async function observedBuild(given: BuildOptions, observer: Observer | undefined): Promise<BuildReport> {
  refuseUnknownOptions(given, (given.stylesheet ?? given.render) === undefined ? 'split' : 'transform', OWN_OPTIONS);
  const options = withSiteCopied(given);
  const warn = (text: string): void => options.onMessage?.({ kind: 'warning', text });
  const base = baseOf(options);
  const folder = manifestFolder(options, base);
  const releaseLock = await acquireLock(folder, options, warn);
  try {
    const run = new BuildRun(folder, options, warn, observer?.manifests);
    const { ran, pruned } = run;
    let report: RunReport | undefined;
    observer?.onRun(run);
    try {
      const output = base?.protocol === 'file:' ? toPath(fileURLToPath(new URL('.', base))) : undefined;
      const copies = filesToCopy(options.copy ?? [], output);
      report = await start(options, base, copies, run);
      for (const limit of listLimitations(options, report, run, base)) warn(limit);
      if (report.ok) run.checkReads();
      if (options.prune && report.ok && options.limit === undefined) run.prune(report, copies);
      return Object.assign(report, { ran, pruned });
    } catch (error) {
      const fault = error instanceof ResultDocError ? error : toError(error, 'RDRN0004');
      if (report) failAfterwards(report, fault);
      report = fault.report;
      if (report) Object.assign(report, { ran, pruned });
      throw fault;
    } finally {
      await run.save(report);
    }
  } finally {
    releaseLock();
  }
}

/**
 * Runs a build, and gives every result on the report. For an input that did not run, the results come from the
 * manifest.
 */
export function build(options: WithoutResolver<BuildOptions>): Promise<BuildReport & ReportWithResults>;
/** Runs a transformation as a build, which keeps a manifest of what it read and wrote, and can copy files too. */
export function build(options: BuildOptions): Promise<BuildReport>;
export function build(options: BuildOptions | WithoutResolver<BuildOptions>): Promise<RunReport> {
  return withResolver(options, (whole) => observedBuild(whole, undefined));
}

/** Calls `run` with options that have a resolver, which keeps the results if they had none. */
export function withResolver(
  options: BuildOptions | WithoutResolver<BuildOptions>,
  run: (options: BuildOptions) => Promise<BuildReport>,
): Promise<RunReport> {
  return options.resolver === undefined ? collectResults((resolver) => run({ ...options, resolver })) : run(options);
}
