import { ResultDocError, toError } from '@resultdoc/core';
import type { Compiled, Job, Unit } from '@resultdoc/engine-saxonjs';
import { type Cutting, placeOf } from '@resultdoc/records';
import { PIECE_BYTES } from '@resultdoc/unpack';
import type { Dependency } from '@resultdoc/xml';
import { checkSize, type XmlReader } from '@resultdoc/xml';
import { chunksOf, collect, fileOf, type Input } from '../inputs/input.js';
import type { Ending, Memory, Recollection } from './build-hooks.js';
import type { InputRun } from './input-run.js';
import { RecordUnits } from './record-tasks.js';

/** Units that travel to a thread together, and then what follows them in the order of the run. */
export interface Batch {
  units: Unit[];
  /** Set if the units are records whose stylesheet has been given checks. */
  checked?: Compiled | undefined;
  /** About how much XML the units hold. */
  weight: number;
  /** How much of the stored input they stand for. */
  bytes: number;
  /** A fault in reading, which comes after the units. */
  error?: ResultDocError | undefined;
  /**
   * An input that ends with this batch, and was cut into records or could not be read. In the second case it has no
   * `ending`.
   */
  finished?: { name: string; ending: Ending | undefined; dependencies: Dependency[] } | undefined;
  /** In the place of units: an input that need not run. */
  recalled?: { input: Input | undefined; recollection: Recollection } | undefined;
}

/** The base output URI for an input, or for the record at a position in it. */
export type BaseOf = (input: Input | undefined, position?: number) => URL | undefined;

export interface Batching {
  inputRun: InputRun;
  reader: XmlReader;
  baseOf: BaseOf;
  memory: Memory | undefined;
  job: Job;
  /** Whether the run's resolver merges the results of one name. */
  merges: boolean;
}

/** Large enough that messages cost little, and small enough that threads share the work evenly. */
const BATCH_BYTES = 128 << 10;
const BATCH_RECORDS = 200;
/** Each record may bring a large envelope. */
const MOST_RECORD_BYTES = 1 << 20;
const BATCHES_AT_LEAST = 32;
const GZIP_RATIO = 20;

const emptyBatch = (): Batch => ({ units: [], weight: 0, bytes: 0 });

function inputsOf({ inputRun, memory, baseOf }: Batching): AsyncIterable<Input> {
  return inputRun.inputs((input) => !memory?.isFresh(input, baseOf(input)));
}

function recalledBatch({ memory, baseOf }: Batching, input: Input | undefined): Batch | undefined {
  const recollection = memory?.recall(input, baseOf(input));
  return (
    recollection && {
      ...emptyBatch(),
      bytes: input?.meter?.take() ?? input?.size ?? 0,
      recalled: { input, recollection },
    }
  );
}

/** The one transformation of a run that has no source. */
export function batchWithoutSource(batching: Batching): Batch {
  const unit = { source: undefined, baseUri: batching.baseOf(undefined)?.href };
  return recalledBatch(batching, undefined) ?? { ...emptyBatch(), units: [unit] };
}

