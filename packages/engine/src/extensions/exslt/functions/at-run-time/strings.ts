import { ResultDocError } from '@resultdoc/core';
import type { RuntimeFunction } from '../../../../runtime-names.js';

const LONGEST_PADDING = 100_000_000;

const literally = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

const tokenize = (text: string, delimiters: string): string[] =>
  delimiters === '' ? [...text] : text.split(new RegExp([...delimiters].map(literally).join('|'), 'u')).filter(Boolean);

const split = (text: string, pattern: string): string[] =>
  pattern === '' ? [...text] : text.split(pattern).filter(Boolean);

/** The strings that stay, and between them the positions of the searches that were found. The longest search wins. */
function replace(text: string, searches: string[]): Array<string | number> {
  const longestFirst = searches.filter(Boolean).sort((a, b) => b.length - a.length);
  const parts =
    longestFirst.length > 0 ? text.split(new RegExp(`(${longestFirst.map(literally).join('|')})`, 'u')) : [text];
  // An empty search is found between any two characters.
  const between = searches.indexOf('') + 1;
  return parts.flatMap((part, index): Array<string | number> => {
    if (index % 2) return [searches.indexOf(part) + 1];
    return between ? [...part].flatMap((character, at) => (at > 0 ? [between, character] : [character])) : [part];
  });
}

function padding(length: number, text: string): string {
  if (length > LONGEST_PADDING) throw new ResultDocError('XPDY0130', `str:padding cannot make ${length} characters`);
  const characters = [...(text || ' ')];
  const count = length > 0 ? Math.floor(length) : 0;
  return (
    characters.join('').repeat(count / characters.length) + characters.slice(0, count % characters.length).join('')
  );
}

function align(text: string, padding: string, side: string): string {
  const [characters, pad] = [[...text], [...padding]];
  const room = pad.length - characters.length;
  if (room < 0) return characters.slice(0, pad.length).join('');
  let start = 0;
  if (side === 'right') start = room;
  if (side === 'center') start = Math.floor(room / 2);
  return pad.slice(0, start).join('') + text + pad.slice(start + characters.length).join('');
}

const isUtf8 = (encoding: string): boolean => /^utf-?8$/i.test(encoding);

/** EXSLT asks for an empty string where the encoding is not supported. */
function encodeUri(text: string, escapesReserved: boolean, encoding: string): string {
  if (!isUtf8(encoding)) return '';
  return text.replace(escapesReserved ? /.+/gs : /[^;/?:@&=+$,[\]]+/g, encodeURIComponent);
}

function decodeUri(text: string, encoding: string): string {
  if (!isUtf8(encoding)) return '';
  try {
    return text.replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent);
  } catch {
    return '';
  }
}

export const STRING_FUNCTIONS: Record<string, RuntimeFunction> = {
  tokenize,
  split,
  replace,
  padding,
  align,
  'encode-uri': encodeUri,
  'decode-uri': decodeUri,
};
