import { type AnyResolver, ResultDocError } from '@resultdoc/core';
import { describeResult, Run } from '@resultdoc/core/internal';
import type { Decisions, Verdict } from './decide.js';
import type { ProducedDocument, Production } from './produce.js';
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

  function refuse(produced: ProducedDocument, error: ResultDocError): void {
    run.fail(error);
    run.addDocument({ ...describeResult(produced), status: 'failed', error });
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
          for (const [position, produced] of step.task.entries()) {
            const verdict = decided[position] as Verdict;
            if (run.stopped) return;
            if (verdict === null) run.report(produced, 'skipped');
            else if (typeof verdict === 'string') await delivery.deliver([{ ...produced, uri: new URL(verdict) }]);
            else refuse(produced, ResultDocError.fromJSON(verdict));
          }
        }
      }
    })
    // The error that ended the run is in the report already.
    .catch(() => {});
  return report;
}
