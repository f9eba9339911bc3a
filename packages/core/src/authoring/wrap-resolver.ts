import type { Form, ResultDocument } from '../contract/document.js';
import { ResultDocError } from '../contract/reports-and-errors.js';
import type {
  AnyResolver,
  Awaitable,
  Branch,
  ResultDocumentResolver,
  ResultRequest,
  RunContext,
  RunOutcome,
  WriteResult,
} from '../contract/resolver.js';
import { after, runAll } from '../delivery/awaitable.js';
import { invalidOption } from '../delivery/options.js';
import { combineTraits, formsOf, toResolver } from '../delivery/resolvers.js';
import { domText } from '../documents/trees.js';
import { createDocument } from './create-document.js';
import { type PassedResult, toBranchResult, type WrappedResult, wrappedResult } from './wrapped-results.js';

/**
 * Gives what goes on in the place of a result: one result, or several. With none, the result is reported as skipped.
 * `'held'` says that the wrapper keeps it, and will give it from `finish`, or account for it with `run.report`.
 */
export type WrapFunction<F extends Form = 'serialized'> = (
  result: WrappedResult<F>,
) => Awaitable<PassedResult | readonly PassedResult[] | 'held' | null | undefined>;

export interface WrapOptions<F extends Form = 'serialized'> {
  /** The form that the function is given. `'any'` is one that `next` takes, which saves a copy. Default: `'serialized'`. */
  form?: F | 'any' | undefined;
  /** Default: the `check` of `next`, which is asked about each name as the stylesheet gave it. */
  check?: ((request: ResultRequest) => void) | undefined;
  /**
   * Whether a URI may reach the function again. Default: as for `next`. It is still up to `next` to allow repeats
   * among the wrapper's results.
   */
  handlesRepeats?: boolean | undefined;
  /** Called at the start of each run, before `next` is opened. */
  open?: ((run: RunContext) => Awaitable<void>) | undefined;
  /**
   * Gives last results, such as an index. It is called at the end of each run, also after a failure, but not after an
   * abort.
   */
  finish?: ((outcome: RunOutcome) => Awaitable<Iterable<PassedResult> | undefined>) | undefined;
  /** Called at the end of each run, after `finish` and before `next` is closed. */
  close?: ((outcome: RunOutcome) => Awaitable<void>) | undefined;
}

interface RunState {
  branch: Branch;
  /** The base URI of the results so far. */
  baseUri: URL | undefined;
}

/** A tree may be edited in place, which its other forms know nothing of. This gives a way to notice that. */
function watchForEdits(document: ResultDocument<Form>): (passed: PassedResult) => PassedResult {
  if (document.form !== 'tree') return (passed) => passed;
  const before = domText(document.node);
  return (passed) =>
    passed.document === document && domText(document.node) !== before
      ? { ...passed, document: createDocument({ node: document.node }) }
      : passed;
}

/** Puts a function in front of a resolver, to rename, edit, drop or add results. It is called for one at a time, in order. */
export function wrapResolver<F extends Form = 'serialized'>(
  next: AnyResolver,
  wrap: WrapFunction<F>,
  options: WrapOptions<F> = {},
): ResultDocumentResolver<Form> {
  const inner = toResolver(next);
  if (typeof wrap !== 'function')
    throw invalidOption('wrapResolver takes a resolver, and then a function of each result');
  const { form = 'serialized' } = options;
  const states = new WeakMap<RunContext, RunState>();

  function write(request: ResultRequest, document: ResultDocument<F>): Awaitable<WriteResult> {
    const state = states.get(request.run);
    if (!state)
      throw new ResultDocError('RDOP0002', 'A resolver was used before its open(run): its wrapper must pass that on');
    state.baseUri = request.baseUri;
    const withEdits = form === 'tree' ? watchForEdits(document) : undefined;
    return after(wrap(wrappedResult(request, document)), (answer) => {
      if (answer === 'held') return 'forwarded';
      const results = [answer ?? []].flat().map((passed) => toBranchResult(withEdits?.(passed) ?? passed, request));
      return results.length === 0 ? 'skipped' : after(state.branch.deliver(results), () => 'forwarded' as const);
    });
  }

  async function finish(outcome: RunOutcome, { branch, baseUri }: RunState): Promise<void> {
    const { signal } = outcome.run;
    for (const passed of (!signal.aborted && (await options.finish?.(outcome))) || []) {
      if (signal.aborted) return;
      await branch.deliver([toBranchResult(passed, { baseUri, source: undefined, record: undefined })]);
    }
  }

  return {
    ...combineTraits([inner], form === 'any' ? formsOf(inner) : [form]),
    // One result at a time, so that a slow function cannot change their order. The writes after it still overlap.
    concurrency: 1,
    handlesRepeats:
      options.handlesRepeats ??
      (typeof inner.handlesRepeats === 'function' ? inner.handlesRepeats.bind(inner) : inner.handlesRepeats),
    check: options.check ?? inner.check?.bind(inner),
    async open(run) {
      await options.open?.(run);
      states.set(run, { branch: await run.branch(next), baseUri: inner.baseUri });
    },
    resolve: (request) => ({ write: (document) => write(request, document as ResultDocument<F>) }),
    close(outcome) {
      const state = states.get(outcome.run);
      states.delete(outcome.run);
      return runAll([
        () => state && finish(outcome, state),
        () => options.close?.(outcome),
        () => state?.branch.close(outcome),
      ]);
    },
  };
}
