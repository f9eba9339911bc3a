// Turns what a transformation threw into the error of its task.

import { ResultDocError } from '@resultdoc/core';
import { withLocation } from '@resultdoc/core/internal';
import { describeStylesheet } from '../describe-stylesheet.js';
import type { Job, TaskResult } from '../job.js';
import { withExcerpt } from './excerpt.js';
import { fromEngine } from './from-engine.js';
import { faultOfFile } from './inside-engine.js';
import { namingTheParam } from './of-params.js';

/** These come before the first instruction, or would only come sooner in a traced copy. */
const NOT_OF_AN_INSTRUCTION = ['XTDE0040', 'XTDE0041', 'XTDE0044', 'XTDE0045', 'XTDE0050', 'RDRN0003'];

export function asData(error: ResultDocError, { compiled }: Job): NonNullable<TaskResult['error']> {
  const [principal = 'file:///'] = compiled.metadata?.modules ?? compiled.reads;
  const cause = error.cause instanceof Error ? new Error(error.cause.message) : undefined;
  return {
    ...withExcerpt(error, { ...compiled.source?.supplied, [principal]: compiled.source?.text }).toJSON(),
    cause,
  };
}

export function failed(result: TaskResult, thrown: unknown, job: Job): TaskResult {
  const { metadata, reads, source } = job.compiled;
  const ofEngine = fromEngine(thrown, metadata ?? { modules: reads });
  // It is that file which must be mended, whichever instruction has read it.
  const ofFile = faultOfFile(thrown);
  if (ofFile)
    return { ...result, documents: [], error: asData(new ResultDocError(ofEngine.code, ofFile.reason, ofFile), job) };
  const error = namingTheParam(ofEngine, job);
  // A terminating message moves into the error.
  const isTerminated = result.messages.at(-1)?.kind === 'message' && error.reason.startsWith('Terminated');
  const reason = isTerminated ? `The stylesheet stopped: ${result.messages.pop()?.text}` : error.reason;
  // What the program has put on globalThis cannot be answered from a record.
  const canRunAgain = source !== undefined && !describeStylesheet(job.compiled).callsGlobalFunctions;
  const canTrace = canRunAgain && ofEngine !== thrown && !NOT_OF_AN_INSTRUCTION.includes(error.code);
  return {
    ...result,
    documents: [],
    error: asData(withLocation(error, { canTrace: canTrace || undefined }, reason), job),
  };
}
