import { setMaxListeners } from 'node:events';
import { CompactMap } from '@resultdoc/compact-map';
import type { Message, RunOptions } from '../contract/reports-and-errors.js';
import { type DocumentReport, ResultDocError, type RunReport } from '../contract/reports-and-errors.js';
import type {
  AnyResolver,
  Awaitable,
  BranchResult,
  FileLedger,
  RunContext,
  RunOutcome,
  WriteStatus,
} from '../contract/resolver.js';
import { isPromise } from './awaitable.js';
import type { DeliveringRun, Slot } from './delivering-run.js';
import { Delivery } from './delivery.js';
import { abortError, toError } from './errors.js';
import { Reporter } from './reporter.js';
import { abandonResolver, toResolver } from './resolvers.js';
import { readKey, relativePath, resolveHref } from './uri.js';
import { Waits } from './waits.js';

/** How long a resolver that ignores an abort is waited for, at each step. */
const GRACE_MS = 2000;

const REMEMBERED_WARNINGS = 1000;

/** The parts of a document's report that do not depend on its outcome. */
export function describeResult(result: BranchResult): Omit<DocumentReport, 'status'> {
  const { baseUri, source, record, principal } = result;
  const uri = result.uri ?? resolveHref(result.href, baseUri);
  return { uri: uri.href, path: relativePath(uri, baseUri), source, record, principal };
}

/** The state that all deliveries of one run share: what was read, what happened, and whether to stop. */
export class Run implements DeliveringRun {
  readonly reporter: Reporter;
  readonly files: FileLedger | undefined;
  readonly options: RunOptions;
  /** The parameters that each further stylesheet of the run declares. Undefined for one that may take any. */
  readonly declaredParams: Array<readonly string[] | undefined> = [];
  /** Whether no input so far is an upload, or a stream. */
  hasOnlyFiles = true;
  readonly #keysOf: (uri: URL) => string[];
  readonly #reads = new CompactMap();
  readonly #slots: Slot[] = [];
  readonly #deliveries: Delivery[] = [];
  readonly #warnings = new Set<string>();
  readonly #waits = new Waits();
  #fatal: ResultDocError | undefined;
  /** It is made when it is first needed, as that takes long. */
  #abort: AbortController | undefined;

  /** `keysOf` gives every name of a URI that is read. For a file, that includes its real path, with links followed. */
  constructor(options: RunOptions, keysOf: (uri: URL) => string[] = (uri) => [readKey(uri)], files?: FileLedger) {
    this.files = files;
    this.#keysOf = keysOf;
    this.options = options;
    this.reporter = new Reporter(options);
  }

  get signal(): AbortSignal {
    return this.#controller().signal;
  }

  get aborted(): boolean {
    return this.#abort?.signal.aborted === true;
  }

  get stopped(): boolean {
    return this.#fatal !== undefined;
  }

