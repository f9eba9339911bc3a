// A thread that compiles the stylesheet of an fn:transform, while the transformation that asked for it waits.
import type { ErrorData } from '@resultdoc/core';
import { toError } from '@resultdoc/core';
import type { CompileSettings } from '../compile/settings.js';
import { type Compilation, compileStylesheet } from '../compile-stylesheet.js';
import { answerOn, type Line, wakeAsker } from './line.js';

export interface CompileQuestion {
  uri: string;
  settings: CompileSettings;
}

/** An error goes back as data, as it would lose its class on the way. */
export type CompileAnswer = Compilation | ErrorData;

export function serveCompilations(line: Line): void {
  process.on('exit', () => wakeAsker(line));
  answerOn(
    line,
    ({ uri, settings }: CompileQuestion): Promise<CompileAnswer> =>
      compileStylesheet(new URL(uri), settings).catch((error: unknown) => toError(error, 'RDRN0004').toJSON()),
  );
}
