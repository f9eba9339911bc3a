// ioredis reads an address too, but takes REDISS:// for plain text, and overlooks much that is wrong with one.
import { invalidOption } from '@resultdoc/core';
import { withoutCredentials } from '@resultdoc/runtime';
import type { RedisOptions } from 'ioredis';

/** A "%" that begins no escape stands for itself. */
const decoded = (text: string): string =>
  text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll('%', ''), 'hex').toString());

const NUMBERS = ['family', 'connectTimeout', 'commandTimeout', 'socketTimeout', 'keepAlive', 'protocol'];
const SWITCHES = ['noDelay', 'enableReadyCheck', 'disableClientInfo'];
const TEXTS = ['connectionName', 'path'];

/** The options of ioredis that an address may give after its "?". Values are not shown, as one may be a secret. */
function parseOption(name: string, value: string, shown: string, warn: (text: string) => void): object {
  if (TEXTS.includes(name)) return { [name]: value };
  if (name === 'tls' || name === 'ssl') return value === 'false' ? {} : { tls: {} };
  if (NUMBERS.includes(name)) {
    if (!/^\d+$/.test(value)) throw invalidOption(`In ${shown}, ${name} must be a whole number`);
    return { [name]: Number(value) };
  }
  if (SWITCHES.includes(name)) {
    if (value !== 'true' && value !== 'false') throw invalidOption(`In ${shown}, ${name} must be true or false`);
    return { [name]: value === 'true' };
  }
  warn(`In ${shown}, the option ${name} is not supported, so it is ignored`);
  return {};
}

export function parseAddress(address: string, warn: (text: string) => void = () => {}): RedisOptions & { db: number } {
  const shown = withoutCredentials(address);
  const url = new URL(address);
  const { db = url.pathname.slice(1) || '0', username, password, ...rest } = Object.fromEntries(url.searchParams);
  if (!/^\d+$/.test(db)) throw invalidOption(`In ${shown}, the database must be a number`);
  return {
    ...Object.assign({}, ...Object.entries(rest).map(([name, value]) => parseOption(name, value, shown, warn))),
    host: url.hostname.replace(/^\[|\]$/g, '') || 'localhost',
    port: Number(url.port || 6379),
    db: Number(db),
    username: decoded(url.username) || username,
    password: decoded(url.password) || password || process.env.RESULTDOC_REDIS_PASSWORD,
    ...(url.protocol === 'rediss:' && { tls: {} }),
  };
}
