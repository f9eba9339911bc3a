// Section 5.2 of RFC 3986. The libraries for that escape or normalize what they give, which is the engine's own fault.
import { ResultDocError } from '@resultdoc/core';
import { insideEngine } from '../../../errors/inside-engine.js';
import type { RuntimeFunctions } from '../../../runtime-names.js';

/** Each part has its own punctuation, and is empty if it is missing. */
interface Parts {
  scheme: string;
  authority: string;
  path: string;
  query: string;
  fragment: string;
}

const PARTS = /^([a-z][a-z\d+.-]*:)?(\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?(#[^#]*)?$/is;

function invalid(uri: string, fault: string): ResultDocError {
  return new ResultDocError('FORG0002', `resolve-uri() cannot use "${uri}": ${fault}`);
}

function partsOf(uri: string): Parts {
  const [whole, scheme = '', authority = '', path = '', query = '', fragment = ''] = PARTS.exec(uri) ?? [];
  if (whole === undefined || (scheme + authority === '' && /^[^/]*:/.test(path))) throw invalid(uri, 'it is not a URI');
  return { scheme, authority, path, query, fragment };
}

function withoutDots(path: string): string {
  const segments = path.split('/');
  const kept: string[] = [];
  for (const [index, segment] of segments.entries()) {
    if (segment === '..' && kept.length > 1) kept.pop();
    if (segment !== '.' && segment !== '..') kept.push(segment);
    else if (index === segments.length - 1) kept.push('');
  }
  return kept.join('/');
}

function resolveUri(reference: string, baseUri: string): string {
  const { scheme, authority, path, query, fragment } = partsOf(reference);
  if (scheme) return reference;
  const base = partsOf(baseUri);
  if (!base.scheme) throw invalid(baseUri, 'a base must be absolute');
  if (base.fragment) throw invalid(baseUri, 'a base must have no fragment');
  if (!base.authority && !base.path.includes('/')) throw invalid(baseUri, 'a base must have a path to start from');
  if (authority) return base.scheme + authority + withoutDots(path) + query + fragment;
  if (path === '') return base.scheme + base.authority + base.path + (query || base.query) + fragment;
  const folder = path.startsWith('/') ? '' : base.path.replace(/[^/]*$/, '') || '/';
  return base.scheme + base.authority + withoutDots(folder + path) + query + fragment;
}

export const runtime = {
  ResolveUri: (reference: string, base: string) => insideEngine(() => resolveUri(reference, base)),
} satisfies RuntimeFunctions;
