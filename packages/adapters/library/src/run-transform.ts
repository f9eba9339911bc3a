import type { RunReport } from '@resultdoc/core';
import { formsOf, invalidOption, oneOf, Run, toError, toResolver } from '@resultdoc/core/internal';
import { transforming } from '@resultdoc/scheduler';
import { RecordPath } from '@resultdoc/xml';
import { baseUris } from './base-uris.js';
import { jobOf } from './job.js';
import type { TransformOptions } from './options.js';
import { resolveInputs } from './resolve-inputs.js';
import { toBaseUri } from './settings.js';

/** A stylesheet that does not compile ends its run like any other failure: with the resolver closed, and a report. */
async function failRun(options: TransformOptions, error: unknown): Promise<never> {
  const run = new Run(options);
  await run.execute(async () => {
    if (!run.stopped) run.stop(toError(error, 'RDRN0004'));
    await run.branch(options.resolver);
  });
  throw error;
}

export async function runTransform(options: TransformOptions): Promise<RunReport> {
  const { at, baseOutputUri, principal = 'deliver' } = options;
  const resolver = toResolver(options.resolver);
  if (at !== undefined && options.inputs === undefined) throw invalidOption('Record mode needs an input');
  const path = at === undefined ? undefined : new RecordPath(at, options.namespaces);
  const discardPrincipal = oneOf('principal', principal, ['deliver', 'discard']) === 'discard';
  const base = typeof baseOutputUri === 'function' ? baseOutputUri : toBaseUri(baseOutputUri ?? resolver.baseUri);

  const inputs =
    options.inputs === undefined
      ? undefined
      : await resolveInputs(options.inputs, base instanceof URL ? base : undefined);
  const compiled = await jobOf(options.stylesheet, options, formsOf(resolver)).catch((error) =>
    failRun(options, error),
  );
  const job = { ...compiled, discardPrincipal, refusesRepeats: !resolver.handlesRepeats };
  const { Executor, transformInputs } = await transforming();
  const executor = new Executor(job, options.jobs);
  try {
    return await transformInputs({ ...options, executor, inputs, path, baseOf: baseUris(base, job) });
  } finally {
    await executor.close();
  }
}
