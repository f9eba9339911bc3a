// The EXPath file module, as far as docs/stylesheets.md lists it. rule.ts has the types.

import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ResultDocError } from '@resultdoc/core';
import { fileCause, systemCode } from '@resultdoc/disk';
import { insideEngine } from '../../errors/inside-engine.js';
import type { Author } from '../../rewrite/written-names.js';
import { currentHost } from '../../run/host.js';
import type { RuntimeFunctions } from '../../runtime-names.js';
import { saxon } from '../../saxon.js';
import { fileError, sourcePath } from './paths.js';
import { listPaths, lookAt, READING } from './reading.js';
import { WRITING } from './writing.js';

type FileFunction = (...args: string[]) => unknown;

const FUNCTIONS: Record<string, FileFunction> = { ...READING, ...WRITING };

const CODES: Record<string, string> = { ENOENT: 'not-found', ENOTDIR: 'not-found', EISDIR: 'is-dir' };

/** Throws unless all that a function is going to read may be read. */
function permit(name: string, location: string, given: Author | undefined): void {
  if (!(name in READING) && name !== 'copy') return;
  const { reading } = currentHost();
  const author = reading.authorOf(location, given);
  const file = sourcePath(location);
  reading.permit(pathToFileURL(file), author);
  if (name !== 'copy' || !lookAt(file)?.isDirectory()) return;
  for (const found of listPaths(file, true)) reading.permit(pathToFileURL(path.join(file, found)), author);
}

function callFileFunction(name: string, author: Author | undefined, ...args: string[]): unknown {
  return insideEngine(() => {
    try {
      permit(name, args[0] ?? '', author);
      return FUNCTIONS[name]?.(...args) ?? null;
    } catch (error) {
      const code = systemCode(error);
      if (error instanceof ResultDocError || error instanceof saxon().XError || code === undefined) throw error;
      throw fileError(CODES[code] ?? 'io-error', `file:${name} cannot read ${args[0]}: ${fileCause(error)}`);
    }
  });
}

export const runtime = {
  File: (name: string, ...args: string[]) => callFileFunction(name, undefined, ...args),
  FileOfAuthor: callFileFunction,
} satisfies RuntimeFunctions;
