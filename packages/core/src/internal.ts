// For the packages that host a run, which are released together with this one. Not public API.

export { nearestName } from './authoring/nearest-name.js';
export { once } from './authoring/once.js';
export { CALLER, type Caller, type ConfiguredBuild, callerOf, type SaxonHabits } from './delivery/caller.js';
export { describeWriter, overwritesReadError, repeatError } from './delivery/claims.js';
export type { Slot } from './delivery/delivering-run.js';
export type { Delivery } from './delivery/delivery.js';
export * from './delivery/errors.js';
export * from './delivery/options.js';
export {
  basesOf,
  formsOf,
  mergesRepeats,
  type Resolver,
  resolversIn,
  toResolver,
  traitsOf,
} from './delivery/resolvers.js';
export { hostOf, placeOfResult, Run } from './delivery/run.js';
export { unlessAborted } from './delivery/unless-aborted.js';
export {
  encodePath,
  encodeSegment,
  folderOf,
  isPlainHref,
  normalise,
  readKey,
  relativePath,
  resolveHref,
} from './delivery/uri.js';
export { createContent, makersOf } from './documents/content.js';
export { encode, encodingKey, iconv, isKnownEncoding, type Repertoire, repertoireOf } from './documents/encodings.js';
export { binaryProperties, type FormMakers, XML_PROPERTIES } from './documents/makers.js';
export { mediaTypeOf } from './documents/media-types.js';
export { asTree, childrenAsFragment, domText, newDocument } from './documents/trees.js';
export { withBuiltins } from './documents/with-builtins.js';
