import type { ResultDocError } from '@resultdoc/core';
import type { Compiled } from '@resultdoc/engine-saxonjs';
import { type Meter, unpacked } from '@resultdoc/unpack';
import { type Chunks, checkSize, fileChunks, type Limits } from '@resultdoc/xml';

/** An input, once it is known what and where it is. */
export interface Input {
  /** As reports and errors name it. No two in a run have the same. */
  name: string;
  /** Its file name without folder and extension. */
  stem: string;
  uri?: URL | undefined;
  json?: boolean | undefined;
  /** With neither of these, it is the file at `uri`. */
  data?: Uint8Array | string | undefined;
  stream?: Chunks | undefined;
  /** The file that `stream` comes from, if it comes from one. */
  storedIn?: URL | undefined;
  /** For a file in an archive: the file names of the DTDs there, which cannot be read. */
  packedDtds?: readonly string[] | undefined;
  /** In bytes as stored, where that is known. */
  size?: number | undefined;
  /** Set if `stream` has been decompressed already, or is a file in such a stream. It counts the bytes as stored. */
  meter?: Meter | undefined;
  /** The folders that it is in, below the folder, the archive or the fixed part of the glob that gave it. */
  folders?: readonly string[] | undefined;
  /** Set if it names its own stylesheet. The digest is of all that this was compiled from. */
  page?: { compiled: Compiled; digest: string } | undefined;
  /** Why it cannot be read. */
  error?: ResultDocError | undefined;
}

export type Inputs = readonly Input[] | AsyncIterable<Input>;

/** The file that an input is, or comes from. */
export const fileOf = ({ data, stream, uri, storedIn }: Input): URL | undefined =>
  data === undefined && !stream ? uri : storedIn;

/** The content of an input, decompressed. `meter` is its own, if it has one. */
export function chunksOf(input: Input, meter: Meter): Chunks {
  const { name, data, stream, uri } = input;
  const stored = data === undefined ? (stream ?? fileChunks(uri as URL)) : [data];
  return unpacked(stored, name, input.meter ? undefined : meter);
}

/** All of a stream, which is refused as soon as it is too large. */
export async function collect(stream: Chunks, name: string, limits: Limits): Promise<Uint8Array | string> {
  const chunks: Array<Uint8Array | string> = [];
  let size = 0;
  for await (const chunk of unpacked(stream, name)) {
    size += chunk.length;
    checkSize(size, name, limits);
    chunks.push(chunk);
  }
  return chunks.every((chunk) => typeof chunk === 'string')
    ? chunks.join('')
    : Buffer.concat(chunks.map((chunk) => Buffer.from(chunk as string)));
}
