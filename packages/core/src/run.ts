import { setMaxListeners } from 'node:events';
import { isPromise } from './awaitable.js';
import { CompactMap } from './compact-map.js';
import type { AnyResolver, Awaitable, WriteStatus } from './contract.js';
import { Delivery } from './delivery.js';
import { abortError, ResultDocError, toError } from './errors.js';
import { readKey, readKeys } from './file-names.js';
import { type DocumentReport, Reporter, type ReportListeners, type RunReport } from './report.js';
import type { BranchResult, RunContext, RunOutcome } from './run-context.js';
import { relativePath, resolveHref } from './uri.js';

export interface RunOptions extends ReportListeners {
  /** Stops the run. Resolvers are closed, and the call rejects with RDRN0001. */
  signal?: AbortSignal | undefined;
  /** Goes on after a failed input, record or document. The call then resolves, with `ok: false`. */
  keepGoing?: boolean | undefined;
}

/** A document's place in the report, taken when its delivery begins. */
export interface Slot {
  settled: boolean;
  document?: DocumentReport | undefined;
}

/** How long a resolver that ignores an abort is waited for, at each step. */
const GRACE_MS = 2000;

/** The state that all deliveries of one run share: what was read, what happened, and whether to stop. */
export class Run implements RunContext {
  readonly signal: AbortSignal;
  readonly reporter: Reporter;
  readonly #options: RunOptions;
  readonly #abort = new AbortController();
  readonly #reads = new CompactMap();
  readonly #slots: Slot[] = [];
  readonly #deliveries: Delivery[] = [];
  /** Not listeners of the signal, which takes time in proportion to their number to add one. */
  readonly #waits = new Set<() => void>();
  #fatal: ResultDocError | undefined;

  constructor(options: RunOptions) {
    this.#options = options;
    this.signal = this.#abort.signal;
    setMaxListeners(0, this.signal);
    this.reporter = new Reporter(options);
  }

  get stopped(): boolean {
    return this.#fatal !== undefined;
  }

  /** Runs `body`, closes every resolver that it opened, and gives the report or throws what ended the run. */
  async execute(body: () => Promise<void>): Promise<RunReport> {
    const { signal } = this.#options;
    const onAbort = (): void => {
      this.stop(abortError(signal?.reason));
      this.#abort.abort(signal?.reason);
      for (const giveUp of this.#waits) giveUp();
    };
    if (signal?.aborted) onAbort();
    signal?.addEventListener('abort', onAbort);
    try {
      await body();
    } catch (error) {
      if (!this.signal.aborted) this.stop(toError(error, 'RDRN0004'));
    }
    await this.#drain();
    // Outermost first, as a wrapper may deliver to its branch while it closes.
    for (const delivery of this.#deliveries) await delivery.close(this.outcome());
    signal?.removeEventListener('abort', onAbort);

    const { report } = this.reporter;
    if (this.#fatal) throw Object.defineProperty(this.#fatal, 'report', { value: report, configurable: true });
    return report;
  }

  outcome(): RunOutcome {
    const error = this.#fatal ?? this.reporter.report.errors[0];
    const failure = this.signal.aborted ? 'aborted' : this.stopped ? 'failed' : 'partial';
    return { status: error ? failure : 'completed', error, run: this };
  }

  async branch(next: AnyResolver): Promise<Delivery> {
    const delivery = new Delivery(next, this);
    this.#deliveries.push(delivery);
    await delivery.open();
    return delivery;
  }

  /** Records a failure that `keepGoing` may pass. */
  fail(error: ResultDocError): void {
    if (!this.#options.keepGoing) this.#fatal ??= error;
    this.#notify(() => this.reporter.addError(error));
  }

  /** Records a failure that ends the run in any case. */
  stop(error: ResultDocError): void {
    this.#fatal ??= error;
    this.fail(error);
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
    const keys = readKeys(uri);
    // What was read would depend on how far the writing had got.
    if (keys.some((key) => this.#deliveries.some((delivery) => delivery.hasClaimed(key)))) {
      throw new ResultDocError('XTDE1500', `Cannot read ${uri.href}: this run has written it`);
    }
    for (const key of keys) this.#reads.set(key, '');
  }

  report(result: BranchResult, status: WriteStatus): void {
    const { baseUri, source, record, principal } = result;
    const uri = result.uri ?? resolveHref(result.href, baseUri);
    this.settle(this.takeSlot(), {
      uri: uri.href,
      path: relativePath(uri, baseUri),
      source,
      record,
      principal,
      status,
    });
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
    return new Promise<T>((resolve, reject) => {
      let timer: NodeJS.Timeout | undefined;
      const giveUp = (): void => {
        timer = setTimeout(() => reject(abortError()), graceMs);
      };
      const done = (): void => {
        if (timer) clearTimeout(timer);
        this.#waits.delete(giveUp);
      };
      if (this.signal.aborted) giveUp();
      else this.#waits.add(giveUp);
      value.then(resolve, reject).then(done);
    });
  }

  async #drain(): Promise<void> {
    for (const delivery of this.#deliveries) await delivery.drain();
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
