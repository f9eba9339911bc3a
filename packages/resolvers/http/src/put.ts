import { setTimeout as sleep } from 'node:timers/promises';
import { unwritable } from '@resultdoc/core';

export interface Patience {
  timeoutMs: number;
  retries: number;
  maxDelayMs: number;
}

const PASSING_FAULTS = new Set([408, 425, 429, 500, 502, 503, 504]);
const FIRST_DELAY_MS = 200;

/** Retry-After is a number of seconds or a date. */
function requestedDelay(response: Response | undefined): number | undefined {
  const value = response?.headers.get('retry-after')?.trim();
  if (!value) return undefined;
  const delay = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
  return Number.isNaN(delay) ? undefined : Math.max(0, delay);
}

async function send(uri: URL, init: RequestInit, timeoutMs: number, signal: AbortSignal): Promise<Response> {
  const request = new AbortController();
  const abort = (): void => request.abort(signal.reason);
  const timer = setTimeout(() => request.abort(new Error(`no answer in ${timeoutMs} ms`)), timeoutMs);
  signal.addEventListener('abort', abort);
  try {
    // A redirect is never followed: it could carry the document, and the credentials, anywhere.
    const response = await fetch(uri, { ...init, method: 'PUT', redirect: 'manual', signal: request.signal });
    await response.body?.cancel();
    return response;
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', abort);
  }
}

/** Sends a PUT until it gets an answer that trying again would not change, and gives that answer. */
export async function put(uri: URL, init: RequestInit, patience: Patience, signal: AbortSignal): Promise<Response> {
  for (let tries = 1; ; tries++) {
    signal.throwIfAborted();
    let response: Response | undefined;
    let cause: unknown;
    try {
      response = await send(uri, init, patience.timeoutMs, signal);
      if (!PASSING_FAULTS.has(response.status)) return response;
    } catch (error) {
      cause = (error as Error).cause ?? error;
    }
    const fault = response ? `the server answered ${response.status}` : (cause as Error).message || String(cause);
    if (tries > patience.retries) throw unwritable(uri.href, `${fault} (tries: ${tries})`, cause);
    const requested = requestedDelay(response);
    if (requested !== undefined && requested > patience.maxDelayMs) {
      throw unwritable(uri.href, `${fault} and asked for a wait of ${requested} ms, which is past maxDelayMs`);
    }
    const backOff = Math.min(patience.maxDelayMs, FIRST_DELAY_MS * 2 ** (tries - 1) * (0.5 + Math.random() / 2));
    await sleep(requested ?? backOff, undefined, { signal });
  }
}
