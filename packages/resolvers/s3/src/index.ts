import { setTimeout as sleep } from 'node:timers/promises';
import { HeadObjectCommand, PutObjectCommand, type PutObjectCommandInput, type S3Client } from '@aws-sdk/client-s3';
import type { IfExists, ResultDocumentResolver } from '@resultdoc/core';
import {
  alreadyExists,
  asFolder,
  checkIfExists,
  contentType,
  dataOf,
  nameBelow,
  perRun,
  uploadSignal,
} from '@resultdoc/core';
import { connect, parseLocation, type S3Connection, statusOf } from './connection.js';

export type { S3Connection } from './connection.js';
export { type S3Input, s3Inputs } from './inputs.js';

export interface S3ResolverOptions extends S3Connection {
  /** s3://bucket/prefix/. Nothing is written outside it. */
  base: string;
  /** Default: `'overwrite'`. `skip` and `fail` cost one more request a document. */
  ifExists?: IfExists | undefined;
  /** Uploads at once. Default: 16. */
  concurrency?: number | undefined;
}

const CONFLICT_RETRIES = 3;

/** Writes an object unless its key is taken, and says whether it did. */
async function putIfFree(client: S3Client, object: PutObjectCommandInput, abortSignal: AbortSignal): Promise<boolean> {
  // Looking first saves an upload, and serves on servers that ignore the condition. It may be forbidden.
  const head = client.send(new HeadObjectCommand({ Bucket: object.Bucket, Key: object.Key }), { abortSignal });
  if (await head.then(Boolean, () => false)) return false;
  for (let tries = 0; ; tries++) {
    try {
      await client.send(new PutObjectCommand({ ...object, IfNoneMatch: '*' }), { abortSignal });
      return true;
    } catch (error) {
      if (statusOf(error) === 412) return false;
      // 409: another request for the key was under way, and S3 asks for a retry.
      if (statusOf(error) !== 409 || tries === CONFLICT_RETRIES) throw error;
      await sleep(50 * 2 ** tries, undefined, { signal: abortSignal });
    }
  }
}

/** Writes each result as an object, with the content type of its serialization properties. */
export function s3Resolver(options: S3ResolverOptions): ResultDocumentResolver {
  const { bucket, uri } = parseLocation(String(options.base));
  const baseUri = asFolder(uri);
  const prefix = decodeURIComponent(baseUri.pathname.slice(1));
  const policy = checkIfExists(options.ifExists);
  const connectionOf = perRun((run) => ({ ...connect(options), abortSignal: uploadSignal(run) }));

  return {
    baseUri,
    ifExists: policy,
    concurrency: options.concurrency,
    check: (request) => nameBelow(request, baseUri),
    resolve(request) {
      const { client, abortSignal } = connectionOf(request.run);
      const place = { Bucket: bucket, Key: prefix + nameBelow(request, baseUri) };
      return {
        async write(document) {
          const object = { ...place, Body: dataOf(document), ContentType: contentType(request.properties) };
          if (policy === 'overwrite') await client.send(new PutObjectCommand(object), { abortSignal });
          else if (!(await putIfFree(client, object, abortSignal))) return alreadyExists(request.uri.href, policy);
          return 'written';
        },
      };
    },
    close: ({ run }) => connectionOf(run).release(),
  };
}

export default s3Resolver;
