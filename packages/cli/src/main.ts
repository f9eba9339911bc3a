// The entry of the command, which owns signals and the exit status.
import os from 'node:os';
import { ResultDocError } from '@resultdoc/core';
import { isCommand } from './command-table.js';
import { dispatch } from './dispatch.js';
import { exitStatusOf, printError } from './output/errors.js';
import { printLine } from './output/terminal.js';

const args = process.argv.slice(2);
const controller = new AbortController();
let interrupted: number | undefined;
let fault = false;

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
// A write to a closed pipe fails its own document. What cannot be said on standard error is let go.
process.stdout.on('error', () => {});
process.stderr.on('error', () => {});

let status = await dispatch(args, controller.signal).catch((error: unknown) => {
  printError(error);
  if (exitStatusOf(error) === 2) printLine(`See: resultdoc ${isCommand(args[0]) ? `${args[0]} ` : ''}--help`);
  return exitStatusOf(error);
});

const flushed = (stream: NodeJS.WriteStream): Promise<unknown> => new Promise((done) => stream.write('', done));
await Promise.all([flushed(process.stdout), flushed(process.stderr)]);
if (fault || process.stdout.errored) status ||= 1;
// A plugin, or a standard input that is still open, must not keep a finished command alive.
process.exit(status !== 0 && interrupted ? interrupted : status);
