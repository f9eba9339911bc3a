// An install from git leaves BullMQ and Redis's client to those who use a queue.
import { withOptionalPackages } from '@resultdoc/core';

/** With their major versions, as a range with a caret would need quotes in some shells. */
const PACKAGES = ['bullmq@6', 'ioredis@6'];

type Libraries = Pick<typeof import('bullmq'), 'Queue' | 'WaitingError' | 'Worker'> &
  Pick<typeof import('ioredis'), 'Redis'>;

export function loadLibraries(): Promise<Libraries> {
  return withOptionalPackages(PACKAGES, 'A queue', async () => {
    const [{ Queue, WaitingError, Worker }, { Redis }] = await Promise.all([import('bullmq'), import('ioredis')]);
    return { Queue, Redis, WaitingError, Worker };
  });
}
