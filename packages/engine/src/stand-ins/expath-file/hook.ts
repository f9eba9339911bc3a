// The EXPath file module, as far as docs/stylesheets.md lists it. rewrite.ts has the types.

import { ResultDocError } from '@resultdoc/core';
import { systemCode } from '@resultdoc/core/internal';
import { fileCause } from '@resultdoc/disk';
import { insideEngine } from '../../errors/inside-engine.js';
import type { Hooks } from '../../hook-names.js';
import { fileError } from './paths.js';
import { READING } from './reading.js';
import { WRITING } from './writing.js';

type FileFunction = (...args: string[]) => unknown;

const FUNCTIONS: Record<string, FileFunction> = { ...READING, ...WRITING };

const CODES: Record<string, string> = { ENOENT: 'not-found', ENOTDIR: 'not-found', EISDIR: 'is-dir' };

function callFileFunction(name: string, ...args: string[]): unknown {
  return insideEngine(() => {
    try {
      return FUNCTIONS[name]?.(...args) ?? null;
    } catch (error) {
      const code = systemCode(error);
      if (error instanceof ResultDocError || code === undefined) throw error;
      throw fileError(CODES[code] ?? 'io-error', `file:${name} cannot read ${args[0]}: ${fileCause(error)}`);
    }
  });
}

export const hooks = { File: callFileFunction } satisfies Hooks;
