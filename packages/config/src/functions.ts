import { invalidOption, messageOf } from '@resultdoc/core';
import type { Functions } from '@resultdoc/runtime';
import { findModule, importModule, isTypeScript } from './user-modules.js';

/** Finds the module of --functions, by path or package name. TypeScript is loaded here, as a thread cannot import it. */
export async function loadFunctions(name: string, folder: string): Promise<Functions> {
  const uri = await findModule(name, folder);
  if (!uri) throw invalidOption(`The functions in ${name} were not found from ${folder}`);
  if (!isTypeScript(uri)) return uri;
  try {
    return (await importModule(uri)) as Functions;
  } catch (error) {
    throw invalidOption(`The functions in ${name} do not load: ${messageOf(error)}`);
  }
}

export async function loadConfiguredFunctions(settings: {
  functions?: Functions | undefined;
  functionsFolder: string;
}): Promise<Functions | undefined> {
  return typeof settings.functions === 'string'
    ? loadFunctions(settings.functions, settings.functionsFolder)
    : settings.functions;
}
