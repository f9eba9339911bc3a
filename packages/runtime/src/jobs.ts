// The part of the runtime that needs the engine. It is not public API.
export {
  type CompileProgress,
  describeStylesheet,
  engineVersion,
  type Job,
  type TaskResult,
} from '@resultdoc/engine-saxonjs';
export { baseUris, extensionOfMethod } from './jobs/base-uris.js';
export { compileToExport, compileToStylesheet, identifyStylesheet, type Sources } from './jobs/compile.js';
export { loadFunctions } from './jobs/functions.js';
export { prepareJob, withTraceFor } from './jobs/prepare-job.js';
export { warnOfUndeclaredParams } from './jobs/undeclared-params.js';
export { runTransform, type TransformHooks } from './run/run-transform.js';
export { transformInputs } from './run/transform-inputs.js';
export { Executor } from './threads/executor.js';
