import type { AnyResolver, Awaitable, RecordPlace, ResultRequest, WriteStatus } from './contract.js';
import type { Content } from './document.js';

/** One object a run, so a resolver that serves several runs can key its state on it. */
export interface RunContext {
  /** Fires when the caller aborts. Pass it to whatever may take long. */
  readonly signal: AbortSignal;
  /** Whether the run reads this URI: an input, a stylesheet module or a document looked up. */
  hasRead(uri: URL): boolean;
  /** Protects a file that the resolver itself reads. Throws XTDE1500 if the run has written it already. */
  noteRead(uri: URL): void;
  /** For a resolver that makes, renames or holds back documents: a way on to `next` under all guarantees. */
  branch(next: AnyResolver): Promise<Branch>;
  /** Accounts for a document that was `'forwarded'`, and will not reach a branch after all. */
  report(result: BranchResult, status: WriteStatus): void;
}

export interface RunOutcome {
  /** `'partial'`: the run kept going past failures, and reached its end. */
  readonly status: 'completed' | 'partial' | 'failed' | 'aborted';
  /** The first error, unless the run completed. */
  readonly error: Error | undefined;
  readonly run: RunContext;
}

export interface Branch {
  /** Resolves once every write has begun. Failures go to the run's report, not to the caller. */
  deliver(results: readonly BranchResult[]): Awaitable<void>;
  /** Waits for the writes, then closes the resolver. */
  close(outcome: RunOutcome): Promise<void>;
}

/** A document on its way to a resolver. `{ ...request, content: document }` is one. */
export interface BranchResult extends Pick<ResultRequest, 'href' | 'baseUri' | 'properties' | 'principal' | 'source'> {
  /** Default: `href`, resolved against `baseUri`. */
  readonly uri?: URL;
  readonly record?: RecordPlace | undefined;
  readonly content: Content;
  /** Called if the document turns out not to be delivered. */
  readonly onLost?: () => Awaitable<void>;
}
