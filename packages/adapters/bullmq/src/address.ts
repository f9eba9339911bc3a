// ioredis reads an address too, but takes REDISS:// for plain text, and overlooks much that is wrong with one.
import { invalidOption } from '@resultdoc/core/internal';
import type { RedisOptions } from 'ioredis';
import { withoutCredentials } from 'resultdoc/internal';

/** A "%" that begins no escape stands for itself. */
const decoded = (text: string): string =>
  text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll('%', ''), 'hex').toString());

export function optionsOf(address: string): RedisOptions & { db: number } {
  const shown = withoutCredentials(address);
  const url = new URL(address);
  const {
    family,
    db = url.pathname.slice(1) || '0',
    username,
    password,
    ...rest
  } = Object.fromEntries(url.searchParams);
  if (!/^\d+$/.test(db)) throw invalidOption(`In ${shown}, the database must be a number`);
  return {
    ...rest,
    host: url.hostname.replace(/^\[|\]$/g, '') || 'localhost',
    port: Number(url.port || 6379),
    db: Number(db),
    username: decoded(url.username) || username,
    password: decoded(url.password) || password || process.env.RESULTDOC_REDIS_PASSWORD,
    ...(family && { family: Number(family) }),
    ...(url.protocol === 'rediss:' && { tls: {} }),
  };
}
