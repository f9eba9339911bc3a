import { ResultDocError } from '@resultdoc/core';
import { withLocation } from '@resultdoc/core/internal';
import { displayName } from '@resultdoc/disk';
import type { Job, TaskResult } from '../../job.js';
import { asData } from '../of-tasks.js';
import { callersAt } from './callers.js';
import { takePassedSites } from './runtime.js';
import { compileTracedCopy } from './traced-copy.js';

type Failure = NonNullable<TaskResult['error']>;

/** The trace ends at the call of fn:transform, so the engine's own location is nearer to the error. */
function isInNestedStylesheet({ module }: Failure, { compiled: { contents, metadata } }: Job): boolean {
  if (!contents.runtimeFunctions.includes('Transform') || module === undefined) return false;
  return !metadata?.modules.some((uri) => displayName(new URL(uri)).endsWith(module));
}

/**
 * Gives an error its exact line and its callers. `runAgain` runs the task that failed, for another job. What that run
 * makes and says is dropped, and it is believed only if it fails in the same way.
 */
export async function traced(
  failure: Failure,
  job: Job,
  runAgain: (job: Job) => Promise<TaskResult>,
): Promise<Failure> {
  const compiled = await compileTracedCopy(job);
  if (compiled === 'unasked') return failure;
  const error = withLocation(ResultDocError.fromJSON(failure), { canTrace: undefined });
  if (!compiled) return asData(error, job);
  const again = await runAgain({ ...job, compiled, trace: false, tracksDependencies: false });
  const callers = callersAt(takePassedSites(), compiled.metadata?.traceSites ?? []);
  const [first] = callers;
  const isSame = again.error?.code === failure.code && again.error.reason === failure.reason;
  if (!first || !isSame) return asData(error, job);
  const location = isInNestedStylesheet(failure, job) ? {} : { module: first.module, line: first.line };
  return asData(withLocation(error, { ...location, callers }), job);
}
