import type { Awaitable, Form, ResultRequest, WrappedResult } from '@resultdoc/core';
import { ResultDocError } from '@resultdoc/core';
import type { ClaimStore } from './claims.js';
import { digestOf } from './digest.js';

/** Claims a URI for a document and gives it, or gives undefined if the document is to be dropped. */
export type Decide = (store: ClaimStore, request: WrappedResult<Form>) => Awaitable<URL | undefined>;

/** A store in memory answers at once, and a promise for each document would cost more than the claim. */
export function whenReady<T, U>(answer: Awaitable<T>, next: (value: T) => Awaitable<U>): Awaitable<U> {
  const isPending = typeof (answer as Promise<T> | undefined)?.then === 'function';
  return isPending ? Promise.resolve(answer).then(next) : next(answer as T);
}

function describeWriter({ source = 'the stylesheet', record }: ResultRequest): string {
  return record ? `${source} (record ${record.position} on line ${record.line})` : source;
}

const first: Decide = (store, request) =>
  whenReady(store.claim(request.uri.href, { writer: describeWriter(request) }), (held) =>
    held ? undefined : request.uri,
  );

const identical: Decide = (store, request) => {
  const claim = { writer: describeWriter(request), digest: digestOf(request.document) };
  return whenReady(store.claim(request.uri.href, claim), (held) => {
    if (!held) return request.uri;
    if (held.digest === claim.digest) return undefined;
    const writers = `by ${held.writer} and again by ${claim.writer}`;
    throw new ResultDocError('XTDE1490', `${request.uri.href} is written ${writers}, with different content`);
  });
};

/** a.xml becomes a-2.xml. */
function numbered(uri: URL, number: number): URL {
  if (!uri.pathname.startsWith('/')) throw new ResultDocError('SXRD0001', `Cannot rename ${uri.href}: it has no path`);
  const renamed = new URL(uri);
  renamed.pathname = uri.pathname.replace(/(?:(?<!\/)\.[^./]*)?$/, (extension) => `-${number}${extension}`);
  return renamed;
}

async function freeName(store: ClaimStore, request: ResultRequest): Promise<URL> {
  for (let tries = 1; ; tries++) {
    const uri = numbered(request.uri, 1 + ((await store.countRepeat?.(request.uri.href)) ?? tries));
    if (!request.run.hasRead(uri) && !(await store.claim(uri.href, { writer: describeWriter(request) }))) return uri;
  }
}

const rename: Decide = (store, request) => whenReady(first(store, request), (uri) => uri ?? freeName(store, request));

export const DECIDERS: Record<'first' | 'identical' | 'rename', Decide> = { first, identical, rename };
