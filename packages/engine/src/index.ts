// For resultdoc's own packages, which are released together. Not public API.
import { once } from '@resultdoc/core/internal';
import { XmlReader } from '@resultdoc/xml';
import type { Job } from './job.js';
import type { Transformer } from './run/transformer.js';
import type { Code } from './stylesheet/code.js';
import type { CallFunction } from './user-functions.js';

export { defaultCacheFolder, digest } from './cache-folder.js';
export type { CompileSettings } from './compile/settings.js';
export type { CompileProgress } from './compile/stages.js';
export { type Compilation, compileStylesheet, exportStylesheet } from './compile-stylesheet.js';
export { type Compiled, INLINE_NAME } from './compiled.js';
export type * from './job.js';
export { expandName, type Param, type Params, paramToXPath } from './params.js';
export type * from './records/contract.js';
export type { RecordPlan } from './records/plan.js';
export { callsOwnFunctions } from './sef/contents.js';
export { attributeName, isSerializationAttribute, SERIALIZATION_ATTRIBUTES } from './serialize/attributes.js';
export { principalAttribute } from './serialize/principal-attribute.js';
export type * from './threads/messages.js';
export { type CallFunction, type FunctionSource, importFunctions, userFunctionsOf } from './user-functions.js';
export type { Transformer };

export type Threads = typeof import('./threads/index.js');

/** Apart from the rest, as a small job starts no thread. */
export const loadThreads: () => Promise<Threads> = once(() => import('./threads/index.js'));

export type LoneExpressions = typeof import('./run/lone-expression.js');

/** Apart from the rest, as it brings the engine with it. */
export const loadLoneExpressions = (): Promise<LoneExpressions> => import('./run/lone-expression.js');

/** Apart from the rest, as it brings the reader of stylesheets with it. */
export const loadRecordPlans: () => Promise<typeof import('./records/plan.js')> = once(
  () => import('./records/plan.js'),
);

/** Runs the xslt3 command as it is shipped, for comparisons with the plain engine. */
export async function runXslt3(folder: string, args: string[]): Promise<{ failed: boolean; printed: string }> {
  return (await import('./compile/compilers.js')).runXslt3(folder, args);
}

/** All the XPath in a module and in those that it links to, as the model has parsed it. It is for judging the parser. */
export async function codeOfModule(uri: URL): Promise<Code[]> {
  const [{ Stylesheet }, { readModules }] = await Promise.all([
    import('./stylesheet/model.js'),
    import('./stylesheet/modules.js'),
  ]);
  return new Stylesheet(readModules(new XmlReader(), uri).modules).allCode;
}

/** Apart from the rest, as it brings the reader of stylesheets with it. */
export const loadSuppliedModules = (): Promise<typeof import('./stylesheet/supplied-modules.js')> =>
  import('./stylesheet/supplied-modules.js');

const loadTransformer = once(() => import('./run/transformer.js'));

/** Loads the engine, which a thread that only schedules never needs. */
export async function createTransformer(job: Job, callFunction: CallFunction | undefined): Promise<Transformer> {
  return (await loadTransformer()).Transformer.create(job, callFunction);
}
