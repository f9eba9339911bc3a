import { setImmediate } from 'node:timers';
import type { DocumentReport } from '../contract/reports-and-errors.js';
import type { AnyResolver, Awaitable, Branch, BranchResult, ResultRequest, RunOutcome } from '../contract/resolver.js';
import { contentUnder } from '../documents/content.js';
import { after, attempt, isPromise } from './awaitable.js';
import { describeWriter, overwritesReadError, repeatError, Writers } from './claims.js';
import type { DeliveringRun } from './delivering-run.js';
import { toError } from './errors.js';
import { closeResolver, concurrencyOf, handlesRepeat, openResolver, type Resolver, toResolver } from './resolvers.js';
import { relativePath, resolveHref } from './uri.js';
import { checkRequest, Write, type WriteContext } from './write.js';
import { WritesUnderWay } from './writes-under-way.js';

/** After this many synchronous writes, signals and timers get a turn. */
const WRITES_BETWEEN_YIELDS = 1024;

function withOwnProperties(result: BranchResult): BranchResult {
  const placed = contentUnder(result.content, result.properties);
  return placed.content === result.content ? result : { ...result, ...placed };
}

/** Delivers results to one resolver: in order, each URI once, and a bounded number at a time. */
export class Delivery implements Branch {
  readonly #resolver: Resolver;
  readonly #run: DeliveringRun;
  readonly #writers = new Writers();
  readonly #limit: number;
  readonly #writing: WritesUnderWay;
  readonly #context: WriteContext;
  /** Set while the previous call of `deliver` has not yet begun all its writes. */
  #starting: Promise<void> | undefined;
  /** Set when a wrapper hands over, after a failure, what it had accepted before. */
  #late = false;
  #closed = false;

  constructor(resolver: AnyResolver, run: DeliveringRun) {
    this.#resolver = toResolver(resolver);
    this.#run = run;
    this.#limit = concurrencyOf(this.#resolver);
    this.#writing = new WritesUnderWay(Boolean(this.#resolver.handlesRepeats));
    this.#context = { resolver: this.#resolver, run, underWay: this.#writing, lose: (results) => this.#lose(results) };
  }

  async open(): Promise<void> {
    try {
      await this.#run.untilAborted(openResolver(this.#resolver, this.#run));
    } catch (error) {
      throw toError(error, 'SXRD0004', {}, 'The resolver could not open: ');
    }
  }

  hasClaimed(uri: string): boolean {
    return this.#writers.get(uri) !== undefined;
  }

  deliver(results: readonly BranchResult[]): Awaitable<void> {
    const begun = after(this.#starting, () => this.#begin(results));
    if (!isPromise(begun)) return;
    const starting = begun.then(() => {
      if (this.#starting === starting) this.#starting = undefined;
    });
    this.#starting = starting;
    return starting;
  }

  /**
   * For documents that are known to be up to date: claims and reports them, without the resolver. Gives false, and does
   * nothing, if `deliver` would have to wait or to refuse them.
   */
  keep(documents: readonly DocumentReport[]): boolean {
    const isTaken = ({ uri }: DocumentReport): boolean => this.hasClaimed(uri) || this.#run.hasReadKey(uri);
    if (this.#starting || documents.some(isTaken)) return false;
    for (const document of documents) {
      this.#writers.set(document.uri, document);
      this.#run.settle(this.#run.takeSlot(), document);
    }
    return true;
  }

  async drain(): Promise<void> {
    while (this.#starting || this.#writing.count > 0) await (this.#starting ?? this.#writing.nextEnd());
  }

  async close(outcome: RunOutcome): Promise<void> {
    if (this.#closed) return;
    this.#closed = true;
    await this.drain();
    try {
      const latest = this.#run.outcome();
      await this.#run.untilAborted(closeResolver(this.#resolver, latest.error ? latest : outcome));
    } catch (error) {
      this.#run.stop(toError(error, 'SXRD0003', {}, 'The resolver could not close: '));
    }
  }

  #begin(given: readonly BranchResult[]): Awaitable<void> {
    const [first] = given;
    if (!first) return;
    this.#late = this.#run.stopped;
    let results = given;
    let requests: ResultRequest[];
    try {
      results = given.map(withOwnProperties);
      requests = results.map((result) => this.#request(result));
      if (requests.length > 1) for (const request of requests) checkRequest(this.#resolver, request);
      this.#claim(requests);
    } catch (error) {
      this.#run.fail(toError(error, 'SXRD0001', { input: first.source, record: first.record }));
      return this.#lose(results);
    }
    return this.#start(results, requests, 0);
  }

  #request({ uri: given, href, baseUri, properties, principal, source, record }: BranchResult): ResultRequest {
    const uri = given ?? resolveHref(href, baseUri);
    const path = relativePath(uri, baseUri);
    return { uri, href, baseUri, path, properties, principal, source, record, run: this.#run };
  }

  /** Claims the URIs of all these requests, or of none. */
  #claim(requests: ResultRequest[]): void {
    const writers = this.#writers;
    const claimed = new Map<string, ResultRequest>();
    for (const request of requests) {
      const uri = request.uri.href;
      if (this.#run.hasReadKey(uri)) throw overwritesReadError(uri);
      if (handlesRepeat(this.#resolver, request)) continue;
      const first = claimed.has(uri) ? describeWriter(request) : writers.get(uri);
      if (first) throw repeatError(uri, first, request);
      claimed.set(uri, request);
    }
    for (const [uri, request] of claimed) writers.set(uri, request);
  }

  #start(results: readonly BranchResult[], requests: ResultRequest[], from: number): Awaitable<void> {
    for (let index = from; index < requests.length; index++) {
      const request = requests[index] as ResultRequest;
      if (this.#run.aborted || (this.#run.stopped && !this.#late)) return this.#lose(results.slice(index));
      if (this.#writing.count >= this.#limit || this.#writing.has(request.uri.href))
        return this.#writing.nextEnd().then(() => this.#start(results, requests, index));
      if (index - from === WRITES_BETWEEN_YIELDS)
        return new Promise(setImmediate).then(() => this.#start(results, requests, index));
      const result = results[index] as BranchResult;
      const opened = new Write(this.#context, result, request).begin(result.content);
      if (isPromise(opened)) return opened.then(() => this.#start(results, requests, index + 1));
    }
  }

  async #lose(results: ReadonlyArray<Pick<BranchResult, 'onLost'>>): Promise<void> {
    for (const { onLost } of results) {
      if (!onLost) continue;
      await attempt(
        () => this.#run.untilAborted(onLost()),
        () => {},
        (error) => this.#run.stop(toError(error, 'SXRD0003')),
      );
    }
  }
}
