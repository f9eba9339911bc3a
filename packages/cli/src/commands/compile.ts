import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileOptions, loadConfiguredFunctions } from '@resultdoc/config';
import { unwritable } from '@resultdoc/core';
import { overwritesReadError } from '@resultdoc/core/internal';
import { displayName, fileCause, toPath, writeWhole } from '@resultdoc/disk';
import { readKeys } from '@resultdoc/runtime';
import { compileToExport } from '@resultdoc/runtime/jobs';
import { warnOfRepeatedParams } from '../hints/repeats.js';
import { withFlags } from '../output/flag-spelling.js';
import { printable, printLine, printWarning } from '../output/terminal.js';
import { loadSettings } from '../settings.js';
import { stylesheetOf } from '../stylesheet-operand.js';
import type { Invocation } from './invocation.js';

/** Without an output, which only -nogo can ask for, it just checks the stylesheet. */
export default async function compileCommand({
  flags,
  operands: [stylesheet = ''],
  signal,
}: Invocation): Promise<number> {
  warnOfRepeatedParams(flags);
  const settings = await loadSettings(flags);
  const { sef, reads } = await compileToExport(await stylesheetOf(stylesheet), {
    ...compileOptions(settings),
    functions: await loadConfiguredFunctions(settings),
    relocatable: flags.relocatable,
    onMessage: ({ text }) => printWarning(withFlags(text)),
    signal,
  });
  if (flags.output === undefined) return 0;
  const file = toPath(flags.output);
  const sources = new Set(reads.flatMap((uri) => readKeys(new URL(uri))));
  if (readKeys(pathToFileURL(file)).some((key) => sources.has(key))) throw overwritesReadError(displayName(file));
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    writeWhole(file, sef);
  } catch (error) {
    throw unwritable(displayName(file), fileCause(error), error);
  }
  if (!flags.quiet) printLine(printable(`Compiled ${stylesheet} to ${displayName(file)}`));
  return 0;
}
