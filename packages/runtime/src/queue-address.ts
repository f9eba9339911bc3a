import { invalidOption } from '@resultdoc/core';

/** The address of a queue as it may be shown. */
export function withoutCredentials(address: string): string {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^rediss?:$/.test(url.protocol))
    throw invalidOption('A queue is written redis://HOST:PORT/DB, or rediss:// for TLS');
  return `${url.protocol}//${url.host}${url.pathname}`;
}
