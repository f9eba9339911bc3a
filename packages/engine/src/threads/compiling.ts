// A thread that compiles the stylesheet of an fn:transform, while the transformation that asked for it waits.

import { toError } from '@resultdoc/core';
import { compileStylesheet } from '../compile-stylesheet.js';
import type { CompileAnswer, CompileQuestion } from './compile-messages.js';
import { answerOn, type Line, wakeAsker } from './line.js';

export function serveCompilations(line: Line): void {
  process.on('exit', () => wakeAsker(line));
  answerOn(
    line,
    ({ uri, settings }: CompileQuestion): Promise<CompileAnswer> =>
      compileStylesheet(new URL(uri), settings).catch((error: unknown) => toError(error, 'RDRN0004').toJSON()),
  );
}
