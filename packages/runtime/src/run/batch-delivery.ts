import type { BranchResult } from '@resultdoc/core';
import { toError } from '@resultdoc/core';
import type { Delivery } from '@resultdoc/core/internal';
import type { Unit, UnitResult } from '@resultdoc/engine-saxonjs';
import type { StreamSummary } from '@resultdoc/records';
import type { Input } from '../inputs/input.js';
import { acceptResult } from './accept-result.js';
import type { Batch, Batching } from './batches.js';
import type { Recollection } from './build-hooks.js';
import type { EmptyPrincipals } from './empty-principals.js';
import { fromTop } from './kept-folders.js';

/** After this many units that did not run, signals and timers get a turn. */
const BREATH = 1000;

/** Delivers the results of one batch after another. */
export class BatchDelivery {
  readonly #batching: Batching;
  readonly #delivery: Delivery;
  readonly #onSummary: (summary: StreamSummary) => void;
  readonly #emptyPrincipals: EmptyPrincipals | undefined;

  constructor(
    batching: Batching,
    delivery: Delivery,
    onSummary: (summary: StreamSummary) => void,
    emptyPrincipals: EmptyPrincipals | undefined,
  ) {
    this.#emptyPrincipals = emptyPrincipals;
    this.#batching = batching;
    this.#delivery = delivery;
    this.#onSummary = onSummary;
  }

  async deliver({ units, error, finished, recalled }: Batch, results: UnitResult[]): Promise<void> {
    const { inputRun, memory } = this.#batching;
    const { run } = inputRun;
    if (recalled) return this.#replay(recalled.input, recalled.recollection);
    for (const [index, unit] of units.entries()) {
      if (run.stopped) return;
      const { source } = unit;
      try {
        const begun = this.#delivery.deliver(this.#accept(unit, results[index] as UnitResult));
        if (begun) await begun;
      } catch (thrown) {
        run.fail(toError(thrown, 'RDRN0004', { input: source?.name, record: source?.record }));
      }
      if (source?.record) run.reporter.report.counts.records++;
      else {
        memory?.finish(source?.name, { warnings: [] }, []);
        if (source) inputRun.finish(source.name);
      }
    }
    if (run.stopped) return;
    if (error) {
      memory?.noteFailure(error.input);
      run.fail(error);
    }
    if (!finished) return;
    memory?.finish(finished.name, finished.ending, finished.dependencies);
    inputRun.finish(finished.name);
    if (finished.ending?.summary) this.#onSummary(finished.ending.summary);
  }

  #accept(unit: Unit, result: UnitResult): BranchResult[] {
    const { inputRun, memory } = this.#batching;
    let accepted: BranchResult[] | undefined;
    try {
      accepted = acceptResult(inputRun.run, unit, result, (message) => inputRun.run.emit(message));
      const { source, baseUri, depth } = unit;
      this.#emptyPrincipals?.note({ source: source?.name, record: source?.record, baseUri, depth }, accepted);
      return unit.depth ? accepted.map((each) => fromTop(each, unit.depth as number)) : accepted;
    } finally {
      memory?.remember(unit.source?.name, unit.source?.record, result, accepted);
    }
  }

  /** The resolvers get all that they would get if the input ran, so that they decide as they would then. */
  async #replay(input: Input | undefined, { units, reads, warnings, summary }: Recollection): Promise<void> {
    const { inputRun, baseOf } = this.#batching;
    const { run } = inputRun;
    const source = input?.name;
    const depth = inputRun.foldersOf(input).length;
    let count = 0;
    try {
      for (const text of warnings) run.warn(text, source);
      for (const uri of reads) run.noteRead(new URL(uri));
      for (const { record, documents, inPlace } of units) {
        if (run.stopped) return;
        const baseUri = baseOf(input, record?.position);
        const unchanged = depth === 0 ? inPlace(baseUri) : undefined;
        const results = unchanged && this.#delivery.keep(unchanged) ? [] : documents();
        this.#emptyPrincipals?.note({ source, record, baseUri: baseUri?.href, depth }, unchanged ?? results);
        if (results.length > 0)
          await this.#delivery.deliver(results.map((each) => fromTop({ ...each, baseUri, source, record }, depth)));
        if (record) run.reporter.report.counts.records++;
        if (++count % BREATH === 0) await inputRun.advance(0);
      }
    } catch (error) {
      run.fail(toError(error, 'RDRN0004', { input: source }));
    }
    if (source !== undefined) inputRun.finish(source);
    if (summary) this.#onSummary(summary);
  }
}
