import type { Content, Form } from '../contract/document.js';
import { ResultDocError } from '../contract/reports-and-errors.js';
import type { Awaitable, Destination, ResultRequest, WriteResult, WriteStatus } from '../contract/resolver.js';
import { attempt, isPromise } from './awaitable.js';
import type { DeliveringRun } from './delivering-run.js';
import { toError } from './errors.js';
import { formOf, type Resolver } from './resolvers.js';

/** What became of one document. */
export interface Fate {
  status: WriteStatus | 'forwarded' | 'failed';
  uri?: URL;
  error?: ResultDocError;
}

const STATUSES: readonly unknown[] = ['written', 'skipped', 'unchanged', 'forwarded'] satisfies WriteResult[];

/** Reads what `write` returned. Anything else, such as the result of `array.push`, means written. */
export function fateOf(said: unknown): Fate {
  if (STATUSES.includes(said)) return { status: said as WriteStatus };
  const { status, uri } = (said ?? {}) as Partial<Fate>;
  return status && STATUSES.includes(status) && uri instanceof URL ? { status, uri } : { status: 'written' };
}

function failure(cause: unknown, code: string, { uri, source, record }: ResultRequest): Fate {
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

export function openDestination(
  resolver: Resolver,
  request: ResultRequest,
  run: DeliveringRun,
  onOpen: (destination: Destination<Form>) => void,
  onFailure: (fate: Fate) => Awaitable<void>,
): Awaitable<void> {
  let opening: Awaitable<Destination<Form>> | undefined;
  const fail = (error: unknown): Awaitable<void> => onFailure(failure(error, 'SXRD0004', request));
  return attempt(
    () => {
      opening = resolver.resolve(request);
      return run.untilAborted(opening);
    },
    (destination) =>
      typeof destination?.write === 'function'
        ? onOpen(destination)
        : fail(new ResultDocError('RDOP0002', 'The resolver returned no destination: an object with write(document)')),
    (error) => {
      // A destination that arrives after the run gave up on it is still owed its close.
      if (opening && isPromise(opening)) opening.then((late) => late.close?.(error)).catch(() => {});
      return fail(error);
    },
  );
}

/** Never throws, and closes the destination exactly once. */
export function writeAndClose(
  resolver: Resolver,
  destination: Destination<Form>,
  request: ResultRequest,
  content: Content,
  run: DeliveringRun,
): Awaitable<Fate> {
  const close = (fate: Fate, cause?: unknown): Awaitable<Fate> => {
    if (!destination.close) return fate;
    return attempt(
      () => run.untilAborted(destination.close?.(cause)),
      () => fate,
      (error) => (fate.error ? fate : failure(error, 'SXRD0003', request)),
    );
  };
  return attempt(
    () => run.untilAborted(destination.write(content.as(formOf(resolver, request.uri)))),
    (said) => close(fateOf(said)),
    (error) => {
      const fate = failure(error, 'SXRD0004', request);
      return close(fate, error ?? fate.error);
    },
  );
}
