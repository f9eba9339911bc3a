import { pathToFileURL } from 'node:url';
import {
  type AnyResolver,
  type Form,
  type Message,
  type PassedResult,
  type ResultDocumentResolver,
  type RunContext,
  resolveHref,
  toResolver,
  type WrappedResult,
  wrapResolver,
} from '@resultdoc/core';
import { formsOf, runBehind } from '@resultdoc/core/internal';
import { displayName } from '@resultdoc/disk';
import { treeText } from '@resultdoc/xml';
import { loadJobs } from '../load-jobs.js';
import { refuseUnknownOptions } from '../options/known-options.js';
import type { ChainOptions } from '../options/options.js';
import type { Stylesheet, StylesheetSource } from '../options/stylesheet.js';
import { acceptResult } from '../run/accept-result.js';
import { LiveMessages } from '../run/live-messages.js';
import type { Executor } from '../threads/executor.js';
import { chooseThreading } from '../threads/threading.js';
import { PENDING } from './chained-stylesheets.js';

const MARKUP_METHODS = ['xml', 'xhtml', 'html'];

/**
 * Passes each result through a further stylesheet, whose results go to `next`. Its principal result takes the
 * URI of the document that it was made from. Text and JSON go to `next` as they are.
 */
export function chainResolver(
  stylesheet: StylesheetSource | Stylesheet,
  next: AnyResolver,
  options: ChainOptions = {},
): ResultDocumentResolver<Form> {
  refuseUnknownOptions(options, 'transform');
  const resolver = toResolver(next);
  const executors = new WeakMap<RunContext, Executor>();

  async function pass(given: WrappedResult<Form>): Promise<PassedResult | PassedResult[] | 'held'> {
    const { run, uri, source, record } = given;
    if (!MARKUP_METHODS.includes(given.properties.method)) return given;
    const executor = executors.get(run) as Executor;
    const data = treeText(given.document);
    const file = runBehind(run)?.hasOnlyFiles ? pathToFileURL(source ?? 'none').href : undefined;
    const depth = (given.path?.split('/').length ?? 1) - 1;
    const task = {
      source: { name: `the result ${displayName(uri)}`, uri: uri.href, file, data, isResult: true },
      baseUri: uri.href,
      depth,
    };
    const say = (message: Message): void => options.onMessage?.({ ...message, source, record });
    const messages = new LiveMessages(say);
    messages.release();
    const [result] = await executor.submit([task], data.length, { isOnly: true, hear: messages.hear })();
    const made = result ? acceptResult(run, task, messages.withoutHeard(task, result), say) : [];
    // What a stage takes in is no result of the run, so it is not reported even if nothing comes of it.
    if (made.length === 0) return 'held';
    return made.map(({ href, properties, principal, content }) => ({
      href,
      uri: resolveHref(href, uri),
      properties,
      principal: principal && given.principal,
      document: content,
    }));
  }

  async function open(run: RunContext): Promise<void> {
    const { describeStylesheet, Executor, prepareJob, withTraceFor } = await loadJobs();
    const { job, callFunction, read } = await prepareJob(
      stylesheet,
      { ...options, signal: run.signal },
      formsOf(resolver),
    );
    for (const uri of job.compiled.reads) run.noteRead(new URL(uri));
    if (options.params) runBehind(run)?.declaredParams.push(describeStylesheet(job.compiled).params);
    const threading = chooseThreading(runBehind(run)?.options ?? {});
    const executor = new Executor(
      withTraceFor(job, threading),
      { ...threading, jobs: options.jobs ?? threading.jobs },
      callFunction,
      read,
    );
    run.signal.addEventListener('abort', () => executor.close());
    executors.set(run, executor);
  }

  // The names that matter are those of the final results, which `next` checks when they come.
  const wrapper = wrapResolver<Form>(next, pass, {
    form: 'any',
    handlesRepeats: true,
    check() {},
    open,
    close: ({ run }) => executors.get(run)?.close(),
  });
  const isCached = options.cacheDirectory !== false && (typeof stylesheet === 'string' || stylesheet instanceof URL);
  return {
    ...wrapper,
    ...(isCached && { [PENDING]: { stylesheet, options } }),
    forms: [...new Set<Form>(['tree', ...formsOf(resolver)])],
  };
}
