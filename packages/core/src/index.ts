export type {
  AnyResolver,
  Awaitable,
  Destination,
  RecordPlace,
  ResolverPlugin,
  ResultDocumentHandler,
  ResultDocumentResolver,
  ResultRequest,
  WriteResult,
  WriteStatus,
} from './contract.js';
export { onClose, type ToStreamOptions, toStream } from './destinations.js';
export type {
  Content,
  Form,
  RawDocument,
  RawValue,
  ResultDocument,
  SerializationProperties,
  SerializedDocument,
  TreeDocument,
} from './document.js';
export { type ErrorData, type ErrorPlace, ResultDocError } from './errors.js';
export type { DocumentReport, InputReport, Message, Progress, RunReport } from './report.js';
export { type Route, route } from './route.js';
export type { RunOptions } from './run.js';
export type { Branch, BranchResult, RunContext, RunOutcome } from './run-context.js';
export type { IfExists } from './storage.js';
export { tee } from './tee.js';
