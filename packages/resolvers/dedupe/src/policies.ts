import type { Awaitable, Form, ResultDocument, ResultRequest } from '@resultdoc/core';
import { ResultDocError } from '@resultdoc/core';
import { after, describeWriter } from '@resultdoc/core/internal';
import type { ClaimStore } from './claims.js';
import { digestOf } from './digest.js';

/** Claims a URI for a document and gives it, or gives undefined if the document is to be dropped. */
export type Decide = (
  store: ClaimStore,
  request: ResultRequest,
  document: ResultDocument<Form>,
) => Awaitable<URL | undefined>;

const first: Decide = (store, request) =>
  after(store.claim(request.uri.href, { writer: describeWriter(request) }), (held) => (held ? undefined : request.uri));

const identical: Decide = (store, request, document) => {
  const claim = { writer: describeWriter(request), digest: digestOf(document) };
  return after(store.claim(request.uri.href, claim), (held) => {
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

const rename: Decide = (store, request, document) =>
  after(first(store, request, document), (uri) => uri ?? freeName(store, request));

export const DECIDERS: Record<'first' | 'identical' | 'rename', Decide> = { first, identical, rename };
