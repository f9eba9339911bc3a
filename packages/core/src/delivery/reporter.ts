import { fileURLToPath } from 'node:url';
import type {
  DocumentReport,
  InputReport,
  ReportListeners,
  ResultDocError,
  RunReport,
} from '../contract/reports-and-errors.js';

const LIST_LIMIT = 10_000;

/** Gathers a report in bounded memory. */
export class Reporter {
  readonly report: RunReport = {
    ok: true,
    counts: { inputs: 0, records: 0, written: 0, unchanged: 0, skipped: 0, failed: 0, errors: 0 },
    inputs: [],
    reads: [],
    documents: [],
    errors: [],
  };
  readonly #inputs = new Map<string | undefined, InputReport>();
  readonly #listeners: ReportListeners;

  constructor(listeners: ReportListeners) {
    this.#listeners = listeners;
  }

  addRead(uri: URL): void {
    try {
      if (uri.protocol === 'file:') this.report.reads.push(fileURLToPath(uri));
    } catch {
      // A URI that is no path names nothing that could have been read.
    }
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

  /** Puts files of an archive before it. Once it has given them all, `removeInput` takes the archive away. */
  addMembers(archive: string, members: readonly string[]): void {
    const { inputs } = this.report;
    const later = inputs.splice(inputs.lastIndexOf(this.addInput(archive)));
    for (const member of members) this.addInput(member);
    for (const input of later) inputs.push(input);
  }

  removeInput(source: string): void {
    const { inputs } = this.report;
    inputs.splice(inputs.lastIndexOf(this.addInput(source)), 1);
    this.#inputs.delete(source);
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
