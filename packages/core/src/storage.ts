// What the resolvers that store documents under names have in common.
import { setMaxListeners } from 'node:events';
import type { ResultRequest } from './contract.js';
import type { SerializationProperties } from './document.js';
import { ResultDocError } from './errors.js';
import { oneOf } from './options.js';
import type { RunContext } from './run-context.js';
import { relativePath } from './uri.js';

/** What to do when a name is taken by something that this run did not write. */
export type IfExists = 'overwrite' | 'skip' | 'fail';

export function checkIfExists(policy: IfExists = 'overwrite'): IfExists {
  return oneOf('ifExists', policy, ['overwrite', 'skip', 'fail']);
}

export function unwritable(target: string, why: string, cause?: unknown): ResultDocError {
  return new ResultDocError('SXRD0004', `Cannot write ${target}: ${why}`, { cause });
}

/** The fate of a document whose name is taken, under a policy that does not overwrite. */
export function alreadyExists(target: string, policy: IfExists): 'skipped' {
  if (policy === 'skip') return 'skipped';
  throw unwritable(target, 'it exists already, and the policy is to fail');
}

/** The decoded name of a document below `base`, which no server or unpacker could read as leading out of it. */
export function nameBelow(base: URL, { uri }: ResultRequest): string {
  const name = uri.search || uri.hash ? undefined : relativePath(uri, base);
  if (name === undefined) throw unwritable(uri.href, `it is outside ${base.href}`);
  if (name === '' || name.endsWith('/')) throw unwritable(uri.href, 'it names a folder');
  if (/\\|^[a-z]:|^\/|(?:^|\/)\.\.(?:[/;]|$)/i.test(name)) {
    throw unwritable(uri.href, 'on some systems its name would lead to another folder');
  }
  return name;
}

/** The value of a Content-Type header. */
export function contentType({ mediaType, encoding }: SerializationProperties): string {
  if (!/^[\w.+-]+\/[\w.+-]+[\x20-\x7e]*$/.test(mediaType)) {
    throw new ResultDocError('SXRD0004', `${JSON.stringify(mediaType)} is not a media type`);
  }
  return /;\s*charset=/i.test(mediaType) ? mediaType : `${mediaType}; charset=${encoding}`;
}

/** A signal that fires a second after the run's. Some servers keep the part of an upload that is cut off. */
export function uploadSignal({ signal }: RunContext): AbortSignal {
  const controller = new AbortController();
  setMaxListeners(0, controller.signal);
  signal.addEventListener('abort', () => setTimeout(() => controller.abort(signal.reason), 1000).unref());
  return controller.signal;
}
