import type { Queue } from 'bullmq';
import type { JobData } from './spec.js';

const LOWEST_PRIORITY = 2 ** 21 - 1;
const PAGE = 500;

export const jobId = (run: string, index: number): string => `${run}-${index}`;

/** Adds jobs that the queue does not hold. Priority keeps the earliest at the front, also after it is put back. */
export async function enqueue(queue: Queue<JobData>, run: string, from: number, to: number): Promise<void> {
  for (let start = from; start < to; start += PAGE) {
    const jobs = Array.from({ length: Math.min(PAGE, to - start) }, (_, offset) => {
      const index = start + offset;
      const priority = Math.min(index + 1, LOWEST_PRIORITY);
      // A job counts its own tries, and fails in a report. BullMQ must never give it up.
      const retry = { attempts: 1_000_000, backoff: { type: 'fixed', delay: 1000 } };
      return {
        name: 'transform',
        data: { run, index },
        opts: { jobId: jobId(run, index), priority, removeOnComplete: true, removeOnFail: true, ...retry },
      };
    });
    await queue.addBulk(jobs);
  }
}
