import type { BranchResult, Message, RunContext } from '@resultdoc/core';
import { ResultDocError } from '@resultdoc/core';
import type { Task, TaskResult } from '@resultdoc/engine-saxonjs';
import { contentOf } from '@resultdoc/xml';

/** Takes in what a task said and read, and gives its documents. Throws if it failed. */
export function acceptResult(
  run: RunContext,
  { source, baseUri: base }: Task,
  result: TaskResult,
  say: (message: Message) => void,
): BranchResult[] {
  const record = source?.record;
  for (const message of result.messages) say({ ...message, source: source?.name, record });
  for (const uri of result.reads) run.noteRead(new URL(uri));
  if (result.error) throw ResultDocError.fromJSON(result.error);
  if (base?.endsWith('/') && result.documents.filter(({ principal }) => principal).length > 1) {
    throw new ResultDocError('XTDE1490', 'The principal result is written twice');
  }
  const baseUri = base === undefined ? undefined : new URL(base);
  return result.documents.map(({ href, principal, properties, payload }) => ({
    href,
    baseUri,
    properties,
    principal,
    source: source?.name,
    record,
    content: contentOf(payload, properties),
  }));
}
