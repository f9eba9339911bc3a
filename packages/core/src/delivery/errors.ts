import { type ErrorPlace, placeOf, ResultDocError } from '../contract/reports-and-errors.js';

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message || error.name : String(error);
}

/** Gives any thrown value a code, unless it has one of ours, and the parts of `place` that it lacks. */
export function toError(error: unknown, code: string, place: ErrorPlace = {}, context = ''): ResultDocError {
  if (!(error instanceof ResultDocError)) {
    return new ResultDocError(code, context + messageOf(error), { ...place, cause: error });
  }
  return new ResultDocError(error.code, error.reason, { ...place, ...placeOf(error), cause: error.cause });
}

/** The same error, with more or better knowledge of where it lies. */
export function withPlace(error: ResultDocError, place: ErrorPlace, reason: string = error.reason): ResultDocError {
  return new ResultDocError(error.code, reason, { ...placeOf(error), ...place, cause: error.cause });
}

export function abortError(cause?: unknown): ResultDocError {
  return new ResultDocError('RDRN0001', 'The run was aborted', { cause });
}
