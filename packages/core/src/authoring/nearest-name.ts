import { requireLevenshtein } from '#peers';

/** The known name that `word` was probably meant to be, if any is near enough. */
export function nearestName(word: string, known: readonly string[]): string | undefined {
  if (known.length === 0) return undefined;
  const { closest, distance } = requireLevenshtein();
  const isBegun = (name: string): boolean => word.length > 3 && name.startsWith(word);
  // Letters that are swapped, or in the wrong case, count for much in the distance, but are the likeliest slips.
  const lettersOf = (name: string): string => [...name.toLowerCase()].sort().join('');
  const nearest = known.find((name) => lettersOf(name) === lettersOf(word)) ?? known.find(isBegun);
  if (nearest !== undefined) return nearest;
  const best = closest(word, known);
  const isNear = best.startsWith(word) || distance(word, best) <= Math.max(1, Math.min(3, word.length / 3));
  return isNear ? best : undefined;
}
