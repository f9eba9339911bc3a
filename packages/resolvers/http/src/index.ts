import type { IfExists, ResultDocumentResolver, WriteStatus } from '@resultdoc/core';
import {
  alreadyExists,
  asFolder,
  checkIfExists,
  checkOptions,
  contentType,
  dataOf,
  invalidOption,
  nameBelow,
  perRun,
  unwritable,
  uploadSignal,
  wholeNumber,
} from '@resultdoc/core';
import { describe, send } from './requests.js';

export interface HttpResolverOptions {
  /** An http: or https: folder. No request goes anywhere but below it. */
  base: string | URL;
  /** Sent with every request, such as Authorization. */
  headers?: Readonly<Record<string, string>> | undefined;
  /** `skip` and `fail` send `If-None-Match: *`, which the server must honour. Default: `'overwrite'`. */
  ifExists?: IfExists | undefined;
  /** For each try. Default: 30,000. */
  timeoutMs?: number | undefined;
  /** Further tries after a time-out, a lost connection, 408, 425, 429, 500, 502, 503 or 504. Default: 3. */
  retries?: number | undefined;
  /** The longest wait between tries. A longer Retry-After fails the document. Default: 60,000. */
  maxDelayMs?: number | undefined;
  /** Make every check, ask with HEAD for what exists if the policy needs that, and write nothing. */
  dryRun?: boolean | undefined;
  /** Requests at once. Default: 8. */
  concurrency?: number | undefined;
}

function checkBase(base: string | URL): URL {
  const uri = URL.canParse(String(base)) ? new URL(base) : undefined;
  if (!uri || !/^https?:$/.test(uri.protocol))
    throw invalidOption('httpResolver needs a base that is an http: or https: URL');
  if (uri.username || uri.password || uri.search || uri.hash) {
    throw invalidOption('The base URL may hold no password, query or fragment, as it appears in reports. Use headers');
  }
  return asFolder(uri);
}

function checkHeaders(given: Readonly<Record<string, string>>): Headers {
  if (typeof given !== 'object') throw invalidOption('headers must be an object of names and values');
  const headers = new Headers();
  for (const [name, value] of Object.entries(given)) {
    try {
      headers.set(name, value);
    } catch {
      // The platform's message would show the value, which may be a secret.
      throw invalidOption(`The header ${JSON.stringify(name)} has a name or a value that HTTP does not allow`);
    }
  }
  return headers;
}

/** Sends each result to its URI with PUT. */
export function httpResolver(options: HttpResolverOptions): ResultDocumentResolver {
  checkOptions('httpResolver', options, {
    base: 'any',
    headers: 'any',
    ifExists: 'any',
    timeoutMs: 'number',
    retries: 'number',
    maxDelayMs: 'number',
    dryRun: 'boolean',
    concurrency: 'number',
  });
  const baseUri = checkBase(options.base);
  const policy = checkIfExists(options.ifExists);
  const given = checkHeaders(options.headers ?? {});
  const retryOptions = {
    timeoutMs: wholeNumber('timeoutMs', options.timeoutMs ?? 30_000),
    retries: wholeNumber('retries', options.retries ?? 3, 0),
    maxDelayMs: wholeNumber('maxDelayMs', options.maxDelayMs ?? 60_000, 0),
  };

  const signalOf = perRun(uploadSignal);

  /** After a lost answer, what the server has may be what was sent. */
  async function isStored(uri: URL, body: string | Uint8Array, signal: AbortSignal): Promise<boolean> {
    const sent = Buffer.from(body);
    const answer = await send(
      uri,
      { method: 'GET', headers: given, wantedBytes: sent.length + 1 },
      retryOptions,
      signal,
    );
    if (answer.ok) return answer.body.equals(sent);
    throw unwritable(
      uri.href,
      `an answer was lost, so what is there may or may not be ours. For GET, ${describe(answer, given)}`,
    );
  }

  async function put(uri: URL, headers: Headers, body: string | Uint8Array, signal: AbortSignal): Promise<WriteStatus> {
    const answer = await send(uri, { method: 'PUT', headers, body }, retryOptions, signal);
    if (answer.ok) return 'written';
    if (answer.status !== 412 || policy === 'overwrite') throw unwritable(uri.href, describe(answer, headers));
    return answer.followsLostTry && (await isStored(uri, body, signal)) ? 'written' : alreadyExists(uri.href, policy);
  }

  async function pretend(uri: URL, signal: AbortSignal): Promise<WriteStatus> {
    const exists =
      policy !== 'overwrite' && (await send(uri, { method: 'HEAD', headers: given }, retryOptions, signal)).ok;
    return exists ? alreadyExists(uri.href, policy) : 'written';
  }

  return {
    baseUri,
    ifExists: policy,
    concurrency: options.concurrency ?? 8,
    check: (request) => nameBelow(request, baseUri),
    resolve(request) {
      const { uri, properties, run } = request;
      nameBelow(request, baseUri);
      const headers = new Headers(given);
      if (policy !== 'overwrite') headers.set('if-none-match', '*');
      if (!headers.has('content-type')) headers.set('content-type', contentType(properties));
      return {
        write(document) {
          const body = dataOf(document);
          return options.dryRun ? pretend(uri, signalOf(run)) : put(uri, headers, body, signalOf(run));
        },
      };
    },
  };
}

export default httpResolver;
