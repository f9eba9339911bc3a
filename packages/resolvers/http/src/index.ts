import type { IfExists, ResultDocumentResolver } from '@resultdoc/core';
import {
  alreadyExists,
  asFolder,
  checkIfExists,
  contentType,
  dataOf,
  nameBelow,
  perRun,
  ResultDocError,
  unwritable,
  uploadSignal,
} from '@resultdoc/core';
import { put } from './put.js';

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
  /** Requests at once. Default: 8. */
  concurrency?: number | undefined;
}

const invalidOption = (reason: string): ResultDocError => new ResultDocError('RDOP0001', reason);

function atLeast(least: number, name: string, value: number): number {
  if (Number.isInteger(value) && value >= least) return value;
  throw invalidOption(`${name} must be a whole number of at least ${least}, not ${value}`);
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
  const baseUri = checkBase(options.base);
  const policy = checkIfExists(options.ifExists);
  const sharedHeaders = checkHeaders(options.headers ?? {});
  if (policy !== 'overwrite') sharedHeaders.set('if-none-match', '*');
  const patience = {
    timeoutMs: atLeast(1, 'timeoutMs', options.timeoutMs ?? 30_000),
    retries: atLeast(0, 'retries', options.retries ?? 3),
    maxDelayMs: atLeast(0, 'maxDelayMs', options.maxDelayMs ?? 60_000),
  };

  const signalOf = perRun(uploadSignal);

  return {
    baseUri,
    ifExists: policy,
    concurrency: options.concurrency ?? 8,
    check: (request) => nameBelow(request, baseUri),
    resolve(request) {
      const { uri, properties, run } = request;
      nameBelow(request, baseUri);
      const headers = new Headers(sharedHeaders);
      if (!headers.has('content-type')) headers.set('content-type', contentType(properties));
      return {
        async write(document) {
          const { ok, status } = await put(uri, { headers, body: dataOf(document) }, patience, signalOf(run));
          if (ok) return 'written';
          if (status === 412 && policy !== 'overwrite') return alreadyExists(uri.href, policy);
          throw unwritable(
            uri.href,
            `the server answered ${status}${status < 400 ? ', and redirects are not followed' : ''}`,
          );
        },
      };
    },
  };
}

export default httpResolver;
