import { requirePicomatch } from '#lazy';
import type { Form } from '../contract/document.js';
import { ResultDocError } from '../contract/reports-and-errors.js';
import type { AnyResolver, ResultDocumentResolver, ResultRequest } from '../contract/resolver.js';
import { messageOf } from '../delivery/errors.js';
import { invalidOption } from '../delivery/options.js';
import { combineTraits, handlesRepeat, type Resolver, toResolver } from '../delivery/resolvers.js';
import { forward, forwardCheck, lifecycleOf } from './forward.js';

/** Takes the documents that meet every condition that it gives. */
export interface Route {
  /** Matched against `request.path`. With no slash in it, against the file name in any folder. */
  glob?: string;
  /** Such as `'mailto'`. */
  scheme?: string;
  when?: (request: ResultRequest) => boolean;
  to: AnyResolver;
}

function compileGlob(glob: string): (path: string) => boolean {
  try {
    // A leading "!" and parentheses are part of a name, and only a slash separates folders.
    const syntax = { dot: true, nonegate: true, noextglob: true, posix: true, strictBrackets: true, windows: false };
    const pattern = glob.replace(/[()|]/g, '\\$&');
    return requirePicomatch()(pattern, { ...syntax, basename: !glob.includes('/') });
  } catch (error) {
    throw invalidOption(`The glob "${glob}" cannot be read: ${messageOf(error)}`);
  }
}

function compileCondition({ glob, scheme, when }: Route): (request: ResultRequest) => boolean {
  const matches = glob === undefined ? undefined : compileGlob(glob);
  const protocol = scheme?.toLowerCase().replace(/:?$/, ':');
  return (request) =>
    (!matches || (request.path !== undefined && matches(request.path))) &&
    (!protocol || request.uri.protocol === protocol) &&
    (!when || when(request));
}

/** Sends each document to the first route that takes it, else to `fallback`. With neither, it is an error. */
export function route(routes: readonly Route[], fallback?: AnyResolver): ResultDocumentResolver<Form> {
  if (!Array.isArray(routes)) throw invalidOption('route() takes an array of { glob, scheme, when, to }');
  const rules = routes.map((rule: Route) => ({ takes: compileCondition(rule), resolver: toResolver(rule.to) }));
  const rest = fallback && toResolver(fallback);
  const resolvers = [...(rest ? [rest] : []), ...rules.map((rule) => rule.resolver)];
  const choose = (request: ResultRequest): Resolver | undefined =>
    rules.find((rule) => rule.takes(request))?.resolver ?? rest;
  function chosen(request: ResultRequest): Resolver {
    const resolver = choose(request);
    if (resolver) return resolver;
    throw new ResultDocError('SXRD0004', `No route takes ${request.uri.href}: add one, or a fallback`);
  }

  return {
    ...combineTraits(resolvers),
    ...lifecycleOf(resolvers),
    handlesRepeats(request) {
      const resolver = choose(request);
      return resolver !== undefined && handlesRepeat(resolver, request);
    },
    check: (request) => forwardCheck(chosen(request), request),
    resolve: (request) => forward(chosen(request), request),
  };
}
