import { ResultDocError } from '@resultdoc/core';
import { messageOf } from '@resultdoc/core/internal';
import { Queue } from 'bullmq';
import { Redis } from 'ioredis';
import { withoutCredentials } from 'resultdoc/internal';
import type { JobData } from './spec.js';

export const QUEUE_NAME = 'jobs';
export const PREFIX = 'resultdoc';

export interface Connection {
  redis: Redis;
  queue: Queue<JobData>;
  close(): Promise<void>;
}

/** The address of a queue, fit for a log. */

/** Fails if Redis cannot be reached now. Later outages are waited out, and `onOutage` hears of each once. */
export async function connect(address: string, onOutage: (text: string) => void = () => {}): Promise<Connection> {
  const shown = withoutCredentials(address);
  const password = process.env.RESULTDOC_REDIS_PASSWORD;
  const redis = new Redis(address, {
    ...(password && { password }),
    lazyConnect: true,
    maxRetriesPerRequest: null,
    retryStrategy: (tries) => Math.min(tries * 100, 2000),
  });
  let fault: unknown;
  redis.on('error', (error) => {
    fault ??= error;
  });
  try {
    await redis.connect();
  } catch (error) {
    redis.disconnect();
    // Not as the cause: an error of ioredis holds its command, which may be AUTH with the password.
    throw new ResultDocError('RDQU0001', `Cannot reach ${shown}: ${messageOf(fault ?? error)}`);
  }
  let connected = true;
  redis.on('ready', () => {
    connected = true;
  });
  redis.on('reconnecting', () => {
    if (connected) onOutage(`Lost the connection to ${shown}, and waiting for it to come back`);
    connected = false;
  });

  const queue = new Queue<JobData>(QUEUE_NAME, {
    connection: redis,
    prefix: PREFIX,
    streams: { events: { maxLen: 100 } },
  });
  queue.on('error', () => {});
  return {
    redis,
    queue,
    async close() {
      await queue.close();
      redis.disconnect();
    },
  };
}
