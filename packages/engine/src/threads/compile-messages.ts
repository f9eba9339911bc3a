// What passes between a transformation that calls fn:transform and the thread that compiles for it.

import type { ErrorData } from '@resultdoc/core';
import type { Compilation } from '../compile/find-compiled.js';
import type { CompileSettings } from '../compile/settings.js';

export interface CompileQuestion {
  uri: string;
  settings: CompileSettings;
}

/** An error goes back as data, as it would lose its class on the way. */
export type CompileAnswer = Compilation | ErrorData;