  /** Runs `body`, closes every resolver that it opened, and gives the report or throws what ended the run. */
  async execute(body: () => Promise<void>): Promise<RunReport> {
    const { signal } = this.options;
    const onAbort = (): void => {
      this.stop(abortError(signal?.reason));
      this.#controller().abort(signal?.reason);
      this.#waits.abort();
    };
    if (signal?.aborted) onAbort();
    signal?.addEventListener('abort', onAbort);
    try {
      for (const uri of this.options.protectedFiles ?? []) this.noteRead(uri);
      await body();
    } catch (error) {
      if (!this.aborted) this.stop(toError(error, 'RDRN0004'));
    }
    await this.drain();
    // Outermost first, as a wrapper may deliver to its branch while it closes.
    for (const delivery of this.#deliveries) await delivery.close(this.outcome());
    signal?.removeEventListener('abort', onAbort);

    const { report } = this.reporter;
    if (this.#fatal) throw Object.defineProperty(this.#fatal, 'report', { value: report, configurable: true });
    return report;
  }

  outcome(): RunOutcome {
    const error = this.#fatal ?? this.reporter.report.errors[0];
    if (!error) return { status: 'completed', error, run: this };
    if (this.aborted) return { status: 'aborted', error, run: this };
    return { status: this.stopped ? 'failed' : 'partial', error, run: this };
  }

  async branch(next: AnyResolver): Promise<Delivery> {
    const delivery = new Delivery(next, this);
    this.#deliveries.push(delivery);
    await delivery.open();
    return delivery;
  }

  /** Waits for all writes so far. A wrapper is drained before the branches that it has opened. */
  async drain(): Promise<void> {
    for (const delivery of this.#deliveries) await delivery.drain();
  }

  /** For a run that has no work to do, as it failed too early: the resolver is never opened. */
  async abandon(resolver: AnyResolver): Promise<void> {
    try {
      await this.untilAborted(abandonResolver(toResolver(resolver), this.outcome()));
    } catch (error) {
      this.stop(toError(error, 'SXRD0003', {}, 'The resolver could not close: '));
    }
  }

  /** Records a failure that `keepGoing` may pass. */
  fail(given: ResultDocError, endsRun: boolean = !this.options.keepGoing): void {
    const error = this.options.mapError?.(given) ?? given;
    if (endsRun) this.#fatal ??= error;
    this.#notify(() => this.reporter.addError(error));
  }

  /** Records a failure that ends the run in any case. */
  stop(error: ResultDocError): void {
    this.fail(error, true);
  }

  warn(text: string, source?: string): void {
    this.emit({ kind: 'warning', text, source });
  }

  /** Passes a message to the caller. A repeated warning is dropped, as each thread and each input may give the same one. */
  emit(message: Message): void {
    if (message.kind === 'warning') {
      if (this.#warnings.has(message.text)) return;
      if (this.#warnings.size < REMEMBERED_WARNINGS) this.#warnings.add(message.text);
    }
    this.#notify(() => this.options.onMessage?.(message));
  }

  hasRead(uri: URL): boolean {
    return this.#reads.get(readKey(uri)) !== undefined;
  }

  /** As `hasRead`, for a URI that is normalised already. */
  hasReadKey(key: string): boolean {
    return this.#reads.get(key) !== undefined;
  }

  noteRead(uri: URL): void {
    if (this.hasRead(uri)) return;
    const keys = this.#keysOf(uri);
    // A run may not read what it writes, because what it read would depend on how far the writing had got.
    if (keys.some((key) => this.#deliveries.some((delivery) => delivery.hasClaimed(key)))) {
      throw new ResultDocError('XTDE1500', `Cannot read ${uri.href}: this run has written it`);
    }
    for (const key of keys) this.#reads.set(key, '');
    this.reporter.addRead(uri);
  }

  report(result: BranchResult, status: WriteStatus): void {
    this.addDocument({ ...describeResult(result), status });
  }

  /** Reports a document that was not delivered through this run. */
  addDocument(document: DocumentReport): void {
    this.settle(this.takeSlot(), document);
  }

  takeSlot(): Slot {
    const slot: Slot = { settled: false, document: undefined };
    this.#slots.push(slot);
    return slot;
  }

  /** Documents are reported in the order that they began in, however their writes overlap. */
  settle(slot: Slot, document: DocumentReport | undefined): void {
    slot.settled = true;
    slot.document = document;
    while (this.#slots[0]?.settled) {
      const next = this.#slots.shift()?.document;
      if (next) this.#notify(() => this.reporter.addDocument(next));
    }
  }

  /** Waits for `value`, but after an abort only for a moment. */
  untilAborted<T>(value: Awaitable<T>, graceMs: number = GRACE_MS): Awaitable<T> {
    if (!isPromise(value)) return value;
    return new Promise((resolve, reject) => this.#waits.add(value, graceMs, resolve, reject));
  }

  /** As `untilAborted`, without a further promise. One of the two functions is called, once. Neither may throw. */
  watch<T>(promise: Promise<T>, onValue: (value: T) => void, onError: (error: unknown) => void): void {
    this.#waits.add(promise, GRACE_MS, onValue, onError);
  }

  #controller(): AbortController {
    if (!this.#abort) {
      this.#abort = new AbortController();
      setMaxListeners(0, this.#abort.signal);
    }
    return this.#abort;
  }

  #notify(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.reporter.report.ok = false;
      this.#fatal ??= toError(error, 'RDRN0004', {}, 'A callback threw: ');
    }
  }
}

/** The run behind what a resolver is given. Undefined if another program hosts the resolver. */
export const runBehind = (context: RunContext): Run | undefined =>
  'declaredParams' in context ? (context as Run) : undefined;
