import { GetObjectCommand, paginateListObjectsV2 } from '@aws-sdk/client-s3';
import { ResultDocError } from '@resultdoc/core';
import { connect, parseLocation, type S3Connection } from './connection.js';

/** An object, as an input of `transform` or `split`. Nothing is fetched until it is read. */
export interface S3Input {
  name: string;
  uri: URL;
  stream: AsyncIterable<Uint8Array>;
}

/** The object at s3://bucket/key, or each *.xml, compressed or not, below s3://bucket/prefix/, in the order of keys. */
export async function s3Inputs(location: string, connection: S3Connection = {}): Promise<S3Input[]> {
  const { bucket, key } = parseLocation(location);
  const { client, release } = connect(connection);

  // Idle connections do not keep the process alive, so the inputs can share a client that is never destroyed.
  async function* read(Key: string): AsyncGenerator<Uint8Array> {
    const { Body } = await client.send(new GetObjectCommand({ Bucket: bucket, Key }));
    yield* Body as AsyncIterable<Uint8Array>;
  }
  function inputOf(objectKey: string): S3Input {
    const name = `s3://${bucket}/${objectKey}`;
    return { name, uri: parseLocation(name).uri, stream: { [Symbol.asyncIterator]: () => read(objectKey) } };
  }
  if (key !== '' && !key.endsWith('/')) return [inputOf(key)];

  const inputs: S3Input[] = [];
  try {
    for await (const page of paginateListObjectsV2({ client }, { Bucket: bucket, Prefix: key })) {
      for (const { Key = '' } of page.Contents ?? [])
        if (/\.xml(?:\.(?:gz|bz2|xz|zst))?$/i.test(Key)) inputs.push(inputOf(Key));
    }
  } catch (error) {
    release();
    throw new ResultDocError('RDIN0001', `Cannot list ${location}: ${(error as Error).message || error}`, {
      cause: error,
    });
  }
  if (inputs.length === 0) throw new ResultDocError('RDIN0001', `There is no *.xml object below ${location}`);
  return inputs;
}
