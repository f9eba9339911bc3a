import type { RecordPlace } from './contract.js';
import type { RunReport } from './report.js';

/** Where a fault lies, as far as it is known. */
export interface ErrorPlace {
  /** The stylesheet module at fault. */
  module?: string | undefined;
  /** The XML, DTD or schema file at fault. */
  file?: string | undefined;
  /** In `module` or `file`. */
  line?: number | undefined;
  column?: number | undefined;
  /** The input, and the record of it, that was being processed. */
  input?: string | undefined;
  record?: RecordPlace | undefined;
  /** The result document that was being delivered. */
  uri?: string | undefined;
}

/** An error as plain data, for JSON and for other threads. */
export interface ErrorData extends ErrorPlace {
  code: string;
  reason: string;
  message: string;
}

function describe(code: string, reason: string, place: ErrorPlace): string {
  const { line, column, input, record, uri } = place;
  const file = place.module ?? place.file;
  const places = [
    file && `at ${[file, line, line && column].filter(Boolean).join(':')}`,
    input && input !== file && `input ${input}`,
    record && `record ${record.position} on line ${record.line}`,
    uri && !reason.includes(uri) && `result ${uri}`,
  ].filter(Boolean);
  return `${code}: ${reason}${places.length > 0 ? ` (${places.join(', ')})` : ''}`;
}

function placeOf({ module, file, line, column, input, record, uri }: ErrorPlace): ErrorPlace {
  const entries = Object.entries({ module, file, line, column, input, record, uri });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** The one class of error that resultdoc throws. docs/errors.md lists the codes. */
export class ResultDocError extends Error implements ErrorPlace {
  readonly code: string;
  /** The message, without the code and the place. */
  readonly reason: string;
  declare readonly module?: string;
  declare readonly file?: string;
  declare readonly line?: number;
  declare readonly column?: number;
  declare readonly input?: string;
  declare readonly record?: RecordPlace;
  declare readonly uri?: string;
  /** On the error that ends a run: what the run had done by then. */
  declare readonly report?: RunReport;

  constructor(code: string, reason: string, details: ErrorPlace & { cause?: unknown } = {}) {
    super(describe(code, reason, details), details.cause === undefined ? undefined : { cause: details.cause });
    this.name = 'ResultDocError';
    this.code = code;
    this.reason = reason;
    Object.assign(this, placeOf(details));
  }

  toJSON(): ErrorData {
    return { code: this.code, reason: this.reason, message: this.message, ...placeOf(this) };
  }
}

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

export function abortError(cause?: unknown): ResultDocError {
  return new ResultDocError('RDRN0001', 'The run was aborted', { cause });
}

export function errorFromData(data: ErrorData): ResultDocError {
  return new ResultDocError(data.code, data.reason, data);
}

/** The code of a Node system error, such as ENOENT. */
export function systemCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}
