// The program of a process that runs the xslt3 command, as shipped, once for each request. The engine stays loaded
// and warm between them, so a small stylesheet takes a tenth of the time that it would in a new process.
import { createRequire } from 'node:module';
import os from 'node:os';

export interface CommandRequest {
  /** The main file of xslt3. */
  command: string;
  folder: string;
  args: string[];
  env: NodeJS.ProcessEnv;
}

export interface CommandAnswer {
  failed: boolean;
  printed: string;
  memoryBytes: number;
}

let printed = '';
for (const stream of [process.stdout, process.stderr]) {
  stream.write = (text: string | Uint8Array): boolean => {
    printed += text;
    return true;
  };
}

function answer(): void {
  const failed = Boolean(process.exitCode);
  process.exitCode = 0;
  // Windows cannot remove a folder that a process is in.
  process.chdir(os.tmpdir());
  if (!process.connected) return;
  process.channel?.ref();
  process.send?.({ failed, printed, memoryBytes: process.memoryUsage.rss() } satisfies CommandAnswer);
}

process.on('message', ({ command, folder, args, env }: CommandRequest) => {
  const require = createRequire(command);
  printed = '';
  process.env = env;
  process.chdir(folder);
  process.argv = [process.execPath, command, ...args];
  // The command does not say when it is done. We know that it is when nothing but this channel keeps the process alive.
  process.channel?.unref();
  process.once('beforeExit', answer);
  delete require.cache[command];
  require(command);
});
