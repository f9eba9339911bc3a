// Saxon's methods base64Binary and hexBinary, which write the bytes that the text of a result spells.
import { ResultDocError } from '@resultdoc/core';
import type { Item } from '../saxon-types.js';
import { unmarked } from './marks.js';
import { normalizeSequence, stringValue } from './sequence.js';

export const isBinaryMethod = (method: string): boolean => method.endsWith('Binary');

function fromBase64(text: string): Buffer | undefined {
  // Values that follow one another each have their own padding.
  const values = text.split(/(?<==)(?!=)/);
  const isValid = (value: string): boolean =>
    value.length % 4 === 0 && !/[^A-Za-z\d+/]/.test(value.replace(/==?$/, ''));
  return values.every(isValid) ? Buffer.concat(values.map((value) => Buffer.from(value, 'base64'))) : undefined;
}

function fromHex(text: string): Buffer | undefined {
  return text.length % 2 === 0 && !/[^\da-f]/i.test(text) ? Buffer.from(text, 'hex') : undefined;
}

export function bytesSpelledBy(items: Item[], method: string): Uint8Array {
  const text = unmarked(normalizeSequence(items, undefined).map(stringValue).join('')).replace(/[ \t\r\n]+/g, '');
  const bytes = method === 'hexBinary' ? fromHex(text) : fromBase64(text);
  // A copy, as a small Buffer would take its whole pool along to another thread.
  if (bytes) return new Uint8Array(bytes);
  throw new ResultDocError(
    'FORG0001',
    `The method is ${method}, but the text is not of that type: "${text.slice(0, 30)}"`,
  );
}
