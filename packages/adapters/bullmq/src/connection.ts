import { messageOf, ResultDocError } from '@resultdoc/core';
import { unlessAborted } from '@resultdoc/core/internal';
import { withoutCredentials } from '@resultdoc/runtime';
import type { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { parseAddress } from './address.js';
import { loadLibraries } from './libraries.js';
import type { JobData } from './spec.js';

export const QUEUE_NAME = 'jobs';
export const PREFIX = 'resultdoc';

const GREETING_MS = 10_000;

export interface Connection {
  redis: Redis;
  queue: Queue<JobData>;
  close(): Promise<void>;
}

export interface ConnectOptions {
  /** Is told once of each outage, and also if the server will not say what its eviction policy is. */
  onWarning?: ((text: string) => void) | undefined;
  signal?: AbortSignal | undefined;
}

/** Gives the server's eviction policy, or undefined if it does not tell. */
async function greet(redis: Redis, db: number): Promise<string | undefined> {
  await redis.connect();
  // ioredis goes on in database 0 if its own SELECT fails. Some servers have only that one, and no SELECT.
  if (db > 0) await redis.select(db);
  await redis.ping();
  const info = await redis.info('memory').catch(() => '');
  return /^maxmemory_policy:(\S+)/m.exec(info)?.[1];
}

/** Fails if Redis cannot be used now. Later outages are waited out. */
export async function connect(address: string, { onWarning, signal }: ConnectOptions = {}): Promise<Connection> {
  const shown = withoutCredentials(address);
  const options = parseAddress(address, onWarning);
  const { Queue, Redis } = await loadLibraries();
  const redis = new Redis({
    ...options,
    lazyConnect: true,
    maxRetriesPerRequest: null,
    retryStrategy: (tries) => Math.min(tries * 100, 2000),
  });
  let fault: unknown;
  redis.on('error', (error) => {
    fault ??= error;
  });
  const timeout = AbortSignal.timeout(GREETING_MS);
  try {
    const policy = await unlessAborted(unlessAborted(greet(redis, options.db), timeout), signal);
    const need = 'A run needs all its keys, so maxmemory-policy must be noeviction';
    if (!policy) onWarning?.(`${shown} does not say whether it evicts keys. ${need}`);
    else if (policy !== 'noeviction') throw new Error(`its policy is ${policy}. ${need}`);
  } catch (error) {
    redis.disconnect();
    if (signal?.aborted) throw error;
    const why = timeout.aborted ? `there was no answer in ${GREETING_MS / 1000} s` : messageOf(fault ?? error);
    // The error is not kept as the cause, because it holds the command that failed, which may be AUTH with the
    // password.
    throw new ResultDocError('RDQU0001', `Cannot ${fault || timeout.aborted ? 'reach' : 'use'} ${shown}: ${why}`);
  }
  let connected = true;
  redis.on('ready', () => {
    connected = true;
  });
  redis.on('reconnecting', () => {
    if (connected) onWarning?.(`Lost the connection to ${shown}, and waiting for it to come back`);
    connected = false;
  });

  const queue = new Queue<JobData>(QUEUE_NAME, {
    connection: redis,
    prefix: PREFIX,
    streams: { events: { maxLen: 100 } },
    // BullMQ's check of the version uses INFO, which this Redis user may not be allowed to run.
    skipVersionCheck: true,
  });
  queue.on('error', () => {});
  return {
    redis,
    queue,
    async close() {
      await unlessAborted(queue.close(), AbortSignal.timeout(1000)).catch(() => {});
      redis.disconnect();
    },
  };
}
