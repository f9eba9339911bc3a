// The contract: what a resolver is given, and what a run tells its caller.

// For writing a resolver. Ours use nothing else.
export { checkOptions, type OptionTypes } from './authoring/check-options.js';
export { chunksOf, createDocument, dataOf, partOf, recordSpansOf } from './authoring/create-document.js';
export { onClose, type ToStreamOptions, toStream } from './authoring/destinations.js';
export { nearestName } from './authoring/nearest-name.js';
export { withOptionalPackages } from './authoring/optional-packages.js';
export { perRun } from './authoring/per-run.js';
export {
  alreadyExists,
  asFolder,
  checkIfExists,
  checkNotRead,
  contentType,
  nameBelow,
  unwritable,
  uploadSignal,
} from './authoring/storage.js';
export { type WrapFunction, type WrapOptions, wrapResolver } from './authoring/wrap-resolver.js';
export type { PassedResult, WrappedResult } from './authoring/wrapped-results.js';
// For putting resolvers together.
export { type Route, route } from './compose/route.js';
export { tee } from './compose/tee.js';
export type * from './contract/document.js';
export {
  type DocumentReport,
  type ErrorCaller,
  type ErrorData,
  type ErrorLocation,
  type InputReport,
  type Message,
  type ProfileEntry,
  type Progress,
  ResultDocError,
  type RunOptions,
  type RunReport,
} from './contract/reports-and-errors.js';
export type {
  AnyResolver,
  Awaitable,
  Branch,
  BranchResult,
  Destination,
  FileLedger,
  IfExists,
  RecordLocation,
  ResolverPlugin,
  ResultDocumentHandler,
  ResultDocumentResolver,
  ResultRequest,
  RunContext,
  RunOutcome,
  WrapperPlugin,
  WriteResult,
  WriteStatus,
} from './contract/resolver.js';
// For checking options, reporting faults and naming results.
export { messageOf, toError } from './delivery/errors.js';
export { invalidOption, oneOf, wholeNumber } from './delivery/options.js';
export { toResolver } from './delivery/resolvers.js';
export { encodePath, encodeSegment, resolveHref } from './delivery/uri.js';
export { mediaTypeOf } from './documents/media-types.js';
