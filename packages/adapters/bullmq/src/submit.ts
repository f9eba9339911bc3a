import { randomBytes } from 'node:crypto';
import { pathToFileURL } from 'node:url';
import type { IfExists } from '@resultdoc/core';
import { asFolder, checkIfExists, invalidOption, oneOf, toError, wholeNumber } from '@resultdoc/core';
import { unlessAborted } from '@resultdoc/core/internal';
import { hexDigest, toPath } from '@resultdoc/disk';
import { parseCutting } from '@resultdoc/records';
import type {
  HostOptions,
  Inputs,
  RecordOptions,
  ResolvedInput,
  StylesheetOptions,
  TransformOptions,
} from '@resultdoc/runtime';
import { readKeys, resolveInputs } from '@resultdoc/runtime';
import { prepareJob, warnOfUndeclaredParams } from '@resultdoc/runtime/jobs';
import { connect } from './connection.js';
import { enqueue } from './enqueue.js';
import { isS3, s3Folder } from './permissions.js';
import { RunStore } from './run-store.js';
import { NO_OUTPUT, PROTOCOL, type QueuedInput, type RunSpec } from './spec.js';

export interface SubmitOptions
  extends StylesheetOptions,
    RecordOptions,
    Pick<HostOptions, 'keepIgnorableSpace' | 'javaFileNames'>,
    Pick<TransformOptions, 'stylesheet' | 'at' | 'namespaces' | 'principal' | 'keepGoing' | 'keepFolders'> {
  /** redis://HOST:PORT/DB. The password may be in RESULTDOC_REDIS_PASSWORD instead. */
  queue: string;
  /** Files that have the same path on every worker, or what `s3Inputs` gives. */
  inputs: Inputs;
  /** A folder that has the same path on every worker, or s3://bucket/prefix/. */
  output?: string | undefined;
  /** `'null'`, or a plugin by the name that the workers allow it under. */
  resolver?: string | undefined;
  /** A module of functions, by the name that the workers allow it under. */
  functions?: string | undefined;
  dedupe?: 'first' | 'identical' | 'rename' | undefined;
  ifExists?: Exclude<IfExists, 'fail'> | undefined;
  /** Compresses each result, and adds `.gz` to its name. */
  gzip?: boolean | undefined;
  /** Has the workers make every check, and write nothing. */
  dryRun?: boolean | undefined;
  /** A schema that has the same path on every worker. */
  validate?: string | undefined;
  /** Inputs in a job. Default: up to 16, and fewer for large inputs or a small run. */
  groupSize?: number | undefined;
  /** How long the report of a finished run stays in Redis. Default: 3,600. */
  keepSeconds?: number | undefined;
  /** Called when the run exists and before its jobs are queued. From then on, it can be attached to. */
  onCreated?: ((run: string) => void) | undefined;
}

const GROUP_BYTES = 1 << 20;

function checkPolicies({ dedupe, ifExists }: { dedupe?: string | undefined; ifExists?: string | undefined }): void {
  if (dedupe === 'last') {
    throw invalidOption(
      'The policy "last" cannot run on a queue: no worker knows the winner until every input is done. Use "first", with the inputs in reverse order',
    );
  }
  if (dedupe === 'merge')
    throw invalidOption('The policy "merge" cannot run on a queue: no worker has all the results of a name');
  if (dedupe) oneOf('dedupe', dedupe, ['first', 'identical', 'rename']);
  if (ifExists === 'fail') {
    throw invalidOption(
      'The policy "fail" cannot run on a queue: a job that is tried again would fail on its own files. Use "skip", or an empty folder',
    );
  }
}

async function resolveBase({ output, resolver }: SubmitOptions): Promise<URL> {
  if (output === undefined && resolver) return new URL(NO_OUTPUT);
  if (output === undefined)
    throw invalidOption(
      'A run on a queue needs an output folder or s3:// location, as workers share no standard output',
    );
  if (isS3(output)) return s3Folder(output);
  if (/^https?:|\.(?:zip|epub)$/i.test(output))
    throw invalidOption(
      'A run on a queue writes to a folder or to S3. For anything else, allow a plugin on the workers',
    );
  return asFolder(pathToFileURL(toPath(output)));
}

