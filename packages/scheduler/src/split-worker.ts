// The thread that scans for `split`, while the calling thread writes.
import { workerData } from 'piscina';
import { type SplitBatch, type SplitSettings, splitBatches } from './split-batches.js';

export interface SplitWork {
  settings: SplitSettings;
  files: Array<{ name: string; stem: string; uri: string }>;
}

const BATCHES_A_MESSAGE = 4;

const { settings, files } = workerData as SplitWork;
const batches = splitBatches(settings)(files.map((file) => ({ ...file, uri: new URL(file.uri) })));

/** The next few batches. None means that there are no more. */
export default async function next(): Promise<SplitBatch[]> {
  const steps = await Promise.all(Array.from({ length: BATCHES_A_MESSAGE }, () => batches.next()));
  return steps.flatMap((step) => (step.done ? [] : [step.value]));
}
