import type { AnyResolver, Branch, BranchResult, Message, RunContext, RunReport } from '@resultdoc/core';
import { ResultDocError } from '@resultdoc/core';
import { errorFromData, toError } from '@resultdoc/core/internal';
import type { Unit, UnitResult } from '@resultdoc/engine-saxonjs';
import type { Cutting, StreamSummary } from '@resultdoc/records';
import { contentOf, XmlReader } from '@resultdoc/xml';
import { type BaseOf, type Batch, documentBatches, recordBatches } from './batches.js';
import type { Executor, Pending } from './executor.js';
import type { Inputs } from './input.js';
import { InputRun, type InputRunOptions } from './input-run.js';
import { lookAhead } from './look-ahead.js';
import { RecordNotes } from './record-notes.js';

export interface TransformPlan extends InputRunOptions {
  executor: Executor;
  resolver: AnyResolver;
  /** Undefined for a transformation with no source. */
  inputs: Inputs | undefined;
  /** Undefined if each input is one document. */
  cutting: Cutting | undefined;
  /** For a part of a run, which cannot tell by itself what there is to say about its records. */
  onSummary?: ((summary: StreamSummary) => void) | undefined;
  baseOf: BaseOf;
}

/** How much XML may be in the threads, or wait for the resolver, at once. */
const WAITING_BYTES = 128 << 20;

/** Takes in what a unit said and read, and gives its documents. Throws if it failed. */
export function acceptResult(
  run: RunContext,
  { source, baseUri: base }: Unit,
  result: UnitResult,
  say: (message: Message) => void,
): BranchResult[] {
  const record = source?.record;
  for (const message of result.messages) say({ ...message, source: source?.name, record });
  for (const uri of result.reads) run.noteRead(new URL(uri));
  if (result.error) throw errorFromData(result.error);
  if (base?.endsWith('/') && result.documents.filter(({ principal }) => principal).length > 1) {
    throw new ResultDocError('XTDE1490', 'The principal result is written twice');
  }
  const baseUri = base === undefined ? undefined : new URL(base);
  return result.documents.map(({ href, principal, properties, payload }) => ({
    href,
    baseUri,
    properties,
    principal,
    source: source?.name,
    record,
    content: contentOf(payload, properties),
  }));
}

async function deliverBatch(inputRun: InputRun, delivery: Branch, batch: Batch, results: UnitResult[]): Promise<void> {
  const { run } = inputRun;
  const say = (message: Message): void => inputRun.say(message);
  for (const [index, unit] of batch.units.entries()) {
    if (run.stopped) return;
    const { source } = unit;
    try {
      const begun = delivery.deliver(acceptResult(run, unit, results[index] as UnitResult, say));
      if (begun) await begun;
    } catch (error) {
      run.fail(toError(error, 'RDRN0004', { input: source?.name, record: source?.record }));
    }
    if (source?.record) run.reporter.report.counts.records++;
    else if (source) inputRun.finish(source.name);
  }
  if (run.stopped) return;
  if (batch.error) run.fail(batch.error);
  if (batch.finished) inputRun.finish(batch.finished);
}

/** Runs a job on each input or record, wherever the executor likes, and delivers the results in order. */
export function transformInputs(plan: TransformPlan): Promise<RunReport> {
  const { executor, cutting, baseOf } = plan;
  const inputRun = new InputRun(plan.inputs ?? [], plan);
  const isOnly = (): boolean => !cutting && inputRun.totalInputs !== undefined && inputRun.totalInputs <= 1;
  const notes = cutting && !plan.onSummary ? new RecordNotes(inputRun, cutting.options) : undefined;
  executor.placement.expectedBytes = inputRun.totalBytes;

  async function* submitted(): AsyncGenerator<{ batch: Batch; pending: Pending }> {
    const reader = new XmlReader(executor.job.reading);
    const withoutSource = [{ units: [{ source: undefined, baseUri: baseOf(undefined)?.href }], weight: 0, bytes: 0 }];
    const batches = !plan.inputs
      ? withoutSource
      : cutting
        ? recordBatches(inputRun, reader, baseOf, cutting)
        : documentBatches(inputRun, reader, baseOf);
    for await (const batch of batches) {
      yield {
        batch,
        pending: batch.units.length > 0 ? executor.submit(batch.units, batch.weight, isOnly()) : async () => [],
      };
    }
  }

  return inputRun.execute(plan.resolver, executor.job.compiled.reads, async (delivery) => {
    const hasRoom = (waiting: ReadonlyArray<{ batch: Batch }>): boolean =>
      waiting.length < executor.window && waiting.reduce((sum, { batch }) => sum + batch.weight, 0) < WAITING_BYTES;
    for await (const { batch, pending } of lookAhead(submitted(), hasRoom)) {
      await deliverBatch(inputRun, delivery, batch, await pending());
      await inputRun.advance(batch.bytes);
      if (inputRun.run.stopped) return;
      if (!batch.summary) continue;
      notes?.add(batch.summary);
      plan.onSummary?.(batch.summary);
    }
    notes?.conclude();
  });
}
