// How each kind of result joins others of its name.
import { partOf, type WrappedResult } from '@resultdoc/core';
import { fixedFrame, type Part } from './frames.js';
import type { MergePath } from './merge-path.js';
import { textPart } from './text-parts.js';
import { xmlPart } from './xml-parts.js';

export interface MergeSettings {
  at: MergePath | undefined;
  /** How many lines of a text are its header. In XML, it counts the first children of the element that is merged. */
  header: number | undefined;
}

const ARRAY = fixedFrame('[', ',\n', ']\n');
const LINES = fixedFrame('', '\n', '\n');

/** A result as a part of a merged document. Undefined if it is of a kind that cannot be merged. */
export function createPart({ document, properties, uri }: WrappedResult, settings: MergeSettings): Part | undefined {
  const record = partOf(document);
  if (record) {
    const depth = settings.at?.depthIn(record.ancestors());
    return { text: record.text, frame: record.frame, depth, follows: { at: depth !== undefined } };
  }
  if (properties.method === 'text') return textPart(document.text, settings.header);
  if (properties.method === 'xml') return xmlPart(document.text, settings.at, settings.header);
  if (properties.method !== 'json') return undefined;
  // A line break in JSON can only be indentation.
  if (isJsonLines(uri)) return { text: document.text.trim().replace(/\r?\n\s*/g, ''), frame: LINES };
  return { text: document.text.trim(), frame: ARRAY };
}

export const isJsonLines = (uri: URL): boolean => /\.(?:jsonl|ndjson)(?:\.gz)?$/i.test(uri.pathname);
