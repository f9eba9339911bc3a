// What the resolvers that store documents under names have in common.
import { setMaxListeners } from 'node:events';
import type { SerializationProperties } from '../contract/document.js';
import { ResultDocError } from '../contract/reports-and-errors.js';
import type { IfExists, ResultRequest, RunContext } from '../contract/resolver.js';
import { overwritesReadError } from '../delivery/claims.js';
import { oneOf } from '../delivery/options.js';
import { folderOf, normalise, relativePath } from '../delivery/uri.js';

/** Checks the option of a resolver, and gives its default. */
export function checkIfExists(policy: IfExists = 'overwrite'): IfExists {
  return oneOf('ifExists', policy, ['overwrite', 'skip', 'fail']);
}

/** The error for a document that cannot be stored. */
export function unwritable(target: string, why: string, cause?: unknown): ResultDocError {
  return new ResultDocError('SXRD0004', `Cannot write ${target}: ${why}`, { cause });
}

/**
 * The status of a document whose name is taken, under a policy that does not overwrite. Throws if the policy is to
 * fail.
 */
export function alreadyExists(target: string, policy: IfExists): 'skipped' {
  if (policy === 'skip') return 'skipped';
  throw unwritable(target, 'it exists already, and the policy is to fail');
}

/** A copy of `uri` that ends in a slash, and is spelt as the URIs of results are. It suits a resolver's `baseUri`. */
export function asFolder(uri: URL): URL {
  const folder = new URL(uri);
  if (!folder.pathname.endsWith('/')) folder.pathname += '/';
  return normalise(folder);
}

/**
 * Throws XTDE1500 if the run reads `uri`. Core checks the URI of each result, so this is for any other URI that a
 * resolver writes.
 */
export function checkNotRead(run: RunContext, uri: URL, name: string = uri.href): void {
  if (run.hasRead(uri)) throw overwritesReadError(name);
}

/**
 * The decoded name of a document below the folder of `base`, which no server or unpacker could read as leading out
 * of it. Throws for any other. The default base is the request's own.
 */
export function nameBelow({ uri, baseUri }: ResultRequest, base: URL | undefined = baseUri): string {
  const name = uri.search || uri.hash ? undefined : relativePath(uri, base);
  if (name === undefined) throw unwritable(uri.href, `it is outside ${base ? folderOf(base) : 'any output folder'}`);
  if (name === '' || name.endsWith('/')) throw unwritable(uri.href, 'it names a folder');
  if (/\\|^[a-z]:|^\/|(?:^|\/)\.\.(?:[/;]|$)/i.test(name)) {
    throw unwritable(uri.href, 'on some systems its name would lead to another folder');
  }
  return name;
}

/** The value of a Content-Type header. */
export function contentType({ method, mediaType, encoding }: SerializationProperties): string {
  if (!/^[\w.+-]+\/[\w.+-]+[\x20-\x7e]*$/.test(mediaType)) {
    throw new ResultDocError('SXRD0004', `${JSON.stringify(mediaType)} is not a media type`);
  }
  return method === 'binary' || /;\s*charset=/i.test(mediaType) ? mediaType : `${mediaType}; charset=${encoding}`;
}

/** A signal that fires a second after the run's. Some servers keep the part of an upload that is cut off. */
export function uploadSignal({ signal }: RunContext): AbortSignal {
  const controller = new AbortController();
  setMaxListeners(0, controller.signal);
  signal.addEventListener('abort', () => setTimeout(() => controller.abort(signal.reason), 1000).unref());
  return controller.signal;
}
