import { pathToFileURL } from 'node:url';
import { invalidOption } from '@resultdoc/core';
import { toPath } from '@resultdoc/disk';
import { type CallFunction, type FunctionSource, importFunctions, wrapUserFunctions } from '@resultdoc/engine-saxonjs';
import type { Functions } from '../options/options.js';

export interface JobFunctions {
  source: FunctionSource | undefined;
  /** For functions that stay on this thread. */
  callFunction: CallFunction | undefined;
}

/** A module is imported here too, so that a run with a broken one does not start. */
export async function loadFunctions(functions: Functions | undefined): Promise<JobFunctions> {
  if (functions === undefined) return { source: undefined, callFunction: undefined };
  if (typeof functions === 'string' || functions instanceof URL) {
    const module = pathToFileURL(toPath(functions)).href;
    await importFunctions(module);
    return { source: { module }, callFunction: undefined };
  }
  if (typeof functions !== 'object' || functions === null)
    throw invalidOption('functions must be an object of functions by name, or the path of a module that exports them');
  const { names, call } = wrapUserFunctions(functions);
  return { source: { names }, callFunction: call };
}
