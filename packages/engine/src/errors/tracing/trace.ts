import { ResultDocError } from '@resultdoc/core';
import { withPlace } from '@resultdoc/core/internal';
import { displayName } from '@resultdoc/disk';
import type { Job, UnitResult } from '../../job.js';
import { asData } from '../of-units.js';
import { callersAt } from './callers.js';
import { takePassedSites } from './runtime.js';
import { tracedCopyOf } from './traced-copy.js';

type Failure = NonNullable<UnitResult['error']>;

/** The trace ends at the call of fn:transform, so the engine's own place is nearer to the fault. */
function isInNestedStylesheet({ module }: Failure, { compiled: { contents, facts } }: Job): boolean {
  if (!contents.runtimeFunctions.includes('Transform') || module === undefined) return false;
  return !facts?.modules.some((uri) => displayName(new URL(uri)).endsWith(module));
}

/**
 * Gives an error its exact line and its callers. `runAgain` runs the unit that failed, for another job. What that run
 * makes and says is dropped, and it is believed only if it fails in the same way.
 */
export async function traced(
  failure: Failure,
  job: Job,
  runAgain: (job: Job) => Promise<UnitResult>,
): Promise<Failure> {
  const compiled = await tracedCopyOf(job);
  if (compiled === 'unasked') return failure;
  const error = withPlace(ResultDocError.fromJSON(failure), { canTrace: undefined });
  if (!compiled) return asData(error, job);
  const again = await runAgain({ ...job, compiled, trace: false, tracksDependencies: false });
  const callers = callersAt(takePassedSites(), compiled.facts?.traceSites ?? []);
  const [first] = callers;
  const isSame = again.error?.code === failure.code && again.error.reason === failure.reason;
  if (!first || !isSame) return asData(error, job);
  const place = isInNestedStylesheet(failure, job) ? {} : { module: first.module, line: first.line };
  return asData(withPlace(error, { ...place, callers }), job);
}
