// A thread that transforms. It serves one job after another, and keeps the engine and their stylesheets warm.

import { parentPort } from 'node:worker_threads';
import { toError } from '@resultdoc/core';
import type { Supply } from '@resultdoc/xml';
import type { Compiled } from '../compiled.js';
import type { Hear } from '../job.js';
import { Transformer } from '../run/transformer.js';
import type { CallOutcome } from '../user-functions.js';
import type { FunctionQuestion, ReadQuestion, ThreadAnswer, ThreadMessage, ThreadRequest } from './messages.js';
import { askAndWait, type SyncChannel } from './sync-channel.js';

export function serveTransformations(channel: SyncChannel): void {
  const stylesheets = new Map<number, Compiled>();
  const transformers = new Map<number, () => Promise<Transformer>>();

  function addJob({ id, stylesheet, job }: Extract<ThreadRequest, { kind: 'job' }>): void {
    const compiled = stylesheets.get(stylesheet) as Compiled;
    const ask = (name: string, args: unknown[]): CallOutcome =>
      askAndWait(channel, { job: id, name, args } satisfies FunctionQuestion) as CallOutcome;
    const supply: Supply = ({ href }) => askAndWait(channel, { uri: href } satisfies ReadQuestion);
    let transformer: Promise<Transformer> | undefined;
    transformers.set(id, () => {
      transformer ??= Transformer.create({ ...job, compiled }, ask, job.asksProgram ? supply : undefined);
      return transformer;
    });
  }

  async function run({ job, tasks }: Extract<ThreadRequest, { kind: 'run' }>): Promise<ThreadAnswer> {
    try {
      const transformer = await (transformers.get(job) as () => Promise<Transformer>)();
      const hear: Hear = (task, index, message) =>
        parentPort?.postMessage({ task: tasks.indexOf(task), index, message } satisfies ThreadMessage);
      return { results: await transformer.run(tasks, hear) };
    } catch (error) {
      return { error: toError(error, 'RDRN0004').toJSON() };
    }
  }

  async function handle(request: ThreadRequest): Promise<void> {
    if (request.kind === 'run') parentPort?.postMessage(await run(request));
    else if (request.kind === 'job') addJob(request);
    else if (request.kind === 'stylesheet') stylesheets.set(request.id, request.compiled);
    else if (!transformers.delete(request.id)) stylesheets.delete(request.id);
  }

  // One at a time and in order, although the next may be sent early.
  let last = Promise.resolve();
  parentPort?.on('message', (request: ThreadRequest) => {
    last = last.then(() => handle(request));
  });
}
