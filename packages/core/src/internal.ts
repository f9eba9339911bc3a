// For the packages that host a run, which are released together with this one. Not public API.

export { once } from './authoring/once.js';
export { describeWriter, overwritesReadError, repeatError } from './delivery/claims.js';
export type { Slot } from './delivery/delivering-run.js';
export type { Delivery } from './delivery/delivery.js';
export { abortError, withLocation } from './delivery/errors.js';
export {
  basesOf,
  combineTraits,
  formsOf,
  mergesRepeats,
  type Resolver,
  resolversIn,
} from './delivery/resolvers.js';
export { describeResult, Run, runBehind } from './delivery/run.js';
export { unlessAborted } from './delivery/unless-aborted.js';
export {
  folderOf,
  isPlainHref,
  normalise,
  readKey,
  relativePath,
} from './delivery/uri.js';
export { createContent, makersOf } from './documents/content.js';
export { type Decoded, Decoder } from './documents/decoder.js';
export { encode, isKnownEncoding, type Repertoire, repertoireOf } from './documents/encodings.js';
export { binaryProperties, type FormMakers, XML_PROPERTIES } from './documents/makers.js';
export { asTree, childrenAsFragment, domText, newDocument } from './documents/trees.js';
export { withBuiltins } from './with-builtins.js';
