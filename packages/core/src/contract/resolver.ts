// What a resolver is, and what it is given. The run is here too, as each of the two names the other.
import type { Content, Form, ResultDocument, SerializationProperties } from './document.js';

export type Awaitable<T> = T | Promise<T>;

/** Decides where each result document goes. */
export type ResultDocumentResolver<F extends Form = 'serialized'> = ResolverMembers<F> & FormChoice<F>;

/** `form` says what `write` is given: `'serialized'` (the default), `'tree'`, `'raw'`, or one of them by URI. */
type FormChoice<F extends Form> = [F] extends ['serialized']
  ? { form?: F }
  : [F] extends ['tree'] | ['raw']
    ? { form: F }
    : { form: (uri: URL) => F };

export interface ResolverMembers<F extends Form> {
  /** Called in input order, then in the order the stylesheet finished the documents. */
  resolve(request: ResultRequest): Awaitable<Destination<F>>;
  /**
   * Throws if `resolve` would refuse this name. Where an input has several documents, all are checked before
   * any is resolved, so that it delivers all or none.
   */
  check?(request: ResultRequest): void;
  /** Called at the start of each run, before the first `resolve`. */
  open?(run: RunContext): Awaitable<void>;
  /** Called at the end of each run, also after a failure or an abort. */
  close?(outcome: RunOutcome): Awaitable<void>;
  /**
   * Every form that `form` may return or `document.as()` may be asked for. Each one costs a copy of
   * each document; a `form` function without this list costs all three.
   */
  forms?: readonly Form[];
  /** The base output URI, when the caller gives none. */
  baseUri?: URL;
  /** Whether a URI may arrive again. Otherwise a repeat is XTDE1490. */
  handlesRepeats?: boolean | ((request: ResultRequest) => boolean);
  /** Whether it joins the results of one URI into one document. Each record of a stream may then add its part to one. */
  mergesRepeats?: boolean;
  /** How many destinations may be open at once. Default: 16. */
  concurrency?: number;
  /** The policy that it follows. The command refuses `--if-exists` for a plugin that does not declare the same here. */
  ifExists?: IfExists | undefined;
}

/** What to do when a name is taken by something that this run did not write. */
export type IfExists = 'overwrite' | 'skip' | 'fail';

/** The short way to write a resolver of serialized documents. */
export type ResultDocumentHandler = (uri: URL, request: ResultRequest) => Awaitable<Destination>;

/** What is accepted wherever a resolver is. `form` decides the type that `write` is given. */
export type AnyResolver =
  | (ResultDocumentHandler & { form?: undefined })
  | ResultDocumentResolver
  | ResultDocumentResolver<'tree'>
  | ResultDocumentResolver<'raw'>
  | ResultDocumentResolver<Form>;

/** The default export of a plugin module. If the command has `--if-exists`, that is among the options, as `ifExists`. */
export type ResolverPlugin<Options = Record<string, unknown>> = (
  options: Options,
  // `form` must be in each part of the union, or TypeScript cannot tell by it what `write` is given.
) => AnyResolver | (Promise<AnyResolver> & { form?: undefined });

/** The default export of a module for `--wrap`. */
export type WrapperPlugin<Options = Record<string, unknown>> = (
  next: AnyResolver,
  options: Options,
) => ReturnType<ResolverPlugin>;

export interface Destination<F extends Form = 'serialized'> {
  /** Called once. Any result but a `WriteResult` counts as `'written'`. */
  write(document: ResultDocument<F>): Awaitable<WriteResult | unknown>;
  /** Called once, also when `write` failed. */
  close?(error?: unknown): Awaitable<unknown>;
}

export type WriteStatus = 'written' | 'skipped' | 'unchanged';

/**
 * What a destination did. `uri` is where the document went, if not where it was asked to go.
 * `'forwarded'` keeps it out of the report, because a `Branch` will account for it.
 */
export type WriteResult = WriteStatus | 'forwarded' | { status: WriteStatus; uri: URL };

export interface ResultRequest {
  /** Absolute and normalised. */
  readonly uri: URL;
  /** As the stylesheet computed it; `''` when absent. */
  readonly href: string;
  readonly baseUri: URL | undefined;
  /** Decoded, and relative to the base's folder; undefined when outside it. */
  readonly path: string | undefined;
  readonly properties: SerializationProperties;
  readonly principal: boolean;
  /** The input that made it. */
  readonly source: string | undefined;
  /** In record mode, the record that made it. */
  readonly record: RecordLocation | undefined;
  readonly run: RunContext;
}

export interface RecordLocation {
  /** Counted from 1 in each input. */
  readonly position: number;
  readonly line: number;
}

/** There is one such object for each run, so a resolver that serves several runs can use it as the key of its state. */
export interface RunContext {
  /** Fires when the caller aborts. Pass it to whatever may take long. */
  readonly signal: AbortSignal;
  /** Whether the run reads this URI: an input, a stylesheet module or a document looked up. */
  hasRead(uri: URL): boolean;
  /** Protects a file that the resolver itself reads. Throws XTDE1500 if the run has written it already. */
  noteRead(uri: URL): void;
  /**
   * Opens `next` for a resolver that makes, renames or holds back documents. What it delivers there has all of core's
   * guarantees.
   */
  branch(next: AnyResolver): Promise<Branch>;
  /** Accounts for a document that was `'forwarded'`, and will not reach a branch after all. */
  report(result: BranchResult, status: WriteStatus): void;
  /** Gives the user a warning, unless the run has given the same one already. `source` is the input that it is about. */
  warn(text: string, source?: string): void;
  /** Present in a build. A resolver that writes local files uses it, so that they can be left alone, and pruned. */
  readonly files?: FileLedger | undefined;
}

/** What a build knows of the files that it writes. Paths are absolute, with every link followed. */
export interface FileLedger {
  /** Whether the build is only to say what would happen. */
  readonly dryRun: boolean;
  /**
   * Names a folder that the resolver writes in. Nothing outside such folders is pruned. A resolver that stores each result
   * unchanged, in the file that its URI names, may pass itself too. It is then not asked about files that are up to date.
   */
  addFolder(folder: string, direct?: AnyResolver): void;
  /** Whether the file is known to have this document already. If so, it counts as written by this run. */
  holds(file: string, document: ResultDocument, source: string | undefined): boolean;
  /** Calls `write`, and notes what it did. A file that it skips is neither pruned nor taken to have the document. */
  track(
    file: string,
    document: ResultDocument,
    source: string | undefined,
    write: () => Awaitable<WriteStatus>,
  ): Awaitable<WriteStatus>;
}

export interface RunOutcome {
  /** `'partial'`: the run kept going past failures, and reached its end. */
  readonly status: 'completed' | 'partial' | 'failed' | 'aborted';
  /** The first error, unless the run completed. */
  readonly error: Error | undefined;
  readonly run: RunContext;
}

export interface Branch {
  /** Resolves once every write has begun. Failures go to the run's report, not to the caller. */
  deliver(results: readonly BranchResult[]): Awaitable<void>;
  /** Waits for the writes, then closes the resolver. */
  close(outcome: RunOutcome): Promise<void>;
}

/** A document on its way to a resolver. `{ ...request, content: document }` is one. */
export interface BranchResult extends Pick<ResultRequest, 'href' | 'baseUri' | 'properties' | 'principal' | 'source'> {
  /** Default: `href`, resolved against `baseUri`. */
  readonly uri?: URL;
  readonly record?: RecordLocation | undefined;
  readonly content: Content;
  /** Called if the document turns out not to be delivered. */
  readonly onLost?: () => Awaitable<void>;
}
