import { type AnyResolver, ResultDocError } from '@resultdoc/core';
import { placeOfResult, Run } from '@resultdoc/core/internal';
import type { Decisions, Verdict } from './decide.js';
import type { Made, Production } from './produce.js';
import type { JobReport, RunSpec } from './spec.js';

/** Delivers what a job has won, and reports on all that it made. */
export async function writeJob(
  spec: RunSpec,
  production: Production,
  decisions: Decisions,
  resolver: AnyResolver,
): Promise<JobReport> {
  const report: JobReport = {
    documents: [],
    errors: [],
    messages: production.messages,
    records: production.records,
    summaries: production.summaries,
    finished: production.finished,
  };
  const run = new Run({
    keepGoing: spec.keepGoing,
    onDocument: ({ error, ...document }) => report.documents.push({ ...document, error: error?.toJSON() }),
    onError: (error) => report.errors.push(error.toJSON()),
  });

  function refuse(made: Made, error: ResultDocError): void {
    run.fail(error);
    run.addDocument({ ...placeOfResult(made), status: 'failed', error });
  }

  await run
    .execute(async () => {
      const delivery = await run.branch(resolver);
      for (const [index, decided] of decisions.steps.entries()) {
        const step = production.steps[index];
        if (!step || run.stopped) return;
        if ('error' in step) {
          run.fail(step.error);
          if (step.document) run.addDocument(step.document);
        } else if (!Array.isArray(decided)) run.fail(ResultDocError.fromJSON(decided));
        else {
          for (const [position, made] of step.unit.entries()) {
            const verdict = decided[position] as Verdict;
            if (run.stopped) return;
            if (verdict === null) run.report(made, 'skipped');
            else if (typeof verdict === 'string') await delivery.deliver([{ ...made, uri: new URL(verdict) }]);
            else refuse(made, ResultDocError.fromJSON(verdict));
          }
        }
      }
    })
    // The error that ended the run is in the report already.
    .catch(() => {});
  return report;
}
