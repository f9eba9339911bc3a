import fs from 'node:fs';
import path from 'node:path';
import { ResultDocError } from '@resultdoc/core';
import type { ErrorPayload } from 'vite';

const LARGEST_SHOWN_BYTES = 8 << 20;
const WIDTH = 200;

/** An error in a stylesheet has its own excerpt. */
function lineOf(file: string, line: number): string | undefined {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile() || stats.size > LARGEST_SHOWN_BYTES) return undefined;
  return fs
    .readFileSync(file, 'utf8')
    .split(/\r\n?|\n/, line)
    [line - 1]?.slice(0, WIDTH);
}

/** An error as Vite shows it, in its overlay and on the terminal. A user's mistake needs no stack. */
export function forVite(error: unknown): ErrorPayload['err'] {
  const plain = { plugin: 'resultdoc', message: error instanceof Error ? error.message : String(error), stack: '' };
  if (!(error instanceof ResultDocError)) return plain;
  const message = [error, ...(error.others ?? [])].map((each) => each.message).join('\n');
  const name = error.module ?? error.file;
  if (!name || !error.line) return { ...plain, message };
  const file = path.resolve(name);
  const { line, column = 1, excerpt = lineOf(file, line) } = error;
  return {
    ...plain,
    message,
    id: file,
    loc: { file, line, column },
    ...(excerpt && { frame: `${line} | ${excerpt}\n` }),
  };
}
