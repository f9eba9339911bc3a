import { loadInputs, loadOutput, splitOptions } from '@resultdoc/config';
import type { ResultDocError } from '@resultdoc/core';
import { invalidOption } from '@resultdoc/core';
import { runSplit } from '@resultdoc/runtime';
import { bracesWarning, constantNameHint } from '../hints/name-template.js';
import {
  forgottenInputHint,
  outputAsInputHint,
  outputAsInputWarning,
  stylesheetInSplitWarning,
} from '../hints/operands.js';
import { Presenter } from '../output/presenter.js';
import { printWarning } from '../output/terminal.js';
import { loadSettings } from '../settings.js';
import type { Invocation } from './invocation.js';

function hintFor(invocation: Invocation, error: ResultDocError): string | undefined {
  const { flags, operands } = invocation;
  if (operands.length === 0) return forgottenInputHint('split', error);
  return outputAsInputHint(invocation, 1, error) ?? constantNameHint(flags.name, error);
}

export default function splitCommand(invocation: Invocation): Promise<number> {
  const { flags, operands, signal } = invocation;
  printWarning(outputAsInputWarning(invocation, 1));
  printWarning(stylesheetInSplitWarning(invocation));
  const presenter = new Presenter(flags, { hintFor: (error) => hintFor(invocation, error) });
  return presenter.present(async () => {
    const settings = await loadSettings(flags);
    const { name, chunk, chunkSize, multiDocument } = settings;
    const at = settings.at ?? (multiDocument ? '/*' : undefined);
    if (at === undefined) throw invalidOption('--at is needed: the path of the records, such as /catalog/record');
    if (operands.length === 0 && process.stdin.isTTY)
      throw invalidOption('split needs an input, as in: resultdoc split input.xml --at record');
    if (settings.dedupe === 'merge' && (chunk ?? chunkSize) !== undefined)
      throw invalidOption('--dedupe merge makes one file for each name, so it cannot go with --chunk or --chunk-size');
    printWarning(bracesWarning(name));
    const output = await loadOutput(settings, presenter.output);
    const inputs = await loadInputs(operands.length > 0 ? operands : ['-']);
    const options = { ...splitOptions(settings), ...presenter.listeners, ...output };
    return runSplit({ ...options, inputs, at, signal, isTerminalSignal: true });
  });
}
