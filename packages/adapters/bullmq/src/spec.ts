import type { DocumentReport, ErrorData, IfExists, Message } from '@resultdoc/core';
import type { CuttingOptions, StreamSummary } from '@resultdoc/records';
import type { Job } from '@resultdoc/runtime/jobs';

/** Changes when a worker of an earlier release could misread a run. */
export const PROTOCOL = 6;

/** What a run's jobs share. It is stored in Redis, so it holds no credentials. */
export interface RunSpec {
  protocol: number;
  job: Omit<Job, 'compiled' | 'forms' | 'cacheFolder'>;
  /** The SHA-256 of the compiled stylesheet, which is stored under it. */
  stylesheet: string;
  /** Undefined if each input is one document. */
  cutting: CuttingOptions | undefined;
  /** The URI of the output folder. */
  base: string;
  /** `'null'`, a plugin by the name that workers allow it under, or undefined for what `base` implies. */
  resolver: string | undefined;
  /** A module of functions, by the name that workers allow it under. */
  functions: string | undefined;
  dedupe: 'first' | 'identical' | 'rename' | undefined;
  ifExists: IfExists;
  gzip: boolean;
  dryRun: boolean;
  /** The path of a schema. */
  validate: string | undefined;
  keepGoing: boolean;
  keepFolders: boolean;
  javaFileNames: boolean | undefined;
  /** A run that has one is a single job. */
  limit: number | undefined;
  jobs: number;
  keepSeconds: number;
}

/** The base of a run whose resolver has its own idea of where results go. */
export const NO_OUTPUT = 'queue:/results/';

export interface QueuedInput {
  name: string;
  stem: string;
  uri: string | undefined;
  size: number | undefined;
  json: boolean | undefined;
  folders: readonly string[] | undefined;
  error: ErrorData | undefined;
}

/** The data of a BullMQ job. Its inputs are group number `index` of the run. */
export interface JobData {
  run: string;
  index: number;
}

export interface JobReport {
  documents: Array<Omit<DocumentReport, 'error'> & { error?: ErrorData | undefined }>;
  errors: ErrorData[];
  messages: Message[];
  records: number;
  summaries: StreamSummary[];
  /** The inputs that it got to the end of, or failed in. */
  finished: string[];
}
