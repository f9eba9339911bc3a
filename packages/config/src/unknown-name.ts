import type { ResultDocError } from '@resultdoc/core';
import { invalidOption, nearestName } from '@resultdoc/core';

/** An error for a word that is not known, which suggests the nearest one that is. */
export function unknownName(what: string, word: string, known: readonly string[]): ResultDocError {
  const nearest = nearestName(word, known);
  return invalidOption(`Unknown ${what} ${word}${nearest ? `. Did you mean ${nearest}?` : ''}`);
}
