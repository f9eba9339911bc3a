// A thread that compiles the stylesheet of an fn:transform, while the transformation that asked for it waits.

import { toError } from '@resultdoc/core';
import { compileStylesheet } from '../compile-stylesheet.js';
import type { CompileAnswer, CompileQuestion } from './compile-messages.js';
import { answerOn, type SyncChannel, wakeAsker } from './sync-channel.js';

export function serveCompilations(channel: SyncChannel): void {
  process.on('exit', () => wakeAsker(channel));
  answerOn(
    channel,
    ({ uri, settings }: CompileQuestion): Promise<CompileAnswer> =>
      compileStylesheet(new URL(uri), settings).catch((error: unknown) => toError(error, 'RDRN0004').toJSON()),
  );
}
