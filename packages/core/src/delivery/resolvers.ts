import type { Form } from '../contract/document.js';
import type {
  AnyResolver,
  ResolverMembers,
  ResultDocumentResolver,
  ResultRequest,
  RunContext,
  RunOutcome,
} from '../contract/resolver.js';
import { runAll } from './awaitable.js';
import { invalidOption, oneOf, wholeNumber } from './options.js';

/** A resolver of any form, as core and the wrappers see it. */
export type Resolver = ResolverMembers<Form> & { form?: Form | ((uri: URL) => Form) };

const FORMS: readonly Form[] = ['serialized', 'tree', 'raw'];

/** A resolver as an object, even if it was given as a handler function. */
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

/** A wrapper of ours lists what it wraps under this key. */
const WRAPPED = Symbol('wrapped');

/** What a wrapper declares on behalf of the resolvers that it wraps. */
export function combineTraits(
  resolvers: Resolver[],
  ownForms: Form[] = [],
): Pick<ResultDocumentResolver<Form>, 'form' | 'forms' | 'baseUri' | 'concurrency' | 'ifExists'> {
  const forms = [...new Set([...ownForms, ...formsOf(...resolvers)])];
  const [policy, ...others] = new Set(resolvers.map(({ ifExists }) => ifExists));
  const traits = {
    [WRAPPED]: resolvers,
    ifExists: others.length === 0 ? policy : undefined,
    forms,
    form: () => forms[0] ?? 'serialized',
    baseUri: resolvers.find((resolver) => resolver.baseUri)?.baseUri,
    concurrency: Math.min(...resolvers.map(concurrencyOf)),
  };
  return traits;
}

/** A resolver, and all that it wraps or routes to. */
export function resolversIn(resolver: Resolver): Resolver[] {
  const wrapped = (resolver as { [WRAPPED]?: Resolver[] })[WRAPPED] ?? [];
  return [resolver, ...wrapped.flatMap(resolversIn)];
}

export const basesOf = (resolver: Resolver): URL[] => resolversIn(resolver).flatMap(({ baseUri }) => baseUri ?? []);

/**
 * One resolver may stand behind several wrappers. It is opened when the first of them opens, and closed when the last
 * closes.
 */
const users = new WeakMap<RunContext, Map<Resolver, number>>();

function countUsers(resolver: Resolver, run: RunContext, change: number): number {
  const counts = users.get(run) ?? new Map<Resolver, number>();
  const count = (counts.get(resolver) ?? 0) + change;
  if (count === 0) counts.delete(resolver);
  else counts.set(resolver, count);
  // An entry that is left makes the garbage collector keep the run, and its results, for longer.
  if (counts.size === 0) users.delete(run);
  else users.set(run, counts);
  return count;
}

export async function openResolver(resolver: Resolver, run: RunContext): Promise<void> {
  if (countUsers(resolver, run, 1) === 1) await resolver.open?.(run);
}

/** For a run that cannot start, and so opens nothing. A resolver with no `open` has been ready all along, and is closed. */
export async function abandonResolver(
  resolver: Resolver,
  outcome: RunOutcome,
  seen = new Set<Resolver>(),
): Promise<void> {
  if (seen.has(resolver)) return;
  seen.add(resolver);
  const wrapped = (resolver as { [WRAPPED]?: Resolver[] })[WRAPPED];
  if (wrapped) await runAll(wrapped.map((inner) => () => abandonResolver(inner, outcome, seen)));
  else if (!resolver.open) await resolver.close?.(outcome);
}

export async function closeResolver(resolver: Resolver, outcome: RunOutcome): Promise<void> {
  if (countUsers(resolver, outcome.run, -1) === 0) await resolver.close?.(outcome);
}

export const mergesRepeats = (resolver: AnyResolver): boolean =>
  resolversIn(toResolver(resolver)).some((each) => each.mergesRepeats);
