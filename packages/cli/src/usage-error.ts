import { createRequire } from 'node:module';
import type { ResultDocError } from '@resultdoc/core';
import { invalidOption } from '@resultdoc/core/internal';

/** An error for a word that is not known, which suggests the nearest one that is. */
export function unknown(what: string, word: string, known: readonly string[]): ResultDocError {
  const { closest, distance } = createRequire(import.meta.url)(
    'fastest-levenshtein',
  ) as typeof import('fastest-levenshtein');
  const nearest = known.find((name) => word.length > 3 && name.startsWith(word)) ?? closest(word, known);
  const isNear = nearest.startsWith(word) || distance(word, nearest) <= Math.max(1, Math.min(3, word.length / 3));
  return invalidOption(`Unknown ${what} ${word}${isNear ? `. Did you mean ${nearest}?` : ''}`);
}