/** Each input as one document. */
export async function* documentBatches(batching: Batching): AsyncGenerator<Batch> {
  const { inputRun, reader, baseOf } = batching;
  let batch = emptyBatch();
  let streamed = 0;
  for await (const input of inputsOf(batching)) {
    const recalled = recalledBatch(batching, input);
    if (recalled) {
      if (batch.units.length > 0) yield batch;
      batch = emptyBatch();
      yield recalled;
      continue;
    }
    const { name, uri, json, packedDtds } = input;
    inputRun.remaining--;
    try {
      const data = input.stream ? await collect(input.stream, name, reader.limits) : input.data;
      const size = data?.length ?? input.size ?? 0;
      checkSize(size, name, reader.limits);
      batch.units.push({
        source: { name, uri: uri?.href, file: fileOf(input)?.href, data, json, packedDtds },
        baseUri: baseOf(input)?.href,
        depth: inputRun.foldersOf(input).length,
      });
      batch.weight += data === undefined && name.endsWith('.gz') ? size * GZIP_RATIO : size;
      batch.bytes += input.meter?.take() ?? input.size ?? size;
    } catch (error) {
      batch.error = toError(error, 'RDIN0001', { input: name });
      batch.finished = { name, ending: undefined, dependencies: [] };
    }
    // The files of a tar on disk come without a wait, unlike those of another series whose length is not known.
    const most = Math.ceil((inputRun.totalInputs ?? (input.storedIn ? ++streamed : 1)) / BATCHES_AT_LEAST);
    if (batch.error || batch.weight >= BATCH_BYTES || batch.units.length >= most) {
      yield batch;
      batch = emptyBatch();
    }
  }
  if (batch.units.length > 0) yield batch;
}

async function* batchesOfRecords(batching: Batching, cutting: Cutting, input: Input): AsyncGenerator<Batch> {
  const { inputRun, baseOf, memory, job } = batching;
  const { name, uri, stem } = input;
  const warnings = new Set<string>();
  const source = { ...inputRun.sourceOf(input, warnings), keepIgnorableSpace: job.keepIgnorableSpace };
  const meter = input.meter ?? inputRun.newMeter();
  const depth = inputRun.foldersOf(input).length;
  let batch = emptyBatch();
  let ending: Ending | undefined;
  let units: RecordUnits | undefined;
  try {
    units = await RecordUnits.open({ ...batching, cutting }, source, chunksOf(input, meter), {
      stem,
      limit: inputRun.remaining,
    });
    for await (const records of units.records) {
      const bytes = meter.take(units.stream.shareOf(records));
      if (records.length === 0) batch.bytes += bytes;
      for (const record of records) {
        if (!units.knows(record)) await units.prepareFor(record);
        if (batch.units.length > 0 && batch.checked !== units.checkedFor(record)) {
          yield batch;
          batch = emptyBatch();
        }
        batch.checked = units.checkedFor(record);
        batch.bytes += bytes / records.length;
        if (record.error) batch.error = toError(ResultDocError.fromJSON(record.error), 'RDRN0004', { input: name });
        else {
          const { data, view } = units.contentOf(record);
          batch.units.push({
            source: { name, uri: uri?.href, file: fileOf(input)?.href, data, view, record: placeOf(record) },
            baseUri: baseOf(input, record.position)?.href,
            depth,
          });
          batch.weight += data.length;
        }
        if (!batch.error && batch.units.length < BATCH_RECORDS && batch.weight < MOST_RECORD_BYTES) continue;
        yield batch;
        batch = emptyBatch();
      }
      // A stretch with no records is passed on too, for the sake of progress and signals.
      if (batch.units.length === 0 && batch.bytes < MOST_RECORD_BYTES) continue;
      // The pieces of a small input are small, but what they have in them is not to be sent in bits.
      if (input.size !== undefined && batch.weight < PIECE_BYTES && batch.bytes < PIECE_BYTES) continue;
      yield batch;
      batch = emptyBatch();
    }
    units.verify();
    ending = { summary: units.stream.summary, warnings: [...warnings] };
  } catch (error) {
    batch.error = toError(error, 'RDIN0001', { input: name });
  }
  inputRun.remaining -= units?.stream.kept ?? 0;
  yield {
    ...batch,
    bytes: batch.bytes + meter.take(),
    finished: { name, ending, dependencies: memory?.tracker.take() ?? [] },
  };
}

/** Each record as one document, inside its ancestors. */
export async function* recordBatches(batching: Batching, cutting: Cutting): AsyncGenerator<Batch> {
  for await (const input of inputsOf(batching)) {
    const recalled = recalledBatch(batching, input);
    if (recalled) yield recalled;
    else yield* batchesOfRecords(batching, cutting, input);
  }
}
