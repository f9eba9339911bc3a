import type { AnyResolver, RunReport } from '@resultdoc/core';
import { mergesRepeats } from '@resultdoc/core/internal';
import type { TaskResult } from '@resultdoc/engine-saxonjs';
import type { Cutting, StreamSummary } from '@resultdoc/records';
import { XmlReader } from '@resultdoc/xml';
import type { Input, Inputs } from '../inputs/input.js';
import type { Executor, Pending } from '../threads/executor.js';
import { BatchDelivery } from './batch-delivery.js';
import {
  type BaseOf,
  type Batch,
  type Batching,
  batchWithoutSource,
  documentBatches,
  recordBatches,
} from './batches.js';
import type { BuildCache, BuildHooks } from './build-hooks.js';
import { EmptyPrincipals } from './empty-principals.js';
import { InputRun, type InputRunOptions } from './input-run.js';
import { inFolders } from './kept-folders.js';
import { LiveMessages } from './live-messages.js';
import { lookAhead } from './look-ahead.js';
import { Profile } from './profile.js';
import { RecordNotes } from './record-notes.js';

export interface TransformPlan extends InputRunOptions {
  executor: Executor;
  resolver: AnyResolver;
  /** Undefined for a transformation with no source. */
  inputs: Inputs | undefined;
  /** Undefined if each input is one document. */
  cutting: Cutting | undefined;
  /**
   * Takes the summary of each input. It is for a part of a run, which cannot tell by itself what there is to say about
   * its records.
   */
  onSummary?: ((summary: StreamSummary) => void) | undefined;
  baseOf: BaseOf;
  /** The URIs of the files that went into the stylesheets of the inputs, if those name their own. */
  reads?: readonly string[] | undefined;
  /** Whether the user has chosen the name of the principal result, and not only a folder. */
  namesPrincipal?: boolean | undefined;
}

/** How much XML may be in the threads, or wait for the resolver, at once. */
const WAITING_BYTES = 128 << 20;
const WAITING_BATCHES = 200;

/** How much of the inputs is to be transformed, if that is known. */
function bytesToRun(
  inputs: Inputs | undefined,
  { inputRun: { totalBytes }, baseOf, cache }: Batching,
): number | undefined {
  if (!cache || totalBytes === undefined) return totalBytes;
  const toRun = ((inputs ?? []) as readonly Input[]).filter(
    (input) => !input.error && !cache.isFresh(input, baseOf(input)),
  );
  return toRun.reduce((sum, { size = 0 }) => sum + size, 0);
}

async function* submitted(
  { executor, cutting, inputs }: TransformPlan,
  batching: Batching,
  waiting: Set<LiveMessages>,
): AsyncGenerator<{ batch: Batch; pending: Pending; messages: LiveMessages }> {
  const ofInputs = (): AsyncIterable<Batch> => (cutting ? recordBatches(batching, cutting) : documentBatches(batching));
  for await (const batch of inputs ? ofInputs() : [batchWithoutSource(batching)]) {
    const { totalInputs } = batching.inputRun;
    const isOnly = !cutting && totalInputs !== undefined && totalInputs <= 1;
    const messages = new LiveMessages((message) => batching.inputRun.run.emit(message));
    waiting.add(messages);
    const submitting = { isOnly, compiled: batch.compiled, hear: messages.hear };
    const pending = batch.tasks.length > 0 ? executor.submit(batch.tasks, batch.weight, submitting) : async () => [];
    yield { batch, pending, messages };
  }
}

/** Runs a job on each input or record, wherever the executor likes, and delivers the results in order. */
export function transformInputs(plan: TransformPlan, build?: BuildHooks, cache?: BuildCache): Promise<RunReport> {
  const { executor, cutting } = plan;
  const inputRun = new InputRun(plan.inputs ?? [], plan, build);
  const baseOf: BaseOf = (input, position) => inFolders(plan.baseOf(input, position), inputRun.foldersOf(input));
  const notes = cutting && !plan.onSummary ? new RecordNotes(inputRun.run, cutting.options) : undefined;

  /** An input that does not run takes no thread, so it must not keep the next one that does from starting. */
  function hasRoom(waiting: ReadonlyArray<{ batch: Batch }>): boolean {
    const running = waiting.filter(({ batch }) => !batch.cached);
    const bytes = running.reduce((sum, { batch }) => sum + batch.weight, 0);
    return running.length < executor.window && bytes < WAITING_BYTES && waiting.length < WAITING_BATCHES;
  }

  return inputRun.execute(plan.resolver, [...executor.job.compiled.reads, ...(plan.reads ?? [])], async (delivery) => {
    const waiting = new Set<LiveMessages>();
    // What later inputs have said so far is not lost.
    if (plan.signal)
      inputRun.run.signal.addEventListener('abort', () => {
        for (const messages of waiting) messages.release();
      });
    const { job } = executor;
    const reader = new XmlReader(job.reading, cache?.tracker);
    const batching = {
      inputRun,
      reader,
      baseOf,
      cache,
      job,
      merges: cutting !== undefined && mergesRepeats(plan.resolver),
    };
    // A run with a limit is most likely small, whatever its inputs are.
    if (plan.limit === undefined) executor.placement.expectedBytes = bytesToRun(plan.inputs, batching);
    const emptyPrincipals = job.discardPrincipal
      ? undefined
      : new EmptyPrincipals({
          isNamed: plan.namesPrincipal === true,
          prunes: build?.prunes === true,
          handlesRepeats: !job.refusesRepeats,
        });
    const onSummary = plan.onSummary ?? ((summary: StreamSummary) => notes?.add(summary));
    const batchDelivery = new BatchDelivery(
      batching,
      build?.collect ? { deliver: build.collect, keep: () => false } : delivery,
      onSummary,
      emptyPrincipals,
    );
    const profile = job.profile ? new Profile() : undefined;
    if (profile) inputRun.run.reporter.report.profile = [];
    for await (const { batch, pending, messages } of lookAhead(submitted(plan, batching, waiting), hasRoom)) {
      waiting.delete(messages);
      messages.release();
      const results = await pending();
      if (profile) inputRun.run.reporter.report.profile = profile.add(results);
      await batchDelivery.deliver(
        batch,
        batch.tasks.map((task, index) => messages.withoutHeard(task, results[index] as TaskResult)),
      );
      await inputRun.advance(batch.bytes);
      if (inputRun.run.stopped) return;
    }
    notes?.conclude();
    await emptyPrincipals?.deliver(delivery, inputRun.run);
  });
}
