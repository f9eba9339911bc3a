import type { BranchResult } from '@resultdoc/core';
import { toError } from '@resultdoc/core';
import type { Delivery } from '@resultdoc/core/internal';
import type { Task, TaskResult } from '@resultdoc/engine-saxonjs';
import type { StreamSummary } from '@resultdoc/records';
import type { Input } from '../inputs/input.js';
import { acceptResult } from './accept-result.js';
import type { Batch, Batching } from './batches.js';
import type { CacheEntry } from './build-hooks.js';
import type { EmptyPrincipals } from './empty-principals.js';
import { fromTop } from './kept-folders.js';

/** After this many tasks that did not run, signals and timers get a turn. */
const TASKS_BETWEEN_YIELDS = 1000;

type Receiver = Pick<Delivery, 'deliver' | 'keep'>;

/** Delivers the results of one batch after another. */
export class BatchDelivery {
  readonly #batching: Batching;
  readonly #delivery: Receiver;
  readonly #onSummary: (summary: StreamSummary) => void;
  readonly #emptyPrincipals: EmptyPrincipals | undefined;

  constructor(
    batching: Batching,
    delivery: Receiver,
    onSummary: (summary: StreamSummary) => void,
    emptyPrincipals: EmptyPrincipals | undefined,
  ) {
    this.#emptyPrincipals = emptyPrincipals;
    this.#batching = batching;
    this.#delivery = delivery;
    this.#onSummary = onSummary;
  }

  async deliver({ tasks, error, finished, cached }: Batch, results: TaskResult[]): Promise<void> {
    const { inputRun, cache } = this.#batching;
    const { run } = inputRun;
    if (cached) return this.#replay(cached.input, cached.entry);
    for (const [index, task] of tasks.entries()) {
      if (run.stopped) return;
      const { source } = task;
      try {
        const begun = this.#delivery.deliver(this.#accept(task, results[index] as TaskResult));
        if (begun) await begun;
      } catch (thrown) {
        run.fail(toError(thrown, 'RDRN0004', { input: source?.name, record: source?.record }));
      }
      if (source?.record) run.reporter.report.counts.records++;
      else {
        cache?.finish(source?.name, { warnings: [] }, []);
        if (source) inputRun.finish(source.name);
      }
    }
    if (run.stopped) return;
    if (error) {
      cache?.noteFailure(error.input);
      run.fail(error);
    }
    if (!finished) return;
    cache?.finish(finished.name, finished.ending, finished.dependencies);
    inputRun.finish(finished.name);
    if (finished.ending?.summary) this.#onSummary(finished.ending.summary);
  }

  #accept(task: Task, result: TaskResult): BranchResult[] {
    const { inputRun, cache } = this.#batching;
    let accepted: BranchResult[] | undefined;
    try {
      accepted = acceptResult(inputRun.run, task, result, (message) => inputRun.run.emit(message));
      const { source, baseUri, depth } = task;
      this.#emptyPrincipals?.note({ source: source?.name, record: source?.record, baseUri, depth }, accepted);
      return task.depth ? accepted.map((each) => fromTop(each, task.depth as number)) : accepted;
    } finally {
      cache?.store(task.source?.name, task.source?.record, result, accepted);
    }
  }

  /** The resolvers get all that they would get if the input ran, so that they decide as they would then. */
  async #replay(input: Input | undefined, { tasks, reads, warnings, summary }: CacheEntry): Promise<void> {
    const { inputRun, baseOf } = this.#batching;
    const { run } = inputRun;
    const source = input?.name;
    const depth = inputRun.foldersOf(input).length;
    let count = 0;
    try {
      for (const text of warnings) run.warn(text, source);
      for (const uri of reads) run.noteRead(new URL(uri));
      for (const { record, documents, inPlace } of tasks) {
        if (run.stopped) return;
        const baseUri = baseOf(input, record?.position);
        const unchanged = depth === 0 ? inPlace(baseUri) : undefined;
        const results = unchanged && this.#delivery.keep(unchanged) ? [] : documents();
        this.#emptyPrincipals?.note({ source, record, baseUri: baseUri?.href, depth }, unchanged ?? results);
        if (results.length > 0)
          await this.#delivery.deliver(results.map((each) => fromTop({ ...each, baseUri, source, record }, depth)));
        if (record) run.reporter.report.counts.records++;
        if (++count % TASKS_BETWEEN_YIELDS === 0) await inputRun.advance(0);
      }
    } catch (error) {
      run.fail(toError(error, 'RDRN0004', { input: source }));
    }
    if (source !== undefined) inputRun.finish(source);
    if (summary) this.#onSummary(summary);
  }
}
