import {
  type AnyResolver,
  checkOptions,
  type Form,
  invalidOption,
  perRun,
  type ResultDocumentResolver,
  wrapResolver,
} from '@resultdoc/core';
import { type ClaimStore, memoryClaims } from './claims.js';
import { HoldingArea } from './holding-area.js';
import { MergePath } from './merge/merge-path.js';
import { mergingResolver } from './merge/merging-resolver.js';
import { DECIDERS, type Decide, whenReady } from './policies.js';

export { type Claim, type ClaimStore, memoryClaims } from './claims.js';

export type DedupePolicy = 'first' | 'last' | 'identical' | 'rename' | 'merge';

export interface DedupeOptions {
  /**
   * `first` (the default) drops repeats. `identical` drops equal ones and fails on the rest. `rename` keeps
   * all, as a.xml, a-2.xml and so on. `last` delivers nothing until the run ends, holding documents on disk.
   * So does `merge`, which joins all the results of a name into one document.
   */
  policy?: DedupePolicy | undefined;
  /** Where URIs are claimed. Default: in memory, for one run. */
  store?: ClaimStore | undefined;
  /** For `merge`: the path of the element whose children are gathered, such as `rss/channel`. Default: the root element. */
  mergeAt?: string | undefined;
  /** For `merge`: this many first lines of each text are a header, which is kept once. In XML, it counts children. */
  mergeHeader?: number | undefined;
}

const POLICIES: readonly DedupePolicy[] = ['first', 'last', 'identical', 'rename', 'merge'];

function claimingResolver(
  next: AnyResolver,
  decide: Decide,
  store: ClaimStore | undefined,
): ResultDocumentResolver<Form> {
  const claimsOf = perRun(() => store ?? memoryClaims());
  return wrapResolver<Form>(
    next,
    (result) => {
      const claims = claimsOf(result.run);
      return whenReady(
        decide(claims, result),
        (uri) => uri && { ...result, uri, onLost: () => claims.release(uri.href) },
      );
    },
    { form: 'any', handlesRepeats: true },
  );
}

function holdingResolver(next: AnyResolver): ResultDocumentResolver<Form> {
  const areaOf = perRun((): HoldingArea => new HoldingArea(resolver.forms ?? []));
  const resolver = wrapResolver<Form>(
    next,
    (result) => {
      const displaced = areaOf(result.run).hold(result);
      if (displaced) result.run.report({ ...displaced, content: displaced.document }, 'skipped');
      return 'held';
    },
    {
      form: 'any',
      handlesRepeats: true,
      finish: ({ run }) => areaOf(run).results(),
      close: ({ run }) => areaOf(run).dispose(),
    },
  );
  return resolver;
}

/** Lets URIs repeat, and gives `next` each of them once. */
export function dedupeResolver(
  next: AnyResolver,
  { policy = 'first', store, mergeAt, mergeHeader, ...others }: DedupeOptions = {},
): ResultDocumentResolver<Form> {
  checkOptions('dedupeResolver', others, { policy: 'any', store: 'any', mergeAt: 'any', mergeHeader: 'any' });
  if (!POLICIES.includes(policy)) throw invalidOption(`policy must be one of ${POLICIES.join(', ')}, not "${policy}"`);
  if (policy !== 'merge' && (mergeAt ?? mergeHeader) !== undefined)
    throw invalidOption('mergeAt and mergeHeader are for the policy "merge"');
  if (mergeHeader !== undefined && !(Number.isSafeInteger(mergeHeader) && mergeHeader >= 0))
    throw invalidOption(`mergeHeader needs a whole number, not ${JSON.stringify(mergeHeader)}`);
  if (policy !== 'last' && policy !== 'merge') return claimingResolver(next, DECIDERS[policy], store);
  if (store) throw invalidOption(`The policy "${policy}" takes no store: a later run replaces earlier results anyway`);
  if (policy === 'last') return holdingResolver(next);
  return mergingResolver(next, { at: mergeAt === undefined ? undefined : new MergePath(mergeAt), header: mergeHeader });
}
