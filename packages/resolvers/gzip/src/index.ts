import { gzipSync } from 'node:zlib';
import {
  type AnyResolver,
  chunksOf,
  createDocument,
  dataOf,
  type Form,
  ResultDocError,
  type ResultDocument,
  type ResultDocumentResolver,
  wrapResolver,
} from '@resultdoc/core';
import { gzipChunks } from './gzip-chunks.js';

/** Where a result goes once it is compressed. A name that ends in `.gz` stays as it is. */
function gzipUri(uri: URL): URL {
  if (!uri.pathname.startsWith('/') || uri.pathname.endsWith('/'))
    throw new ResultDocError('SXRD0001', `Cannot add .gz to ${uri.href}: it has no file name`);
  const named = new URL(uri);
  if (!/\.gz$/i.test(uri.pathname)) named.pathname += '.gz';
  return named;
}

function compressed(document: ResultDocument): ResultDocument {
  const chunks = chunksOf(document);
  return createDocument(chunks ? { chunks: () => gzipChunks(chunks) } : { bytes: gzipSync(dataOf(document)) });
}

/** Gives `next` each result compressed with gzip, and with `.gz` added to its name. */
export function gzipResolver(next: AnyResolver): ResultDocumentResolver<Form> {
  return wrapResolver(next, (result) => ({
    ...result,
    uri: gzipUri(result.uri),
    properties: { method: 'binary', mediaType: 'application/gzip' },
    document: compressed(result.document),
  }));
}
