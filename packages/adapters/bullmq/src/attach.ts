import { setTimeout as sleep } from 'node:timers/promises';
import { ResultDocError, type RunReport } from '@resultdoc/core';
import { unlessAborted } from '@resultdoc/core/internal';
import { nullResolver } from '@resultdoc/resolver-null';
import type { DeliveryOptions } from '@resultdoc/runtime';
import { InputRun, RecordNotes } from '@resultdoc/runtime';
import { type Connection, connect } from './connection.js';
import { enqueue, jobId } from './enqueue.js';
import { FULL, MemoryCheck } from './memory-check.js';
import { RunStore } from './run-store.js';
import type { JobReport, QueuedInput, RunSpec } from './spec.js';

export interface AttachOptions extends Pick<DeliveryOptions, 'onDocument' | 'onError' | 'onProgress' | 'onMessage'> {
  queue: string;
  /** What `submit` gave. */
  run: string;
  /** Stops following the run, which goes on. */
  signal?: AbortSignal | undefined;
  /** Has the workers skip every job that has not claimed its URIs yet. */
  cancel?: boolean | undefined;
}

const POLL_MS = 25;
const STALL_CHECK_MS = 2000;
const REPORTS_AT_ONCE = 64;

const gone = (run: string): ResultDocError =>
  new ResultDocError('RDQU0003', `There is no run ${run} on this queue. It may have expired`);

const lost = (run: string): ResultDocError =>
  new ResultDocError(
    'RDQU0003',
    `Redis has lost a part of the run ${run}, so its results cannot be trusted. Run it again`,
  );

function replay(inputRun: InputRun, inputs: QueuedInput[], report: JobReport): void {
  const { run } = inputRun;
  const finished = new Set(report.finished);
  const names = inputs.flatMap(({ name }) => {
    const members = report.finished.filter((source) => source.startsWith(`${name}/`));
    if (members.length === 0) return name;
    run.reporter.addMembers(name, members);
    // A tar that is damaged has given some files, and then failed itself.
    if (finished.has(name)) return [...members, name];
    run.reporter.removeInput(name);
    return members;
  });
  for (const message of report.messages) run.emit(message);
  for (const { error, ...document } of report.documents)
    run.addDocument({ ...document, error: error && ResultDocError.fromJSON(error) });
  run.reporter.report.counts.records += report.records;
  for (const name of names) {
    for (const error of report.errors) if (error.input === name) run.fail(ResultDocError.fromJSON(error));
    if (finished.has(name)) inputRun.finish(name);
  }
  // A fault of the worker, which every job would repeat.
  for (const error of report.errors) if (!error.input && !run.stopped) run.stop(ResultDocError.fromJSON(error));
}

/** Each job's report, in order. Queues again what an interrupted submitter, or a restart of Redis, left out. */
async function* followReports(
  { queue, redis }: Connection,
  store: RunStore,
  spec: RunSpec,
  inputRun: InputRun,
): AsyncGenerator<JobReport> {
  const memoryCheck = new MemoryCheck(redis);
  for (let next = 0, since = Date.now(); next < spec.jobs; ) {
    const reports = await store.range<JobReport>('reports', next, Math.min(next + REPORTS_AT_ONCE, spec.jobs));
    for (const report of reports) {
      if (!report) break;
      yield report;
      next++;
      since = Date.now();
    }
    if (reports.at(-1) && !reports.includes(null)) continue;
    await sleep(POLL_MS, undefined, { signal: inputRun.run.signal });
    if (Date.now() - since < STALL_CHECK_MS) continue;
    since = Date.now();
    const progress = await store.progress();
    if (!progress || progress.isLost) throw lost(store.id);
    if (await memoryCheck.isFull()) {
      inputRun.run.warn(FULL);
      continue;
    }
    const first = Math.min(next, progress.turn);
    if ((await queue.getJobState(jobId(store.id, first))) === 'unknown')
      await enqueue(queue, store.id, first, spec.jobs);
    if ((await queue.getWorkersCount().catch(() => 1)) === 0)
      inputRun.run.warn('No worker serves this queue yet. Start one with: resultdoc worker');
  }
}

async function follow(connection: Connection, options: AttachOptions): Promise<RunReport> {
  const store = new RunStore(connection.redis, options.run);
  const { signal } = options;
  const spec = await unlessAborted(store.spec(), signal);
  if (!spec) throw gone(options.run);
  if (options.cancel) await unlessAborted(store.cancel(), signal);
  const stored = await unlessAborted(store.range<QueuedInput[]>('groups', 0, spec.jobs), signal);
  const groups = stored.filter((group) => group !== null);
  if (groups.length < spec.jobs) throw lost(options.run);
  const inputs = groups
    .flat()
    .map(({ name, stem, size, error }) => ({ name, stem, size, error: error && ResultDocError.fromJSON(error) }));
  const inputRun = new InputRun(inputs, { ...options, keepGoing: spec.keepGoing });
  return inputRun.execute(nullResolver(), [], async () => {
    const notes = new RecordNotes(inputRun.run, spec.cutting ?? {});
    let index = 0;
    for await (const report of followReports(connection, store, spec, inputRun)) {
      const group = groups[index++] ?? [];
      replay(inputRun, group, report);
      for (const summary of report.summaries) notes.add(summary);
      await inputRun.advance(group.reduce((sum, { size = 0 }) => sum + size, 0));
    }
    const skipped = inputRun.run.reporter.report.inputs.map(({ status }) => status === 'skipped');
    // A limit leaves the last inputs unread.
    const unfinished = spec.limit === undefined ? skipped.includes(true) : !skipped.includes(false);
    if (unfinished && !inputRun.run.stopped) throw new ResultDocError('RDRN0001', 'The run was cancelled');
    if (!inputRun.run.stopped) notes.conclude();
  });
}

/** Follows a run from its start to its end, and gives the report, or throws the error, that a local run would. */
export async function attach(options: AttachOptions): Promise<RunReport> {
  const onWarning = (text: string): void => options.onMessage?.({ kind: 'warning', text });
  const connection = await connect(options.queue, { onWarning, signal: options.signal });
  try {
    return await follow(connection, options);
  } finally {
    await connection.close();
  }
}
