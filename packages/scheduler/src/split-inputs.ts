import os from 'node:os';
import type { AnyResolver, Branch, RunReport } from '@resultdoc/core';
import { errorFromData, toError, wholeNumber } from '@resultdoc/core/internal';
import { contentOfXml, XML_PROPERTIES } from '@resultdoc/xml';
import type { Input, Inputs } from './input.js';
import { startPool } from './pool.js';
import { Session, type SessionOptions } from './session.js';
import { placeIn, type SplitBatch, type SplitSettings, splitBatches } from './split-batches.js';
import type { SplitWork } from './split-worker.js';

export interface SplitPlan extends SessionOptions {
  resolver: AnyResolver;
  inputs: Inputs;
  settings: SplitSettings;
  baseUri: URL | undefined;
  jobs: number | undefined;
}

/** Below this, scanning takes less time than starting a thread for it. */
const SMALL_JOB_BYTES = 12 << 20;
const MESSAGES_AHEAD = 3;

async function* scannedInThread(settings: SplitSettings, inputs: readonly Input[]): AsyncGenerator<SplitBatch> {
  const files = inputs.flatMap(({ name, stem, uri, error }) => (uri && !error ? [{ name, stem, uri: uri.href }] : []));
  const data: SplitWork = { settings, files };
  const pool = await startPool({
    file: './split-worker.js',
    data,
    threads: 1,
    tasksAThread: MESSAGES_AHEAD,
    limits: { maxYoungGenerationSizeMb: 12 },
  });
  const ask = (): Promise<SplitBatch[] | Error> => pool.run(undefined).catch((error: Error) => error);
  const asked = Array.from({ length: MESSAGES_AHEAD }, ask);
  let current = 0;
  try {
    for (let batches = await asked.shift(); batches; batches = await asked.shift()) {
      if (batches instanceof Error)
        throw toError(batches, 'RDRN0002', { input: files[current]?.name }, 'The worker thread died: ');
      if (batches.length === 0) return;
      asked.push(ask());
      current += batches.filter(({ end }) => end).length;
      yield* batches;
    }
  } finally {
    await pool.destroy();
  }
}

async function deliverBatch(
  session: Session,
  delivery: Branch,
  batch: SplitBatch,
  baseUri: URL | undefined,
): Promise<void> {
  const { run } = session;
  const source = batch.input;
  for (const uri of batch.reads) run.noteRead(new URL(uri));
  for (const text of batch.warnings) session.say({ kind: 'warning', text, source });
  run.reporter.report.counts.records += batch.records;
  for (let index = 0; index < batch.hrefs.length && !run.stopped; index++) {
    const href = batch.hrefs[index] ?? '';
    const record = placeIn(batch, index);
    if (typeof href !== 'string') {
      run.fail(errorFromData({ ...href, input: source, record }));
      continue;
    }
    const content = contentOfXml(batch.texts[index] as string);
    const begun = delivery.deliver([
      { href, baseUri, properties: XML_PROPERTIES, principal: false, source, record, content },
    ]);
    if (begun) await begun;
  }
  if (batch.end?.error && !run.stopped) run.fail(errorFromData({ ...batch.end.error, input: source }));
  if (batch.end) session.finish(source);
}

/** Delivers the records of each input as documents, with no stylesheet. */
export function splitInputs(plan: SplitPlan): Promise<RunReport> {
  const { inputs, settings, jobs } = plan;
  const scan = splitBatches(settings);
  const session = new Session(inputs, plan);
  const files =
    !(Symbol.asyncIterator in inputs) && inputs.every(({ data, stream }) => data === undefined && !stream) && inputs;
  const wantsThread =
    jobs === undefined
      ? os.availableParallelism() > 1 && (session.totalBytes ?? 0) > SMALL_JOB_BYTES
      : wholeNumber('jobs', jobs) > 1;

  return session.execute(plan.resolver, [], async (delivery) => {
    for await (const batch of files && wantsThread ? scannedInThread(settings, files) : scan(session.inputs())) {
      await deliverBatch(session, delivery, batch, plan.baseUri);
      await session.advance(batch.bytes);
      if (session.run.stopped) return;
    }
  });
}
