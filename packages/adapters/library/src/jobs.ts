// For resultdoc's own packages that prepare jobs. Apart from internal.ts, as it loads the engine's package. Not public API.

export type { CompileProgress } from '@resultdoc/engine-saxonjs';
export { baseUris } from './base-uris.js';
export { collecting } from './collect.js';
export { functionsOf } from './functions.js';
export type { Sources } from './job.js';
export { compileToExport, jobOf, whereFrom } from './job.js';
export { refuseUnknownOptions } from './known-options.js';
export { runTransform, type TransformHooks } from './run-transform.js';
export { toBaseUri } from './settings.js';
export { runSplit } from './split.js';
export { warnOfUndeclaredParams } from './undeclared-params.js';
