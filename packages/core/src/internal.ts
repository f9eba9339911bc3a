// For resultdoc's own packages, which are released together. Not public API.
export * from './awaitable.js';
export * from './claims.js';
export * from './compact-map.js';
export * from './content.js';
export { streamCall } from './destinations.js';
export * from './errors.js';
export * from './file-names.js';
export * from './forward.js';
export * from './glob.js';
export * from './optional-package.js';
export * from './options.js';
export * from './partial-file.js';
export * from './resolver.js';
export * from './run.js';
export * from './storage.js';
export * from './uri.js';
