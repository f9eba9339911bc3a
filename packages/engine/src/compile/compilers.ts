import { type ChildProcess, spawn } from 'node:child_process';
import os from 'node:os';
import { installation } from '#installation';
import type { CommandAnswer, CommandRequest } from './compiler-process.js';

/** How long a process waits for the next stylesheet, and how large it may have grown to be worth keeping. */
const IDLE_MS = 3000;
const KEPT_BYTES = 1 << 30;

const idle = new Map<ChildProcess, NodeJS.Timeout>();

function start(): ChildProcess {
  const child = spawn(process.execPath, ['--max-semi-space-size=64', ...installation.compilerArguments()], {
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  return child.on('exit', () => idle.delete(child));
}

function take(): ChildProcess {
  for (const [child, timer] of idle) {
    clearTimeout(timer);
    idle.delete(child);
    child.ref();
    child.channel?.ref();
    return child;
  }
  return start();
}

/** An idle process keeps no program alive, and ends when its parent does. */
function release(child: ChildProcess): void {
  const retire = (): void => {
    idle.delete(child);
    child.kill();
  };
  idle.set(child, setTimeout(retire, IDLE_MS).unref());
  child.unref();
  child.channel?.unref();
}

async function runInProcess(
  folder: string,
  args: string[],
  signal?: AbortSignal,
): Promise<{ failed: boolean; printed: string }> {
  signal?.throwIfAborted();
  const command = installation.compilerFile();
  const child = take();
  const answer = await new Promise<CommandAnswer | Error>((resolve) => {
    const settle = (outcome: CommandAnswer | Error): void => {
      child.off('message', onMessage).off('error', settle).off('exit', onExit);
      signal?.removeEventListener('abort', onAbort);
      resolve(outcome);
    };
    // Under `node --watch`, Node sends messages of its own through this channel.
    const onMessage = (message: CommandAnswer): void => {
      if ('printed' in message) settle(message);
    };
    const onExit = (status: number | null, cause: string | null): void =>
      settle(new Error(`The compiler ended with ${cause ?? `status ${status}`}. It may have run out of memory`));
    const onAbort = (): void => settle(new Error('Compiling was aborted'));
    child.on('message', onMessage).on('error', settle).on('exit', onExit);
    signal?.addEventListener('abort', onAbort);
    child.send({ command, folder, args, env: process.env } satisfies CommandRequest);
  });
  if (answer instanceof Error || answer.memoryBytes > KEPT_BYTES) child.kill();
  else release(child);
  if (answer instanceof Error) throw answer;
  return answer;
}

let running = 0;
const waiting = new Set<() => void>();

/** Runs the xslt3 command in another process, with `folder` as its working folder. At most one runs for each core. */
export async function runXslt3(folder: string, args: string[], signal?: AbortSignal): ReturnType<typeof runInProcess> {
  while (running >= os.availableParallelism() && !signal?.aborted) {
    await new Promise<void>((resolve) => {
      const wake = (): void => {
        waiting.delete(wake);
        signal?.removeEventListener('abort', wake);
        resolve();
      };
      waiting.add(wake);
      signal?.addEventListener('abort', wake);
    });
  }
  running++;
  try {
    return await runInProcess(folder, args, signal);
  } finally {
    running--;
    for (const wake of waiting) wake();
  }
}
