import { pathToFileURL } from 'node:url';
import {
  type AnyResolver,
  type Form,
  type PassedResult,
  type ResultDocumentResolver,
  type RunContext,
  type WrappedResult,
  wrapResolver,
} from '@resultdoc/core';
import { formsOf, hostOf, resolveHref, toResolver } from '@resultdoc/core/internal';
import { displayName } from '@resultdoc/disk';
import { type Executor, threadingFor, transforming } from '@resultdoc/scheduler';
import { treeText } from '@resultdoc/xml';
import { refuseUnknownOptions } from './known-options.js';
import type { ChainOptions } from './options.js';
import { COMPILE } from './stages.js';
import type { Stylesheet, StylesheetSource } from './stylesheet.js';

const MARKUP_METHODS = ['xml', 'xhtml', 'html'];

interface Stage {
  executor: Executor;
  acceptResult: Awaited<ReturnType<typeof transforming>>['acceptResult'];
}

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
  const stages = new WeakMap<RunContext, Stage>();

  async function pass(given: WrappedResult<Form>): Promise<PassedResult | PassedResult[] | 'held'> {
    const { run, uri, source, record } = given;
    if (!MARKUP_METHODS.includes(given.properties.method)) return given;
    const { executor, acceptResult } = stages.get(run) as Stage;
    const data = treeText(given.document);
    const file = hostOf(run)?.hasOnlyFiles ? pathToFileURL(source ?? 'none').href : undefined;
    const depth = (given.path?.split('/').length ?? 1) - 1;
    const unit = {
      source: { name: `the result ${displayName(uri)}`, uri: uri.href, file, data, isResult: true },
      baseUri: uri.href,
      depth,
    };
    const [result] = await executor.submit([unit], data.length, true)();
    const made = result
      ? acceptResult(run, unit, result, (message) => options.onMessage?.({ ...message, source, record }))
      : [];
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
    const [{ jobOf, withTraceFor }, { Executor, acceptResult }] = await Promise.all([
      import('./job.js'),
      transforming(),
    ]);
    const { job, callFunction, read } = await jobOf(stylesheet, { ...options, signal: run.signal }, formsOf(resolver));
    for (const uri of job.compiled.reads) run.noteRead(new URL(uri));
    if (options.params) hostOf(run)?.declaredParams.push(job.compiled.facts?.params);
    const threading = threadingFor(hostOf(run)?.options ?? {});
    const executor = new Executor(
      withTraceFor(job, threading),
      { ...threading, jobs: options.jobs ?? threading.jobs },
      callFunction,
      read,
    );
    run.signal.addEventListener('abort', () => executor.close());
    stages.set(run, { executor, acceptResult });
  }

  // The names that matter are those of the final results, which `next` checks when they come.
  const wrapper = wrapResolver<Form>(next, pass, {
    form: 'any',
    handlesRepeats: true,
    check() {},
    open,
    close: ({ run }) => stages.get(run)?.executor.close(),
  });
  const compile = async (signal: AbortSignal): Promise<unknown> =>
    (await import('./job.js')).compileToStylesheet(stylesheet as string, { ...options, onMessage: undefined, signal });
  const isCached = options.cacheDirectory !== false && (typeof stylesheet === 'string' || stylesheet instanceof URL);
  return {
    ...wrapper,
    ...(isCached && { [COMPILE]: compile }),
    forms: [...new Set<Form>(['tree', ...formsOf(resolver)])],
  };
}
