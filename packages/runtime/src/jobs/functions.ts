import { pathToFileURL } from 'node:url';
import { invalidOption } from '@resultdoc/core';
import { toPath } from '@resultdoc/disk';
import { type CallFunction, type FunctionSource, importFunctions, wrapUserFunctions } from '@resultdoc/engine-saxonjs';
import type { Functions } from '../options/options.js';

export interface JobFunctions {
  source: FunctionSource | undefined;
  names: string[];
  /** For functions that stay on this thread. */
  callFunction: CallFunction | undefined;
}

/** A module is imported here too, so that a run with a broken one does not start. */
export async function loadFunctions(functions: Functions | undefined): Promise<JobFunctions> {
  if (functions === undefined) return { source: undefined, names: [], callFunction: undefined };
  if (typeof functions === 'string' || functions instanceof URL) {
    const module = pathToFileURL(toPath(functions)).href;
    const { names } = await importFunctions(module);
    return { source: { module }, names, callFunction: undefined };
  }
  if (typeof functions !== 'object' || functions === null)
    throw invalidOption('functions must be an object of functions by name, or the path of a module that exports them');
  const { names, call } = wrapUserFunctions(functions);
  return { source: { names }, names, callFunction: call };
}

/** The functions that serve a namespace. Undefined if there are none. */
export async function servedFunctionsOf(functions: Functions | undefined): Promise<string[] | undefined> {
  const served = (await loadFunctions(functions)).names.filter((name) => name.startsWith('Q{'));
  return served.length > 0 ? served : undefined;
}
