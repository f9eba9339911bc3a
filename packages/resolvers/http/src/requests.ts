import { setTimeout as sleep } from 'node:timers/promises';
import { unwritable } from '@resultdoc/core';
import { requestedDelay } from './retry-after.js';

export interface RetryOptions {
  timeoutMs: number;
  retries: number;
  maxDelayMs: number;
}

export interface Request {
  method: 'PUT' | 'GET' | 'HEAD';
  headers: Headers;
  body?: string | Uint8Array;
  /** How much of the body of a successful answer is wanted. */
  wantedBytes?: number;
}

export interface Answer {
  status: number;
  ok: boolean;
  headers: Headers;
  /** The start of it. */
  body: Buffer;
  /** Whether an earlier try may have been carried out, although it seemed to fail. */
  followsLostTry: boolean;
}

const RETRYABLE_STATUSES = new Set([408, 425, 429, 500, 502, 503, 504]);
const NOT_CARRIED_OUT = new Set([408, 425, 429]);
const FIRST_DELAY_MS = 200;
const READ_BYTES = 2000;
const SHOWN_LENGTH = 200;

async function readStart({ body }: Response, wantedBytes: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    if (wantedBytes === 0) await body?.cancel();
    else
      for await (const chunk of body ?? []) {
        chunks.push(chunk);
        size += chunk.length;
        if (size >= wantedBytes) break;
      }
  } catch {
    // The status has come, and is what counts.
  }
  return Buffer.concat(chunks);
}

async function sendOnce(
  uri: URL,
  request: Request,
  timeoutMs: number,
  signal: AbortSignal,
): Promise<Omit<Answer, 'followsLostTry'>> {
  const { wantedBytes = 0, ...init } = request;
  const timeout = AbortSignal.timeout(timeoutMs);
  try {
    // A redirect is never followed: it could carry the document, and the credentials, anywhere.
    const response = await fetch(uri, { ...init, redirect: 'manual', signal: AbortSignal.any([signal, timeout]) });
    const { status, ok, headers } = response;
    return { status, ok, headers, body: await readStart(response, ok ? wantedBytes : READ_BYTES) };
  } catch (error) {
    throw timeout.aborted ? new Error(`no answer in ${timeoutMs} ms`) : error;
  }
}

/** What the server said. A server may echo a header, and a redirect may have a signed query, so those are left out. */
export function describe({ status, headers, body }: Omit<Answer, 'followsLostTry'>, sent: Headers): string {
  const location = headers.get('location')?.replace(/[?#].*/s, '');
  if (status >= 300 && status < 400)
    return `the server answered ${status}${location ? `, for ${location}` : ''}, and redirects are not followed`;
  const secrets = [...sent].flatMap(([name, value]) => (name === 'content-type' ? [] : value.split(/[\s;,]+/)));
  let text = body.toString();
  for (const secret of secrets) if (secret.length >= 6) text = text.replaceAll(secret, '***');
  text = text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  return `the server answered ${status}${text && `: ${text.slice(0, SHOWN_LENGTH)}`}`;
}

/** Sends a request until it gets an answer that trying again would not change, and gives that answer. */
export async function send(
  uri: URL,
  request: Request,
  retryOptions: RetryOptions,
  signal: AbortSignal,
): Promise<Answer> {
  let followsLostTry = false;
  for (let tries = 1; ; tries++) {
    signal.throwIfAborted();
    let answer: Omit<Answer, 'followsLostTry'> | undefined;
    let cause: unknown;
    try {
      answer = await sendOnce(uri, request, retryOptions.timeoutMs, signal);
      if (!RETRYABLE_STATUSES.has(answer.status)) return { ...answer, followsLostTry };
    } catch (error) {
      cause = (error as Error).cause ?? error;
    }
    followsLostTry ||= !answer || !NOT_CARRIED_OUT.has(answer.status);
    const fault = answer ? describe(answer, request.headers) : (cause as Error).message || String(cause);
    if (tries > retryOptions.retries) throw unwritable(uri.href, `${fault} (tries: ${tries})`, cause);
    const requested = requestedDelay(answer?.headers.get('retry-after'));
    if (requested !== undefined && requested > retryOptions.maxDelayMs) {
      throw unwritable(uri.href, `${fault} and asked for a wait of ${requested} ms, which is past maxDelayMs`);
    }
    const backOff = Math.min(retryOptions.maxDelayMs, FIRST_DELAY_MS * 2 ** (tries - 1) * (0.5 + Math.random() / 2));
    await sleep(requested ?? backOff, undefined, { signal });
  }
}
