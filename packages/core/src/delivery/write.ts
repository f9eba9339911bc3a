import type { Content, Form } from '../contract/document.js';
import { ResultDocError } from '../contract/reports-and-errors.js';
import type {
  Awaitable,
  BranchResult,
  Destination,
  ResultRequest,
  WriteResult,
  WriteStatus,
} from '../contract/resolver.js';
import { attempt, isPromise } from './awaitable.js';
import type { DeliveringRun, Slot } from './delivering-run.js';
import { toError } from './errors.js';
import { formOf, type Resolver } from './resolvers.js';
import { relativePath } from './uri.js';
import type { WritesUnderWay } from './writes-under-way.js';

/** What became of one document. */
export interface Outcome {
  status: WriteStatus | 'forwarded' | 'failed';
  uri?: URL;
  error?: ResultDocError;
}

const STATUSES: readonly unknown[] = ['written', 'skipped', 'unchanged', 'forwarded'] satisfies WriteResult[];

/** Reads what `write` returned. Anything else, such as the result of `array.push`, means written. */
export function readOutcome(said: unknown): Outcome {
  if (STATUSES.includes(said)) return { status: said as WriteStatus };
  const { status, uri } = (said ?? {}) as Partial<Outcome>;
  return status && STATUSES.includes(status) && uri instanceof URL ? { status, uri } : { status: 'written' };
}

function failure(cause: unknown, code: string, { uri, source, record }: ResultRequest): Outcome {
  const context = `Cannot ${code === 'SXRD0003' ? 'close' : 'write'} ${uri.href}: `;
  return { status: 'failed', error: toError(cause, code, { uri: uri.href, input: source, record }, context) };
}

export function checkRequest(resolver: Resolver, request: ResultRequest): void {
  try {
    resolver.check?.(request);
  } catch (error) {
    throw failure(error, 'SXRD0004', request).error;
  }
}

/** What a write needs of the delivery that it belongs to. */
export interface WriteContext {
  resolver: Resolver;
  run: DeliveringRun;
  underWay: WritesUnderWay;
  /** Tells whoever made these results that they will not be written. */
  lose(results: ReadonlyArray<Pick<BranchResult, 'onLost'>>): Promise<void>;
}

/**
 * The way of one document through a resolver: resolve, write, close, and report. It never throws, and closes a
 * destination exactly once. It is one object, and not a chain of promises, because hundreds may be under way at once.
 */
export class Write {
  readonly #context: WriteContext;
  readonly #onLost: BranchResult['onLost'];
  readonly #request: ResultRequest;
  readonly #slot: Slot;
  #isUnderWay = false;

  constructor(context: WriteContext, { onLost }: BranchResult, request: ResultRequest) {
    this.#context = context;
    this.#onLost = onLost;
    this.#request = request;
    this.#slot = context.run.takeSlot();
  }

  /** Resolves when the write has begun. The content is not kept beyond that, so that it can be collected early. */
  begin(content: Content): Awaitable<void> {
    let opening: Awaitable<Destination<Form>>;
    try {
      opening = this.#context.resolver.resolve(this.#request);
    } catch (error) {
      return this.#refuse(error);
    }
    return isPromise(opening) ? this.#writeLater(opening, content) : this.#write(opening, content);
  }

  async #writeLater(opening: Promise<Destination<Form>>, content: Content): Promise<void> {
    let destination: Destination<Form>;
    try {
      destination = await this.#context.run.untilAborted(opening);
    } catch (error) {
      // A destination that arrives after the run gave up on it is still owed its close.
      opening.then((late) => late.close?.(error)).catch(() => {});
      return this.#refuse(error);
    }
    return this.#write(destination, content);
  }

  #refuse(error: unknown): Awaitable<void> {
    return this.#report(failure(error, 'SXRD0004', this.#request));
  }

  #write(destination: Destination<Form>, content: Content): Awaitable<void> {
    if (typeof destination?.write !== 'function') {
      const reason = 'The resolver returned no destination: an object with write(document)';
      return this.#refuse(new ResultDocError('RDOP0002', reason));
    }
    const { resolver, run } = this.#context;
    let said: unknown;
    try {
      said = destination.write(content.as(formOf(resolver, this.#request.uri)));
    } catch (error) {
      return this.#closeFailed(destination, error);
    }
    if (!isPromise(said)) return this.#close(destination, readOutcome(said));
    this.#countAsUnderWay();
    run.watch(
      said,
      (value) => this.#close(destination, readOutcome(value)),
      (error) => this.#closeFailed(destination, error),
    );
  }

  #closeFailed(destination: Destination<Form>, error: unknown): void {
    const outcome = failure(error, 'SXRD0004', this.#request);
    this.#close(destination, outcome, error ?? outcome.error);
  }

  #close(destination: Destination<Form>, outcome: Outcome, cause?: unknown): void {
    const closed = destination.close ? this.#outcomeAfterClose(destination, outcome, cause) : outcome;
    const reported = isPromise(closed) ? closed.then((last) => this.#report(last)) : this.#report(closed);
    if (isPromise(reported)) {
      this.#countAsUnderWay();
      void reported.then(() => this.#end());
    } else this.#end();
  }

  #outcomeAfterClose(destination: Destination<Form>, outcome: Outcome, cause: unknown): Awaitable<Outcome> {
    return attempt(
      () => this.#context.run.untilAborted(destination.close?.(cause)),
      () => outcome,
      (error) => (outcome.error ? outcome : failure(error, 'SXRD0003', this.#request)),
    );
  }

  #report({ status, uri = this.#request.uri, error }: Outcome): Awaitable<void> {
    const { run, lose } = this.#context;
    const request = this.#request;
    const { source, record, principal } = request;
    const path = request.uri === uri ? request.path : (relativePath(uri, request.baseUri) ?? request.path);
    if (error && !run.aborted) run.fail(error);
    run.settle(
      this.#slot,
      status === 'forwarded' ? undefined : { uri: uri.href, path, source, record, principal, status, error },
    );
    if (error) return lose([{ onLost: this.#onLost }]);
  }

  #countAsUnderWay(): void {
    if (!this.#isUnderWay) this.#context.underWay.begin(this.#request.uri.href);
    this.#isUnderWay = true;
  }

  #end(): void {
    if (this.#isUnderWay) this.#context.underWay.end(this.#request.uri.href);
  }
}
