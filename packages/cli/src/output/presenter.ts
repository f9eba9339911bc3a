import type { OutputOptions } from '@resultdoc/config';
import { type AnyResolver, type Message, ResultDocError, type RunReport, toError, toStream } from '@resultdoc/core';
import { Run } from '@resultdoc/core/internal';
import { displayName } from '@resultdoc/disk';
import type { DeliveryOptions } from '@resultdoc/runtime';
import type { Flags } from '../flags.js';
import { commonHint, TRACE_HINT } from '../hints/errors.js';
import { exitStatusOf, printError } from './errors.js';
import { withFlags } from './flag-spelling.js';
import { JsonReport } from './json-report.js';
import { profileLines } from './profile.js';
import { progressLine, type Report, summaryLine } from './progress.js';
import {
  asHint,
  clearStatus,
  coloured,
  endOpenLine,
  isInteractive,
  noteOutput,
  printable,
  printableLines,
  printLine,
  printWarning,
  showStatus,
} from './terminal.js';

const FIRST_STATUS_MS = 300;
const STATUS_MS = 100;
const MOST_ERRORS_SHOWN = 100;
const REMEMBERED_WARNINGS = 1000;

export type Listeners = Required<Pick<DeliveryOptions, 'onDocument' | 'onError' | 'onProgress'>> & {
  onMessage: (message: Message) => void;
};

/** How one run is to be shown. A command may make several runs, and show each differently. */
export interface Presentation {
  /** Stands before the summary. */
  label?: string;
  /** The name of the build, for the JSON report. */
  name?: string;
  /** When it began, if not with the process. */
  start?: number;
  /** The warnings that have been shown already, and are not shown again. */
  warnings?: Set<string>;
  isWorthShowing?(report: Report): boolean;
  /** Whether the run has been cancelled in favour of another, which is no error. */
  isOutdated?(): boolean;
  /** What the user probably meant, if an error looks like a slip on the command line. */
  hintFor?(error: ResultDocError): string | undefined;
  /** What to say if the run succeeds and has no results. */
  hintIfEmpty?: string | undefined;
}

/** Everything that a run prints: messages, errors, progress, and at its end the summary or the JSON. */
export class Presenter {
  readonly #flags: Flags;
  readonly #presentation: Presentation;
  readonly #json: JsonReport | undefined;
  readonly #shown = new Set<string>();
  readonly #warnings: Set<string>;
  #nextStatus: number;

  constructor(flags: Flags, presentation: Presentation = {}) {
    this.#presentation = presentation;
    this.#nextStatus = (presentation.start ?? 0) + FIRST_STATUS_MS;
    this.#warnings = presentation.warnings ?? new Set();
    this.#flags = flags;
    this.#json = flags.json ? new JsonReport() : undefined;
  }

  get listeners(): Listeners {
    return {
      onDocument: (document) => this.#json?.add(document),
      onError: (error) => this.#error(error),
      onMessage: ({ kind, text }) => (kind === 'warning' ? this.#warn(text) : printLine(printableLines(text))),
      onProgress: (progress) => {
        const now = performance.now();
        if (now < this.#nextStatus || this.#flags.quiet || !isInteractive()) return;
        this.#nextStatus = now + STATUS_MS;
        showStatus(progressLine(progress, this.#seconds()));
      },
    };
  }

  get output(): OutputOptions {
    return { onMessage: this.listeners.onMessage, standardOutput: this.#standardOutput() };
  }

  /** Takes principal results, one after another. Markup starts on a line of its own. */
  #standardOutput(): AnyResolver {
    let needsBreak = false;
    return {
      handlesRepeats: true,
      concurrency: 1,
      resolve: ({ properties }) => ({
        write: (document) => {
          if (this.#flags['dry-run']) return undefined;
          const text = properties.method === 'binary' ? Buffer.from(document.bytes).toString('base64') : document.text;
          if (this.#json) return this.#json.output.push(text);
          clearStatus();
          if (needsBreak) process.stdout.write('\n');
          const endsLine = properties.method === 'binary' || text.endsWith('\n');
          needsBreak = !endsLine && properties.method !== 'text' && /^utf-8$/i.test(properties.encoding);
          noteOutput(endsLine);
          return toStream(process.stdout).write(document);
        },
      }),
    };
  }

  /** Runs a command's work, prints how it ended, and gives the exit status. */
  async present(work: () => Promise<RunReport>): Promise<number> {
    let report: Report;
    let status: number;
    try {
      report = await work();
      status = report.ok ? 0 : 1;
    } catch (error) {
      status = exitStatusOf(error);
      const own = error instanceof ResultDocError ? error.report : undefined;
      if (error instanceof ResultDocError) this.#error(error);
      else printError(error);
      // A fault before the run began: there is nothing to sum up, but a script still gets its report.
      if (!own && !this.#json) return status;
      report = own ?? reportOfFault(error);
    }
    const { label, name, isWorthShowing, isOutdated } = this.#presentation;
    const dryRun = this.#flags['dry-run'] ?? false;
    if (isOutdated?.() || isWorthShowing?.(report) === false) {
      clearStatus();
      return status;
    }
    this.#json?.end(report, name);
    if (process.stdout.isTTY) endOpenLine();
    this.#explainEmptyRun(report);
    if (report.profile && !this.#json) for (const line of profileLines(report.profile)) printLine(line);
    if (dryRun) for (const file of report.pruned ?? []) printLine(printable(`Would prune ${displayName(file)}`));
    const summary = printable([label, summaryLine(report, this.#seconds(), dryRun)].filter(Boolean).join(' '));
    if (!this.#flags.quiet) printLine(coloured(report.ok ? 'green' : 'red', summary));
    return status;
  }

  #seconds(): number {
    return (performance.now() - (this.#presentation.start ?? 0)) / 1000;
  }

  #warn(text: string): void {
    if (this.#warnings.has(text)) return;
    printWarning(withFlags(text));
    if (this.#warnings.size < REMEMBERED_WARNINGS) this.#warnings.add(text);
  }

  #error(error: ResultDocError): void {
    if (error.code === 'RDRN0001' && this.#presentation.isOutdated?.()) return;
    if (this.#shown.size > MOST_ERRORS_SHOWN || this.#shown.has(error.message)) return;
    this.#shown.add(error.message);
    if (this.#shown.size > MOST_ERRORS_SHOWN) {
      printLine('More errors follow, and are counted but not shown. --json lists them.');
      return;
    }
    printError(error);
    // A run that keeps going would repeat a hint for each input.
    const hint = this.#shown.size === 1 ? (this.#presentation.hintFor?.(error) ?? commonHint(error)) : undefined;
    if (hint) printLine(asHint(hint));
    else if (this.#shown.size === 1 && error.canTrace && this.#flags.trace !== false) printLine(asHint(TRACE_HINT));
  }

  #explainEmptyRun({ ok, counts }: Report): void {
    const { hintIfEmpty } = this.#presentation;
    const isEmpty = ok && counts.written + counts.unchanged + counts.skipped === 0;
    if (isEmpty && hintIfEmpty && !this.#flags.quiet) printLine(asHint(hintIfEmpty));
  }
}

function reportOfFault(error: unknown): RunReport {
  const { reporter } = new Run({});
  reporter.addError(toError(error, 'RDRN0004'));
  return reporter.report;
}
