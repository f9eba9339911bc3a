// For resultdoc's own packages, which are released together. Not public API.
export { readKeys } from '@resultdoc/scheduler';
export { parseJson } from '@resultdoc/xml';
export { associatedStylesheet } from './associated.js';
export { dryRunOf } from './dry-run.js';
export { matchesFiles, realOrGiven } from './find-files.js';
export { globOf } from './globs.js';
export { checkFollows } from './if-exists.js';
export * from './option-table.js';
export { optionalPackage } from './optional-package.js';
export { withoutCredentials } from './queue-address.js';
export { resolveInputs } from './resolve-inputs.js';
