import type { Form } from '../contract/document.js';
import type { AnyResolver, Destination, ResultDocumentResolver } from '../contract/resolver.js';
import { runAll } from '../delivery/awaitable.js';
import { invalidOption } from '../delivery/options.js';
import { combineTraits, handlesRepeat, toResolver } from '../delivery/resolvers.js';
import { readOutcome } from '../delivery/write.js';
import { forward, forwardCheck, lifecycleOf } from './forward.js';

function closeAll(destinations: Destination<Form>[], error: unknown): Promise<void> {
  return runAll(destinations.map((destination) => () => destination.close?.(error)));
}

/** Sends each document to every resolver, each in its own form. It counts as written if any wrote it. */
export function tee(...targets: AnyResolver[]): ResultDocumentResolver<Form> {
  if (targets.length === 0) throw invalidOption('tee() needs at least one resolver');
  const resolvers = targets.map(toResolver);
  return {
    ...combineTraits(resolvers),
    ...lifecycleOf(resolvers),
    handlesRepeats: (request) => resolvers.every((resolver) => handlesRepeat(resolver, request)),
    check(request) {
      for (const resolver of resolvers) forwardCheck(resolver, request);
    },
    async resolve(request) {
      const destinations: Destination<Form>[] = [];
      try {
        for (const resolver of resolvers) destinations.push(await forward(resolver, request));
      } catch (error) {
        await closeAll(destinations, error).catch(() => {});
        throw error;
      }
      return {
        async write(document) {
          const writes = destinations.map(async (destination) => destination.write(document));
          await Promise.allSettled(writes);
          const results = await Promise.all(writes);
          return results.find((result) => readOutcome(result).status === 'written') ?? results[0];
        },
        close: (error) => closeAll(destinations, error),
      };
    },
  };
}
