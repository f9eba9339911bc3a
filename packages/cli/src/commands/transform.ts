import fs from 'node:fs';
import type { RunReport } from '@resultdoc/core';
import { compile, type Input, type StylesheetOptions, transform } from 'resultdoc';
import { toParams } from '../assignments.js';
import { functionsIn } from '../functions.js';
import { inputsOf, standardInput } from '../inputs.js';
import { Presenter } from '../output/presenter.js';
import { printLine } from '../output/terminal.js';
import { pipelineOf } from '../pipeline.js';
import { readOptions, recordOptions, settingsOf } from '../settings.js';
import type { Invocation } from './invocation.js';

/** What the Saxon style says in its own way. */
export interface SaxonStyle {
  inputs: Input[];
  /** The principal file. */
  baseUri: URL | undefined;
  principalSerialization: Record<string, string>;
}

const ORIGINS = { compiled: 'compiled', cache: 'found in the cache', sef: 'read from its SEF' };

const isAssignment = (word: string): boolean =>
  /^[+?]?(?:Q?\{[^{}]*\})?[\p{L}_][\p{L}\d_.:-]*=/u.test(word) && !word.includes('*') && !fs.existsSync(word);

async function run(
  { flags, operands, signal }: Invocation,
  presenter: Presenter,
  saxon: SaxonStyle | undefined,
): Promise<RunReport> {
  const [path = '', ...rest] = operands;
  const settings = await settingsOf({ ...flags, param: [...(flags.param ?? []), ...rest.filter(isAssignment)] });
  const { listeners } = presenter;
  const { params, serialization, stripSpace, javaDefaults, principal, keepGoing } = settings;
  const options: StylesheetOptions = {
    ...readOptions(settings),
    params,
    serialization,
    stripSpace,
    javaDefaults,
    templateParams: toParams(flags['template-param']),
    tunnelParams: toParams(flags['tunnel-param']),
    initialTemplate: flags['initial-template'],
    initialMode: flags['initial-mode'],
    principalSerialization: saxon?.principalSerialization,
    onMessage: listeners.onMessage,
    signal,
  };
  const job = { ...options, ...recordOptions(settings), principal, keepGoing };
  let inputs = saxon?.inputs ?? (await inputsOf(rest.filter((word) => !isAssignment(word))));
  if (flags.queue !== undefined)
    return (await import('./queue.js')).runOnQueue({ ...job, stylesheet: path, inputs }, flags, settings, listeners);

  const start = performance.now();
  const stylesheet = await compile(path, options);
  if (flags.timing)
    printLine(`The stylesheet was ${ORIGINS[stylesheet.origin]} in ${(performance.now() - start).toFixed(0)} ms`);
  const needsSource =
    job.at !== undefined || job.multiDocument || !(options.initialTemplate || stylesheet.hasInitialTemplate);
  if (inputs.length === 0 && needsSource && !saxon && !process.stdin.isTTY) inputs = [standardInput()];

  const toStandardOutput = settings.output === undefined;
  const { resolver, baseUri } = await pipelineOf(
    settings,
    listeners.onMessage,
    toStandardOutput ? presenter.standardOutput() : undefined,
  );
  return transform({
    ...job,
    ...listeners,
    stylesheet,
    functions: await functionsIn(settings),
    inputs: inputs.length > 0 ? inputs : undefined,
    resolver,
    baseOutputUri: saxon?.baseUri ?? (toStandardOutput ? () => baseUri : baseUri),
    jobs: settings.jobs,
  });
}

export default function transformCommand(invocation: Invocation, saxon?: SaxonStyle): Promise<number> {
  const presenter = new Presenter(invocation.flags);
  return presenter.present(() => run(invocation, presenter, saxon));
}
