import os from 'node:os';
import { messageOf, wholeNumber } from '@resultdoc/core';
import { connect, PREFIX, QUEUE_NAME } from './connection.js';
import { Executors } from './executors.js';
import { loadLibraries } from './libraries.js';
import { FULL } from './memory-check.js';
import type { Permissions } from './permissions.js';
import { serveJob } from './serve-job.js';
import type { JobData } from './spec.js';

export interface WorkerOptions extends Permissions {
  /** redis://HOST:PORT/DB. The password may be in RESULTDOC_REDIS_PASSWORD instead. */
  queue: string;
  /** The number of threads. Default: one for each core. */
  jobs?: number | undefined;
  /** How long a silent worker keeps its jobs. The whole run waits this long for one that has died. Default: 10,000. */
  lockMs?: number | undefined;
  /** Told of outages and of jobs that will be tried again. */
  onWarning?: ((text: string) => void) | undefined;
  /** Gives up starting, if Redis has not answered yet. A worker that has started is stopped with `close`. */
  signal?: AbortSignal | undefined;
}

export interface RunningWorker {
  /** Finishes or gives back the jobs in hand, then disconnects. */
  close(): Promise<void>;
}

/** Serves the jobs of every run on a queue. */
export async function startWorker(options: WorkerOptions): Promise<RunningWorker> {
  const threads = wholeNumber('jobs', options.jobs ?? os.availableParallelism());
  const lockDuration = wholeNumber('lockMs', options.lockMs ?? 10_000, 500);
  const { WaitingError, Worker } = await loadLibraries();
  const connection = await connect(options.queue, options);
  const closing = new AbortController();
  const context = {
    connection,
    executors: new Executors(threads, options),
    permissions: options,
    closing: closing.signal,
  };

  const worker = new Worker<JobData>(
    QUEUE_NAME,
    async (job, token) => {
      if (await serveJob(context, job.data)) return;
      // The job goes back with no delay. A delayed job loses its position in the queue, and later jobs would take every
      // slot again.
      await job.moveToWait(token);
      throw new WaitingError();
    },
    {
      connection: connection.redis,
      prefix: PREFIX,
      // One job can claim and write while the next one is transformed.
      concurrency: threads + 1,
      lockDuration,
      stalledInterval: Math.ceil(lockDuration / 4),
      maxStalledCount: 1_000_000,
      runRetryDelay: 1000,
      skipVersionCheck: true,
    },
  );
  let hasSaidFull = false;
  // The connection speaks of outages itself.
  worker.on('error', (error) => {
    if (hasSaidFull || !messageOf(error).includes('OOM ')) return;
    hasSaidFull = true;
    options.onWarning?.(FULL);
  });
  worker.on('failed', (job, error) =>
    options.onWarning?.(`The job ${job?.id} will be tried again: ${messageOf(error)}`),
  );
  await worker.waitUntilReady();
  return {
    async close() {
      closing.abort();
      await worker.close(connection.redis.status !== 'ready');
      await context.executors.close();
      await connection.close();
    },
  };
}
