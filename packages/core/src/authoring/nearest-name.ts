import { requireLevenshtein } from '#lazy';

const lettersOf = (name: string): string => [...name.toLowerCase()].sort().join('');

/** The known name that `word` was probably meant to be, if any is near enough. */
export function nearestName(word: string, known: readonly string[]): string | undefined {
  // Letters that are swapped, or in the wrong case, count for much in the distance, but are the likeliest slips.
  const reordered = known.find((name) => lettersOf(name) === lettersOf(word));
  const begun = known.find((name) => word.length > 3 && name.startsWith(word));
  return reordered ?? begun ?? nearestByDistance(word, known);
}

function nearestByDistance(word: string, known: readonly string[]): string | undefined {
  if (known.length === 0) return undefined;
  const levenshtein = requireLevenshtein();
  const best = levenshtein.closest(word, known);
  const mostEdits = Math.max(1, Math.min(3, word.length / 3));
  return best.startsWith(word) || levenshtein.distance(word, best) <= mostEdits ? best : undefined;
}
