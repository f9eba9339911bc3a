import { setTimeout as sleep } from 'node:timers/promises';
import { type AnyResolver, type Form, ResultDocError, toError, toResolver } from '@resultdoc/core';
import { formsOf } from '@resultdoc/core/internal';
import { gzipResolver } from '@resultdoc/resolver-gzip';
import { nullResolver } from '@resultdoc/resolver-null';
import type { Connection } from './connection.js';
import { type Decisions, decide, fingerprintOf } from './decide.js';
import { jobId } from './enqueue.js';
import type { Executors } from './executors.js';
import { type Permissions, permittedResolver } from './permissions.js';
import { NOTHING, type Production, produce } from './produce.js';
import { RunStore } from './run-store.js';
import { type JobData, type JobReport, PROTOCOL, type QueuedInput, type RunSpec } from './spec.js';
import { writeJob } from './write-job.js';

/** A job that has taken down this many workers fails, so that it cannot take them all. */
const MOST_TRIES = 5;
const CHECK_HEAD_MS = 250;

export interface WorkerContext {
  connection: Connection;
  executors: Executors;
  permissions: Permissions;
  closing: AbortSignal;
}

interface Prepared {
  production: Production;
  resolver: AnyResolver;
  forms: Form[];
}

function failed(errors: ResultDocError[]): Prepared {
  const finished = errors.flatMap(({ input }) => input ?? []);
  return {
    production: { ...NOTHING, steps: errors.map((error) => ({ error })), finished },
    resolver: nullResolver(),
    forms: [],
  };
}

async function prepare(
  context: WorkerContext,
  store: RunStore,
  spec: RunSpec,
  index: number,
  tries: number,
): Promise<Prepared> {
  const inputs = (await store.range<QueuedInput[]>('groups', index, index + 1))[0] ?? [];
  if (tries > MOST_TRIES) {
    return failed(
      inputs.map(
        ({ name }) =>
          new ResultDocError('RDRN0002', `${MOST_TRIES} workers died during the job that holds this input`, {
            input: name,
          }),
      ),
    );
  }
  try {
    if (spec.protocol !== PROTOCOL)
      throw new ResultDocError('RDQU0003', 'A worker is of another release than the submitter');
    // Listing a large folder for every job would be slow, and only a worker that died leaves partial files.
    const target = await permittedResolver(spec, context.permissions, tries > 1 || index === 0);
    const resolver = spec.gzip ? gzipResolver(target) : target;
    const forms = [
      ...new Set<Form>([...formsOf(toResolver(resolver)), ...(spec.validate ? ['serialized' as const] : [])]),
    ];
    return {
      resolver,
      forms,
      production: await context.executors.use(store, spec, forms, (executor) =>
        produce(spec, inputs, executor, toResolver(resolver)),
      ),
    };
  } catch (error) {
    return failed([toError(error, 'RDRN0004')]);
  }
}

/**
 * Gives undefined if this job should go back to the queue, because the job whose turn it is may be waiting for this
 * slot.
 */
async function awaitTurn(
  { connection, closing }: WorkerContext,
  store: RunStore,
  index: number,
): Promise<{ turn: number; stopped: boolean } | undefined> {
  for (let checked = Date.now(), pause = 1; ; pause = Math.min(pause * 1.5, 20)) {
    const progress = await store.progress();
    if (progress?.isLost) return undefined;
    if (!progress || progress.turn >= index) return progress;
    if (Date.now() - checked > CHECK_HEAD_MS) {
      if (closing.aborted || (await connection.queue.getJobState(jobId(store.id, progress.turn))) !== 'active')
        return undefined;
      checked = Date.now();
    }
    await sleep(progress.turn === index - 1 ? Math.min(pause, 3) : pause);
  }
}

/** Transforms at any time, claims in turn, then writes at any time. False if the job must be served again later. */
export async function serveJob(context: WorkerContext, { run, index }: JobData): Promise<boolean> {
  const store = new RunStore(context.connection.redis, run);
  const [spec, start, [done]] = await Promise.all([
    store.spec(),
    store.progress(),
    store.values('reports', [String(index)]),
  ]);
  if (!spec || !start || start.isLost || done) return true;
  const tries = await store.countTry(index, 1);
  const isNeeded = !start.stopped || start.turn > index;
  const { production, resolver, forms } = isNeeded ? await prepare(context, store, spec, index, tries) : failed([]);

  const progress = await awaitTurn(context, store, index);
  if (!progress) {
    await store.countTry(index, -1);
    return false;
  }
  const skipped = {
    decisions: { fingerprint: '', steps: [], skipped: true },
    changes: { claims: {}, repeats: {}, stops: false },
  };
  const own =
    progress.stopped || !isNeeded || progress.turn > index
      ? skipped
      : await decide(spec, production.steps, store, forms);
  const stored = await store.commit(spec, index, JSON.stringify(own.decisions), own.changes);
  // Either another try has finished this job, or Redis has lost its latest writes or a part of the run.
  if (!stored) return false;

  const decisions = JSON.parse(stored) as Decisions;
  let report: JobReport = { documents: [], errors: [], messages: [], records: 0, summaries: [], finished: [] };
  if (decisions.fingerprint === fingerprintOf(production.steps))
    report = await writeJob(spec, production, decisions, resolver);
  else if (!decisions.skipped) {
    const errors = production.steps.flatMap((step) => ('error' in step ? step.error : []));
    const changed = new ResultDocError(
      'RDQU0003',
      'A job gave other result URIs when it was tried again, so its claims do not hold',
    );
    report.errors = [...errors, changed].map((error) => error.toJSON());
  }
  return store.finish(
    spec,
    index,
    report,
    report.errors.some(({ input }) => !spec.keepGoing || !input),
  );
}
