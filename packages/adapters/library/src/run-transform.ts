import type { RunReport } from '@resultdoc/core';
import { basesOf, formsOf, invalidOption, oneOf, type Run, toError, toResolver } from '@resultdoc/core/internal';
import type { Job } from '@resultdoc/engine-saxonjs';
import { cuttingOf } from '@resultdoc/records';
import { type BuildHooks, InputRun, type Memory, threadingFor, transforming } from '@resultdoc/scheduler';
import { baseUris, isFolder } from './base-uris.js';
import { cacheFolderOf, jobOf, type Sources, withTraceFor } from './job.js';
import type { TransformOptions } from './options.js';
import { resolveInputs } from './resolve-inputs.js';
import { toBaseUri } from './settings.js';
import { compileStages } from './stages.js';
import { warnOfUndeclaredParams } from './undeclared-params.js';
import { withOptions } from './with-options.js';

export interface TransformHooks extends BuildHooks {
  memoryFor(job: Job, sources: Sources): Memory;
}

export async function runTransform(options: TransformOptions, build?: TransformHooks): Promise<RunReport> {
  const stopCompiling = compileStages(toResolver(options.resolver));
  try {
    return await compileAndRun(options, build);
  } finally {
    stopCompiling?.();
  }
}

async function compileAndRun(options: TransformOptions, build?: TransformHooks): Promise<RunReport> {
  const { baseOutputUri, principal = 'deliver' } = options;
  const resolver = toResolver(options.resolver);
  // Only a condition may need the engine, and so its cache.
  const cutting = await cuttingOf(options, options.where !== undefined && cacheFolderOf(options));
  if (cutting && options.inputs === undefined) throw invalidOption('Record mode needs an input');
  const discardPrincipal = oneOf('principal', principal, ['deliver', 'discard']) === 'discard';
  const base = typeof baseOutputUri === 'function' ? baseOutputUri : toBaseUri(baseOutputUri ?? resolver.baseUri);

  const inputs =
    options.inputs === undefined
      ? undefined
      : await resolveInputs(options.inputs, [base instanceof URL ? base : undefined, ...basesOf(resolver)]);
  const prepared = await jobOf(options.stylesheet, options, formsOf(resolver)).catch((error) =>
    new InputRun([], options).failToStart(options.resolver, toError(error, 'RDRN0004')),
  );
  const threading = threadingFor(options);
  const job = withTraceFor(prepared.job, threading);
  job.discardPrincipal = discardPrincipal;
  job.refusesRepeats = !resolver.handlesRepeats;
  job.tracksDependencies = build !== undefined;
  if (cutting && resolver.handlesRepeats && !isFolder(base)) job.sharesPrincipal = true;
  const { Executor, transformInputs } = await transforming();
  const executor = new Executor(job, threading, prepared.callFunction, prepared.read);
  // By then, a further stylesheet has said which of the parameters are meant for it.
  const onOpened = (run: Run): void => warnOfUndeclaredParams(job.compiled, options, run.declaredParams);
  const stop = (): void => executor.close();
  options.signal?.addEventListener('abort', stop);
  try {
    return await transformInputs(
      withOptions(options, {
        executor,
        inputs,
        cutting,
        baseOf: baseUris(base, job),
        namesPrincipal: !isFolder(base),
        onOpened,
      }),
      build,
      build?.memoryFor(job, prepared.sources),
    );
  } finally {
    options.signal?.removeEventListener('abort', stop);
    stop();
  }
}
