import type {
  BranchResult,
  DocumentReport,
  Form,
  Message,
  ResultDocError,
  ResultDocumentResolver,
} from '@resultdoc/core';
import { withOptionalPackages } from '@resultdoc/core';
import type { Resolver } from '@resultdoc/core/internal';
import { parseCutting, type StreamSummary } from '@resultdoc/records';
import type { ResolvedInput } from '@resultdoc/runtime';
import type { Executor } from '@resultdoc/runtime/jobs';
import { baseUris, transformInputs } from '@resultdoc/runtime/jobs';
import { loadS3 } from './permissions.js';
import type { QueuedInput, RunSpec } from './spec.js';

export type ProducedDocument = BranchResult & { uri: URL };

/** The documents of one input or record, or a failure. */
export type Step = { task: ProducedDocument[] } | { error: ResultDocError; document?: DocumentReport };

/** What a job's inputs gave, in the order of a local run. Nothing has been claimed or written. */
export interface Production {
  steps: Step[];
  messages: Message[];
  records: number;
  summaries: StreamSummary[];
  finished: string[];
}

export const NOTHING: Production = { steps: [], messages: [], records: 0, summaries: [], finished: [] };

/** A name is the object's location as it was typed, perhaps with a number that tells it from another input. */
function locationOf(name: string, uri: string): string {
  const location = decodeURIComponent(uri);
  if (!/^s3:/i.test(name)) return location;
  return location.endsWith(name.slice(name.lastIndexOf('/'))) ? name : name.replace(/ \(\d+\)$/, '');
}

async function* objectChunks(location: string): AsyncGenerator<Uint8Array> {
  const { s3Inputs } = await loadS3('Reading from S3');
  for (const { stream } of await s3Inputs(location)) yield* stream;
}

function toInput({ name, stem, uri, size, json, folders }: QueuedInput): ResolvedInput {
  return {
    name,
    stem,
    size,
    json,
    folders,
    uri: new URL(uri as string),
    stream: uri?.startsWith('s3:') ? objectChunks(locationOf(name, uri)) : undefined,
  };
}

export async function produce(
  spec: RunSpec,
  inputs: QueuedInput[],
  executor: Executor,
  target: Resolver,
): Promise<Production> {
  const steps: Step[] = [];
  const messages: Message[] = [];
  const summaries: StreamSummary[] = [];
  let resolver: ResultDocumentResolver<Form> = {
    form: (): Form => executor.job.forms[0] ?? 'serialized',
    handlesRepeats: true,
    check: target.check?.bind(target),
    resolve: (request) => ({
      write(content) {
        const last = steps.at(-1);
        const task =
          last && 'task' in last && last.task[0]?.source === request.source && last.task[0]?.record === request.record
            ? last.task
            : [];
        if (task.push({ ...request, content }) === 1) steps.push({ task });
      },
    }),
  };
  if (spec.validate) {
    const { validatingResolver } = await withOptionalPackages(
      ['@resultdoc/xsd'],
      'Validation',
      () => import('@resultdoc/xsd'),
    );
    resolver = validatingResolver(resolver, { schema: spec.validate, catalogs: spec.job.reading.catalogs });
  }

  const report = await transformInputs({
    executor,
    resolver,
    inputs: inputs.filter(({ error }) => !error).map(toInput),
    cutting: await parseCutting(spec.cutting ?? {}, executor.job.cacheFolder),
    onSummary: (summary) => summaries.push(summary),
    baseOf: baseUris(new URL(spec.base), executor.job, spec.javaFileNames),
    keepGoing: spec.keepGoing,
    keepFolders: spec.keepFolders,
    limit: spec.limit,
    onMessage: (message) => messages.push(message),
    onError: (error) => steps.push({ error }),
    onDocument: (document) => document.error && Object.assign(steps.at(-1) ?? {}, { document }),
  }).catch((error: ResultDocError) => error.report ?? Promise.reject(error));
  const finished = report.inputs.filter(({ status }) => status !== 'skipped').map(({ source }) => source);
  return { steps, messages, records: report.counts.records, summaries, finished };
}
