import { ResultDocError } from '@resultdoc/core';
import { isXmlFileName } from '@resultdoc/disk';
import { type Connection, connect, parseLocation, type S3Connection } from './connection.js';

/** An object, as an input of `transform` or `split`. Nothing is fetched until it is read. */
export interface S3Input {
  name: string;
  uri: URL;
  /** The prefix that it was listed below, if it was. */
  foundIn?: URL | undefined;
  stream: AsyncIterable<Uint8Array>;
}

let shared: { settings: string; connection: Promise<Connection> } | undefined;

/**
 * Nobody says when inputs are no longer needed, so their client is never destroyed. Its idle connections do not keep the
 * process alive. One client serves all calls with the same settings, as a worker makes a call for each input.
 */
function sharedConnection(options: S3Connection): Promise<Connection> {
  if (options.client) return connect(options);
  const settings = JSON.stringify([options, Object.entries(process.env).filter(([name]) => name.startsWith('AWS_'))]);
  if (shared?.settings !== settings) shared = { settings, connection: connect(options) };
  return shared.connection;
}

/** As in a folder, what is hidden is passed over, such as the ._a.xml that macOS leaves beside a.xml. */
function isInput(path: string): boolean {
  const isPassedOver = (name: string): boolean => name.startsWith('.') || name === 'node_modules';
  return isXmlFileName(path, 'folder') && !path.split('/').some(isPassedOver);
}

/** The object at s3://bucket/key, or each *.xml, compressed or not, below s3://bucket/prefix/, in the order of keys. */
export async function s3Inputs(location: string, connection: S3Connection = {}): Promise<S3Input[]> {
  const { bucket, key, uri } = parseLocation(location);
  const { sdk, client } = await sharedConnection(connection);

  async function* read(Key: string): AsyncGenerator<Uint8Array> {
    const { Body } = await client.send(new sdk.GetObjectCommand({ Bucket: bucket, Key }));
    yield* Body as AsyncIterable<Uint8Array>;
  }
  function inputOf(objectKey: string): S3Input {
    const name = `s3://${bucket}/${objectKey}`;
    return { name, uri: parseLocation(name).uri, stream: { [Symbol.asyncIterator]: () => read(objectKey) } };
  }
  if (key !== '' && !key.endsWith('/')) return [inputOf(key)];

  const inputs: S3Input[] = [];
  try {
    for await (const page of sdk.paginateListObjectsV2({ client }, { Bucket: bucket, Prefix: key })) {
      for (const { Key = '' } of page.Contents ?? [])
        if (isInput(Key.slice(key.length))) inputs.push({ ...inputOf(Key), foundIn: uri });
    }
  } catch (error) {
    throw new ResultDocError('RDIN0001', `Cannot list ${location}: ${(error as Error).message || error}`, {
      cause: error,
    });
  }
  if (inputs.length === 0) throw new ResultDocError('RDIN0001', `There is no *.xml object below ${location}`);
  return inputs;
}
