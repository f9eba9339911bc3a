import { ResultDocError, toError } from '@resultdoc/core';
import type { Compiled, Job, Task } from '@resultdoc/engine-saxonjs';
import { type Cutting, locateRecord } from '@resultdoc/records';
import { PIECE_BYTES } from '@resultdoc/unpack';
import type { Dependency } from '@resultdoc/xml';
import { checkSize, type XmlReader } from '@resultdoc/xml';
import { chunksOf, collect, fileOf, type Input } from '../inputs/input.js';
import type { BuildCache, CacheEntry, InputSummary } from './build-hooks.js';
import type { InputRun } from './input-run.js';
import { RecordTasks } from './record-tasks.js';

/** Tasks that travel to a thread together, and then what follows them in the order of the run. */
export interface Batch {
  tasks: Task[];
  /** Set if the tasks have another stylesheet than the job: one that they name, or one with checks for records. */
  compiled?: Compiled | undefined;
  /** About how much XML the tasks hold. */
  weight: number;
  /** How much of the stored input they stand for. */
  bytes: number;
  /** A fault in reading, which comes after the tasks. */
  error?: ResultDocError | undefined;
  /**
   * An input that ends with this batch, and was cut into records or could not be read. In the second case it has no
   * `ending`.
   */
  finished?: { name: string; ending: InputSummary | undefined; dependencies: Dependency[] } | undefined;
  /** In the place of tasks: an input that need not run. */
  cached?: { input: Input | undefined; entry: CacheEntry } | undefined;
}

/** The base output URI for an input, or for the record at a position in it. */
export type BaseOf = (input: Input | undefined, position?: number) => URL | undefined;

export interface Batching {
  inputRun: InputRun;
  reader: XmlReader;
  baseOf: BaseOf;
  cache: BuildCache | undefined;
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

const emptyBatch = (): Batch => ({ tasks: [], weight: 0, bytes: 0 });

function inputsOf({ inputRun, cache, baseOf }: Batching): AsyncIterable<Input> {
  return inputRun.inputs((input) => !cache?.isFresh(input, baseOf(input)));
}

function cachedBatch({ cache, baseOf }: Batching, input: Input | undefined): Batch | undefined {
  const entry = cache?.lookUp(input, baseOf(input));
  return (
    entry && {
      ...emptyBatch(),
      bytes: input?.meter?.take() ?? input?.size ?? 0,
      cached: { input, entry },
    }
  );
}

/** The one transformation of a run that has no source. */
export function batchWithoutSource(batching: Batching): Batch {
  const task = { source: undefined, baseUri: batching.baseOf(undefined)?.href };
  return cachedBatch(batching, undefined) ?? { ...emptyBatch(), tasks: [task] };
}

/** Each input as one document. */
export async function* documentBatches(batching: Batching): AsyncGenerator<Batch> {
  const { inputRun, reader, baseOf } = batching;
  let batch = emptyBatch();
  let streamed = 0;
  for await (const input of inputsOf(batching)) {
    const cached = cachedBatch(batching, input);
    if (cached) {
      if (batch.tasks.length > 0) yield batch;
      batch = emptyBatch();
      yield cached;
      continue;
    }
    const { name, uri, json, packedDtds, page } = input;
    if (batch.tasks.length > 0 && batch.compiled !== page?.compiled) {
      yield batch;
      batch = emptyBatch();
    }
    batch.compiled = page?.compiled;
    inputRun.remaining--;
    try {
      const data = input.stream ? await collect(input.stream, name, reader.limits) : input.data;
      const size = data?.length ?? input.size ?? 0;
      checkSize(size, name, reader.limits);
      batch.tasks.push({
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
    if (batch.error || batch.weight >= BATCH_BYTES || batch.tasks.length >= most) {
      yield batch;
      batch = emptyBatch();
    }
  }
  if (batch.tasks.length > 0) yield batch;
}

async function* batchesOfRecords(batching: Batching, cutting: Cutting, input: Input): AsyncGenerator<Batch> {
  const { inputRun, baseOf, cache, job } = batching;
  const { name, uri, stem } = input;
  const warnings = new Set<string>();
  const source = { ...inputRun.sourceOf(input, warnings), keepIgnorableSpace: job.keepIgnorableSpace };
  const meter = input.meter ?? inputRun.newMeter();
  const depth = inputRun.foldersOf(input).length;
  let batch = emptyBatch();
  let ending: InputSummary | undefined;
  let tasks: RecordTasks | undefined;
  try {
    tasks = await RecordTasks.open({ ...batching, cutting }, source, chunksOf(input, meter), {
      stem,
      limit: inputRun.remaining,
    });
    for await (const records of tasks.records) {
      const bytes = meter.take(tasks.stream.shareOf(records));
      if (records.length === 0) batch.bytes += bytes;
      for (const record of records) {
        if (!tasks.knows(record)) await tasks.prepareFor(record);
        if (batch.tasks.length > 0 && batch.compiled !== tasks.checkedFor(record)) {
          yield batch;
          batch = emptyBatch();
        }
        batch.compiled = tasks.checkedFor(record);
        batch.bytes += bytes / records.length;
        if (record.error) batch.error = toError(ResultDocError.fromJSON(record.error), 'RDRN0004', { input: name });
        else {
          const { data, view } = tasks.contentOf(record);
          batch.tasks.push({
            source: { name, uri: uri?.href, file: fileOf(input)?.href, data, view, record: locateRecord(record) },
            baseUri: baseOf(input, record.position)?.href,
            depth,
          });
          batch.weight += data.length;
        }
        if (!batch.error && batch.tasks.length < BATCH_RECORDS && batch.weight < MOST_RECORD_BYTES) continue;
        yield batch;
        batch = emptyBatch();
      }
      // A stretch with no records is passed on too, for the sake of progress and signals.
      if (batch.tasks.length === 0 && batch.bytes < MOST_RECORD_BYTES) continue;
      // The pieces of a small input are small, but what they have in them is not to be sent in bits.
      if (input.size !== undefined && batch.weight < PIECE_BYTES && batch.bytes < PIECE_BYTES) continue;
      yield batch;
      batch = emptyBatch();
    }
    tasks.verify();
    ending = { summary: tasks.stream.summary, warnings: [...warnings] };
  } catch (error) {
    batch.error = toError(error, 'RDIN0001', { input: name });
  }
  inputRun.remaining -= tasks?.stream.kept ?? 0;
  yield {
    ...batch,
    bytes: batch.bytes + meter.take(),
    finished: { name, ending, dependencies: cache?.tracker.take() ?? [] },
  };
}

/** Each record as one document, inside its ancestors. */
export async function* recordBatches(batching: Batching, cutting: Cutting): AsyncGenerator<Batch> {
  for await (const input of inputsOf(batching)) {
    const cached = cachedBatch(batching, input);
    if (cached) yield cached;
    else yield* batchesOfRecords(batching, cutting, input);
  }
}
