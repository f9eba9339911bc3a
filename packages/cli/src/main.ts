// The entry of the command, which owns signals and the exit status.
import os from 'node:os';
import { ResultDocError, unwritable } from '@resultdoc/core';
import { fileCause } from '@resultdoc/disk';
import { isCommand } from './command-table.js';
import { dispatch } from './dispatch.js';
import { exitStatusOf, printError } from './output/errors.js';
import { fallSilent, printLine } from './output/terminal.js';

// The S3 package pins an SDK that runs on Node 20, so its notice about later ones does not apply.
process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= 'true';

const STATUS_OF_CLOSED_PIPE = 141;

const args = process.argv.slice(2);
const controller = new AbortController();
let interrupted: number | undefined;
let fault = false;
let lostOutput: Error | undefined;

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.on(signal, () => {
    // The second one does not wait for resolvers to close.
    if (interrupted) process.exit(interrupted);
    interrupted = 128 + os.constants.signals[signal];
    controller.abort();
  });
}

function abortWith(error: unknown): void {
  if (!fault) printError(error);
  fault = true;
  controller.abort();
}
process.on('uncaughtException', abortWith);

process.once('beforeExit', () =>
  abortWith(new ResultDocError('RDOP0002', 'A resolver returned a promise that nothing will ever settle')),
);
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  lostOutput ??= error;
  if (error.code !== 'EPIPE') return;
  // The reader, such as head, has all that it wants. Other commands end there too, with no word and this status.
  fallSilent();
  interrupted ??= STATUS_OF_CLOSED_PIPE;
  controller.abort();
});
// If standard error is closed, there is nowhere left to say so.
process.stderr.on('error', () => {});

let status = await dispatch(args, controller.signal).catch((error: unknown) => {
  printError(error);
  if (exitStatusOf(error) === 2) printLine(`See: resultdoc ${isCommand(args[0]) ? `${args[0]} ` : ''}--help`);
  return exitStatusOf(error);
});

const flushed = (stream: NodeJS.WriteStream): Promise<unknown> => new Promise((done) => stream.write('', done));
await flushed(process.stdout);
if (lostOutput && status === 0) abortWith(unwritable('standard output', fileCause(lostOutput)));
await flushed(process.stderr);
if (fault) status ||= 1;
// A plugin, or a standard input that is still open, must not keep a finished command alive.
process.exit(status !== 0 && interrupted ? interrupted : status);
