import type { ResourceLimits } from 'node:worker_threads';
import type { Piscina } from 'piscina';

export interface PoolOptions {
  /** A module beside this one. */
  file: string;
  data: unknown;
  threads: number;
  /** More than one keeps a thread fed while the calling thread is busy writing. */
  tasksAThread: number;
  limits: ResourceLimits;
}

export async function startPool({ file, data, threads, tasksAThread, limits }: PoolOptions): Promise<Piscina> {
  const { Piscina } = await import('piscina');
  const pool = new Piscina({
    filename: new URL(file, import.meta.url).href,
    workerData: data,
    minThreads: threads,
    maxThreads: threads,
    concurrentTasksPerWorker: tasksAThread,
    recordTiming: false,
    // A thread takes its options from the process, and --input-type is an error in one.
    execArgv: process.execArgv.some((flag) => flag.startsWith('--input-type')) ? [] : undefined,
    resourceLimits: limits,
  });
  // A task's own promise reports the death of its thread.
  return pool.on('error', () => {});
}
