// For resultdoc's own packages that prepare jobs. Apart from internal.ts, as it loads the engine's package. Not public API.
export { baseUris } from './base-uris.js';
export { functionsOf } from './functions.js';
export { compileToExport, jobOf } from './job.js';
