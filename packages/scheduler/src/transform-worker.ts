// What a pool's thread runs.
import { createTransformer, type Job, type Transformer, type Unit, type UnitResult } from '@resultdoc/engine-saxonjs';
import { workerData } from 'piscina';

let transformer: Promise<Transformer> | undefined;
let last: Promise<unknown> = Promise.resolve();

/** One task at a time and in order, although the pool sends the next one early. */
export default function runUnits(units: Unit[]): Promise<UnitResult[]> {
  transformer ??= createTransformer(workerData as Job);
  const ready = transformer;
  const results = last.then(async () => (await ready).run(units));
  last = results.catch(() => {});
  return results;
}
