import fs from 'node:fs';
import {
  loadConfiguredFunctions,
  loadInputs,
  loadTransformOptions,
  pendingStylesheets,
  standardInput,
  stylesheetOptions,
} from '@resultdoc/config';
import type { ResultDocError, RunReport } from '@resultdoc/core';
import { invalidOption } from '@resultdoc/core';
import type { DescribedInput, HostOptions, Input, TransformOptions } from '@resultdoc/runtime';
import { loadJobs, matchesFiles, whileCompilingAhead } from '@resultdoc/runtime';
import { emptyRunHint } from '../hints/empty-run.js';
import {
  forgottenInputHint,
  outputAsInputHint,
  outputAsInputWarning,
  swappedHint,
  unquotedValueHint,
} from '../hints/operands.js';
import { warnOfRepeatedParams } from '../hints/repeats.js';
import { Presenter } from '../output/presenter.js';
import { asTyped, printLine, printWarning } from '../output/terminal.js';
import { loadSettings } from '../settings.js';
import { stylesheetOf } from '../stylesheet-operand.js';
import type { Invocation } from './invocation.js';

/** The parts of a job that only a command line in Saxon's style can give. */
export interface SaxonStyle {
  inputs: Input[];
  /** Set for -a on a folder, where each input names its own stylesheet. */
  isOfPages: boolean;
  /** The principal file. */
  baseUri: URL | undefined;
  options: Pick<TransformOptions, 'principalSerialization'> & Pick<HostOptions, 'keepIgnorableSpace' | 'javaFileNames'>;
}

const ORIGINS = { compiled: 'compiled', cache: 'found in the cache', sef: 'read from its SEF' };

const ASSIGNMENT = /^[+?]?(?:Q?\{[^{}]*\})?[\p{L}_][\p{L}\d_.:-]*=/u;

/** A path may look like a parameter, as year=2024/a.xml does. It is a path if its first part exists, or if it matches files. */
function isAssignment(word: string): boolean {
  if (!ASSIGNMENT.test(word) || word.includes('*')) return false;
  return !fs.existsSync(word.split(/[/\\]/)[0] as string) && !matchesFiles(word);
}

async function run(
  { flags, operands: [operand = '', ...words], signal }: Invocation,
  presenter: Presenter,
  saxon: SaxonStyle | undefined,
): Promise<RunReport> {
  const settings = await loadSettings(flags);
  const { listeners } = presenter;
  const job = { ...stylesheetOptions(settings), ...saxon?.options, onMessage: listeners.onMessage, signal };
  let inputs = saxon?.inputs ?? (await loadInputs(words));
  if (operand === '-' && inputs.some((input) => (input as DescribedInput).stream === process.stdin))
    throw invalidOption('The stylesheet and the source cannot both be standard input');
  const source = await stylesheetOf(operand);
  if (flags.queue !== undefined)
    return (await import('./queue.js')).runOnQueue({ ...job, stylesheet: source, inputs }, flags, settings, listeners);

  return whileCompilingAhead(pendingStylesheets(settings), async () => {
    const start = performance.now();
    const { compileToStylesheet, runTransform } = await loadJobs();
    const functions = await loadConfiguredFunctions(settings);
    const stylesheet = saxon?.isOfPages ? undefined : await compileToStylesheet(source, { ...job, functions });
    if (flags.timing && stylesheet)
      printLine(`The stylesheet was ${ORIGINS[stylesheet.origin]} in ${(performance.now() - start).toFixed(0)} ms`);
    const needsSource =
      job.at !== undefined || job.multiDocument || !(job.initialTemplate || stylesheet?.hasInitialTemplate);
    if (inputs.length === 0 && needsSource && !saxon && operand !== '-' && !process.stdin.isTTY)
      inputs = [standardInput()];

    const local = await loadTransformOptions(settings, presenter.output);
    return runTransform({
      ...job,
      ...local,
      ...listeners,
      stylesheet,
      inputs: inputs.length > 0 ? inputs : undefined,
      baseOutputUri: saxon?.baseUri ?? local.baseOutputUri,
      isTerminalSignal: true,
    });
  });
}

/** Takes the parameters out of the operands. */
function withParams({ flags, operands: [path = '', ...rest], signal }: Invocation): Invocation {
  const param = [...(flags.param ?? []), ...rest.filter(isAssignment)];
  return { flags: { ...flags, param }, operands: [path, ...rest.filter((word) => !isAssignment(word))], signal };
}

function hintFor(invocation: Invocation, error: ResultDocError): string | undefined {
  const [stylesheet = '', ...inputs] = invocation.operands;
  if (inputs.length === 0) return forgottenInputHint(`transform ${asTyped(stylesheet)}`, error);
  return (
    swappedHint(invocation, error) ?? outputAsInputHint(invocation, 2, error) ?? unquotedValueHint(invocation, error)
  );
}

export default async function transformCommand(given: Invocation, saxon?: SaxonStyle): Promise<number> {
  const invocation = withParams(given);
  const { flags } = invocation;
  printWarning(outputAsInputWarning(invocation, 2));
  warnOfRepeatedParams(flags);
  if (flags.incremental || flags.prune || flags.watch || flags.explain) {
    if (flags.queue !== undefined || saxon)
      throw invalidOption(
        '--incremental, --prune, --watch and --explain work with "transform" and "build", and not on a queue',
      );
    const [stylesheet = '', ...inputs] = invocation.operands;
    return (await import('./build.js')).buildOwnJob(invocation, { stylesheet, inputs });
  }
  const presenter = new Presenter(flags, {
    hintFor: (error) => (saxon ? undefined : hintFor(invocation, error)),
    hintIfEmpty: emptyRunHint(flags),
  });
  return presenter.present(() => run(invocation, presenter, saxon));
}
