import type { Form } from '../contract/document.js';
import type { Awaitable, Destination, ResultRequest } from '../contract/resolver.js';
import { after, runAll } from '../delivery/awaitable.js';
import { closeResolver, formOf, openResolver, type Resolver } from '../delivery/resolvers.js';
import { encodePathFor, folderOf, normalise } from '../delivery/uri.js';
import { readOutcome } from '../delivery/write.js';

/**
 * If a resolver has a base of its own, the document keeps its relative path: a/b.json goes to a/b.json below that
 * base.
 */
function rebase(request: ResultRequest, resolver: Resolver): ResultRequest {
  if (!resolver.baseUri || request.path === undefined) return request;
  const baseUri = normalise(resolver.baseUri);
  if (request.baseUri?.href.startsWith(folderOf(baseUri))) return request;
  return { ...request, baseUri, uri: new URL(folderOf(baseUri) + encodePathFor(request.path, baseUri)) };
}

export function forwardCheck(resolver: Resolver, request: ResultRequest): void {
  resolver.check?.(rebase(request, resolver));
}

/** Opens a destination of a wrapped resolver, which takes a document in any form. */
export function forward(resolver: Resolver, request: ResultRequest): Awaitable<Destination<Form>> {
  const own = rebase(request, resolver);
  return after(resolver.resolve(own), (destination) => ({
    write: (document) =>
      after(destination.write(document.as(formOf(resolver, own.uri))), (said) => {
        const { status, uri = own.uri } = readOutcome(said);
        return status === 'forwarded' ? status : { status, uri };
      }),
    close: (error) => destination.close?.(error),
  }));
}

/** `open` and `close` for a wrapper: each wrapped resolver gets both, whatever the others do. */
export function lifecycleOf(resolvers: Resolver[]): Required<Pick<Resolver, 'open' | 'close'>> {
  return {
    open: (run) => runAll(resolvers.map((resolver) => () => openResolver(resolver, run))),
    close: (outcome) => runAll(resolvers.map((resolver) => () => closeResolver(resolver, outcome))),
  };
}
