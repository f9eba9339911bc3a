import type { AnyResolver, ResolverMembers, ResultDocumentResolver, ResultRequest } from './contract.js';
import type { Form } from './document.js';
import { ResultDocError } from './errors.js';
import { invalidOption, oneOf, wholeNumber } from './options.js';
import type { Branch, RunContext, RunOutcome } from './run-context.js';

/** A resolver of any form, as core and the wrappers see it. */
export type Resolver = ResolverMembers<Form> & { form?: Form | ((uri: URL) => Form) };

const FORMS: readonly Form[] = ['serialized', 'tree', 'raw'];

export function toResolver(resolver: AnyResolver): Resolver {
  if (typeof resolver === 'function') return { resolve: (request) => resolver(request.uri, request) };
  if (typeof resolver?.resolve !== 'function') {
    throw invalidOption('A resolver must be a function, or an object with a resolve(request) method');
  }
  return resolver;
}

export function formOf(resolver: Resolver, uri: URL): Form {
  const { form = 'serialized' } = resolver;
  return oneOf('form', typeof form === 'function' ? form(uri) : form, FORMS);
}

/** The forms that a producer must prepare for these resolvers. */
export function formsOf(...resolvers: Resolver[]): Form[] {
  const wanted = resolvers.flatMap(({ form = 'serialized', forms }) =>
    typeof form === 'function' ? (forms ?? FORMS) : [form, ...(forms ?? [])],
  );
  return [...new Set(wanted)].map((form) => oneOf('form', form, FORMS));
}

export function concurrencyOf({ concurrency = 16 }: Resolver): number {
  return concurrency === Number.POSITIVE_INFINITY ? concurrency : wholeNumber('concurrency', concurrency);
}

export function handlesRepeat(resolver: Resolver, request: ResultRequest): boolean {
  const { handlesRepeats = false } = resolver;
  return typeof handlesRepeats === 'function' ? handlesRepeats(request) : handlesRepeats;
}

/** What a wrapper declares on behalf of the resolvers that it wraps. */
export function traitsOf(
  resolvers: Resolver[],
  ownForms: Form[] = [],
): Pick<ResultDocumentResolver<Form>, 'form' | 'forms' | 'baseUri' | 'concurrency'> {
  const forms = [...new Set([...ownForms, ...formsOf(...resolvers)])];
  return {
    forms,
    form: () => forms[0] ?? 'serialized',
    baseUri: resolvers.find((resolver) => resolver.baseUri)?.baseUri,
    concurrency: Math.min(...resolvers.map(concurrencyOf)),
  };
}

/** One resolver may stand behind several wrappers. The first to open it does, and the last to close it. */
const users = new WeakMap<RunContext, Map<Resolver, number>>();

function countUsers(resolver: Resolver, run: RunContext, change: number): number {
  const counts = users.get(run) ?? new Map<Resolver, number>();
  const count = (counts.get(resolver) ?? 0) + change;
  users.set(run, counts.set(resolver, count));
  return count;
}

export async function openResolver(resolver: Resolver, run: RunContext): Promise<void> {
  if (countUsers(resolver, run, 1) === 1) await resolver.open?.(run);
}

export async function closeResolver(resolver: Resolver, outcome: RunOutcome): Promise<void> {
  if (countUsers(resolver, outcome.run, -1) === 0) await resolver.close?.(outcome);
}

/** State that a resolver keeps for each run, so that one resolver can serve many, also at once. */
export function perRun<T>(create: (run: RunContext) => T): (run: RunContext) => T {
  const states = new WeakMap<RunContext, T>();
  return (run) => {
    if (!states.has(run)) states.set(run, create(run));
    return states.get(run) as T;
  };
}

/** The branch to `next` that a wrapper opens with each run. */
export function branchesTo(next: AnyResolver): {
  open: (run: RunContext) => Promise<void>;
  close: (outcome: RunOutcome) => Promise<void> | undefined;
  of: (run: RunContext) => Branch;
} {
  const branches = new WeakMap<RunContext, Branch>();
  return {
    open: async (run) => void branches.set(run, await run.branch(next)),
    close: (outcome) => branches.get(outcome.run)?.close(outcome),
    of(run) {
      const branch = branches.get(run);
      if (branch) return branch;
      throw new ResultDocError('RDOP0002', 'A resolver was used before its open(run): its wrapper must pass that on');
    },
  };
}
