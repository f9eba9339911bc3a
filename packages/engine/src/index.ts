// For resultdoc's own packages, which are released together. Not public API.
import type { Job } from './job.js';
import type { Transformer } from './run/transformer.js';

export { defaultCacheFolder, digest } from './cache-folder.js';
export { type Compilation, type CompileSettings, compileStylesheet, exportStylesheet } from './compile-stylesheet.js';
export type { Compiled } from './compiled.js';
export type * from './job.js';
export { callsOwnFunctions } from './own-functions.js';
export { type Param, type Params, paramToXPath } from './params.js';
export { principalMethod } from './principal-method.js';
export { isSerializationAttribute } from './serialize/attributes.js';
export type { Transformer };

/** Runs the xslt3 command as it is shipped, for comparisons with the plain engine. */
export async function runXslt3(folder: string, args: string[]): Promise<{ failed: boolean; printed: string }> {
  return (await import('./compile/compilers.js')).runXslt3(folder, args);
}

/** Loads the engine, which a thread that only schedules never needs. */
export async function createTransformer(job: Job): Promise<Transformer> {
  return (await import('./run/transformer.js')).Transformer.create(job);
}
