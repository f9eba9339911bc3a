import type { ResourceLimits } from 'node:worker_threads';
import type { Job } from '@resultdoc/engine-saxonjs';
import type { Piscina } from 'piscina';

/** More than one keeps a thread fed while the calling thread is busy writing. */
const TASKS_A_THREAD = 2;

export async function startPool(job: Job, threads: number, limits: ResourceLimits): Promise<Piscina> {
  const { Piscina } = await import('piscina');
  const pool = new Piscina({
    filename: new URL('./transform-worker.js', import.meta.url).href,
    workerData: job,
    minThreads: threads,
    maxThreads: threads,
    concurrentTasksPerWorker: TASKS_A_THREAD,
    recordTiming: false,
    // A thread takes its options from the process, and --input-type is an error in one.
    execArgv: process.execArgv.some((flag) => flag.startsWith('--input-type')) ? [] : undefined,
    resourceLimits: limits,
  });
  // A task's own promise reports the death of its thread.
  return pool.on('error', () => {});
}