function queued({ name, stem, uri, size, json, folders, data, stream, error }: ResolvedInput): QueuedInput {
  const shared = uri?.protocol === 's3:' || (uri?.protocol === 'file:' && data === undefined && !stream);
  if (!shared && !error)
    throw invalidOption(`Workers cannot read ${name}: an input on a queue is a shared file or an S3 object`);
  return { name, stem, uri: uri?.href, size, json, folders, error: error?.toJSON() };
}

function grouped(inputs: QueuedInput[], size: number | undefined): QueuedInput[][] {
  const most = size === undefined ? Math.min(16, Math.ceil(inputs.length / 64)) : wholeNumber('groupSize', size);
  const groups: QueuedInput[][] = [];
  let bytes = 0;
  for (const input of inputs) {
    const last = groups.at(-1);
    const fits = last && last.length < most && (size !== undefined || bytes < GROUP_BYTES);
    if (fits) last.push(input);
    else groups.push([input]);
    bytes = (fits ? bytes : 0) + (input.size ?? 0);
  }
  return groups;
}

/** Compiles the stylesheet, queues the jobs of a run, and gives its ID for `attach`. */
export async function submit(options: SubmitOptions): Promise<string> {
  checkPolicies(options);
  const { gzip = false, keepGoing = false, keepFolders = false } = options;
  const limit = options.limit === undefined ? undefined : wholeNumber('limit', options.limit);
  const cutting = await parseCutting(options, false);
  const base = await resolveBase(options);
  const inputs: QueuedInput[] = [];
  for await (const input of await resolveInputs(options.inputs, [base], options.limits)) {
    if (input.error && !keepGoing) throw input.error;
    inputs.push(queued(input));
  }
  if (inputs.length === 0) throw invalidOption('A run on a queue needs inputs');
  // No worker could know how many records the others have kept.
  const groups = limit === undefined ? grouped(inputs, options.groupSize) : [inputs];
  if (options.functions !== undefined && typeof options.functions !== 'string')
    throw invalidOption('On a queue, functions is the name of a module that the workers allow');
  if (options.profile) throw invalidOption('A run on a queue gives no `profile`. Run one input on this machine');
  if (options.read)
    throw invalidOption('Workers cannot call read. Compile the stylesheet with it, and submit that without it');
  const prepared = await prepareJob(options.stylesheet, { ...options, functions: undefined }, []);
  const { compiled, forms, cacheFolder, ...job } = prepared.job;
  warnOfUndeclaredParams(compiled, options);
  const stylesheet = JSON.stringify(compiled);
  const spec: RunSpec = {
    protocol: PROTOCOL,
    job: {
      ...job,
      discardPrincipal: options.principal === 'discard',
      refusesRepeats: !options.dedupe && !options.resolver,
    },
    stylesheet: hexDigest(stylesheet),
    cutting: cutting?.options,
    base: base.href,
    resolver: options.resolver,
    functions: options.functions,
    dedupe: options.dedupe,
    ifExists: checkIfExists(options.ifExists),
    gzip,
    dryRun: options.dryRun ?? false,
    validate: options.validate && toPath(options.validate),
    keepGoing,
    keepFolders,
    javaFileNames: options.javaFileNames,
    limit,
    jobs: groups.length,
    keepSeconds: wholeNumber('keepSeconds', options.keepSeconds ?? 3600),
  };
  const reads = [...compiled.reads, ...inputs.flatMap(({ uri }) => uri ?? [])].flatMap((uri) => readKeys(new URL(uri)));

  const connection = await connect(options.queue, { signal: options.signal });
  const store = new RunStore(connection.redis, randomBytes(8).toString('hex'));
  async function start(): Promise<string> {
    await store.create(spec, stylesheet, groups, reads);
    options.onCreated?.(store.id);
    await enqueue(connection.queue, store.id, 0, groups.length);
    return store.id;
  }
  // A server that is full, or a replica, refuses writes.
  const refused = (error: unknown): never => {
    throw toError(error, 'RDQU0001', {}, 'Redis did not take the run: ');
  };
  return unlessAborted(start().catch(refused), options.signal).finally(() => connection.close());
}
