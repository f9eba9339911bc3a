// Brings the many ways to give an input into one shape.

import { pathToFileURL } from 'node:url';
import { invalidOption } from '@resultdoc/core';
import { schemeOf } from '@resultdoc/disk';
import { type Bytes, type DescribedInput, type Input, isDomNode } from '../options/inputs.js';

export interface PlainInput extends Omit<DescribedInput, 'bytes' | 'stream' | 'uri'> {
  bytes?: Uint8Array | undefined;
  stream?: AsyncIterable<Uint8Array | string> | undefined;
  uri?: URL | undefined;
}

const isBytes = (value: unknown): value is Bytes =>
  value instanceof Uint8Array || value instanceof ArrayBuffer || value instanceof Blob;

function describe(input: Exclude<Input, URL>): DescribedInput {
  if (typeof input === 'string') return { text: input };
  if (typeof input !== 'object' || input === null) throw invalidOption(`An input cannot be ${String(input)}`);
  if (isBytes(input)) return { bytes: input };
  if (isDomNode(input)) return { node: input };
  return Symbol.asyncIterator in input ? { stream: input } : input;
}

function urlOf(uri: DescribedInput['uri']): URL | undefined {
  if (typeof uri !== 'string') return uri;
  return schemeOf(uri) && URL.canParse(uri) ? new URL(uri) : pathToFileURL(uri);
}

function contentOf(bytes: Bytes): PlainInput {
  if (!isBytes(bytes)) throw invalidOption('The bytes of an input must be a Uint8Array, an ArrayBuffer or a Blob');
  if (!(bytes instanceof Blob)) return { bytes: bytes instanceof Uint8Array ? bytes : new Uint8Array(bytes) };
  const stream = { [Symbol.asyncIterator]: () => bytes.stream()[Symbol.asyncIterator]() };
  return bytes instanceof File && bytes.name ? { stream, name: bytes.name } : { stream };
}

export function plainInput(input: Exclude<Input, URL>): PlainInput {
  const { bytes, uri, ...rest } = describe(input);
  if (rest.text !== undefined && typeof rest.text !== 'string')
    throw invalidOption('The text of an input must be a string');
  return { ...(bytes !== undefined && contentOf(bytes)), ...rest, uri: urlOf(uri) };
}
