import { channel } from 'node:diagnostics_channel';

/** A compilation can take minutes, and may be begun by any part of a run. Whoever shows its progress listens here. */
const CHANNEL = channel('resultdoc:compile');

export interface CompileProgress {
  stylesheet: string;
  /** Undefined when the work has ended. */
  stage: string | undefined;
  /** Whether the next run will find the result in the cache. */
  isCached: boolean;
  /** The URIs of the files that it is compiled from, once those are known. */
  files?: string[];
  /** Set when it turns out that another process is doing this work. */
  isWaiting?: boolean;
}

export const announceWait = (progress: CompileProgress): void => CHANNEL.publish({ ...progress, isWaiting: true });

export async function inStage<T>(progress: CompileProgress, work: () => Promise<T>): Promise<T> {
  CHANNEL.publish(progress);
  try {
    return await work();
  } finally {
    CHANNEL.publish({ ...progress, stage: undefined });
  }
}
