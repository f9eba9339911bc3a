import path from 'node:path';
import { ResultDocError } from '@resultdoc/core';
import type { ErrorPayload } from 'vite';

/** An error as Vite shows it, in its overlay and on the terminal. A user's mistake needs no stack. */
export function forVite(error: unknown): ErrorPayload['err'] {
  const plain = { plugin: 'resultdoc', message: error instanceof Error ? error.message : String(error), stack: '' };
  const name = error instanceof ResultDocError && (error.module ?? error.file);
  if (!name || !error.line) return plain;
  const { line, column = 1, excerpt } = error;
  const file = path.resolve(name);
  return { ...plain, id: file, loc: { file, line, column }, ...(excerpt && { frame: `${line} | ${excerpt}\n` }) };
}
