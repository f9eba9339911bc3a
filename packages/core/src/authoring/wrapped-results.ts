// What the function of a wrapper is given, and how what it returns becomes results for the next resolver.
import type { Content, Form, ResultDocument, SerializationProperties } from '../contract/document.js';
import { ResultDocError } from '../contract/reports-and-errors.js';
import type { Awaitable, BranchResult, ResultRequest } from '../contract/resolver.js';
import { encodePath, normalise } from '../delivery/uri.js';
import { extensionOf, mediaTypeOf } from '../documents/media-types.js';

/** A result on its way through a wrapper. */
export interface WrappedResult<F extends Form = 'serialized'> extends ResultRequest {
  readonly document: ResultDocument<F>;
}

/** A result for the next resolver: a copy of the one that was given, perhaps changed, or a new one with a name. */
export interface PassedResult {
  readonly document: Content;
  /** Its name, in one of three ways. A `path` is taken as it is, an `href` as a URI reference. */
  readonly path?: string | undefined;
  readonly href?: string | undefined;
  readonly uri?: URL | undefined;
  /** For a new result, these default to what suits the extension of its name. */
  readonly properties?: Partial<SerializationProperties> | undefined;
  /** Default, for a new result: false. */
  readonly principal?: boolean | undefined;
  /** Called if the document turns out not to be delivered. */
  readonly onLost?: (() => Awaitable<void>) | undefined;
}

/** A copy that is spread from a result keeps this, and so can be told from a new one. */
const ORIGINAL = Symbol('original');

export function wrappedResult<F extends Form>(request: ResultRequest, document: ResultDocument<F>): WrappedResult<F> {
  const result = { ...request, document, [ORIGINAL]: request };
  return result;
}

const METHODS = new Map(Object.entries({ xml: 'xml', svg: 'xml', html: 'html', xhtml: 'xhtml', json: 'json' }));

function propertiesFor(name: string): SerializationProperties {
  const method = METHODS.get(extensionOf(name)) ?? 'text';
  return { method, mediaType: mediaTypeOf(name), encoding: 'UTF-8', indent: false };
}

/** A copy has a `path`, an `href` and a `uri`. Whichever of them the wrapper has changed becomes its name. */
function chooseName(
  { path, href, uri }: PassedResult,
  original: ResultRequest | undefined,
): { href: string; uri: URL | undefined } {
  if (uri && uri.href !== original?.uri.href) return { href: href ?? uri.href, uri: normalise(uri) };
  // "./" keeps a colon in the path from being read as the end of a scheme.
  if (path !== undefined && path !== original?.path) return { href: `./${encodePath(path)}`, uri: undefined };
  if (href !== undefined && href !== original?.href) return { href, uri: undefined };
  if (original) return { href: original.href, uri: original.uri };
  throw new ResultDocError('RDOP0002', 'A wrapper must give results: { ...result, document }, or { path, document }');
}

/** `cause` is the result that the wrapper was dealing with, whose input and base a new result shares. */
export function toBranchResult(
  passed: PassedResult,
  cause: Pick<ResultRequest, 'baseUri' | 'source' | 'record'>,
): BranchResult {
  const original = (passed as { [ORIGINAL]?: ResultRequest })[ORIGINAL];
  const { baseUri, source, record, principal = false } = { ...cause, principal: false, ...passed };
  const { href, uri } = chooseName(passed, original);
  const isUnchanged = original !== undefined && passed.properties === original.properties;
  const properties = isUnchanged
    ? original.properties
    : { ...(original?.properties ?? propertiesFor(href)), ...passed.properties };
  return { href, uri, baseUri, properties, principal, source, record, content: passed.document, onLost: passed.onLost };
}
