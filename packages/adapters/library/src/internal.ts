// For resultdoc's own packages, which are released together. Not public API.
export { baseUris } from './base-uris.js';
export { compileToExport, jobOf } from './job.js';
export { resolveInputs } from './resolve-inputs.js';
