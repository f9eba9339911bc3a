import type {
  AnyResolver,
  Form,
  ResultDocument,
  ResultDocumentResolver,
  ResultRequest,
  RunContext,
} from '@resultdoc/core';
import { branchesTo, displayName, formsOf, resolveHref, toResolver, traitsOf } from '@resultdoc/core/internal';
import { type Executor, transforming } from '@resultdoc/scheduler';
import { treeText } from '@resultdoc/xml';
import type { StylesheetOptions } from './options.js';
import type { Stylesheet } from './stylesheet.js';

const MARKUP_METHODS = ['xml', 'xhtml', 'html'];

/**
 * Passes each result through a further stylesheet, whose results go to `next`. Its principal result takes the
 * URI of the document that it was made from. Text and JSON go to `next` as they are.
 */
export function chainResolver(
  stylesheet: string | URL | Stylesheet,
  next: AnyResolver,
  options: StylesheetOptions = {},
): ResultDocumentResolver<Form> {
  const resolver = toResolver(next);
  const branches = branchesTo(next);
  const executors = new WeakMap<RunContext, Executor>();

  async function pass(request: ResultRequest, content: ResultDocument<Form>): Promise<void> {
    const { run, uri } = request;
    const branch = branches.of(run);
    if (!MARKUP_METHODS.includes(request.properties.method)) return branch.deliver([{ ...request, content }]);
    const data = treeText(content);
    const unit = { source: { name: `the result ${displayName(uri)}`, uri: uri.href, data }, baseUri: uri.href };
    const [result] = await (executors.get(run) as Executor).submit([unit], data.length, true)();
    const { source, record, baseUri } = request;
    const { acceptResult } = await transforming();
    const made = result
      ? acceptResult(run, unit, result, (message) => options.onMessage?.({ ...message, source, record }))
      : [];
    const placed = made.map((own) => ({
      ...own,
      uri: resolveHref(own.href, uri),
      baseUri,
      source,
      record,
      principal: own.principal && request.principal,
    }));
    return branch.deliver(placed);
  }

  return {
    ...traitsOf([resolver], ['tree']),
    // The branch refuses a repeat among the final results, which are the ones that matter.
    handlesRepeats: true,
    concurrency: 1,
    async open(run) {
      try {
        const [{ jobOf }, { Executor }] = await Promise.all([import('./job.js'), transforming()]);
        const job = await jobOf(stylesheet, { ...options, signal: run.signal }, formsOf(resolver));
        for (const uri of job.compiled.reads) run.noteRead(new URL(uri));
        executors.set(run, new Executor(job, undefined));
      } finally {
        await branches.open(run);
      }
    },
    resolve: (request) => ({ write: (content) => pass(request, content).then(() => 'forwarded') }),
    async close(outcome) {
      await executors.get(outcome.run)?.close();
      await branches.close(outcome);
    },
  };
}
