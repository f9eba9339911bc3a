import { type ResourceLimits, SHARE_ENV, Worker } from 'node:worker_threads';
import { installation } from '#installation';
import { createSyncChannel, type SyncChannel } from './sync-channel.js';

export interface ThreadData {
  role: 'transform' | 'compile';
  channel: SyncChannel;
}

/** Starts a thread, with a line to it. Neither keeps the process alive. */
export function startThread(
  role: ThreadData['role'],
  resourceLimits: ResourceLimits = {},
): { worker: Worker; channel: SyncChannel } {
  const [channel, theirs] = createSyncChannel();
  const worker = new Worker(new URL(installation.threadProgram()), {
    workerData: { role, channel: theirs } satisfies ThreadData,
    transferList: [theirs.port],
    env: SHARE_ENV,
    // A thread takes its options from the process, and --input-type is an error in one.
    execArgv: process.execArgv.some((flag) => flag.startsWith('--input-type')) ? [] : undefined,
    resourceLimits,
  });
  worker.unref();
  return { worker, channel };
}
