// The engine's surface. Only the runtime uses it, and records for the XPath of a condition. It is not public API.
import { once } from '@resultdoc/core/internal';
import { installation } from '#installation';
import type { Job } from './job.js';
import type { Transformer } from './run/transformer.js';
import { ENGINE_VERSION } from './saxon.js';
import type { CallFunction } from './user-functions.js';

export type { Compilation } from './compile/find-compiled.js';
// Compiling.
export type { CompileSettings, PackageSource } from './compile/settings.js';
export type { CompileProgress } from './compile/stages.js';
export { compileStylesheet, exportStylesheet, readSuppliedModules } from './compile-stylesheet.js';
export { type Compiled, INLINE_NAME } from './compiled.js';
export { describeStylesheet, type StylesheetTraits } from './describe-stylesheet.js';

// Describing a job.
export type * from './job.js';
export { type Param, paramToXPath } from './params.js';
export type * from './records/contract.js';
export type { RecordPlan } from './records/plan.js';
export { toOutputAttributes } from './serialize/overrides.js';
export { principalAttribute } from './serialize/principal-attribute.js';
export type * from './threads/messages.js';
export { type CallFunction, type FunctionSource, importFunctions, wrapUserFunctions } from './user-functions.js';

/** Changes when SaxonJS does, or any code of ours that reads, rewrites, runs or serializes. */
export const engineVersion = (): string => `${ENGINE_VERSION} ${installation.codeDigest()}`;

// Running. Each part loads on first use, as most runs need only one of them.
export type { Transformer };
export type Threads = typeof import('./threads/index.js');

const loadTransformer = once(() => import('./run/transformer.js'));

export async function createTransformer(job: Job, callFunction: CallFunction | undefined): Promise<Transformer> {
  return (await loadTransformer()).Transformer.create(job, callFunction);
}

export const loadThreads: () => Promise<Threads> = once(() => import('./threads/index.js'));
export const loadRecordPlans: () => Promise<typeof import('./records/plan.js')> = once(
  () => import('./records/plan.js'),
);
export const loadLoneExpressions = (): Promise<typeof import('./run/lone-expression.js')> =>
  import('./run/lone-expression.js');
