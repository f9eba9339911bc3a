// What a run tells its caller. A report lists errors, and the error that ends a run carries the report.
import type { RecordLocation, WriteStatus } from './resolver.js';

export interface DocumentReport {
  uri: string;
  path?: string | undefined;
  source?: string | undefined;
  record?: RecordLocation | undefined;
  principal: boolean;
  status: WriteStatus | 'failed';
  error?: ResultDocError | undefined;
}

export interface InputReport {
  source: string;
  /** `'skipped'`: the run stopped before it had finished this input. */
  status: 'done' | 'failed' | 'skipped';
  documents: number;
  /** The first error of this input. */
  error?: ResultDocError;
}

export interface RunReport {
  ok: boolean;
  /** Always exact. `errors` counts all failures, of inputs, records and documents. */
  counts: Record<'inputs' | 'records' | WriteStatus | 'failed' | 'errors', number>;
  inputs: InputReport[];
  /** The paths of the local files that the run read: modules, inputs, and all that those looked up or pulled in. */
  reads: string[];
  /** The first 10,000. `onDocument` sees them all. */
  documents: DocumentReport[];
  /** The first 10,000. `onError` sees them all. */
  errors: ResultDocError[];
  /** With the option `profile`: each template and function that ran, the one with the most time of its own first. */
  profile?: ProfileEntry[];
}

export interface ProfileEntry {
  /** Such as `template match="chapter"` or `function f:price`. */
  name: string;
  module: string;
  line: number;
  calls: number;
  /** Without the time of the templates and functions that it called, and with it. */
  ownMs: number;
  totalMs: number;
}

export interface Message {
  /** From xsl:message, from fn:trace, from the option `logTemplates`, or a warning of resultdoc's own. */
  kind: 'message' | 'trace' | 'template' | 'warning';
  text: string;
  /** The error-code of an xsl:message. */
  code?: string | undefined;
  source?: string | undefined;
  record?: RecordLocation | undefined;
}

export interface Progress {
  counts: RunReport['counts'];
  /** Input bytes whose results have been delivered. */
  bytes: number;
  /** Undefined while inputs come from a stream. */
  totalInputs: number | undefined;
  totalBytes: number | undefined;
}

export interface ReportListeners {
  /** Called for each document, in the order of delivery, once its outcome is known. */
  onDocument?: ((document: DocumentReport) => void) | undefined;
  /** Called for each failure as it happens. */
  onError?: ((error: ResultDocError) => void) | undefined;
}

export interface RunOptions extends ReportListeners {
  /** Stops the run. Resolvers are closed, and the call rejects with RDRN0001. */
  signal?: AbortSignal | undefined;
  /** Goes on after a failed input, record or document. The call then resolves, with `ok: false`. */
  keepGoing?: boolean | undefined;
  /** Called in input order, as soon as the inputs before are done. Each warning comes once. */
  onMessage?: ((message: Message) => void) | undefined;
  /** Files that were read to set the run up, such as a config. No result may overwrite them. */
  protectedFiles?: readonly URL[] | undefined;
  /** Replaces each error before it is reported, for example with one that has a better location. */
  mapError?: ((error: ResultDocError) => ResultDocError) | undefined;
}

/** A template, a function or a global variable that was running when a stylesheet failed. */
export interface ErrorCaller {
  /** Such as `template match="chapter"` or `function f:price`. */
  name: string;
  /** Where it had got to. */
  module: string;
  line: number;
}

/** Where a fault lies, as far as it is known. */
export interface ErrorLocation {
  /** The stylesheet module at fault. */
  module?: string | undefined;
  /** The XML, DTD or schema file at fault. */
  file?: string | undefined;
  /** In `module` or `file`. */
  line?: number | undefined;
  column?: number | undefined;
  /** The input, and the record of it, that was being processed. */
  input?: string | undefined;
  record?: RecordLocation | undefined;
  /** The result document that was being delivered. */
  uri?: string | undefined;
  /** The text of `line` in `module`. */
  excerpt?: string | undefined;
  /** What led to a run-time error. The first is the one that failed, and each was called by the next. */
  callers?: ErrorCaller[] | undefined;
  /** Set if the error has no `callers`, and a run with the option `trace` would find them and the exact line. */
  canTrace?: boolean | undefined;
  /** What could not be found: the name of a file, or an undeclared prefix. */
  missing?: string | undefined;
  /** The further mistakes that were found in a stylesheet together with this one. */
  others?: ErrorData[] | undefined;
}

/** An error as plain data, for JSON and for other threads. */
export interface ErrorData extends ErrorLocation {
  code: string;
  reason: string;
  message: string;
}

function describe(code: string, reason: string, location: ErrorLocation): string {
  const { line, column, input, record, uri } = location;
  const file = location.module ?? location.file;
  const places = [
    file && `at ${[file, line, line && column].filter(Boolean).join(':')}`,
    input && input !== file && `input ${input}`,
    record && `record ${record.position} on line ${record.line}`,
    uri && !reason.includes(uri) && `result ${uri}`,
  ].filter(Boolean);
  return `${code}: ${reason}${places.length > 0 ? ` (${places.join(', ')})` : ''}`;
}

export function pickLocation(location: ErrorLocation): ErrorLocation {
  const { module, file, line, column, input, record, uri, excerpt, callers, canTrace, missing, others } = location;
  const entries = Object.entries({
    module,
    file,
    line,
    column,
    input,
    record,
    uri,
    excerpt,
    callers,
    canTrace,
    missing,
    others,
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/**
 * The one class of error that resultdoc throws. docs/errors.md lists the codes. A reason names an option in backticks, as
 * a program would write it, such as `envelope: false`. The command shows its own flag there.
 */
export class ResultDocError extends Error implements ErrorLocation {
  readonly code: string;
  /** The message, without the code and the location. */
  readonly reason: string;
  declare readonly module?: string;
  declare readonly file?: string;
  declare readonly line?: number;
  declare readonly column?: number;
  declare readonly input?: string;
  declare readonly record?: RecordLocation;
  declare readonly uri?: string;
  declare readonly excerpt?: string;
  declare readonly callers?: ErrorCaller[];
  declare readonly canTrace?: boolean;
  declare readonly missing?: string;
  declare readonly others?: ErrorData[];
  /** On the error that ends a run: what the run had done by then. */
  declare readonly report?: RunReport;

  constructor(code: string, reason: string, details: ErrorLocation & { cause?: unknown } = {}) {
    super(describe(code, reason, details), details.cause === undefined ? undefined : { cause: details.cause });
    this.name = 'ResultDocError';
    this.code = code;
    this.reason = reason;
    Object.assign(this, pickLocation(details));
  }

  static fromJSON(data: ErrorData): ResultDocError {
    return new ResultDocError(data.code, data.reason, data);
  }

  toJSON(): ErrorData {
    return { code: this.code, reason: this.reason, message: this.message, ...pickLocation(this) };
  }
}
