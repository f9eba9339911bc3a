import type { RunReport } from '@resultdoc/core';
import { invalidOption, oneOf, toError, toResolver } from '@resultdoc/core';
import { basesOf, formsOf, type Run } from '@resultdoc/core/internal';
import { describeStylesheet, type Job } from '@resultdoc/engine-saxonjs';
import { parseCutting } from '@resultdoc/records';
import type { Input } from '../inputs/input.js';
import { resolveInputs } from '../inputs/resolve-inputs.js';
import { baseUris, isFolder } from '../jobs/base-uris.js';
import type { Sources } from '../jobs/compile.js';
import { resolveCacheFolder } from '../jobs/compile.js';
import { whileCompilingAhead } from '../jobs/compile-ahead.js';
import { preparePages } from '../jobs/page-jobs.js';
import { prepareJob, withTraceFor } from '../jobs/prepare-job.js';
import { warnOfUndeclaredParams } from '../jobs/undeclared-params.js';
import { toBaseUri } from '../options/locations.js';
import type { HostOptions, TransformOptions } from '../options/options.js';
import { withOptions } from '../options/with-options.js';
import { chainedStylesheets } from '../resolvers/chained-stylesheets.js';
import { Executor } from '../threads/executor.js';
import { chooseThreading } from '../threads/threading.js';
import type { BuildCache, BuildHooks } from './build-hooks.js';
import { InputRun } from './input-run.js';
import { transformInputs } from './transform-inputs.js';

export interface TransformHooks extends BuildHooks {
  openCache(job: Job, sources: Sources): BuildCache;
}

/** With no stylesheet, each input is a file that names its own. */
type RunOptions = Omit<TransformOptions, 'stylesheet'> & {
  stylesheet: TransformOptions['stylesheet'] | undefined;
} & HostOptions;

export async function runTransform(options: RunOptions, build?: TransformHooks): Promise<RunReport> {
  return whileCompilingAhead(chainedStylesheets(options.resolver), () => compileAndRun(options, build));
}

async function compileAndRun(options: RunOptions, build?: TransformHooks): Promise<RunReport> {
  const { baseOutputUri, principal = 'deliver' } = options;
  const resolver = toResolver(options.resolver);
  // Only a condition may need the engine, and so its cache.
  const cutting = await parseCutting(options, options.where !== undefined && resolveCacheFolder(options));
  if (cutting && options.inputs === undefined) throw invalidOption('Record mode needs an input');
  const discardPrincipal = oneOf('principal', principal, ['deliver', 'discard']) === 'discard';
  const base = typeof baseOutputUri === 'function' ? baseOutputUri : toBaseUri(baseOutputUri ?? resolver.baseUri);

  const inputs =
    options.inputs === undefined
      ? undefined
      : await resolveInputs(
          options.inputs,
          [base instanceof URL ? base : undefined, ...basesOf(resolver)],
          options.limits,
        );
  const forms = build?.collect ? [...new Set([...formsOf(resolver), 'serialized' as const])] : formsOf(resolver);
  const pages = options.stylesheet === undefined ? (inputs as Input[]) : [];
  const preparing =
    options.stylesheet === undefined
      ? preparePages(pages, options, forms)
      : prepareJob(options.stylesheet, options, forms);
  const prepared = await preparing.catch((error) =>
    new InputRun([], options).failToStart(options.resolver, toError(error, 'RDRN0004')),
  );
  const stylesheets = [...new Set(pages.flatMap(({ page }) => page?.compiled ?? []))];
  if (cutting && stylesheets.length > 1) throw invalidOption('With `at`, all the inputs must name the same stylesheet');
  const threading = chooseThreading(options);
  const job = withTraceFor(prepared.job, threading);
  job.discardPrincipal = discardPrincipal;
  job.refusesRepeats = !resolver.handlesRepeats;
  job.tracksDependencies = build !== undefined;
  if (cutting && resolver.handlesRepeats && !isFolder(base)) job.sharesPrincipal = true;
  const executor = new Executor(job, threading, prepared.callFunction, prepared.read);
  // By then, a further stylesheet has said which of the parameters are meant for it.
  const onOpened = (run: Run): void =>
    warnOfUndeclaredParams(job.compiled, options, [
      ...run.declaredParams,
      ...stylesheets.map((each) => describeStylesheet(each).params),
    ]);
  const stop = (): void => executor.close();
  options.signal?.addEventListener('abort', stop);
  try {
    return await transformInputs(
      withOptions(options, {
        executor,
        inputs,
        cutting,
        baseOf: baseUris(base, job, options.javaFileNames),
        reads: stylesheets.flatMap(({ reads }) => reads),
        namesPrincipal: !isFolder(base),
        onOpened,
      }),
      build,
      build?.openCache(job, prepared.sources),
    );
  } finally {
    options.signal?.removeEventListener('abort', stop);
    stop();
  }
}
