import { type ErrorLocation, pickLocation, ResultDocError } from '../contract/reports-and-errors.js';

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message || error.name : String(error);
}

/** Gives any thrown value a code, unless it has one of ours, and the parts of `location` that it lacks. */
export function toError(error: unknown, code: string, location: ErrorLocation = {}, context = ''): ResultDocError {
  if (!(error instanceof ResultDocError)) {
    return new ResultDocError(code, context + messageOf(error), { ...location, cause: error });
  }
  return new ResultDocError(error.code, error.reason, { ...location, ...pickLocation(error), cause: error.cause });
}

/** The same error, with more or better knowledge of where it lies. */
export function withLocation(
  error: ResultDocError,
  location: ErrorLocation,
  reason: string = error.reason,
): ResultDocError {
  return new ResultDocError(error.code, reason, { ...pickLocation(error), ...location, cause: error.cause });
}

export function abortError(cause?: unknown): ResultDocError {
  return new ResultDocError('RDRN0001', 'The run was aborted', { cause });
}
