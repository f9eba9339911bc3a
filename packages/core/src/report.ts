import type { RecordPlace, WriteStatus } from './contract.js';
import type { ResultDocError } from './errors.js';

export interface DocumentReport {
  uri: string;
  path?: string | undefined;
  source?: string | undefined;
  record?: RecordPlace | undefined;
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
  /** The first 10,000. `onDocument` sees them all. */
  documents: DocumentReport[];
  /** The first 10,000. `onError` sees them all. */
  errors: ResultDocError[];
}

export interface Message {
  /** From xsl:message, from fn:trace, or a warning of resultdoc's own. */
  kind: 'message' | 'trace' | 'warning';
  text: string;
  /** The error-code of an xsl:message. */
  code?: string | undefined;
  source?: string | undefined;
  record?: RecordPlace | undefined;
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
  /** Called for each document, in the order of delivery, once its fate is known. */
  onDocument?: ((document: DocumentReport) => void) | undefined;
  /** Called for each failure as it happens. */
  onError?: ((error: ResultDocError) => void) | undefined;
}

const LIST_LIMIT = 10_000;

/** Gathers a report in bounded memory. */
export class Reporter {
  readonly report: RunReport = {
    ok: true,
    counts: { inputs: 0, records: 0, written: 0, unchanged: 0, skipped: 0, failed: 0, errors: 0 },
    inputs: [],
    documents: [],
    errors: [],
  };
  readonly #inputs = new Map<string | undefined, InputReport>();
  readonly #listeners: ReportListeners;

  constructor(listeners: ReportListeners) {
    this.#listeners = listeners;
  }

  addInput(source: string): InputReport {
    let input = this.#inputs.get(source);
    if (!input) {
      input = { source, status: 'skipped', documents: 0 };
      this.#inputs.set(source, input);
      this.report.inputs.push(input);
    }
    return input;
  }

  finishInput(source: string): void {
    const input = this.addInput(source);
    if (input.status === 'skipped') input.status = 'done';
    this.report.counts.inputs++;
  }

  addDocument(document: DocumentReport): void {
    this.report.counts[document.status]++;
    const input = this.#inputs.get(document.source);
    if (input) input.documents++;
    if (this.report.documents.length < LIST_LIMIT) this.report.documents.push(document);
    this.#listeners.onDocument?.(document);
  }

  addError(error: ResultDocError): void {
    this.report.ok = false;
    this.report.counts.errors++;
    if (this.report.errors.length < LIST_LIMIT) this.report.errors.push(error);
    const input = this.#inputs.get(error.input);
    if (input) {
      input.status = 'failed';
      input.error ??= error;
    }
    this.#listeners.onError?.(error);
  }
}
