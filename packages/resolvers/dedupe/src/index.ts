import type { AnyResolver, Form, ResultDocumentResolver } from '@resultdoc/core';
import { after, branchesTo, invalidOption, oneOf, perRun, toResolver, traitsOf } from '@resultdoc/core/internal';
import { type ClaimStore, memoryClaims } from './claims.js';
import { HoldingArea } from './holding-area.js';
import { DECIDERS } from './policies.js';

export { type Claim, type ClaimStore, memoryClaims } from './claims.js';

export type DedupePolicy = 'first' | 'last' | 'identical' | 'rename';

export interface DedupeOptions {
  /**
   * `first` (the default) drops repeats. `identical` drops equal ones and fails on the rest. `rename` keeps
   * all, as a.xml, a-2.xml and so on. `last` delivers nothing until the run ends, holding documents on disk.
   */
  policy?: DedupePolicy | undefined;
  /** Where URIs are claimed. Default: in memory, for one run. */
  store?: ClaimStore | undefined;
}

/** Lets URIs repeat, and gives `next` each of them once. */
export function dedupeResolver(
  next: AnyResolver,
  { policy = 'first', store }: DedupeOptions = {},
): ResultDocumentResolver<Form> {
  oneOf('policy', policy, ['first', 'last', 'identical', 'rename']);
  const resolver = toResolver(next);
  const branches = branchesTo(next);
  // One at a time, so that a slow store cannot change the order. The branch overlaps the writes.
  const traits = {
    ...traitsOf([resolver]),
    concurrency: 1,
    handlesRepeats: true,
    open: branches.open,
    check: resolver.check?.bind(resolver),
  };

  if (policy !== 'last') {
    const claimsOf = perRun(() => store ?? memoryClaims());
    return {
      ...traits,
      close: branches.close,
      resolve: (request) => ({
        write(content) {
          const branch = branches.of(request.run);
          const claims = claimsOf(request.run);
          return after(DECIDERS[policy](claims, request, content), (uri) => {
            if (!uri) return 'skipped';
            const result = { ...request, uri, content, onLost: () => claims.release(uri.href) };
            return after(branch.deliver([result]), () => 'forwarded');
          });
        },
      }),
    };
  }

  if (store) throw invalidOption('The policy "last" takes no store: a later run replaces earlier results anyway');
  const areaOf = perRun(() => new HoldingArea(traits.forms ?? []));
  return {
    ...traits,
    resolve: (request) => ({
      write(content) {
        const displaced = areaOf(request.run).hold(request, content);
        if (displaced) request.run.report(displaced, 'skipped');
        return 'forwarded';
      },
    }),
    async close(outcome) {
      const { run } = outcome;
      try {
        for (const result of areaOf(run).documents()) {
          if (run.signal.aborted) break;
          await branches.of(run).deliver([result]);
        }
      } finally {
        areaOf(run).dispose();
        await branches.close(outcome);
      }
    },
  };
}
