import type { ErrorData, Form, Message, ProfileEntry, RecordLocation, SerializationProperties } from '@resultdoc/core';
import type { Dependency, Payload, ReadSettings, Supplied } from '@resultdoc/xml';
import type { PackageSource } from './compile/settings.js';
import type { Compiled } from './compiled.js';
import type { Params } from './params.js';
import type { RecordView } from './records/contract.js';
import type { FunctionSource } from './user-functions.js';

/** All that the transformations of a run share, as plain data. */
export interface Job {
  compiled: Compiled;
  params: Params;
  templateParams: Params;
  tunnelParams: Params;
  /** The URL that a relative URI in the XPath of a parameter starts from. */
  workingFolder?: string | undefined;
  initialTemplate?: string | undefined;
  initialMode?: string | undefined;
  /** Serialization attributes that override the stylesheet's: for every result, and for the principal one. */
  serialization: Readonly<Record<string, string>>;
  principalSerialization: Readonly<Record<string, string>>;
  stripSpace?: boolean | undefined;
  /** Whether white space is kept where a DTD allows only elements. */
  keepIgnorableSpace?: boolean | undefined;
  /** Whether xsl:assert is checked. */
  assertions?: boolean | undefined;
  /** Whether a SEF from elsewhere may call the functions that the engine gets wrong. */
  allowUncorrected?: boolean | undefined;
  /** Whether a task that fails runs again on a traced copy. Default: if that is quick to compile. */
  trace?: boolean | undefined;
  /** These two need a stylesheet that was compiled to be observed. */
  profile?: boolean | undefined;
  logTemplates?: boolean | undefined;
  discardPrincipal: boolean;
  /** Whether the principal results of all records have one URI, where they are merged or chosen from. */
  sharesPrincipal?: boolean | undefined;
  /** Whether a URI that is written twice is sure to be an error, which xsl:catch may then see. */
  refusesRepeats: boolean;
  /** For the stylesheets that are compiled while it runs. */
  packages?: readonly PackageSource[] | undefined;
  functions?: FunctionSource | undefined;
  /** Whether the program is asked for each document and text before a file is. */
  asksProgram?: boolean | undefined;
  forms: readonly Form[];
  reading: ReadSettings;
  cacheFolder: string | false;
  /** Whether each result is to say what it depends on. */
  tracksDependencies?: boolean | undefined;
}

/** The program's `read`. */
export type AskProgram = (uri: URL) => Promise<Supplied | undefined>;

export interface TaskSource {
  name: string;
  uri?: string | undefined;
  /** The URI of the file that it is, or that it is a part of. Undefined for an upload, or a stream. */
  file?: string | undefined;
  /** For a file in an archive: the file names of the DTDs there, which cannot be read. */
  packedDtds?: readonly string[] | undefined;
  /** Default: the file at `uri`. */
  data?: Uint8Array | string | undefined;
  json?: boolean | undefined;
  /** Set for the source of a further stylesheet. */
  isResult?: boolean | undefined;
  /** Set when `data` is a record inside its ancestors, which needs no DTD. */
  record?: RecordLocation | undefined;
  /** Set for a record whose stylesheet has checks. See records/plan.ts. */
  view?: RecordView | undefined;
}

/** One transformation. */
export interface Task {
  source: TaskSource | undefined;
  baseUri: string | undefined;
  /** How many folders of its input have been put in `baseUri`. */
  depth?: number | undefined;
}

export interface TaskDocument {
  href: string;
  principal: boolean;
  properties: SerializationProperties;
  payload: Payload;
}

export interface TaskMessage {
  kind: Message['kind'];
  text: string;
  code?: string | undefined;
}

/**
 * Hears a message as it is sent. It is in the task's result too. `index` counts those of the task that are no warnings, and starts
 * again if the task runs again.
 */
export type Hear = (task: Task, index: number, message: TaskMessage) => void;

/** What came of a task. A task that failed has no documents. */
export interface TaskResult {
  documents: TaskDocument[];
  messages: TaskMessage[];
  /** The URIs that it read, beside its source. */
  reads: string[];
  profile?: ProfileEntry[] | undefined;
  dependencies?: Dependency[] | undefined;
  error?: (ErrorData & { cause?: unknown }) | undefined;
}
