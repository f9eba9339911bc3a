import { mapResolver } from '@resultdoc/resolver-map';
import { split } from 'resultdoc';
import { textsOf } from './xslt.ts';

/** Splits into a map, perhaps behind a wrapper. The texts have no declaration, and no white space around them. */
export async function cut(inputs, at, { wrap = (next) => next, ...options } = {}) {
  const map = mapResolver();
  const warnings = [];
  const report = await split({
    inputs,
    at,
    resolver: wrap(map),
    onMessage: ({ text }) => warnings.push(text),
    ...options,
  });
  const texts = Object.fromEntries(Object.entries(textsOf(map)).map(([path, text]) => [path, text.trim()]));
  return { texts, warnings, report, documents: map.documents };
}

/** An input that arrives in pieces of this many bytes. */
export function inPieces(data, size, name = 'in.xml') {
  const bytes = Buffer.from(data);
  async function* stream() {
    for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
  }
  return { name, stream: stream() };
}

export const withoutBreaks = (texts) => Object.values(texts).map((text) => text.replaceAll('\n', ''));
