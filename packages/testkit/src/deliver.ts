import type { AnyResolver, RunOptions, RunReport } from '@resultdoc/core';
import { toResolver } from '@resultdoc/core';
import { normalise, Run } from '@resultdoc/core/internal';
import { resultOf, type Sample } from './samples.js';

export interface DeliverOptions extends RunOptions {
  /** Default: the resolver's, or else test:/results/. */
  baseUri?: URL | undefined;
  /** Fails the run with this error, once the documents have been handed over. */
  failWith?: Error | undefined;
}

/** Runs documents through a resolver as a real run would, each as the result of an input, with no engine. */
export function deliver(
  resolver: AnyResolver,
  samples: Iterable<Sample>,
  options: DeliverOptions = {},
): Promise<RunReport> {
  const baseUri = normalise(options.baseUri ?? toResolver(resolver).baseUri ?? new URL('test:/results/'));
  const run = new Run(options);
  return run.execute(async () => {
    const delivery = await run.branch(resolver);
    for (const sample of samples) {
      if (run.stopped) return;
      await delivery.deliver([resultOf(sample, baseUri)]);
    }
    if (options.failWith) throw options.failWith;
  });
}
