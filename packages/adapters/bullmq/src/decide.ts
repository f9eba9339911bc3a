import { createHash } from 'node:crypto';
import type { DocumentReport, ErrorData, Form, ResultDocError } from '@resultdoc/core';
import { toError } from '@resultdoc/core';
import { describeWriter, overwritesReadError, Run, repeatError } from '@resultdoc/core/internal';
import { dedupeResolver } from '@resultdoc/resolver-dedupe';
import type { ProducedDocument, Step } from './produce.js';
import { RedisClaims } from './redis-claims.js';
import type { ClaimChanges, RunStore } from './run-store.js';
import type { RunSpec } from './spec.js';

/** The URI that a document goes to, null if it is dropped as a repeat, or why it fails. */
export type Verdict = string | null | ErrorData;

/**
 * A job's decisions are made once. Each later try follows them, so it cannot clash with the first or lose its
 * documents.
 */
export interface Decisions {
  /** The digest of the URIs that the decisions were made for. */
  fingerprint: string;
  /** For each step, until one ends the run: a verdict for each document, or why the whole task is refused. */
  steps: Array<Verdict[] | ErrorData>;
  /** The run had stopped before this job's turn. */
  skipped?: boolean;
}

const urisOf = (steps: Step[]): string[] =>
  steps.flatMap((step) => ('task' in step ? step.task.map(({ uri }) => uri.href) : []));

export function fingerprintOf(steps: Step[]): string {
  return createHash('sha256')
    .update(`${steps.length} ${urisOf(steps).join(' ')}`)
    .digest('base64url');
}

/** Makes the checks that core makes of a task, against the claims of every machine. */
async function refusal(
  task: ProducedDocument[],
  reads: Set<string>,
  claims: RedisClaims | undefined,
): Promise<ResultDocError | undefined> {
  const own = new Set<string>();
  for (const produced of task) {
    const uri = produced.uri.href;
    if (reads.has(uri)) return overwritesReadError(uri);
    const writer = describeWriter(produced);
    const first = claims && (own.has(uri) ? writer : (await claims.holder(uri))?.writer);
    if (first) return repeatError(uri, first, produced);
    own.add(uri);
  }
  return undefined;
}

/** Claims a job's URIs. Jobs do this one at a time and in input order, which gives the winners of a local run. */
export async function decide(
  spec: RunSpec,
  steps: Step[],
  store: RunStore,
  forms: readonly Form[],
): Promise<{ decisions: Decisions; changes: ClaimChanges }> {
  const claims = new RedisClaims(store);
  const uris = urisOf(steps);
  const finalUris = spec.gzip ? uris.map((uri) => (/\.gz$/i.test(uri) ? uri : `${uri}.gz`)) : uris;
  const [read] = await Promise.all([store.values('reads', finalUris), claims.fetch(uris)]);
  const reads = new Set(uris.filter((_, index) => read[index]));

  const reports: DocumentReport[] = [];
  const run = new Run({ keepGoing: true, onDocument: (document) => reports.push(document) });
  const sink = { form: (): Form => forms[0] ?? 'serialized', forms, resolve: () => ({ write: () => {} }) };
  const policy = await run.branch(dedupeResolver(sink, { policy: spec.dedupe ?? 'first', store: claims }));

  const decisions: Decisions = { fingerprint: fingerprintOf(steps), steps: [] };
  let failed = false;
  for (const step of steps) {
    if (failed && !spec.keepGoing) break;
    const task = 'task' in step ? step.task : [];
    const refused = await refusal(task, reads, spec.dedupe ? undefined : claims);
    if (!refused) await policy.deliver(task);
    await policy.drain();
    const verdicts = reports
      .splice(0)
      .map(({ status, uri, error }) => error?.toJSON() ?? (status === 'skipped' ? null : uri));
    decisions.steps.push(
      refused ? toError(refused, refused.code, { input: task[0]?.source, record: task[0]?.record }).toJSON() : verdicts,
    );
    failed ||= 'error' in step || refused !== undefined || run.reporter.report.counts.errors > 0;
  }
  return { decisions, changes: claims.changes(failed && !spec.keepGoing) };
}
