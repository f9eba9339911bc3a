import type { IfExists, ResultDocumentResolver, ResultRequest, RunContext } from '@resultdoc/core';
import {
  alreadyExists,
  asFolder,
  checkIfExists,
  checkOptions,
  contentType,
  dataOf,
  nameBelow,
  perRun,
  unwritable,
  uploadSignal,
} from '@resultdoc/core';
import { type Connection, connect, parseLocation, type S3Connection } from './connection.js';
import { ConditionalWriter, type ObjectName } from './if-free.js';
import { loadSdk } from './sdk.js';

export type { S3Connection } from './connection.js';
export { type S3Input, s3Inputs } from './inputs.js';

export interface S3ResolverOptions extends S3Connection {
  /** s3://bucket/prefix/. Nothing is written outside it. */
  base: string;
  /** Default: `'overwrite'`. `skip` and `fail` cost one more request for each document. */
  ifExists?: IfExists | undefined;
  /** Make every check, look for what exists if the policy needs that, and write nothing. */
  dryRun?: boolean | undefined;
  /** Uploads at once. Default: 16. */
  concurrency?: number | undefined;
}

const LONGEST_KEY = 1024;

/** Writes each result as an object, with the content type of its serialization properties. */
export function s3Resolver(options: S3ResolverOptions): ResultDocumentResolver {
  checkOptions('s3Resolver', options, {
    base: 'any',
    ifExists: 'any',
    dryRun: 'boolean',
    concurrency: 'number',
    endpoint: 'any',
    region: 'any',
    credentials: 'any',
    forcePathStyle: 'boolean',
    client: 'any',
  });
  const { bucket, uri } = parseLocation(String(options.base));
  const baseUri = asFolder(uri);
  const prefix = decodeURIComponent(baseUri.pathname.slice(1));
  const policy = checkIfExists(options.ifExists);
  const connections = new WeakMap<RunContext, Promise<Connection>>();
  const sessionOf = perRun(async (run) => {
    const connection = connect(options);
    const abortSignal = uploadSignal(run);
    connections.set(run, connection);
    const connected = await connection;
    return { ...connected, abortSignal, conditional: new ConditionalWriter(connected, abortSignal, bucket, prefix) };
  });

  function objectOf(request: ResultRequest): ObjectName {
    const Key = prefix + nameBelow(request, baseUri);
    if (Buffer.byteLength(Key) > LONGEST_KEY) throw unwritable(request.uri.href, `a key may have ${LONGEST_KEY} bytes`);
    return { Bucket: bucket, Key };
  }

  return {
    baseUri,
    ifExists: policy,
    concurrency: options.concurrency,
    // A missing SDK ends the run before any work is done.
    open: async () => void (await loadSdk()),
    check: objectOf,
    resolve(request) {
      const place = objectOf(request);
      return {
        async write(document) {
          const Body = dataOf(document);
          // The SDK prints a warning for an empty body of no stated length.
          const object = {
            ...place,
            Body,
            ContentLength: Buffer.byteLength(Body),
            ContentType: contentType(request.properties),
          };
          const { sdk, client, abortSignal, conditional } = await sessionOf(request.run);
          if (policy !== 'overwrite') {
            const isFree = options.dryRun
              ? (await conditional.look(place)) !== true
              : await conditional.putIfFree(object);
            return isFree ? 'written' : alreadyExists(request.uri.href, policy);
          }
          if (!options.dryRun) await client.send(new sdk.PutObjectCommand(object), { abortSignal });
          return 'written';
        },
      };
    },
    close: ({ run }) =>
      connections.get(run)?.then(
        ({ release }) => release(),
        () => {},
      ),
  };
}

export default s3Resolver;
